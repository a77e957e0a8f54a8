package org.geoshepard.core;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads, progress and cancellation of one piece of work.
 *
 * <p>The calling thread always takes part, and the executor only lends it helpers. A job therefore advances even when
 * others have filled a shared pool.
 */
public final class Job {

    private final Executor executor;
    private final int threads;
    private final Monitor monitor;
    private final AtomicLong largestTrial;
    private final Backend backend;
    private final @Nullable MapCoordinates map;
    private final String task;
    private final double start;
    private final double span;

    private Job(
            Executor executor,
            int threads,
            Monitor monitor,
            AtomicLong largestTrial,
            Backend backend,
            @Nullable MapCoordinates map,
            String task,
            double start,
            double span) {
        this.executor = executor;
        this.threads = threads;
        this.monitor = monitor;
        this.largestTrial = largestTrial;
        this.backend = backend;
        this.map = map;
        this.task = task;
        this.start = start;
        this.span = span;
    }

    /** A job on up to {@code threads} threads: the caller's, and the rest from the executor. */
    public static Job on(Executor executor, int threads, Monitor monitor) {
        return new Job(executor, threads, monitor, new AtomicLong(), Backend.JVM, null, "Working", 0, 1);
    }

    /** A job on all processors, with no progress reports and no cancellation. */
    public static Job unmonitored() {
        return on(ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors(), Monitor.NONE);
    }

    /** This job on a backend other than {@link Backend#JVM}. */
    public Job using(Backend other) {
        return new Job(executor, threads, monitor, largestTrial, other, map, task, start, span);
    }

    public Backend backend() {
        return backend;
    }

    /** This job for a user whose coordinates are not those of the fit. Messages name places in them. */
    @Internal
    public Job withMapCoordinates(MapCoordinates other) {
        return new Job(executor, threads, monitor, largestTrial, backend, other, task, start, span);
    }

    @Internal
    public Optional<MapCoordinates> mapCoordinates() {
        return Optional.ofNullable(map);
    }

    /** The part of this job between two fractions of it. */
    public Job part(String name, double from, double to) {
        return new Job(
                executor, threads, monitor, largestTrial, backend, map, name, start + from * span, (to - from) * span);
    }

    /** The part of this job between two fractions of it, under the same name. */
    public Job part(double from, double to) {
        return part(task, from, to);
    }

    /** This job without its notes, warnings and counts: for trial fits, which would repeat or contradict the real one. */
    @Internal
    public Job quiet() {
        return new Job(
                executor,
                threads,
                new TrialMonitor(monitor, largestTrial),
                new AtomicLong(),
                backend,
                map,
                task,
                start,
                span);
    }

    @Internal
    public Monitor monitor() {
        return monitor;
    }

    /** This job with another monitor, which usually passes things on to its own. */
    @Internal
    public Job with(Monitor other) {
        return new Job(executor, threads, other, largestTrial, backend, map, task, start, span);
    }

    /** Reports the fraction of this part that is done, and stops here if the job is cancelled. */
    public void progress(double done) {
        monitor.stopIfCancelled();
        monitor.progress(task, start + done * span);
    }

    /**
     * Reserves heap before it is allocated, so that an oversized job is rejected and does not harm others. Like
     * progress, this is for the job's own thread. {@code what} names the use, as in "a grid of 10 x 10 cells".
     */
    public void claim(long bytes, String what) {
        monitor.stopIfCancelled();
        monitor.claim(bytes, what);
    }

    /** Tells the user of something chosen, merged or skipped, given as a {@link String#format} template. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of the plugin.
    public void note(String template, Object... arguments) {
        monitor.note(String.format(Locale.ROOT, template, arguments));
    }

    /** Warns the user of something that may make the result wrong, given as a {@link String#format} template. */
    @SuppressWarnings("AnnotateFormatMethod") // As for note.
    public void warn(String template, Object... arguments) {
        monitor.warn(String.format(Locale.ROOT, template, arguments));
    }

    /** Tells the user the method in full. */
    @Internal
    public void reportMethod(String method) {
        monitor.method(method);
    }

    /** Adds to a count in the report. The name is in camel case, and is kept from release to release. */
    @Internal
    public void count(String name, long count) {
        monitor.count(name, count);
    }

    /** Adds a member to the report: a map, a list, a number or a string. Its name is kept from release to release. */
    @Internal
    public void report(String name, Object value) {
        monitor.member(name, value);
    }

    /** Runs an action on each of {@code 0..count-1} in parallel; see {@link #forEachWith}. */
    public void forEach(int count, IntConsumer action) {
        forEachWith(count, () -> action);
    }

    /**
     * Processes {@code 0..count-1} in parallel. Each thread has its own worker, which may hold scratch state. Items
     * should be short, as cancellation is checked between them. However this call ends, no worker outlives it.
     */
    public void forEachWith(int count, Supplier<IntConsumer> workers) {
        // Before any helper starts, as helpers may finish a short loop before this thread gets an item.
        progress(0);
        Loop loop = new Loop(count, workers);
        try {
            for (int helper = 1; helper < Math.min(threads, count); helper++) {
                executor.execute(loop::help);
            }
            loop.work(item -> progress((item + 1.0) / count));
        } finally {
            loop.close();
        }
        loop.rethrowHelperFailure();
    }

    private static final class Loop {
        private final int count;
        private final Supplier<IntConsumer> workers;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        /** Helpers share the read lock, so taking the write lock waits for those at work but not for those queued. */
        private final ReadWriteLock gate = new ReentrantReadWriteLock();

        Loop(int count, Supplier<IntConsumer> workers) {
            this.count = count;
            this.workers = workers;
        }

        void work(IntConsumer afterItem) {
            IntConsumer worker = null;
            for (int item = next.getAndIncrement(); item < count; item = next.getAndIncrement()) {

                if (worker == null) {
                    worker = workers.get();
                }
                worker.accept(item);
                afterItem.accept(item);
            }
        }

        void help() {
            gate.readLock().lock();
            try {
                work(item -> {});
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                next.set(count);
            } finally {
                gate.readLock().unlock();
            }
        }

        @SuppressWarnings("LockNotBeforeTry")
        void close() {
            next.set(count);
            // Acquiring the lock is the wait, so there is nothing to do under it.
            gate.writeLock().lock();
            gate.writeLock().unlock();
        }

        void rethrowHelperFailure() {
            Throwable thrown = failure.get();
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}
