package org.geoshepard.core.internal.pde.boundary;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A part of the boundary with one condition. The domain is on its left.
 *
 * @param condition null for no flow
 */
record BoundarySegment(Polyline path, @Nullable BoundaryCondition condition) {

    boolean isDirichlet() {
        return condition != null && condition.isDirichlet;
    }

    /** The prescribed head or flux at a position on the segment. */
    double prescribedAt(Coordinate position) {
        return condition == null ? 0 : condition.valueNear(position);
    }

    BoundarySegment withPath(Polyline other) {
        return new BoundarySegment(other, condition);
    }
}
