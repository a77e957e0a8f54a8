package org.geoshepard.core.internal.fit;

import java.util.List;
import org.geoshepard.core.internal.kernel.Kernel;

/** What a radial fit adds to its kernels. */
public enum Trend {
    /** The kernels alone, as most papers have it. The fit sinks to 0 far from its samples. */
    NONE,
    PLANE;

    /** The least first. */
    public static List<Trend> allowedWith(Kernel kernel) {
        return kernel.needsPlane() ? List.of(PLANE) : List.of(NONE, PLANE);
    }
}
