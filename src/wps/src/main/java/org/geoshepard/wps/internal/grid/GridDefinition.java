package org.geoshepard.wps.internal.grid;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.geometry.jts.ReferencedEnvelope;

/**
 * A grid of any size, which starts at the north-west corner of a box. The dimensions are doubles, as a request can
 * overflow any integer.
 */
public record GridDefinition(ReferencedEnvelope box, double cellWidth, double cellHeight, double columns, double rows) {
    public CoordinateReferenceSystem crs() {
        return box.getCoordinateReferenceSystem();
    }
}
