package org.geoshepard.wps.internal.runtime;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import org.geoshepard.core.BadInputException;

/**
 * One job's reservation of the heap that all jobs share: admission control. Reservations on one thread count as one job.
 *
 * <p>A job reserves memory before it allocates it. It fails if it could never fit, and otherwise waits until it does.
 * Running jobs have priority, since they free memory by finishing, and new ones are admitted in order of arrival.
 */
public final class MemoryReservation implements AutoCloseable {
    /** Reservations are rounded up to this, so that small ones seldom take the lock. */
    private static final long STEP = 1 << 20;

    private static final long POLL_MILLISECONDS = 100;

    /** The bytes of each job that holds any. It is also the lock for all static state. */
    private static final Map<Thread, Long> HELD = new HashMap<>();

    /** The bytes that each waiting job asks for, in order of arrival. */
    private static final Map<Thread, Long> WAITING = new LinkedHashMap<>();

    /** The jobs that wait for another job, and so will free nothing before that one does. */
    private static final Set<Thread> BLOCKED = new HashSet<>();

    private final Thread job = Thread.currentThread();
    private final Runnable whileWaiting;
    private long used;
    private long reserved;

    /** The action runs several times a second while the job waits, and ends the wait by throwing. */
    public MemoryReservation(Runnable whileWaiting) {
        this.whileWaiting = whileWaiting;
    }

    /** Reserves bytes until this is closed. {@code what} names their use, as in "a grid of 10 x 10 cells". */
    public void add(long bytes, String what) {
        if (bytes > reserved - used) {
            long more = (Math.min(bytes - (reserved - used), Long.MAX_VALUE / 4) + STEP - 1) / STEP * STEP;
            try {
                while (!tryToReserve(more, what)) {
                    whileWaiting.run();
                }
            } finally {
                synchronized (HELD) {
                    WAITING.remove(job);
                }
            }
            reserved += more;
        }
        used += bytes;
    }

    @SuppressWarnings("WaitNotInLoop") // The loop is the caller's, which reports progress outside the lock.
    private boolean tryToReserve(long bytes, String what) {
        long limit = (long) Setting.MEMORY_MB.get() << 20;
        synchronized (HELD) {
            long total = HELD.getOrDefault(job, 0L) + bytes;
            if (total > limit) {
                throw new BadInputException(
                        "With %s, the job needs at least %,d MB of the Java heap, and the limit is %,d MB. Reduce that, or raise -Xmx or %s.",
                        what, total >> 20, limit >> 20, Setting.MEMORY_MB.key());
            }
            WAITING.putIfAbsent(job, bytes);
            long free =
                    limit - HELD.values().stream().mapToLong(Long::longValue).sum();
            if (bytes <= free
                    && (HELD.containsKey(job)
                            || WAITING.keySet().iterator().next().equals(job))) {
                HELD.put(job, total);
                WAITING.remove(job);
                HELD.notifyAll();
                return true;
            }
            if (isDeadlockVictim(free)) {
                WAITING.remove(job);
                throw new BadInputException(
                        "With %s, the job needs %,d MB of the Java heap, which other jobs are using. Try again later, or raise -Xmx or %s.",
                        what, total >> 20, Setting.MEMORY_MB.key());
            }
            try {
                HELD.wait(POLL_MILLISECONDS);
                return false;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("The job was interrupted.");
            }
        }
    }

    /** When all jobs that hold memory wait for more than is free, the last to start waiting is aborted. */
    private boolean isDeadlockVictim(long free) {
        return HELD.keySet().stream()
                        .allMatch(holder -> BLOCKED.contains(holder) || WAITING.getOrDefault(holder, 0L) > free)
                && WAITING.keySet().stream()
                        .filter(HELD::containsKey)
                        .reduce((earlier, later) -> later)
                        .equals(Optional.of(job));
    }

    /** Takes a lock that another job may hold while it waits for memory. */
    public static void lock(Lock lock) {
        if (!lock.tryLock()) {
            synchronized (HELD) {
                BLOCKED.add(Thread.currentThread());
            }
            lock.lock();
            synchronized (HELD) {
                BLOCKED.remove(Thread.currentThread());
            }
        }
    }

    @Override
    public void close() {
        synchronized (HELD) {
            HELD.computeIfPresent(job, (unused, bytes) -> bytes == reserved ? null : bytes - reserved);
            HELD.notifyAll();
        }
        used = 0;
        reserved = 0;
    }
}
