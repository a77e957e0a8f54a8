package org.geoshepard.server;

import org.geoshepard.core.Monitor;
import org.geoshepard.wps.internal.runtime.MemoryReservation;

/** Charges the layers that a request reads to the heap that all jobs share, until it is closed. */
final class FileMemory implements Monitor, AutoCloseable {
    private final Monitor request;
    private final MemoryReservation heap = new MemoryReservation(this::stopIfCancelled);

    FileMemory(Monitor request) {
        this.request = request;
    }

    @Override
    public void claim(long bytes, String what) {
        heap.add(bytes, what);
    }

    @Override
    public void note(String message) {
        request.note(message);
    }

    @Override
    public boolean isCancelled() {
        return request.isCancelled();
    }

    @Override
    public void close() {
        heap.close();
    }
}
