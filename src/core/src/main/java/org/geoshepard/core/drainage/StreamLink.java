package org.geoshepard.core.drainage;

import org.locationtech.jts.geom.LineString;

/**
 * A stream from a source or a junction down to the next junction, or to where it leaves the DEM.
 *
 * @param id starts at 1
 * @param downstream the id of the link that starts where this one ends, or 0 for none
 * @param strahler the Strahler order
 * @param shreve the Shreve magnitude: the number of sources upstream
 * @param length in metres
 * @param slope the drop over the length, on the filled DEM
 * @param area the contributing area of the link's last cell, in square metres
 */
public record StreamLink(
        int id, int downstream, int strahler, int shreve, double length, double slope, double area, LineString line) {}
