package org.geoshepard.server.layer;

import org.geoshepard.core.Monitor;
import org.geoshepard.wps.internal.runtime.MemoryReservation;

/** Reserves the memory of the layers that a request reads from the shared heap budget, until it is closed. */
public final class ReadMonitor implements Monitor, AutoCloseable {
    private final Monitor delegate;
    private final MemoryReservation heap = new MemoryReservation(this::stopIfCancelled);

    public ReadMonitor(Monitor delegate) {
        this.delegate = delegate;
    }

    @Override
    public void claim(long bytes, String what) {
        heap.add(bytes, what);
    }

    @Override
    public void note(String message) {
        delegate.note(message);
    }

    @Override
    public void warn(String message) {
        delegate.warn(message);
    }

    @Override
    public void count(String name, long count) {
        delegate.count(name, count);
    }

    @Override
    public boolean isCancelled() {
        return delegate.isCancelled();
    }

    @Override
    public void close() {
        heap.close();
    }
}
