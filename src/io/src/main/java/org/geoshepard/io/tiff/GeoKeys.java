package org.geoshepard.io.tiff;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geoshepard.io.crs.GeoKeyDecoder;
import org.geoshepard.io.crs.GeoKeyEncoder;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/** The GeoKey directory of a GeoTIFF or LAS file, in which keys point into arrays of numbers and of characters. */
public final class GeoKeys {

    private static final int RASTER_TYPE = 1025;
    private static final int PIXEL_IS_AREA = 1;
    private static final int PIXEL_IS_POINT = 2;

    /** The standard has under 50 keys, and none with more than 7 numbers. These bound the memory of a corrupt directory. */
    private static final int MAX_KEYS = 100;

    private static final int MAX_NUMBERS = 7;

    private final Map<Integer, Object> keys = new HashMap<>();

    /** Takes the GeoKeyDirectory, GeoDoubleParams and GeoAsciiParams fields. */
    public GeoKeys(int[] directory, double[] doubleParams, String asciiParams) {
        for (int entry = 4; entry + 3 < directory.length; entry += 4) {
            int location = directory[entry + 1];
            int start = directory[entry + 3];
            int end = start + directory[entry + 2];
            Object value = start;
            if (location == TiffTag.GEO_ASCII_PARAMS.code) {
                value = asciiParams
                        .substring(Math.min(start, asciiParams.length()), Math.min(end, asciiParams.length()))
                        .replaceFirst("\\|$", "");
            } else if (location == TiffTag.GEO_DOUBLE_PARAMS.code) {
                value = Arrays.stream(doubleParams)
                        .limit(end)
                        .skip(start)
                        .limit(MAX_NUMBERS)
                        .boxed()
                        .toList();
            }
            if (keys.size() < MAX_KEYS) {
                keys.putIfAbsent(directory[entry], value);
            }
        }
    }

    /** Whether the raster type is PixelIsPoint, in which coordinates refer to cell centres. */
    boolean pixelIsPoint() {
        return Objects.equals(keys.get(RASTER_TYPE), PIXEL_IS_POINT);
    }

    /** The CRS with any vertical part, which is local if the keys define none. The file is for messages. */
    public CoordinateReferenceSystem crs(Path file) {
        return GeoKeyDecoder.decode(file.toString(), keys);
    }

    static void put(CoordinateReferenceSystem crs, IfdWriter ifd) {
        Map<Integer, Object> keys = GeoKeyEncoder.encode(crs);
        if (keys.isEmpty()) {
            return;
        }
        keys.put(RASTER_TYPE, PIXEL_IS_AREA);
        List<Integer> directory = new ArrayList<>(List.of(1, 1, GeoKeyEncoder.minorRevisionOf(keys), keys.size()));
        List<Double> doubleParams = new ArrayList<>();
        StringBuilder asciiParams = new StringBuilder();
        keys.forEach((key, value) -> {
            if (value instanceof List<?> numbers) {
                directory.addAll(List.of(key, TiffTag.GEO_DOUBLE_PARAMS.code, numbers.size(), doubleParams.size()));
                numbers.forEach(number -> doubleParams.add((Double) number));
            } else if (value instanceof String text) {
                directory.addAll(List.of(key, TiffTag.GEO_ASCII_PARAMS.code, text.length() + 1, asciiParams.length()));
                asciiParams.append(text).append('|');
            } else {
                directory.addAll(List.of(key, 0, 1, (Integer) value));
            }
        });
        ifd.putShorts(
                TiffTag.GEO_KEY_DIRECTORY,
                directory.stream().mapToInt(Integer::intValue).toArray());
        if (!doubleParams.isEmpty()) {
            ifd.putDoubles(
                    TiffTag.GEO_DOUBLE_PARAMS,
                    doubleParams.stream().mapToDouble(Double::doubleValue).toArray());
        }
        if (!asciiParams.isEmpty()) {
            ifd.putText(TiffTag.GEO_ASCII_PARAMS, asciiParams.toString());
        }
    }
}
