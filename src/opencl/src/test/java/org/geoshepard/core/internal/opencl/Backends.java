package org.geoshepard.core.internal.opencl;

import static org.junit.jupiter.api.Assumptions.abort;

import org.geoshepard.core.Backend;

/** Opens backends for tests. Those that need a device are skipped without one. */
final class Backends {
    private Backends() {}

    static Backend open(String name) {
        if (name.equals("opencl") && !hasDevice()) {
            abort("No OpenCL device with double precision is installed.");
        }
        return Backend.named(name);
    }

    private static boolean hasDevice() {
        try {
            return DeviceInfo.installed().stream().anyMatch(DeviceInfo::hasDoublePrecision);
        } catch (LinkageError e) {
            return false;
        }
    }
}
