package org.geoshepard.io.las;

import com.github.mreutegg.laszip4j.laszip.ByteStreamIn;
import java.nio.ByteBuffer;
import org.geoshepard.io.file.BinaryFile;

/** Feeds point data to the LASzip decoder. The decoder reports any exception from here as a failure of its own. */
final class LasByteStream extends ByteStreamIn {

    private static final int BUFFER_BYTES = 1 << 16;

    private final BinaryFile file;
    private final long maxCount;
    private ByteBuffer buffer = ByteBuffer.allocate(0);
    private long bufferStart;

    LasByteStream(BinaryFile file, LasHeader header) {
        this.file = file;
        this.maxCount = Math.max(file.size(), Math.min(header.count(), 1 << 20));
        this.bufferStart = header.pointDataOffset();
    }

    @Override
    public byte getByte() {
        if (!buffer.hasRemaining()) {
            bufferStart = tell();
            buffer = file.read(bufferStart, Math.max(1, Math.min(BUFFER_BYTES, file.size() - bufferStart)));
        }
        return buffer.get();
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

    /** The decoder reads only counts and lengths in this way, and allocates that much. */
    @Override
    public int get32bitsLE() {
        long count = littleEndian(Integer.BYTES);
        if (count > maxCount) {
            throw file.source().corrupt("a chunk is longer than the file");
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
        return bufferStart + buffer.position();
    }

    @Override
    public boolean seek(long position) {
        bufferStart = position;
        buffer = ByteBuffer.allocate(0);
        return true;
    }

    @Override
    public boolean seekEnd(long distance) {
        return seek(file.size() - distance);
    }

    /** The caller closes the file. */
    @Override
    public void close() {}
}
