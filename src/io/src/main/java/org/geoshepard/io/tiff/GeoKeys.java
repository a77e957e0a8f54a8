package org.geoshepard.io.tiff;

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
import javax.imageio.plugins.tiff.GeoTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.plugins.tiff.TIFFTagSet;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.crs.WellKnownText;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.io.imageio.geotiff.CRS2GeoTiffMetadataAdapter;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoKeyEntry;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffConstants;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffException;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataEncoder;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffMetadata2CRSAdapter;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;

/** Reads and writes a CRS as GeoKeys, with GeoTools for all but a plain EPSG code. A local CRS has no keys. */
public final class GeoKeys {

    private static final int PIXEL_IS_AREA = 1;

    private static final int MODEL_TYPE = 1024;
    private static final int GEOGRAPHIC_CRS = 2048;
    private static final int PROJECTED_CRS = 3072;
    private static final int PROJECTED_CITATION = 3073;
    private static final int LINEAR_UNIT = 3076;
    private static final String GEOGRAPHIC_MODEL = "2";
    private static final String METRE = "9001";
    private static final String USER_DEFINED = "32767";

    /** ArcGIS sets the model type to user-defined, and puts WKT in a citation key. */
    private static final Pattern ESRI_WKT = Pattern.compile("ESRI PE String = ((?:GEOG|PROJ)CS\\[.*])");

    /** The vertical CRS that ArcGIS nests in that WKT, where the grammar does not allow it. */
    private static final Pattern NESTED_VERTICAL = Pattern.compile(",\\s*VERTCS\\[.*?UNIT\\[[^]]*]]");

    private final int[] directory;
    private final double[] doubleParams;
    private final String asciiParams;

    /** Takes the GeoKeyDirectory, GeoDoubleParams and GeoAsciiParams fields of a GeoTIFF or LAS file. */
    public GeoKeys(int[] directory, double[] doubleParams, String asciiParams) {
        this.directory = directory.clone();
        this.doubleParams = doubleParams.clone();
        this.asciiParams = asciiParams;
    }

    /** The value of a key that holds a code or a string. */
    private @Nullable String get(int key) {
        for (int entry = 4; entry + 3 < directory.length; entry += 4) {
            if (directory[entry] == key) {
                int value = directory[entry + 3];
                return directory[entry + 1] == TiffTag.GEO_ASCII_PARAMS.code
                        ? asciiParams.substring(
                                Math.min(value, asciiParams.length()),
                                Math.min(value + directory[entry + 2], asciiParams.length()))
                        : Integer.toString(value);
            }
        }
        return null;
    }

    /** Whether the raster type is PixelIsPoint, in which coordinates refer to cell centres. */
    boolean pixelIsPoint() {
        return "2".equals(get(GeoTiffConstants.GTRasterTypeGeoKey));
    }

