package org.geoshepard.core.internal.kernel;

import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * A radial basis function, as a function of s, the squared distance times the squared shape parameter. Its sign makes it
 * positive definite on coefficients that annihilate planes.
 */
public interface Kernel {

    /** Replaces each of the first {@code count} arguments by the kernel's value. */
    void apply(double[] s, int count);

    /** Adds a multiple of the kernel round a centre to the sum at each position. {@code room} is to work in. */
    default void addTerm(Vector centre, double factor, Points positions, double[] sums, double[] room) {
        int count = positions.size;
        positions.squaredDistances(centre, room);
        apply(room, count);
        for (int i = 0; i < count; i++) {
            sums[i] += factor * room[i];
        }
    }

    /** The kernel of a squared distance. Derivatives that are infinite at a centre are taken as 0 there. */
    Jet of(Jet s);

    /** Replaces each argument by the kernel's value, and writes its first and second derivatives by the argument. */
    default void differentiate(double[] s, double[] first, double[] second) {
        for (int i = 0; i < s.length; i++) {
            Jet jet = of(Jet.linear(s[i], Vector.X));
            s[i] = jet.value();
            first[i] = jet.gradient().x();
            second[i] = jet.rowX().x();
        }
    }

    /** Whether the kernel is positive definite on those coefficients only, and so cannot be fitted without a plane. */
    default boolean needsPlane() {
        return false;
    }
}
