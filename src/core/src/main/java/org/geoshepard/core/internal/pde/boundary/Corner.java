package org.geoshepard.core.internal.pde.boundary;

import org.geoshepard.core.internal.geometry.Vector;

/**
 * The wedge of the domain between a boundary segment that starts at a point and one that ends there.
 *
 * @param direction that of the starting segment, in radians anticlockwise from east
 * @param angle from that segment anticlockwise to the other, up to a full turn at the tip of a slit
 * @param hasJump whether both segments have fixed heads, and these differ
 */
public record Corner(
        Vector apex, double direction, double angle, boolean startsDirichlet, boolean endsDirichlet, boolean hasJump) {

    /**
     * The gradient is unbounded below an exponent of 1, but above this too weakly to need singular functions. In the
     * sensitivity runs, 0.99 gains nothing, and 0.6 drops the L shape's 2/3 and multiplies its error by 500.
     */
    private static final double MAX_SINGULAR_EXPONENT = 0.9;

    /** The exponent of the radius in term n, from 0, of the series of a harmonic function at this corner. */
    public double exponent(int n) {
        return (n + (startsDirichlet == endsDirichlet ? 1 : 0.5)) * Math.PI / angle;
    }

    /** The lowest exponent, or 0 at a jump. The lower it is, the stronger the singularity. */
    public double leadingExponent() {
        return hasJump ? 0 : exponent(0);
    }

    public boolean isSingular() {
        return leadingExponent() < MAX_SINGULAR_EXPONENT;
    }
}
