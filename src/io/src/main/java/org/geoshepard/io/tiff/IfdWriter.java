package org.geoshepard.io.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Builds the image file directory (IFD) of one image, in a little-endian TIFF or, for 64-bit offsets, BigTIFF. */
final class IfdWriter {

    private static final int ASCII = 2;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int DOUBLE = 12;
    private static final int LONG8 = 16;

    private record Entry(int type, int count, ByteBuffer data) {}

    private final Map<TiffTag, Entry> entries = new EnumMap<>(TiffTag.class);
    private final boolean isBigTiff;
    /** The size of an offset, in bytes. */
    private final int offsetSize;

    IfdWriter(boolean isBigTiff) {
        this.isBigTiff = isBigTiff;
        this.offsetSize = isBigTiff ? Long.BYTES : Integer.BYTES;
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

    void putTiles(long[] offsets, long[] byteCounts) {
        Map.of(TiffTag.TILE_OFFSETS, offsets, TiffTag.TILE_BYTE_COUNTS, byteCounts)
                .forEach((tag, values) -> {
                    ByteBuffer data = put(tag, isBigTiff ? LONG8 : LONG, values.length, offsetSize);
                    Arrays.stream(values).forEach(value -> putOffset(data, value));
                });
    }

    private ByteBuffer put(TiffTag tag, int type, int count, int size) {
        // Padded to the size of an offset, so that short data fills its entry and long data keeps the next aligned.
        ByteBuffer data = ByteBuffer.allocate((count * size + offsetSize - 1) / offsetSize * offsetSize)
                .order(ByteOrder.LITTLE_ENDIAN);
        entries.put(tag, new Entry(type, count, data));
        return data;
    }

    /** The file header and the IFDs of these images. Its length does not depend on the entries' values. */
    static ByteBuffer headerOf(List<IfdWriter> images) {
        IfdWriter first = images.get(0);
        int length = 2 * first.offsetSize
                + images.stream().mapToInt(IfdWriter::length).sum();
        ByteBuffer file = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        file.put((byte) 'I').put((byte) 'I');
        if (first.isBigTiff) {
            file.putShort((short) 43).putInt(Long.BYTES);
        } else {
            file.putShort((short) 42);
        }
        first.putOffset(file, 2L * first.offsetSize);
        images.forEach(image -> image.appendTo(file));
        return file.flip();
    }

    private int tableLength() {
        return (isBigTiff ? Long.BYTES : Short.BYTES) + entries.size() * (4 + 2 * offsetSize) + offsetSize;
    }

    private int length() {
        return tableLength()
                + entries.values().stream()
                        .mapToInt(entry -> entry.data.capacity())
                        .filter(size -> size > offsetSize)
                        .sum();
    }

    private void appendTo(ByteBuffer file) {
        int valueOffset = file.position() + tableLength();
        if (isBigTiff) {
            file.putLong(entries.size());
        } else {
            file.putShort((short) entries.size());
        }
        for (Map.Entry<TiffTag, Entry> tagged : entries.entrySet()) {
            Entry entry = tagged.getValue();
            byte[] data = new byte[entry.data.capacity()];
            entry.data.get(0, data);
            file.putShort((short) tagged.getKey().code).putShort((short) entry.type);
            putOffset(file, entry.count);
            if (data.length == offsetSize) {
                file.put(data);
            } else {
                putOffset(file, valueOffset);
                file.put(valueOffset, data);
                valueOffset += data.length;
            }
        }
        putOffset(file, valueOffset < file.capacity() ? valueOffset : 0); // The next IFD, if there is one.
        file.position(valueOffset);
    }

    private void putOffset(ByteBuffer buffer, long value) {
        if (isBigTiff) {
            buffer.putLong(value);
        } else {
            buffer.putInt((int) value);
        }
    }
}
