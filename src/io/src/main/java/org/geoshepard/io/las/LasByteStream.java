package org.geoshepard.io.las;

import com.github.mreutegg.laszip4j.laszip.ByteStreamIn;
import java.nio.ByteBuffer;
import org.geoshepard.io.file.BinaryFile;

/** Feeds the points of a file to the decoder. Every failure here reaches the caller as the decoder's. */
final class LasByteStream extends ByteStreamIn {

    private static final int CHUNK = 1 << 16;

    private final BinaryFile file;
    private final long greatestCount;
    private ByteBuffer chunk = ByteBuffer.allocate(0);
    private long chunkStart;

    LasByteStream(BinaryFile file, LasHeader header) {
        this.file = file;
        this.greatestCount = Math.max(file.size(), Math.min(header.count(), 1 << 20));
        this.chunkStart = header.start();
    }

    @Override
    public byte getByte() {
        if (!chunk.hasRemaining()) {
            chunkStart = tell();
            chunk = file.read(chunkStart, Math.max(1, Math.min(CHUNK, file.size() - chunkStart)));
        }
        return chunk.get();
    }

    @Override
    public void getBytes(byte[] bytes, int count) {
        for (int i = 0; i < count; i++) {
            bytes[i] = getByte();
        }
    }

    private long littleEndian(int size) {
        long value = 0;
        for (int i = 0; i < size; i++) {
            value |= Byte.toUnsignedLong(getByte()) << (8 * i);
        }
        return value;
    }

    @Override
    public char get16bitsLE() {
        return (char) littleEndian(Short.BYTES);
    }

    /** The decoder reads only counts and lengths in this way, and allocates as much as they say. */
    @Override
    public int get32bitsLE() {
        long count = littleEndian(Integer.BYTES);
        if (count > greatestCount) {
            throw file.source().damaged("a chunk is longer than the file");
        }
        return (int) count;
    }

    @Override
    public long get64bitsLE() {
        return littleEndian(Long.BYTES);
    }

    @Override
    public char get16bitsBE() {
        return Character.reverseBytes(get16bitsLE());
    }

    @Override
    public int get32bitsBE() {
        return Integer.reverseBytes((int) littleEndian(Integer.BYTES));
    }

    @Override
    public long get64bitsBE() {
        return Long.reverseBytes(get64bitsLE());
    }

    @Override
    public boolean isSeekable() {
        return true;
    }

    @Override
    public long tell() {
        return chunkStart + chunk.position();
    }

    @Override
    public boolean seek(long position) {
        chunkStart = position;
        chunk = ByteBuffer.allocate(0);
        return true;
    }

    @Override
    public boolean seekEnd(long distance) {
        return seek(file.size() - distance);
    }

    /** The file is its opener's to close. */
    @Override
    public void close() {}
}
