package org.geoshepard.core.internal.zone;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Converts polygons that cross the antimeridian, enclose a pole or are invalid into valid ones within 180 W to 180 E.
 */
final class Unwrapping {

    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final Envelope WORLD = new Envelope(-180, 180, -90, 90);

    /** A ring whose edges are all shorter than this, and which encloses no pole, is read as it is written. */
    private static final double LONGEST_PLAIN_EDGE = 270;

    /** Longitudes within this many degrees are one meridian. It allows for round-off and for a datum shift. */
    private static final double SAME_MERIDIAN = 0.01;

    private Unwrapping() {}

    /** The polygons of a geometry in degrees, as one valid area that is empty if they have none. */
    static Geometry of(Geometry geometry) {
        List<Geometry> parts = new ArrayList<>();
        for (Polygon polygon : polygonsOf(geometry)) {
            Geometry part = inside(polygon.getExteriorRing());
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                part = OverlayNGRobust.overlay(part, inside(polygon.getInteriorRingN(i)), OverlayNG.DIFFERENCE);
            }
            parts.add(part);
        }
        return union(parts);
    }

    static List<Polygon> polygonsOf(Geometry geometry) {
        List<Polygon> polygons = new ArrayList<>();
        PolygonExtracter.getPolygons(geometry, polygons);
        polygons.removeIf(Polygon::isEmpty);
        return polygons;
    }

    private static Geometry union(List<Geometry> parts) {
        List<Geometry> polygons = parts.stream()
                .<Geometry>flatMap(part -> polygonsOf(part).stream())
                .toList();
        return polygons.isEmpty() ? GEOMETRY.createPolygon() : OverlayNGRobust.union(polygons);
    }

    private static Geometry inside(LinearRing ring) {
        if (ring.isEmpty()) {
            return GEOMETRY.createPolygon();
        }
        Geometry area = GeometryFixer.fix(GEOMETRY.createPolygon(unwrapped(ring)));
        Envelope extent = area.getEnvelopeInternal();
        if (area.isEmpty() || WORLD.covers(extent)) {
            return area;
        }
        List<Geometry> pieces = new ArrayList<>();
        for (double shift = 360 * Math.floor((extent.getMinX() + 180) / 360);
                shift - 180 < extent.getMaxX();
                shift += 360) {
            Geometry moved = GeometryFixer.fix(
                    AffineTransformation.translationInstance(-shift, 0).transform(area));
            pieces.add(OverlayNGRobust.overlay(moved, GEOMETRY.toGeometry(WORLD), OverlayNG.INTERSECTION));
        }
        return union(pieces);
    }

    /**
     * The ring with longitudes continuous across the antimeridian, closed over the nearer pole if it circles the globe.
     */
    private static Coordinate[] unwrapped(LinearRing ring) {
        Coordinate[] given = CoordinateArrays.removeRepeatedPoints(ring.getCoordinates());
        List<Coordinate> vertices = new ArrayList<>(List.of(given[0]));
        double shift = 0;
        double longest = 0;
        double northing = 0;
        for (int i = 1; i < given.length; i++) {
            double step = given[i].x - given[i - 1].x;
            if (Math.abs(step) > 180 && !spansTheWorld(given, i)) {
                shift -= 360 * Math.rint(step / 360);
                longest = Math.max(longest, Math.abs(step));
            }
            vertices.add(new Coordinate(given[i].x + shift, given[i].y));
            northing += (given[i].y + given[i - 1].y) * (vertices.get(i).x - vertices.get(i - 1).x);
        }
        if (shift == 0) {
            return longest < LONGEST_PLAIN_EDGE ? ring.getCoordinates() : vertices.toArray(Coordinate[]::new);
        }
        double pole = Math.copySign(90, northing * shift);
        vertices.addAll(List.of(new Coordinate(given[0].x + shift, pole), new Coordinate(given[0].x, pole), given[0]));
        return vertices.toArray(Coordinate[]::new);
    }

    /**
     * Distinguishes a side of a latitude band, which turns along the antimeridian, from a zero-length step across it.
     */
    private static boolean spansTheWorld(Coordinate[] ring, int end) {
        Coordinate before = ring[end == 1 ? ring.length - 2 : end - 2];
        Coordinate after = ring[end == ring.length - 1 ? 1 : end + 1];
        return Math.abs(Math.abs(ring[end].x - ring[end - 1].x) - 360) < SAME_MERIDIAN
                && (Math.abs(before.x - ring[end - 1].x) < SAME_MERIDIAN
                        || Math.abs(after.x - ring[end].x) < SAME_MERIDIAN);
    }
}
