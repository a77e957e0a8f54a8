package org.geoshepard.core.internal.pde.boundary;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A stretch of the edge of the domain, which lies on its left.
 *
 * @param condition what holds on it, or null for no flow
 */
record BoundarySegment(Polyline path, @Nullable BoundaryCondition condition) {

    boolean isValue() {
        return condition != null && condition.isValue;
    }

    /** The value or the flux at a place on the wall. */
    double givenAt(Coordinate place) {
        return condition == null ? 0 : condition.near(place);
    }

    BoundarySegment along(Polyline other) {
        return new BoundarySegment(other, condition);
    }
}
