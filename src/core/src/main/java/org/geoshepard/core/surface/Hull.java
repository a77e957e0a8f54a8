package org.geoshepard.core.surface;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.space.Bounds;
import org.geoshepard.core.internal.space.Frame;
import org.geoshepard.core.internal.space.Metric;
import org.geoshepard.core.internal.space.Points;
import org.geoshepard.core.internal.space.Vector;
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

    /** Positions per partial hull, which bounds the objects alive at once. */
    private static final int BATCH = 16_384;

    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final double curvature;
    private final Frame frame;
    private final @Nullable Geometry outline;

    private Hull(Points points, Metric metric, Job job) {
        Bounds bounds = points.bounds(0, points.size);
        this.curvature = metric.curvature();
        this.frame = metric.frameAt(bounds.min().plus(bounds.max()));
        boolean fitsChart = curvature == 0
                || IntStream.range(0, points.size).allMatch(i -> points.get(i).dot(frame.up()) * curvature > HORIZON);
        this.outline = fitsChart ? outlineOf(points, job) : null;
    }

    static Hull of(Points points, Metric metric, Job job) {
        return new Hull(points, metric, job);
    }

    private Geometry outlineOf(Points points, Job job) {
        Coordinate[][] partial = new Coordinate[(points.size + BATCH - 1) / BATCH][];
        job.forEach(partial.length, batch -> {
            Coordinate[] coordinates = new Coordinate[Math.min(BATCH, points.size - batch * BATCH)];
            Arrays.setAll(coordinates, i -> onChart(points.get(batch * BATCH + i)));
            partial[batch] =
                    new ConvexHull(coordinates, GEOMETRY).getConvexHull().getCoordinates();
        });
        Coordinate[] corners = Arrays.stream(partial).flatMap(Arrays::stream).toArray(Coordinate[]::new);
        return new ConvexHull(corners, GEOMETRY).getConvexHull();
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
        return position -> (curvature == 0 || position.dot(frame.up()) > 0) && region.contains(onChart(position));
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
