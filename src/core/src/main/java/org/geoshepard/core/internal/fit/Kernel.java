package org.geoshepard.core.internal.fit;

import org.geoshepard.core.internal.space.Jet;

/**
 * A radial basis function, as a function of s, the squared distance times the squared shape parameter. Its sign makes it
 * positive definite on coefficients that annihilate planes.
 */
public interface Kernel {

    /** Replaces each of the first {@code count} arguments by the kernel's value. */
    void apply(double[] s, int count);

    /** The kernel of a squared distance. Derivatives that are infinite at a centre are taken as 0 there. */
    Jet of(Jet s);

    /** Whether the kernel is positive definite on those coefficients only, and so cannot be fitted without a plane. */
    default boolean needsPlane() {
        return false;
    }
}
