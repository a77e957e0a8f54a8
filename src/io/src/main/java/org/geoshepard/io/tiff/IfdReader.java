package org.geoshepard.io.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.geoshepard.io.file.BinaryFile;

/** The fields that describe one image of a TIFF or BigTIFF that is being read. A value is fetched when it is asked for. */
final class IfdReader {

    /** The bytes in a value of each of TIFF's types, by its number. Types that do not exist have none. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private static final int BIG_TIFF = 43;

    private record Field(int type, long start, long length) {}

    private final BinaryFile file;
    private final ByteOrder order;
    /** The bytes in an offset. */
    private final int word;

    private final Map<Integer, Field> fields = new HashMap<>();
    private final long next;

    private IfdReader(BinaryFile file, ByteOrder order, int word, long start) {
        this.file = file;
        this.order = order;
        this.word = word;
        int countSize = word == Long.BYTES ? Long.BYTES : Short.BYTES;
        int entrySize = 4 + 2 * word;
        long count = unsigned(read(start, countSize), countSize);
        file.require(start, count);
        ByteBuffer table = read(start + countSize, count * entrySize + word);
        for (int i = 0; i < count; i++) {
            int tag = table.getChar();
            int type = table.getChar();
            long values = unsigned(table, word);
            long here = start + countSize + table.position();
            long elsewhere = unsigned(table, word);
            file.require(0, values);
            long length = values * (type < SIZES.length ? SIZES[type] : 0);
            Field field = new Field(type, length <= word ? here : elsewhere, length);
            file.require(field.start, length);
            fields.put(tag, field);
        }
        this.next = unsigned(table, word);
    }

    static IfdReader firstOf(BinaryFile file) {
        ByteOrder order = file.read(0, 1).get() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        int word = file.read(2, 2).order(order).getShort() == BIG_TIFF ? Long.BYTES : Integer.BYTES;
        return new IfdReader(file, order, word, unsigned(file.read(word, word).order(order), word));
    }

    /** The image after this one: an overview, a mask or another page. */
    Optional<IfdReader> next() {
        return next == 0 ? Optional.empty() : Optional.of(new IfdReader(file, order, word, next));
    }

    ByteOrder order() {
        return order;
    }

    /** The values of a field, of which an absent one has none. */
    double[] numbers(TiffTag tag) {
        Field field = fields.get(tag.code);
        if (field == null || field.length == 0) {
            return new double[0];
        }
        file.source().requireRoomFor(field.length / SIZES[field.type] * Double.BYTES);
        ByteBuffer bytes = read(field.start, field.length);
        double[] values = new double[bytes.remaining() / SIZES[field.type]];
        Arrays.setAll(values, i -> switch (field.type) {
            case 11 -> bytes.getFloat();
            case 12 -> bytes.getDouble();
            default -> (double) unsigned(bytes, SIZES[field.type]);
        });
        return values;
    }

    /** The first value of a field, or the greatest int if it is greater. */
    int integer(TiffTag tag, int fallback) {
        double[] values = numbers(tag);
        return values.length == 0 ? fallback : (int) values[0];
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
