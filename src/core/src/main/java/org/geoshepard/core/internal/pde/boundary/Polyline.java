package org.geoshepard.core.internal.pde.boundary;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** A line with linear referencing by length. Unlike JTS's indexed lines, it locates a station by binary search. */
final class Polyline {
    /**
     * The number of equal steps along the line that give a first bound on its distance from a point. For speed only.
     */
    private static final int BOUND_STEPS = 16;

    private final Coordinate[] vertices;
    private final double[] along;

    Polyline(Coordinate[] vertices) {
        this.vertices = vertices;
        this.along = new double[vertices.length];
        for (int i = 1; i < vertices.length; i++) {
            along[i] = along[i - 1] + vertices[i - 1].distance(vertices[i]);
        }
    }

    /** The rings of some polygons, each with the interior on its left. */
    static List<Polyline> ringsOf(Geometry polygons) {
        // A normalised shell runs clockwise.
        List<?> rings = LinearComponentExtracter.getLines(polygons.norm().reverse());
        return rings.stream()
                .map(ring -> new Polyline(((LineString) ring).getCoordinates()))
                .toList();
    }

    Coordinate[] vertices() {
        return vertices.clone();
    }

    /** The distance along the line to each vertex. */
    DoubleStream stations() {
        return Arrays.stream(along);
    }

    double length() {
        return along[along.length - 1];
    }

    Coordinate start() {
        return vertices[0];
    }

    Coordinate end() {
        return vertices[vertices.length - 1];
    }

    /** The point at a distance along the line, with its z. Distances are clamped to the ends. */
    Coordinate at(double distance) {
        if (distance <= 0 || distance >= length()) {
            return distance <= 0 ? start() : end();
        }
        int found = Arrays.binarySearch(along, distance);
        if (found >= 0) {
            return vertices[found];
        }
        int next = -found - 1;
        double fraction = (distance - along[next - 1]) / (along[next] - along[next - 1]);
        Coordinate a = vertices[next - 1];
        Coordinate b = vertices[next];
        return new Coordinate(a.x + fraction * (b.x - a.x), a.y + fraction * (b.y - a.y), a.z + fraction * (b.z - a.z));
    }

    /** The distance along the line to its point nearest to the given one. */
    double project(Coordinate point) {
        double upperBound = IntStream.rangeClosed(0, BOUND_STEPS)
                .mapToDouble(i -> at(length() * i / BOUND_STEPS).distance(point))
                .min()
                .orElseThrow();
        int best = 0;
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i + 1 < vertices.length; ) {
            double distance = Distance.pointToSegment(point, vertices[i], vertices[i + 1]);
            if (distance < nearest) {
                nearest = distance;
                best = i;
            }
            // Skip ahead: the line cannot approach the point by more than the length travelled.
            int found = Arrays.binarySearch(along, along[i + 1] + distance - Math.min(upperBound, nearest));
            i = Math.max(i + 1, Math.min(found >= 0 ? found : -found - 1, vertices.length - 1) - 1);
        }
        return along[best]
                + new LineSegment(vertices[best], vertices[best + 1])
                        .closestPoint(point)
                        .distance(vertices[best]);
    }

    Coordinate nearestTo(Coordinate point) {
        return at(project(point));
    }

    Polyline part(double from, double to) {
        CoordinateList kept = new CoordinateList(new Coordinate[] {at(from)});
        for (int i = 0; i < vertices.length; i++) {
            if (along[i] > from && along[i] < to) {
                kept.add(vertices[i], false);
            }
        }
        kept.add(at(to), true);
        return new Polyline(kept.toCoordinateArray());
    }

    /** This line with one more vertex at its end. */
    Polyline extendedTo(Coordinate point) {
        CoordinateList longer = new CoordinateList(vertices);
        longer.add(point, false);
        return new Polyline(longer.toCoordinateArray());
    }

    Polyline reversed() {
        Coordinate[] backwards = vertices();
        CoordinateArrays.reverse(backwards);
        return new Polyline(backwards);
    }
}
