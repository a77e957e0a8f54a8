package org.geoshepard.wps.internal.runtime;

import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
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

    /** The source under which a listener gets a warning. GeoTools passes notes through the same method. */
    public static final String WARNING_SOURCE = "GeoShepard warning";

    private static final Logger LOG = Logger.getLogger("org.geoshepard");

    /** The smallest change in progress worth passing on, as GeoServer stores a status for each. */
    private static final double STEP = 0.002;

    /** How many warnings of runs without a listener are remembered, so that each is logged once and not for every tile. */
    private static final int MAX_REMEMBERED_WARNINGS = 1000;

    private static final Set<String> LOGGED_WARNINGS = ConcurrentHashMap.newKeySet();

    private static @Nullable ExecutorService workers;

    private final ProgressListener listener;
    private final boolean hasListener;
    private final MemoryReservation heap = new MemoryReservation(this::awaitMemory);
    private String lastTask = "";
    private double lastDone;

    private Execution(ProgressListener listener, boolean hasListener) {
        this.listener = listener;
        this.hasListener = hasListener;
    }

    /** The process gets its job, and the log of what it tells the user through that job. */
    public static <T> T run(@Nullable ProgressListener given, BiFunction<Job, RunLog, T> process) {
        ProgressListener listener = given == null ? new NullProgressListener() : given;
        listener.started();
        try (Execution execution = new Execution(listener, given != null)) {
            int threads = Setting.THREADS.get();
            RunLog log = new RunLog(execution);
            Job job = Job.on(workers(threads), threads, log).using(Backend.named(Setting.backend()));
            T result = process.apply(job, log);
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
        // Map tiles have no listener, and their notes would flood the log.
        LOG.log(hasListener ? Level.INFO : Level.FINE, message);
        listener.warningOccurred("GeoShepard", lastTask, message);
    }

    @Override
    public void warn(String message) {
        if (LOGGED_WARNINGS.size() >= MAX_REMEMBERED_WARNINGS) {
            LOGGED_WARNINGS.clear();
        }
        if (hasListener || LOGGED_WARNINGS.add(message)) {
            LOG.warning(message);
        }
        listener.warningOccurred(WARNING_SOURCE, lastTask, message);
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
