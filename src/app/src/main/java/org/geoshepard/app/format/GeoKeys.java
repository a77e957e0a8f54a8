package org.geoshepard.app.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.EngineeringCRS;
import org.geotools.coverage.grid.io.imageio.geotiff.CRS2GeoTiffMetadataAdapter;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoKeyEntry;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffConstants;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffException;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataEncoder;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffMetadata2CRSAdapter;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.geotools.util.factory.Hints;

/** Reads and writes a CRS as GeoTIFF keys, which GeoTools works out. A local system has none. */
final class GeoKeys {

    private static final int PIXEL_IS_AREA = 1;

    private static final int MODEL_TYPE = 1024;
    private static final int GEOGRAPHIC_CRS = 2048;
    private static final int PROJECTED_CRS = 3072;
    private static final int PROJECTED_CITATION = 3073;
    private static final int LINEAR_UNIT = 3076;
    private static final String GEOGRAPHIC_MODEL = "2";
    private static final String METRE = "9001";
    private static final String USER_DEFINED = "32767";

    /** ArcGIS leaves the model undefined, and cites well-known text. */
    private static final Pattern ESRI_TEXT = Pattern.compile("ESRI PE String = ((?:GEOG|PROJ)CS\\[.*])");

    /** The vertical system that ArcGIS nests in that text, where the grammar has no place for it. */
    private static final Pattern NESTED_VERTICAL = Pattern.compile(",\\s*VERTCS\\[.*?UNIT\\[[^]]*]]");

    private GeoKeys() {}

    static CoordinateReferenceSystem read(Path file, GeoTiffIIOMetadataDecoder tags) {
        if (!tags.hasGeoKey()) {
            return DefaultEngineeringCRS.GENERIC_2D;
        }
        String model = Objects.requireNonNullElse(tags.getGeoKey(MODEL_TYPE), USER_DEFINED);
        Matcher esri = ESRI_TEXT.matcher(Objects.requireNonNullElse(tags.getGeoKey(PROJECTED_CITATION), ""));
        String cited = esri.find() ? NESTED_VERTICAL.matcher(esri.group(1)).replaceFirst("") : "";
        boolean isGeographic = model.equals(GEOGRAPHIC_MODEL) || cited.startsWith("GEOG");
        String code = tags.getGeoKey(isGeographic ? GEOGRAPHIC_CRS : PROJECTED_CRS);
        // A file may pair a code with another unit than the code's own, which only the full reading sees.
        String unit = Objects.requireNonNullElse(tags.getGeoKey(LINEAR_UNIT), METRE);
        if (code != null && !code.equals(USER_DEFINED) && unit.equals(METRE)) {
            return CrsCodes.decode(file.toString(), code);
        }
        if (model.equals(USER_DEFINED)) {
            return cited.isEmpty() ? DefaultEngineeringCRS.GENERIC_2D : CrsCodes.decode(file.toString(), cited);
        }
        try {
            return new GeoTiffMetadata2CRSAdapter(new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true))
                    .createCoordinateSystem(tags);
        } catch (Exception e) {
            throw new BadInputException("Cannot understand the CRS of %s. Save it with an EPSG code.", file);
        }
    }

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
