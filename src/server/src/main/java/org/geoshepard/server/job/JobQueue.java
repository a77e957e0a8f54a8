package org.geoshepard.server.job;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.ErrorMessages;
import org.geoshepard.server.ows.OwsException;

/** Runs jobs in order of arrival from a bounded queue, and stores their results for a limited time. Thread-safe. */
public final class JobQueue implements AutoCloseable {
    /** Bounds the heap held by failed jobs and small results, which the limit on bytes would not evict. */
    private static final int MAX_STORED_JOBS = 1000;

    /** A running job notices its dismissal within a second; the rest is margin for a loaded machine. */
    private static final int SHUTDOWN_SECONDS = 10;

    /** Computes the results of a job. */
    public interface Work {
        List<Result> run() throws IOException;
    }

    private record Stored(long bytes, Future<?> expiry) {}

    private final int maxQueued;
    private final long maxStoredBytes;
    private final Duration retention;
    private final ThreadPoolExecutor workers;
    private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1);
    private final Map<String, Submission> submissions = new HashMap<>();

    /** Oldest first. */
    private final Map<WpsJob, Stored> stored = new LinkedHashMap<>();

    public JobQueue(int maxQueued, long maxStoredBytes, Duration retention) {
        this.maxQueued = maxQueued;
        this.maxStoredBytes = maxStoredBytes;
        this.retention = retention;
        // At least two, so that one long job does not block all others.
        int threads = Math.max(2, Runtime.getRuntime().availableProcessors() / 2);
        workers = new ThreadPoolExecutor(threads, threads, 1, TimeUnit.SECONDS, new ArrayBlockingQueue<>(maxQueued));
        workers.allowCoreThreadTimeOut(true);
        timer.setRemoveOnCancelPolicy(true);
        timer.setKeepAliveTime(1, TimeUnit.SECONDS);
        timer.allowCoreThreadTimeOut(true);
    }

    public synchronized void submit(WpsJob job, Work work) {
        Submission submission = new Submission(job, work);
        try {
            workers.execute(submission);
        } catch (RejectedExecutionException e) {
            throw OwsException.busy(
                    "The queue is full: " + maxQueued + " jobs are waiting. Try again later, or raise --max-queue.");
        }
        submissions.put(job.id(), submission);
    }

    public synchronized WpsJob get(String id) {
        Submission submission = submissions.get(id);
        if (submission == null) {
            throw OwsException.invalid("Unknown execution id " + id
                    + ". The job may have been dismissed, or its result may have expired.");
        }
        return submission.job;
    }

    /** Dismisses a job, whether it is queued, running or finished, and forgets it. */
    public synchronized void remove(WpsJob job) {
        Submission submission = submissions.remove(job.id());
        if (submission != null) {
            workers.remove(submission);
        }
        Stored result = stored.remove(job);
        if (result != null) {
            result.expiry().cancel(false);
        }
        job.dismiss();
    }

    /** Evicts the oldest results to make room. A result that goes out in the reply itself is not stored. */
    private synchronized void store(WpsJob job, long bytes) {
        if (!job.request().form().isStored() || !submissions.containsKey(job.id())) {
            return;
        }
        if (bytes > maxStoredBytes) {
            throw new BadInputException(
                    "The result has %,d MB, and %,d MB may be stored. Request it as RawDataOutput, or raise --max-stored.",
                    bytes >> 20, maxStoredBytes >> 20);
        }
        while (stored.size() >= MAX_STORED_JOBS
                || bytes + stored.values().stream().mapToLong(Stored::bytes).sum() > maxStoredBytes) {
            remove(stored.keySet().iterator().next());
        }
        stored.put(
                job, new Stored(bytes, timer.schedule(() -> remove(job), retention.toMillis(), TimeUnit.MILLISECONDS)));
    }

    @Override
    public void close() {
        synchronized (this) {
            workers.shutdown();
            List.copyOf(submissions.values()).forEach(submission -> remove(submission.job));
            timer.shutdownNow();
        }
        try {
            // Running jobs must not write after the temporary folder is deleted.
            workers.awaitTermination(SHUTDOWN_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private final class Submission implements Runnable {
        private final WpsJob job;
        private final Work work;

        Submission(WpsJob job, Work work) {
            this.job = job;
            this.work = work;
        }

        @Override
        public void run() {
            if (job.start()) {
                try {
                    List<Result> results = work.run();
                    store(job, results.stream().mapToLong(Result::bytes).sum());
                    job.succeed(results);
                } catch (IOException e) {
                    fail("Cannot use the temporary folder: " + e.getMessage());
                } catch (RuntimeException | Error e) {
                    fail(ErrorMessages.explain(e));
                }
            }
        }

        private void fail(String reason) {
            store(job, 0);
            job.finish(new WpsJob.Failed(reason));
        }
    }
}
