package org.geoshepard.io.file;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.geoshepard.wps.internal.runtime.Setting;

/** What the files that are read together share: one memory limit, and definitions that need parsing only once. */
public final class Batch {

    private final long limit = (long) Setting.MAX_UNPACKED_MB.get() << 20;
    private final AtomicLong reserved = new AtomicLong();
    private final Map<Object, Object> parsed = new ConcurrentHashMap<>();

    private final int size;
    private volatile boolean hasUsedColumns;

    /** A batch of one file. */
    public Batch() {
        this(1);
    }

    public Batch(int size) {
        this.size = size;
    }

    /** The number of files. */
    public int size() {
        return size;
    }

    /** Records that a file was read by the columns that the user gave. */
    public void recordUseOfColumns() {
        hasUsedColumns = true;
    }

    public boolean hasUsedColumns() {
        return hasUsedColumns;
    }

    long limit() {
        return limit;
    }

    long reserved() {
        return reserved.get();
    }

    void reserve(long bytes) {
        reserved.addAndGet(bytes);
    }

    /** The value for a definition, such as the text of a CRS. The parser runs only if no file has had an equal one. */
    public <T> T parseOnce(Object definition, Class<T> type, Supplier<T> parser) {
        return type.cast(parsed.computeIfAbsent(List.of(type, definition), key -> parser.get()));
    }
}
