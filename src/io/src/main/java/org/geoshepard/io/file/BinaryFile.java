package org.geoshepard.io.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;

/** Bounds-checked random access to a file, for offsets and lengths that come from the file itself. Threads may share it. */
public final class BinaryFile implements Closeable {

    private final Source source;
    private final SeekableByteChannel channel;
    private final long size;

    public BinaryFile(Source source, SeekableByteChannel channel) throws IOException {
        this.source = source;
        this.channel = channel;
        this.size = channel.size();
    }

    public static BinaryFile open(Source source) throws IOException {
        return new BinaryFile(source, Files.newByteChannel(source.path()));
    }

    public Source source() {
        return source;
    }

    public long size() {
        return size;
    }

    /** Fails unless this byte range is inside the file. */
    public void require(long start, long length) {
        if (start < 0 || length < 0 || length > size - start) {
            throw source.corrupt("unexpected end of file");
        }
    }

    /** A byte range, as a little-endian buffer. */
    public synchronized ByteBuffer read(long start, long length) {
        require(start, length);
        source.requireRoomFor(length);
        if (length > Integer.MAX_VALUE - 8) {
            throw source.corrupt("it declares a block of over 2 GB");
        }
        ByteBuffer bytes = ByteBuffer.allocate((int) length).order(ByteOrder.LITTLE_ENDIAN);
        try {
            channel.position(start);
            while (bytes.hasRemaining()) {
                if (channel.read(bytes) < 0) {
                    throw source.corrupt("it shrank while it was read");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.flip();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
