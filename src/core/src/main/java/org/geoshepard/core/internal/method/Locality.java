package org.geoshepard.core.internal.method;

import java.util.Optional;

/** Identifies the methods that reach their samples only through searches, and fit only where the surface is wanted. */
public final class Locality {

    private Locality() {}

    public static boolean holdsFor(Interpolator interpolator) {
        return interpolator instanceof Auto
                || (interpolator instanceof RbfPum method && method.cover().equals(Optional.of(RbfPum.Cover.ADAPTIVE)));
    }
}
