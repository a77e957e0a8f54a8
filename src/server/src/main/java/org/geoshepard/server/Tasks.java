package org.geoshepard.server;

import java.io.IOException;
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

/** Gives tasks their turns, and keeps their results for a while. */
final class Tasks implements AutoCloseable {
    /** Finished tasks that are kept, however small their results. */
    private static final int MOST_KEPT = 1000;

    interface Work {
        Result run(Task task) throws IOException;
    }

    private record Kept(long bytes, Future<?> expiry) {}

    private final Limits limits;
    private final Work work;
    private final ThreadPoolExecutor workers;
    private final ScheduledThreadPoolExecutor clock = new ScheduledThreadPoolExecutor(1);
    private final Map<String, Turn> turns = new HashMap<>();

    /** Oldest first. */
    private final Map<Task, Kept> kept = new LinkedHashMap<>();

    Tasks(Limits limits, Work work) {
        this.limits = limits;
        this.work = work;
        // At least two, so that one long job does not hold up all others.
        int running = Math.max(2, Runtime.getRuntime().availableProcessors() / 2);
        workers = new ThreadPoolExecutor(
                running, running, 1, TimeUnit.SECONDS, new ArrayBlockingQueue<>(limits.queuedJobs()));
        workers.allowCoreThreadTimeOut(true);
        clock.setRemoveOnCancelPolicy(true);
        clock.setKeepAliveTime(1, TimeUnit.SECONDS);
        clock.allowCoreThreadTimeOut(true);
    }

    synchronized void submit(Task task) {
        Turn turn = new Turn(task);
        try {
            workers.execute(turn);
        } catch (RejectedExecutionException e) {
            throw OwsException.busy(
                    limits.queuedJobs() + " jobs are waiting already. Try again later, or raise --max-queue.");
        }
        turns.put(task.id(), turn);
    }

    synchronized Task get(String id) {
        Turn turn = turns.get(id);
        if (turn == null) {
            throw OwsException.invalid(
                    "Unknown execution id " + id + ". The job may have been dismissed, or its result dropped.");
        }
        return turn.task;
    }

    synchronized void drop(Task task) {
        Turn turn = turns.remove(task.id());
        if (turn != null) {
            workers.remove(turn);
        }
        Kept result = kept.remove(task);
        if (result != null) {
            result.expiry().cancel(false);
        }
        task.drop();
    }

    /** Makes room by dropping the oldest. A task that answers its own request is dropped once it has. */
    private synchronized void keep(Task task, long bytes) {
        if (!task.call().form().isKept() || !turns.containsKey(task.id())) {
            return;
        }
        if (bytes > limits.storedBytes()) {
            throw new BadInputException(
                    "The result has %,d MB, and %,d MB may be stored. Ask for it as RawDataOutput, or raise --max-stored.",
                    bytes >> 20, limits.storedBytes() >> 20);
        }
        while (kept.size() >= MOST_KEPT
                || bytes + kept.values().stream().mapToLong(Kept::bytes).sum() > limits.storedBytes()) {
            drop(kept.keySet().iterator().next());
        }
        kept.put(
                task,
                new Kept(bytes, clock.schedule(() -> drop(task), limits.keep().toMillis(), TimeUnit.MILLISECONDS)));
    }

    @Override
    public void close() {
        synchronized (this) {
            workers.shutdown();
            List.copyOf(turns.values()).forEach(turn -> drop(turn.task));
            clock.shutdownNow();
        }
        try {
            // Running jobs notice within a second, and must not write after their folder has gone.
            workers.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private final class Turn implements Runnable {
        private final Task task;

        Turn(Task task) {
            this.task = task;
        }

        @Override
        public void run() {
            if (task.start()) {
                try {
                    Result result = work.run(task);
                    keep(task, result.bytes());
                    task.succeed(result);
                } catch (IOException e) {
                    fail("Cannot use the temporary folder: " + e.getMessage());
                } catch (RuntimeException | Error e) {
                    fail(ErrorMessages.explain(e));
                }
            }
        }

        private void fail(String reason) {
            keep(task, 0);
            task.finish(new Task.Failed(reason));
        }
    }
}
