package org.geoshepard.app.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.EngineeringCRS;
import org.geotools.coverage.grid.io.imageio.geotiff.CRS2GeoTiffMetadataAdapter;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoKeyEntry;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffConstants;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffException;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataEncoder;

/** Writes a CRS as GeoTIFF keys, which GeoTools works out. A local system has none. */
final class GeoKeys {

    private static final int PIXEL_IS_AREA = 1;

    private GeoKeys() {}

    static void put(CoordinateReferenceSystem crs, TiffDirectory directory) {
        if (crs instanceof EngineeringCRS) {
            return;
        }
        GeoTiffIIOMetadataEncoder encoder = encode(crs);
        Map<Integer, int[]> keys = new TreeMap<>();
        List<Double> numbers = new ArrayList<>();
        StringBuilder texts = new StringBuilder();
        // The encoder's first entry is the directory's header.
        for (int i = 1; i < encoder.getNumGeoKeyEntries(); i++) {
            GeoKeyEntry key = encoder.getGeoKeyEntryAt(i);
            int id = key.getKeyID();
            if (key.getTiffTagLocation() == TiffTag.GEO_DOUBLE_PARAMS.code) {
                keys.put(id, new int[] {id, key.getTiffTagLocation(), key.getCount(), numbers.size()});
                Arrays.stream(encoder.getGeoDoubleParams(id)).forEach(numbers::add);
            } else if (key.getTiffTagLocation() == TiffTag.GEO_ASCII_PARAMS.code) {
                String text = encoder.getGeoAsciiParam(id).replace('|', ' ').strip() + "|";
                keys.put(id, new int[] {id, key.getTiffTagLocation(), text.length(), texts.length()});
                texts.append(text);
            } else {
                keys.put(id, new int[] {id, 0, 1, key.getValueOffset()});
            }
        }
        IntStream header = IntStream.of(1, 1, 0, keys.size());
        directory.putShorts(
                TiffTag.GEO_KEY_DIRECTORY,
                IntStream.concat(header, keys.values().stream().flatMapToInt(Arrays::stream))
                        .toArray());
        if (!numbers.isEmpty()) {
            directory.putDoubles(
                    TiffTag.GEO_DOUBLE_PARAMS,
                    numbers.stream().mapToDouble(Double::doubleValue).toArray());
        }
        if (!texts.isEmpty()) {
            directory.putText(TiffTag.GEO_ASCII_PARAMS, texts.toString());
        }
    }

    private static GeoTiffIIOMetadataEncoder encode(CoordinateReferenceSystem crs) {
        try {
            GeoTiffIIOMetadataEncoder encoder = new CRS2GeoTiffMetadataAdapter(crs).parseCoordinateReferenceSystem();
            encoder.addGeoShortParam(GeoTiffConstants.GTRasterTypeGeoKey, PIXEL_IS_AREA);
            return encoder;
        } catch (GeoTiffException | IllegalArgumentException e) {
            throw new BadInputException(
                    "A GeoTIFF cannot describe the CRS %s. Ask for a result in one with an EPSG code.",
                    crs.getName().getCode());
        }
    }
}
