package org.geoshepard.app.serve;

import org.geoshepard.core.Monitor;
import org.geoshepard.wps.HeapClaim;

/** Charges the layers that a request reads to the heap that all jobs share, until it is closed. */
final class FileMemory implements Monitor, AutoCloseable {
    private final Monitor request;
    private final HeapClaim heap = new HeapClaim(this::stopIfCancelled);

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
