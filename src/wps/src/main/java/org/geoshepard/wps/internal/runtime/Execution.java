package org.geoshepard.wps.internal.runtime;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geoshepard.core.Backend;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.util.NullProgressListener;
import org.geotools.process.ProcessException;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;

/** One run of a process: gives it the shared threads and heap, and passes its progress, notes and failure to GeoTools. */
public final class Execution implements Monitor, AutoCloseable {

    private static final Logger LOG = Logger.getLogger("org.geoshepard");

    /** The smallest change in progress worth passing on, as GeoServer stores a status for each. */
    private static final double STEP = 0.002;

    private static @Nullable ExecutorService workers;

    private final ProgressListener listener;
    private final Level noteLevel;
    private final MemoryReservation heap = new MemoryReservation(this::awaitMemory);
    private String lastTask = "";
    private double lastDone;

    private Execution(ProgressListener listener, Level noteLevel) {
        this.listener = listener;
        this.noteLevel = noteLevel;
    }

    public static <T> T run(@Nullable ProgressListener given, Function<Job, T> process) {
        ProgressListener listener = given == null ? new NullProgressListener() : given;
        listener.started();
        // Map tiles have no listener, and their notes would flood the log.
        try (Execution execution = new Execution(listener, given == null ? Level.FINE : Level.INFO)) {
            int threads = Setting.THREADS.get();
            Job job = Job.on(workers(threads), threads, execution).using(Backend.named(Setting.backend()));
            T result = process.apply(job);
            job.backend().report(job);
            listener.progress(100);
            listener.complete();
            return result;
        } catch (BadInputException | CancellationException e) {
            // Without the cause, whose message GeoServer would repeat.
            throw new ProcessException(e.getMessage());
        } catch (OutOfMemoryError e) {
            throw new ProcessException("The job ran out of memory. Use fewer samples or cells, or raise -Xmx.");
        }
    }

    /** The pool that all requests share. Each request's own thread works too, and idle workers time out. */
    private static synchronized Executor workers(int threads) {
        if (workers == null) {
            int size = Math.max(1, threads - 1);
            ThreadPoolExecutor pool = new ThreadPoolExecutor(
                    size,
                    size,
                    30,
                    TimeUnit.SECONDS,
                    new LinkedBlockingQueue<>(),
                    Execution::newWorker,
                    new ThreadPoolExecutor.DiscardPolicy());
            pool.allowCoreThreadTimeOut(true);
            workers = pool;
        }
        return workers;
    }

    private static Thread newWorker(Runnable work) {
        Thread thread = new Thread(work, "geoshepard-worker");
        thread.setDaemon(true);
        return thread;
    }

    public static synchronized void stopWorkers() {
        if (workers != null) {
            workers.shutdownNow();
            workers = null;
        }
    }

    @Override
    public void progress(String task, double done) {
        if (!task.equals(lastTask)) {
            lastTask = task;
            listener.setTask(new SimpleInternationalString(task));
        }
        if (done >= lastDone + STEP) {
            lastDone = done;
            listener.progress((float) (100 * done));
        }
    }

    @Override
    public void note(String message) {
        LOG.log(noteLevel, message);
        listener.warningOccurred("GeoShepard", lastTask, message);
    }

    @Override
    public void claim(long bytes, String what) {
        heap.add(bytes, what);
    }

    private void awaitMemory() {
        stopIfCancelled();
        progress("Waiting for memory", lastDone);
    }

    @Override
    public boolean isCancelled() {
        return listener.isCanceled();
    }

    @Override
    public void close() {
        heap.close();
    }
}
