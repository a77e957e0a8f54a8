package org.geoshepard.server;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.geoshepard.core.Monitor;

/** One Execute request, from its arrival until its result is dropped. Threads may share it. */
final class Task implements Monitor {
    sealed interface Status {}

    record Accepted() implements Status {}

    record Started(String activity, int percent) implements Status {}

    /** The notes say what was chosen, merged or skipped. */
    record Succeeded(Result result, List<String> notes) implements Status {}

    record Failed(String reason) implements Status {}

    static final Status DISMISSED = new Failed("The job was dismissed.");

    private final String id = UUID.randomUUID().toString();
    private final ExecuteRequest call;
    private final TempFolder folder;
    private final TempFolder inputFolder;
    private final List<String> notes = new ArrayList<>();
    private final CompletableFuture<Status> end = new CompletableFuture<>();
    private Status progress = new Accepted();
    private boolean isRunning;
    private volatile boolean isDropped;

    /** The task takes over the folder, in which {@code inputFolder} holds the call's inline data. */
    Task(ExecuteRequest call, TempFolder folder, TempFolder inputFolder) {
        this.call = call;
        this.folder = folder;
        this.inputFolder = inputFolder;
    }

    String id() {
        return id;
    }

    ExecuteRequest call() {
        return call;
    }

    TempFolder folder() {
        return folder;
    }

    TempFolder inputFolder() {
        return inputFolder;
    }

    synchronized Status status() {
        return end.getNow(progress);
    }

    Status awaitEnd() {
        return end.join();
    }

    /** Whether there is still reason to start. */
    synchronized boolean start() {
        isRunning = !isDropped;
        progress = new Started("Reading inputs", 0);
        return isRunning;
    }

    synchronized void succeed(Result result) {
        finish(new Succeeded(result, List.copyOf(notes)));
    }

    synchronized void finish(Status status) {
        isRunning = false;
        if (isDropped || status instanceof Failed) {
            folder.close();
        }
        end.complete(status);
    }

    /** Stops the work, and removes the files as soon as nothing uses them. */
    synchronized void drop() {
        isDropped = true;
        end.complete(DISMISSED);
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
    public boolean isCancelled() {
        return isDropped;
    }
}
