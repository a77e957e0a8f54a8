package org.geoshepard.core.surface;

import org.geoshepard.core.BadInputException;
import org.geoshepard.core.internal.space.Metric;
import org.geoshepard.core.internal.space.Sphere;

/** Where samples lie, which says what a pair of coordinates means and how distances are measured. */
public final class Space {

    /** Coordinates are east and north, in ground units. */
    public static final Space PLANE = new Space(Metric.PLANE);

    final Metric metric;

    private Space(Metric metric) {
        this.metric = metric;
    }

    /** Coordinates are degrees of longitude, in any range, and of latitude. The radius sets the ground unit. */
    public static Space sphere(double radius) {
        if (!(radius > 0 && Double.isFinite(radius))) {
            throw new BadInputException("The radius of a sphere must be above 0, not %s.", radius);
        }
        return new Space(new Sphere(radius));
    }

    /** Whether the coordinates name a place in this space. */
    public boolean contains(double x, double y) {
        // The bound keeps squares and cubes of distances within the range of a double.
        return Math.abs(x) <= 1e15 && Math.abs(y) <= (metric instanceof Sphere ? 90 : 1e15);
    }
}
