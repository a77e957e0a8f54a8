package org.geoshepard.core.internal.pde.boundary;

import org.geoshepard.core.internal.geometry.Vector;

/**
 * The wedge of the domain between a wall that starts at a point and one that ends there.
 *
 * @param bearing the direction of the starting wall, in radians anticlockwise from east
 * @param angle from that wall anticlockwise to the other, up to a full turn at the tip of a slit
 * @param jumps whether both walls give a value, but not the same
 */
public record Corner(Vector apex, double bearing, double angle, boolean startsValue, boolean endsValue, boolean jumps) {

    /** A corner whose first power of the distance is above this bends the field too little to need functions of its own. */
    private static final double MILD = 0.9;

    /** The n-th power of the distance, from 0, in the series of a harmonic function here. */
    public double exponent(int n) {
        return (n + (startsValue == endsValue ? 1 : 0.5)) * Math.PI / angle;
    }

    /** The lowest power of all. The lower it is, the steeper the field. */
    public double severity() {
        return jumps ? 0 : exponent(0);
    }

    public boolean isSingular() {
        return severity() < MILD;
    }
}
