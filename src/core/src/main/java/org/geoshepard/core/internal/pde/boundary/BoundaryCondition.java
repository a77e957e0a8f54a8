package org.geoshepard.core.internal.pde.boundary;

import java.util.Arrays;
import java.util.Comparator;
import org.locationtech.jts.geom.Coordinate;

/** A line whose z prescribes the field (Dirichlet) or its outward normal derivative (Neumann). */
public final class BoundaryCondition {
    /** An order that does not depend on the order of the input features. */
    static final Comparator<BoundaryCondition> CANONICAL_ORDER = Comparator.<BoundaryCondition, Boolean>comparing(
                    condition -> !condition.isDirichlet)
            .thenComparing(
                    condition -> condition.line.vertices(),
                    (a, b) -> Arrays.compare(
                            a, b, Comparator.<Coordinate>naturalOrder().thenComparingDouble(Coordinate::getZ)));

    final String name;
    final boolean isDirichlet;
    final Polyline line;

    public BoundaryCondition(String name, boolean isDirichlet, Coordinate[] vertices) {
        this.name = name;
        this.isDirichlet = isDirichlet;
        this.line = new Polyline(vertices);
    }

    /** The prescribed value at the point of the line nearest to the given one. */
    double valueNear(Coordinate point) {
        return line.nearestTo(point).z;
    }
}