    /** The CRS, which is local if the keys define none. The file is for messages. */
    public CoordinateReferenceSystem crs(Path file) {
        String model = Objects.requireNonNullElse(get(MODEL_TYPE), USER_DEFINED);
        Matcher esri = ESRI_WKT.matcher(Objects.requireNonNullElse(get(PROJECTED_CITATION), ""));
        String cited = esri.find() ? NESTED_VERTICAL.matcher(esri.group(1)).replaceFirst("") : "";
        boolean isGeographic = model.equals(GEOGRAPHIC_MODEL)
                || cited.startsWith("GEOG")
                || (get(MODEL_TYPE) == null && get(PROJECTED_CRS) == null);
        String code = get(isGeographic ? GEOGRAPHIC_CRS : PROJECTED_CRS);
        // A file may pair a code with a different unit, which only GeoTools' full decoding applies.
        String unit = Objects.requireNonNullElse(get(LINEAR_UNIT), METRE);
        if (code != null && !code.equals(USER_DEFINED) && unit.equals(METRE)) {
            return CrsText.decode(file.toString(), code);
        }
        if (model.equals(USER_DEFINED)) {
            return cited.isEmpty() ? DefaultEngineeringCRS.GENERIC_2D : CrsText.decode(file.toString(), cited);
        }
        try {
            return new GeoTiffMetadata2CRSAdapter(new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true))
                    .createCoordinateSystem(forGeoTools());
        } catch (Exception e) {
            throw new BadInputException("The CRS of %s is not recognised. Save it with an EPSG code.", file);
        }
    }

    /** GeoTools takes keys only as the metadata of an image. */
    private GeoTiffIIOMetadataDecoder forGeoTools() {
        GeoTIFFTagSet tags = GeoTIFFTagSet.getInstance();
        TIFFDirectory image = new TIFFDirectory(new TIFFTagSet[] {tags}, null);
        char[] shorts = new char[directory.length];
        for (int i = 0; i < shorts.length; i++) {
            shorts[i] = (char) directory[i];
        }
        image.addTIFFField(
                new TIFFField(tags.getTag(TiffTag.GEO_KEY_DIRECTORY.code), TIFFTag.TIFF_SHORT, shorts.length, shorts));
        image.addTIFFField(new TIFFField(
                tags.getTag(TiffTag.GEO_DOUBLE_PARAMS.code), TIFFTag.TIFF_DOUBLE, doubleParams.length, doubleParams));
        image.addTIFFField(new TIFFField(
                tags.getTag(TiffTag.GEO_ASCII_PARAMS.code), TIFFTag.TIFF_ASCII, 1, new String[] {asciiParams}));
        return new GeoTiffIIOMetadataDecoder(image.getAsMetadata());
    }

    static void put(CoordinateReferenceSystem crs, IfdWriter directory) {
        if (CrsText.isLocal(crs)) {
            return;
        }
        GeoTiffIIOMetadataEncoder encoder = encode(crs);
        encoder.addGeoShortParam(GeoTiffConstants.GTRasterTypeGeoKey, PIXEL_IS_AREA);
        Map<Integer, int[]> keys = new TreeMap<>();
        List<Double> doubleParams = new ArrayList<>();
        StringBuilder asciiParams = new StringBuilder();
        // The encoder's first entry is the directory's header.
        for (int i = 1; i < encoder.getNumGeoKeyEntries(); i++) {
            GeoKeyEntry key = encoder.getGeoKeyEntryAt(i);
            int id = key.getKeyID();
            if (key.getTiffTagLocation() == TiffTag.GEO_DOUBLE_PARAMS.code) {
                keys.put(id, new int[] {id, key.getTiffTagLocation(), key.getCount(), doubleParams.size()});
                Arrays.stream(encoder.getGeoDoubleParams(id)).forEach(doubleParams::add);
            } else if (key.getTiffTagLocation() == TiffTag.GEO_ASCII_PARAMS.code) {
                String text = encoder.getGeoAsciiParam(id).replace('|', ' ').strip() + "|";
                keys.put(id, new int[] {id, key.getTiffTagLocation(), text.length(), asciiParams.length()});
                asciiParams.append(text);
            } else {
                keys.put(id, new int[] {id, 0, 1, key.getValueOffset()});
            }
        }
        IntStream header = IntStream.of(1, 1, 0, keys.size());
        directory.putShorts(
                TiffTag.GEO_KEY_DIRECTORY,
                IntStream.concat(header, keys.values().stream().flatMapToInt(Arrays::stream))
                        .toArray());
        if (!doubleParams.isEmpty()) {
            directory.putDoubles(
                    TiffTag.GEO_DOUBLE_PARAMS,
                    doubleParams.stream().mapToDouble(Double::doubleValue).toArray());
        }
        if (!asciiParams.isEmpty()) {
            directory.putText(TiffTag.GEO_ASCII_PARAMS, asciiParams.toString());
        }
    }

    private static GeoTiffIIOMetadataEncoder encode(CoordinateReferenceSystem crs) {
        try {
            return new CRS2GeoTiffMetadataAdapter(crs).parseCoordinateReferenceSystem();
        } catch (GeoTiffException | IllegalArgumentException e) {
            // GeoKeys cannot express this CRS, so its WKT goes in a citation, as in ArcGIS. GDAL reads that too.
            GeoTiffIIOMetadataEncoder encoder = new GeoTiffIIOMetadataEncoder();
            encoder.addGeoShortParam(MODEL_TYPE, Integer.parseInt(USER_DEFINED));
            encoder.addGeoAscii(PROJECTED_CITATION, "ESRI PE String = " + WellKnownText.of(crs));
            return encoder;
        }
    }
}
