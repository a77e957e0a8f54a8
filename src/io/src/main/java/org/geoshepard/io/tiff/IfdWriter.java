package org.geoshepard.io.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A directory, which describes one image, of a little-endian TIFF, or of a BigTIFF where offsets need 64 bits. */
final class IfdWriter {

    private static final int ASCII = 2;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int DOUBLE = 12;
    private static final int LONG8 = 16;

    private record Entry(int type, int count, ByteBuffer data) {}

    private final Map<TiffTag, Entry> entries = new EnumMap<>(TiffTag.class);
    private final boolean isBig;
    /** The bytes in an offset. */
    private final int word;

    IfdWriter(boolean isBig) {
        this.isBig = isBig;
        this.word = isBig ? Long.BYTES : Integer.BYTES;
    }

    void putShorts(TiffTag tag, int... values) {
        ByteBuffer data = put(tag, SHORT, values.length, Short.BYTES);
        Arrays.stream(values).forEach(value -> data.putShort((short) value));
    }

    void putLongs(TiffTag tag, int... values) {
        put(tag, LONG, values.length, Integer.BYTES).asIntBuffer().put(values);
    }

    void putDoubles(TiffTag tag, double... values) {
        put(tag, DOUBLE, values.length, Double.BYTES).asDoubleBuffer().put(values);
    }

    void putText(TiffTag tag, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.US_ASCII);
        put(tag, ASCII, bytes.length + 1, 1).put(bytes);
    }

    void putTiles(long[] offsets, long[] lengths) {
        Map.of(TiffTag.TILE_OFFSETS, offsets, TiffTag.TILE_BYTE_COUNTS, lengths).forEach((tag, values) -> {
            ByteBuffer data = put(tag, isBig ? LONG8 : LONG, values.length, word);
            Arrays.stream(values).forEach(value -> putWord(data, value));
        });
    }

    private ByteBuffer put(TiffTag tag, int type, int count, int size) {
        // Padded to a word, so that short data fills its entry and long data keeps the next aligned.
        ByteBuffer data =
                ByteBuffer.allocate((count * size + word - 1) / word * word).order(ByteOrder.LITTLE_ENDIAN);
        entries.put(tag, new Entry(type, count, data));
        return data;
    }

    /** The start of a file that holds these images. Its length does not depend on the entries' values. */
    static ByteBuffer headOf(List<IfdWriter> images) {
        IfdWriter first = images.get(0);
        int length =
                2 * first.word + images.stream().mapToInt(IfdWriter::length).sum();
        ByteBuffer file = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        file.put((byte) 'I').put((byte) 'I');
        if (first.isBig) {
            file.putShort((short) 43).putInt(Long.BYTES);
        } else {
            file.putShort((short) 42);
        }
        first.putWord(file, 2L * first.word);
        images.forEach(image -> image.appendTo(file));
        return file.flip();
    }

    private int tableLength() {
        return (isBig ? Long.BYTES : Short.BYTES) + entries.size() * (4 + 2 * word) + word;
    }

    private int length() {
        return tableLength()
                + entries.values().stream()
                        .mapToInt(entry -> entry.data.capacity())
                        .filter(size -> size > word)
                        .sum();
    }

    private void appendTo(ByteBuffer file) {
        int overflow = file.position() + tableLength();
        if (isBig) {
            file.putLong(entries.size());
        } else {
            file.putShort((short) entries.size());
        }
        for (Map.Entry<TiffTag, Entry> tagged : entries.entrySet()) {
            Entry entry = tagged.getValue();
            byte[] data = new byte[entry.data.capacity()];
            entry.data.get(0, data);
            file.putShort((short) tagged.getKey().code).putShort((short) entry.type);
            putWord(file, entry.count);
            if (data.length == word) {
                file.put(data);
            } else {
                putWord(file, overflow);
                file.put(overflow, data);
                overflow += data.length;
            }
        }
        putWord(file, overflow < file.capacity() ? overflow : 0); // The next directory, if there is one.
        file.position(overflow);
    }

    private void putWord(ByteBuffer buffer, long value) {
        if (isBig) {
            buffer.putLong(value);
        } else {
            buffer.putInt((int) value);
        }
    }
}
