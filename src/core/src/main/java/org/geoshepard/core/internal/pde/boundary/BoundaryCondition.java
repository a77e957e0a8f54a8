package org.geoshepard.core.internal.pde.boundary;

import java.util.Arrays;
import java.util.Comparator;
import org.locationtech.jts.geom.Coordinate;

/** A line on which the field, or its slope out of the domain, is given by the z of the line. */
public final class BoundaryCondition {
    /** An order that does not depend on the order of the rows. */
    static final Comparator<BoundaryCondition> CANONICAL = Comparator.<BoundaryCondition, Boolean>comparing(
                    condition -> !condition.isValue)
            .thenComparing(
                    condition -> condition.line.vertices(),
                    (a, b) -> Arrays.compare(
                            a, b, Comparator.<Coordinate>naturalOrder().thenComparingDouble(Coordinate::getZ)));

    final String name;
    final boolean isValue;
    final Polyline line;

    public BoundaryCondition(String name, boolean isValue, Coordinate[] vertices) {
        this.name = name;
        this.isValue = isValue;
        this.line = new Polyline(vertices);
    }

    /** What the line gives at its place nearest to a point. */
    double near(Coordinate point) {
        return line.nearestTo(point).z;
    }
}
