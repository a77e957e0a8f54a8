package org.geoshepard.server.layer;

import org.geoshepard.core.Monitor;
import org.geoshepard.wps.internal.runtime.ForwardingMonitor;
import org.geoshepard.wps.internal.runtime.MemoryReservation;

/** Reserves the memory of the layers that a request reads from the shared heap budget, until it is closed. */
public final class ReadMonitor extends ForwardingMonitor implements AutoCloseable {

    private final MemoryReservation heap = new MemoryReservation(this::stopIfCancelled);

    public ReadMonitor(Monitor delegate) {
        super(delegate);
    }

    @Override
    public void claim(long bytes, String what) {
        heap.add(bytes, what);
    }

    @Override
    public void close() {
        heap.close();
    }
}
