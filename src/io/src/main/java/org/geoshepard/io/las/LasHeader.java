package org.geoshepard.io.las;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geoshepard.io.file.BinaryFile;

/**
 * The public header block and the variable length records (VLRs) of a LAS file.
 *
 * @param pointDataOffset the offset to the point data
 * @param format the point data record format, 0 to 10
 * @param hasWktBit whether the global encoding says that the CRS is well-known text, and not GeoKeys
 * @param scales of x, y and z
 * @param vlrs the payloads of the CRS and LASzip VLRs, by record ID
 */
record LasHeader(
        long pointDataOffset,
        long count,
        int format,
        int recordLength,
        boolean isCompressed,
        boolean hasWktBit,
        List<Scale> scales,
        Map<Integer, ByteBuffer> vlrs) {

    /** Turns a stored integer into a coordinate. */
    record Scale(double factor, double offset) {
        double of(int stored) {
            return stored * factor + offset;
        }
    }

    static final int LASZIP = 22204;

    private static final int WKT_BIT = 1 << 4;

    private static final int MIN_HEADER_SIZE = 227;
    private static final int HEADER_SIZE_1_4 = 375;
    private static final int[] MIN_RECORD_LENGTHS = {20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67};

    static LasHeader of(BinaryFile file) {
        ByteBuffer header = file.read(0, MIN_HEADER_SIZE);
        int length = header.getChar(94);
        int format = header.get(104) & 0x3F;
        int recordLength = header.getChar(105);
        List<Scale> scales = IntStream.range(0, 3)
                .mapToObj(axis -> new Scale(header.getDouble(131 + 8 * axis), header.getDouble(155 + 8 * axis)))
                .toList();
        if (format >= MIN_RECORD_LENGTHS.length || recordLength < MIN_RECORD_LENGTHS[format]) {
            throw file.source().corrupt("its point data record format is not valid in LAS 1.0 to 1.4");
        }
        if (scales.stream().anyMatch(scale -> scale.factor == 0 || !Double.isFinite(scale.of(Integer.MAX_VALUE)))) {
            throw file.source().corrupt("its scale factors or offsets are invalid");
        }
        Map<Integer, ByteBuffer> vlrs = new HashMap<>();
        readVlrs(file, length, header.getInt(100), Short.BYTES, vlrs);
        long count = Integer.toUnsignedLong(header.getInt(107));
        if (header.get(25) >= 4 && length >= HEADER_SIZE_1_4) {
            ByteBuffer extended = file.read(0, HEADER_SIZE_1_4);
            readVlrs(file, extended.getLong(235), extended.getInt(243), Long.BYTES, vlrs);
            count = Math.max(count, extended.getLong(247));
        }
        boolean isCompressed = (header.get(104) & 0xC0) != 0;
        return new LasHeader(
                Integer.toUnsignedLong(header.getInt(96)),
                count,
                format,
                recordLength,
                isCompressed,
                (header.getChar(6) & WKT_BIT) != 0,
                scales,
                vlrs);
    }

    /** @param lengthSize the size of the record length field, which is the only difference between a VLR and an extended VLR */
    private static void readVlrs(
            BinaryFile file, long start, int count, int lengthSize, Map<Integer, ByteBuffer> vlrs) {
        long position = start;
        for (int i = 0; i < count; i++) {
            ByteBuffer head = file.read(position, 52L + lengthSize);
            String userId =
                    StandardCharsets.ISO_8859_1.decode(head.slice(2, 16)).toString();
            long length = lengthSize == Short.BYTES ? head.getChar(20) : head.getLong(20);
            position += head.limit();
            file.require(position, length);
            if (userId.startsWith("LASF_Projection") || userId.startsWith("laszip encoded")) {
                file.source().reserve(length);
                vlrs.put((int) head.getChar(18), file.read(position, length));
            }
            position += length;
        }
    }

    /** A value that is equal for files that declare their CRS in the same way. */
    Object crsRecords() {
        Map<Integer, ByteBuffer> records = new HashMap<>(vlrs);
        records.remove(LASZIP);
        return List.of(hasWktBit, records);
    }

    /** The payload of a VLR, which is empty if the file has none with this ID. */
    ByteBuffer vlr(int recordId) {
        return vlrs.getOrDefault(recordId, ByteBuffer.allocate(0));
    }
}
