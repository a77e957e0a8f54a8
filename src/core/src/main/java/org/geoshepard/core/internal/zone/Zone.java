package org.geoshepard.core.internal.zone;

import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/** The area of one zone, which may be empty. Threads may share it. */
public final class Zone {

    /** The longest piece of an edge, in degrees of latitude, over which Simpson's rule gives the area to ten digits. */
    private static final double MAX_STEP = 1;

    private final List<Polygon> parts;
    private final IndexedPointInAreaLocator index;

    /** From any polygons in degrees; see {@link Unwrapping}. */
    public Zone(Geometry polygons) {
        Geometry shape = Unwrapping.of(polygons);
        this.parts = List.copyOf(Unwrapping.polygonsOf(shape));
        this.index = new IndexedPointInAreaLocator(shape);
    }

    public List<Polygon> parts() {
        return parts;
    }

    /** Whether a location with a longitude from -180 to 180 lies in the zone or on its boundary. */
    public boolean covers(double longitude, double latitude) {
        return index.locate(new Coordinate(longitude, latitude)) != Location.EXTERIOR;
    }

    /** The area of a polygon on an ellipsoid whose equatorial radius is 1. */
    public static double areaOf(Polygon polygon, double flattening) {
        double area = areaWithin(polygon.getExteriorRing().getCoordinates(), flattening);
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
            area -= areaWithin(polygon.getInteriorRingN(i).getCoordinates(), flattening);
        }
        return area;
    }

    /** Green's theorem: sums the signed strips between each edge and the parallel of the first vertex. */
    private static double areaWithin(Coordinate[] ring, double flattening) {
        double base = stripUpTo(ring[0].y, flattening);
        double sum = 0;
        for (int i = 1; i < ring.length; i++) {
            double rise = ring[i].y - ring[i - 1].y;
            int nodes = 2 * Math.max(1, (int) Math.ceil(Math.abs(rise) / MAX_STEP));
            double mean = 0;
            for (int k = 0; k <= nodes; k++) {
                int weight = k == 0 || k == nodes ? 1 : 2 + 2 * (k % 2);
                mean += weight * (stripUpTo(ring[i - 1].y + rise * k / nodes, flattening) - base) / (3 * nodes);
            }
            sum += mean * Math.toRadians(ring[i].x - ring[i - 1].x);
        }
        return Math.abs(sum);
    }

    /** The area between the equator and a latitude, per radian of longitude. */
    private static double stripUpTo(double latitude, double flattening) {
        double sine = Math.sin(Math.toRadians(latitude));
        double squared = flattening * (2 - flattening);
        double e = Math.sqrt(squared);
        return e == 0
                ? sine
                : (1 - squared)
                        / 2
                        * (sine / (1 - squared * sine * sine) + Math.log1p(2 * e * sine / (1 - e * sine)) / (2 * e));
    }
}
