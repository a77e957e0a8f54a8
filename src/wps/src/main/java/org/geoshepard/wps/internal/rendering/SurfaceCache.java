package org.geoshepard.wps.internal.rendering;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.logging.Logger;
import org.geoshepard.wps.internal.runtime.MemoryReservation;
import org.geoshepard.wps.internal.runtime.Setting;
import org.jspecify.annotations.Nullable;

/**
 * An LRU cache of the indexed samples and fits that the tiles of a map share.
 *
 * <p>Every key starts with a {@link Fingerprint} of the samples that the request has just read with its own rights and
 * filters. So an entry can be neither stale nor another user's, and nothing needs invalidating.
 */
public final class SurfaceCache {
    private static final Logger LOG = Logger.getLogger("org.geoshepard");

    /** The fixed cost of an entry: its key, its CRS and the like. */
    private static final long OVERHEAD_BYTES = 32 << 10;

    private static final Map<List<String>, Entry> ENTRIES = new LinkedHashMap<>(16, 0.75f, true);

    private static final class Entry {
        final Lock lock = new ReentrantLock();

        /** Soft, so that the cache never starves the server of memory. Guarded by the lock. */
        SoftReference<@Nullable Object> value = new SoftReference<>(null);

        /** Guarded by the map. */
        long bytes;
    }

    private SurfaceCache() {}

    /** Concurrent callers wait for one of them to compute the value. A failure is not cached. */
    public static <T> T get(List<String> key, Class<T> type, Supplier<T> loader, ToLongFunction<T> bytes) {
        Entry entry;
        synchronized (ENTRIES) {
            entry = ENTRIES.computeIfAbsent(key, unused -> new Entry());
        }
        MemoryReservation.lock(entry.lock);
        try {
            T value = type.cast(entry.value.get());
            if (value == null) {
                try {
                    value = loader.get();
                    entry.value = new SoftReference<>(value);
                } finally {
                    admit(key, entry, value == null ? 0 : OVERHEAD_BYTES + bytes.applyAsLong(value));
                }
            }
            return value;
        } finally {
            entry.lock.unlock();
        }
    }

    private static void admit(List<String> key, Entry entry, long bytes) {
        synchronized (ENTRIES) {
            ENTRIES.remove(key, entry);
            long limit = (long) Setting.CACHE_MB.get() << 20;
            if (bytes > limit) {
                LOG.warning(() -> "A layer needs " + (bytes >> 20) + " MB of cache, so every tile refits it. Raise "
                        + Setting.CACHE_MB.key() + ", or publish its DEM.");
            } else if (bytes > 0) {
                entry.bytes = bytes;
                ENTRIES.put(key, entry);
                long excess =
                        ENTRIES.values().stream().mapToLong(each -> each.bytes).sum() - limit;
                for (Iterator<Entry> oldest = ENTRIES.values().iterator(); excess > 0; ) {
                    long freed = oldest.next().bytes;
                    if (freed > 0) {
                        oldest.remove();
                        excess -= freed;
                    }
                }
            }
        }
    }

    public static void clear() {
        synchronized (ENTRIES) {
            ENTRIES.clear();
        }
    }
}
