package org.geoshepard.core.surface;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Bounds;
import org.geoshepard.core.internal.geometry.Frame;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * The convex hull of some positions, drawn on a chart on which shortest paths are straight: the plane itself, or a
 * gnomonic projection of the sphere. Positions that spread over most of a hemisphere or more have the sphere as hull.
 */
final class Hull {

    /** The cosine of 80 degrees, the farthest from the chart's centre that a position may lie. */
    private static final double HORIZON = 0.17;

    /** Consecutive positions are judged this many at a time. */
    private static final int RUN = 64;

    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final double curvature;
    private final Frame frame;
    private final @Nullable Geometry outline;

    Hull(Points points, Metric metric) {
        Bounds bounds = points.bounds(0, points.size);
        this.curvature = metric.curvature();
        this.frame = metric.frameAt(bounds.min().plus(bounds.max()));
        boolean fitsChart = curvature == 0
                || IntStream.range(0, points.size).allMatch(i -> points.get(i).dot(frame.up()) * curvature > HORIZON);
        this.outline = fitsChart ? outlineOf(points) : null;
    }

    /** A rough hull of a few positions first rules out the runs that lie within it, which is nearly all of them. */
    private Geometry outlineOf(Points points) {
        int[] starts = IntStream.iterate(0, from -> from < points.size, from -> from + RUN)
                .toArray();
        ConvexRegion rough = new ConvexRegion(hullOf(Arrays.stream(starts), points));
        IntStream.Builder candidates = IntStream.builder();
        for (int from : starts) {
            int to = Math.min(points.size, from + RUN);
            IntStream.range(from, holds(rough, points.bounds(from, to)) ? from + 1 : to)
                    .forEach(candidates);
        }
        return hullOf(candidates.build(), points);
    }

    private boolean holds(ConvexRegion region, Bounds bounds) {
        for (int corner = 0; corner < 8; corner++) {
            if (!holds(region, bounds.corner(corner))) {
                return false;
            }
        }
        return true;
    }

    /** Each corner has the index of its position as z. */
    private Geometry hullOf(IntStream chosen, Points points) {
        IntFunction<Coordinate> corner = i -> {
            Coordinate place = onChart(points.get(i));
            return new Coordinate(place.x, place.y, i);
        };
        return new ConvexHull(chosen.mapToObj(corner).toArray(Coordinate[]::new), GEOMETRY).getConvexHull();
    }

    /** A few of the positions, which can stand for them all in the hull of these or of any more. */
    static Points rimOf(Points points, Metric metric) {
        Points rim = new Points(0);
        // The extremes place the chart.
        extremesOf(points).forEach(i -> rim.add(points.get(i)));
        addCorners(points, metric, rim);
        return rim;
    }

    /** The indices of positions that touch each side of the bounds. */
    static IntStream extremesOf(Points points) {
        Bounds bounds = points.bounds(0, points.size);
        return IntStream.range(0, 6)
                .map(side -> {
                    double[] coordinates = points.along(side / 2);
                    double limit = bounds.side(side);
                    return IntStream.range(0, points.size)
                            .filter(i -> coordinates[i] == limit)
                            .findFirst()
                            .orElseThrow();
                })
                .distinct();
    }

    /** Positions that fit on no one chart are taken half by half. */
    private static void addCorners(Points points, Metric metric, Points corners) {
        Geometry outline = new Hull(points, metric).outline;
        if (outline != null) {
            Arrays.stream(outline.getCoordinates()).forEach(corner -> corners.add(points.get((int) corner.z)));
            return;
        }
        int middle = points.size / 2;
        for (IntStream half : List.of(IntStream.range(0, middle), IntStream.range(middle, points.size))) {
            Points part = new Points(0);
            half.forEach(i -> part.add(points.get(i)));
            addCorners(part, metric, corners);
        }
    }

    private boolean holds(ConvexRegion region, Vector position) {
        return (curvature == 0 || position.dot(frame.up()) > 0) && region.contains(onChart(position));
    }

    /** Far from its centre the chart exaggerates area, so this is a rough figure for a hull of continental size. */
    double area() {
        double sphere = 4 * Math.PI / (curvature * curvature);
        return outline == null ? sphere : Math.min(outline.getArea(), sphere / 2);
    }

    /** Tells whether a position lies in the hull or within a margin of it. Threads may share the result. */
    Predicate<Vector> widenedBy(double margin) {
        if (outline == null) {
            return position -> true;
        }
        ConvexRegion region = new ConvexRegion(outline.buffer(margin).convexHull());
        return position -> holds(region, position);
    }

    private Coordinate onChart(Vector position) {
        double scale = curvature == 0 ? 1 : 1 / (curvature * position.dot(frame.up()));
        return new Coordinate(scale * position.dot(frame.east()), scale * position.dot(frame.north()));
    }

    /** A convex polygon as a fan of triangles, among which a binary search finds the only one that can hold a point. */
    private static final class ConvexRegion {
        /** Clockwise, as JTS gives a hull, with the first repeated at the end. */
        private final Coordinate[] corners;

        ConvexRegion(Geometry polygon) {
            corners = polygon.getCoordinates();
        }

        boolean contains(Coordinate point) {
            int low = 1;
            int high = corners.length - 2;
            if (high < 2 || isLeft(0, low, point) || isLeft(high, 0, point)) {
                return false;
            }
            while (high - low > 1) {
                int middle = (low + high) >>> 1;
                if (isLeft(0, middle, point)) {
                    high = middle;
                } else {
                    low = middle;
                }
            }
            return !isLeft(low, high, point);
        }

        private boolean isLeft(int from, int to, Coordinate point) {
            Coordinate a = corners[from];
            Coordinate b = corners[to];
            return (b.x - a.x) * (point.y - a.y) > (b.y - a.y) * (point.x - a.x);
        }
    }
}
