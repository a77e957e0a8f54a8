package org.geoshepard.core.drainage;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * The area that drains to an outlet without passing any other.
 *
 * @param downstream the id of the next watershed downstream, or 0 for none
 * @param outlet the centre of the outlet's cell, or null for the area that drains to no outlet
 * @param area that of the shape, in square metres
 * @param totalArea that of the shape and of all watersheds upstream
 * @param shape valid, and of several polygons where cells meet only at a corner
 */
public record Watershed(
        int id, int downstream, @Nullable Coordinate outlet, double area, double totalArea, MultiPolygon shape) {}
