package org.geoshepard.core.internal.kernel;

import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * A radial basis function of s, the squared distance times the squared shape parameter. Its sign makes it conditionally
 * positive definite: positive definite on coefficients that annihilate linear polynomials. In kriging terms it is a
 * generalised covariance.
 */
public interface Kernel {

    /** Replaces each of the first {@code count} arguments by the kernel's value. */
    void apply(double[] s, int count);

    /** Adds a multiple of the kernel around a centre to the sum at each position. {@code work} is overwritten. */
    default void addTerm(Vector centre, double factor, Points positions, double[] sums, double[] work) {
        int count = positions.size;
        positions.squaredDistances(centre, work);
        apply(work, count);
        for (int i = 0; i < count; i++) {
            sums[i] += factor * work[i];
        }
    }

    /** The kernel of a squared distance. Derivatives that are infinite at a centre are taken as 0 there. */
    Jet of(Jet s);

    /** Replaces each argument by the kernel's value, and writes its first and second derivatives with respect to s. */
    default void differentiate(double[] s, double[] first, double[] second) {
        for (int i = 0; i < s.length; i++) {
            Jet jet = of(Jet.linear(s[i], Vector.X));
            s[i] = jet.value();
            first[i] = jet.gradient().x();
            second[i] = jet.rowX().x();
        }
    }

    /** Whether the kernel is only conditionally positive definite, and so cannot be fitted without a linear trend. */
    default boolean needsPlane() {
        return false;
    }
}
