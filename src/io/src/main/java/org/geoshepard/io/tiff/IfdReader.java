package org.geoshepard.io.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.geoshepard.io.file.BinaryFile;

/** Reads the image file directory (IFD) of one image in a TIFF or BigTIFF. The values of its fields are read on demand. */
final class IfdReader {

    /** The size in bytes of each field type, by its code, and 0 for undefined codes. */
    private static final int[] TYPE_SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private static final int BIG_TIFF = 43;

    private record Field(int type, long start, long length) {}

    private final BinaryFile file;
    private final ByteOrder order;
    /** The size of an offset, in bytes. */
    private final int offsetSize;

    private final Map<Integer, Field> fields = new HashMap<>();
    private final long next;

    private IfdReader(BinaryFile file, ByteOrder order, int offsetSize, long start) {
        this.file = file;
        this.order = order;
        this.offsetSize = offsetSize;
        int countSize = offsetSize == Long.BYTES ? Long.BYTES : Short.BYTES;
        int entrySize = 4 + 2 * offsetSize;
        long count = unsigned(read(start, countSize), countSize);
        file.require(start, count);
        ByteBuffer table = read(start + countSize, count * entrySize + offsetSize);
        for (int i = 0; i < count; i++) {
            int tag = table.getChar();
            int type = table.getChar();
            long values = unsigned(table, offsetSize);
            long inlineOffset = start + countSize + table.position();
            long valueOffset = unsigned(table, offsetSize);
            file.require(0, values);
            long length = values * (type < TYPE_SIZES.length ? TYPE_SIZES[type] : 0);
            Field field = new Field(type, length <= offsetSize ? inlineOffset : valueOffset, length);
            file.require(field.start, length);
            fields.put(tag, field);
        }
        this.next = unsigned(table, offsetSize);
    }

    static IfdReader firstOf(BinaryFile file) {
        ByteOrder order = file.read(0, 1).get() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        int offsetSize = file.read(2, 2).order(order).getShort() == BIG_TIFF ? Long.BYTES : Integer.BYTES;
        return new IfdReader(
                file,
                order,
                offsetSize,
                unsigned(file.read(offsetSize, offsetSize).order(order), offsetSize));
    }

    /** The image after this one: an overview, a mask or another page. */
    Optional<IfdReader> next() {
        return next == 0 ? Optional.empty() : Optional.of(new IfdReader(file, order, offsetSize, next));
    }

    ByteOrder order() {
        return order;
    }

    /** The values of a field, or none if it is absent. */
    double[] numbers(TiffTag tag) {
        Field field = fields.get(tag.code);
        if (field == null || field.length == 0) {
            return new double[0];
        }
        file.source().requireRoomFor(field.length / TYPE_SIZES[field.type] * Double.BYTES);
        ByteBuffer bytes = read(field.start, field.length);
        double[] values = new double[bytes.remaining() / TYPE_SIZES[field.type]];
        Arrays.setAll(values, i -> switch (field.type) {
            case 11 -> bytes.getFloat();
            case 12 -> bytes.getDouble();
            default -> (double) unsigned(bytes, TYPE_SIZES[field.type]);
        });
        return values;
    }

    /** The first value of a field, clamped to the range of an int. */
    int integer(TiffTag tag, int defaultValue) {
        double[] values = numbers(tag);
        return values.length == 0 ? defaultValue : (int) values[0];
    }

    byte[] bytes(TiffTag tag) {
        Field field = fields.get(tag.code);
        return field == null ? new byte[0] : read(field.start, field.length).array();
    }

    String text(TiffTag tag) {
        return new String(bytes(tag), StandardCharsets.ISO_8859_1).replace("\0", "");
    }

    private ByteBuffer read(long start, long length) {
        return file.read(start, length).order(order);
    }

    private static long unsigned(ByteBuffer bytes, int size) {
        return switch (size) {
            case Byte.BYTES -> Byte.toUnsignedLong(bytes.get());
            case Short.BYTES -> bytes.getChar();
            case Integer.BYTES -> Integer.toUnsignedLong(bytes.getInt());
            default -> bytes.getLong();
        };
    }
}
