package org.geoshepard.core.internal.fit;

import java.util.List;
import org.geoshepard.core.internal.kernel.Kernel;

/** The polynomial part of a radial fit: the drift, in kriging terms. */
public enum Trend {
    /** The kernels alone, as in most papers. The fit decays to 0 far from its samples. */
    NONE,
    PLANE;

    /** The simplest first. */
    public static List<Trend> allowedWith(Kernel kernel) {
        return kernel.needsPlane() ? List.of(PLANE) : List.of(NONE, PLANE);
    }
}
