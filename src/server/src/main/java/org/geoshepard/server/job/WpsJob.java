package org.geoshepard.server.job;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.file.TempFolder;

/** One Execute request, from its arrival until its result is removed. Thread-safe. */
public final class WpsJob implements Monitor {
    public sealed interface Status {}

    public record Accepted() implements Status {}

    public record Started(String activity, int percent) implements Status {}

    /** The results are in the order of the request. The notes include the warnings. */
    public record Succeeded(List<Result> results, List<String> notes) implements Status {
        /** The result that is sent raw or fetched by reference: the layer, of which a process has at most one, or else the first. */
        public Result principal() {
            return results.stream()
                    .filter(Result.Complex.class::isInstance)
                    .findFirst()
                    .orElse(results.get(0));
        }
    }

    public record Failed(String reason) implements Status {}

    public static final Status DISMISSED = new Failed("The job was dismissed.");

    private final String id = UUID.randomUUID().toString();
    private final ExecuteRequest request;
    private final TempFolder folder;
    private final TempFolder inputFolder;
    private final List<String> notes = new ArrayList<>();
    private final CompletableFuture<Status> outcome = new CompletableFuture<>();
    private Status progress = new Accepted();
    private boolean isRunning;
    private volatile boolean isDismissed;

    /** Takes ownership of {@code folder}, whose subfolder {@code inputFolder} holds the request's inline data. */
    public WpsJob(ExecuteRequest request, TempFolder folder, TempFolder inputFolder) {
        this.request = request;
        this.folder = folder;
        this.inputFolder = inputFolder;
    }

    public String id() {
        return id;
    }

    public ExecuteRequest request() {
        return request;
    }

    public TempFolder folder() {
        return folder;
    }

    public TempFolder inputFolder() {
        return inputFolder;
    }

    public synchronized Status status() {
        return outcome.getNow(progress);
    }

    public Status awaitOutcome() {
        return outcome.join();
    }

    /** Returns false if the job was dismissed while it was queued. */
    synchronized boolean start() {
        isRunning = !isDismissed;
        progress = new Started("Reading inputs", 0);
        return isRunning;
    }

    synchronized void succeed(List<Result> results) {
        finish(new Succeeded(results, List.copyOf(notes)));
    }

    synchronized void finish(Status status) {
        isRunning = false;
        if (isDismissed || status instanceof Failed) {
            folder.close();
        }
        outcome.complete(status);
    }

    /** Cancels the job, and deletes its files as soon as it has stopped. */
    synchronized void dismiss() {
        isDismissed = true;
        outcome.complete(DISMISSED);
        if (!isRunning) {
            folder.close();
        }
    }

    @Override
    public synchronized void progress(String activity, double done) {
        progress = new Started(activity, Math.min(99, (int) (100 * done)));
    }

    @Override
    public synchronized void note(String message) {
        notes.add(message);
    }

    @Override
    public void warn(String message) {
        note("Warning: " + message);
    }

    @Override
    public boolean isCancelled() {
        return isDismissed;
    }
}
