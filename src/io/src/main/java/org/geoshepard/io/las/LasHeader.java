package org.geoshepard.io.las;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.file.BinaryFile;
import org.geoshepard.io.tiff.GeoKeys;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/**
 * What a LAS file says of itself before its points.
 *
 * @param format the number of the points' layout, 0 to 10
 * @param scales of x, y and z
 * @param records the content of the variable-length records that we need, by their numbers
 */
record LasHeader(
        long start,
        long count,
        int format,
        int recordLength,
        boolean isCompressed,
        List<Scale> scales,
        Map<Integer, ByteBuffer> records) {

    /** Turns a stored integer into a coordinate. */
    record Scale(double factor, double offset) {
        double of(int stored) {
            return stored * factor + offset;
        }
    }

    static final int LASZIP = 22204;

    private static final int WELL_KNOWN_TEXT = 2112;
    private static final int GEO_KEYS = 34735;
    private static final int GEO_NUMBERS = 34736;
    private static final int GEO_TEXTS = 34737;

    private static final int SHORTEST = 227;
    private static final int LENGTH_IN_1_4 = 375;
    private static final int[] RECORD_LENGTHS = {20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67};

    static LasHeader of(BinaryFile file) {
        ByteBuffer header = file.read(0, SHORTEST);
        int length = header.getChar(94);
        int format = header.get(104) & 0x3F;
        int recordLength = header.getChar(105);
        List<Scale> scales = IntStream.range(0, 3)
                .mapToObj(axis -> new Scale(header.getDouble(131 + 8 * axis), header.getDouble(155 + 8 * axis)))
                .toList();
        if (format >= RECORD_LENGTHS.length || recordLength < RECORD_LENGTHS[format]) {
            throw file.source().damaged("the format of its points is none of LAS 1.0 to 1.4");
        }
        if (scales.stream().anyMatch(scale -> scale.factor == 0 || !Double.isFinite(scale.of(Integer.MAX_VALUE)))) {
            throw file.source().damaged("its coordinates have no scale");
        }
        Map<Integer, ByteBuffer> records = new HashMap<>();
        readRecords(file, length, header.getInt(100), Short.BYTES, records);
        long count = Integer.toUnsignedLong(header.getInt(107));
        if (header.get(25) >= 4 && length >= LENGTH_IN_1_4) {
            ByteBuffer extended = file.read(0, LENGTH_IN_1_4);
            readRecords(file, extended.getLong(235), extended.getInt(243), Long.BYTES, records);
            count = Math.max(count, extended.getLong(247));
        }
        boolean isCompressed = (header.get(104) & 0xC0) != 0;
        return new LasHeader(
                Integer.toUnsignedLong(header.getInt(96)), count, format, recordLength, isCompressed, scales, records);
    }

    /** @param lengthSize the bytes in which a record gives its length, which is all that sets the extended ones apart */
    private static void readRecords(
            BinaryFile file, long start, int count, int lengthSize, Map<Integer, ByteBuffer> records) {
        long at = start;
        for (int i = 0; i < count; i++) {
            ByteBuffer head = file.read(at, 52L + lengthSize);
            String owner = StandardCharsets.ISO_8859_1.decode(head.slice(2, 16)).toString();
            long length = lengthSize == Short.BYTES ? head.getChar(20) : head.getLong(20);
            at += head.limit();
            file.require(at, length);
            if (owner.startsWith("LASF_Projection") || owner.startsWith("laszip encoded")) {
                file.source().claim(length);
                records.put((int) head.getChar(18), file.read(at, length));
            }
            at += length;
        }
    }

    /** The CRS, from well-known text or else from GeoTIFF keys. It is local if there is neither. */
    CoordinateReferenceSystem crs(Path file) {
        String text = textOf(WELL_KNOWN_TEXT).replace("\0", "");
        if (text.contains("[")) {
            return CrsText.decode(file.toString(), text);
        }
        double[] numbers = new double[recordOf(GEO_NUMBERS).limit() / Double.BYTES];
        recordOf(GEO_NUMBERS).asDoubleBuffer().get(numbers);
        return new GeoKeys(
                        recordOf(GEO_KEYS).asCharBuffer().chars().toArray(),
                        numbers,
                        textOf(GEO_TEXTS).replace('\0', '|'))
                .crs(file);
    }

    /** Empty if the file lacks it. */
    ByteBuffer recordOf(int number) {
        return records.getOrDefault(number, ByteBuffer.allocate(0));
    }

    private String textOf(int number) {
        return StandardCharsets.ISO_8859_1.decode(recordOf(number).duplicate()).toString();
    }
}
