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
 * The convex hull of some positions, in a projection in which geodesics are straight: the plane itself, or a gnomonic
 * projection of the sphere. If the positions span most of a hemisphere or more, the hull is the whole sphere.
 */
final class Hull {

    /**
     * The cosine of 80 degrees, the limit of the distance from the projection's centre. The projection diverges at 90.
     */
    private static final double MIN_COSINE = 0.17;

    /** Consecutive positions are tested this many at a time, by their bounding box. */
    private static final int RUN_LENGTH = 64;

    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final double curvature;
    private final Frame frame;
    private final @Nullable Geometry outline;

    Hull(Points points, Metric metric) {
        Bounds bounds = points.bounds(0, points.size);
        this.curvature = metric.curvature();
        this.frame = metric.frameAt(bounds.min().plus(bounds.max()));
        boolean isProjectable = curvature == 0
                || IntStream.range(0, points.size)
                        .allMatch(i -> points.get(i).dot(frame.up()) * curvature > MIN_COSINE);
        this.outline = isProjectable ? outlineOf(points) : null;
    }

    /** A coarse hull of a few positions first excludes the runs that lie within it, which is nearly all of them. */
    private Geometry outlineOf(Points points) {
        int[] starts = IntStream.iterate(0, from -> from < points.size, from -> from + RUN_LENGTH)
                .toArray();
        ConvexRegion coarse = new ConvexRegion(hullOf(Arrays.stream(starts), points));
        IntStream.Builder candidates = IntStream.builder();
        for (int from : starts) {
            int to = Math.min(points.size, from + RUN_LENGTH);
            IntStream.range(from, contains(coarse, points.bounds(from, to)) ? from + 1 : to)
                    .forEach(candidates);
        }
        return hullOf(candidates.build(), points);
    }

    private boolean contains(ConvexRegion region, Bounds bounds) {
        for (int corner = 0; corner < 8; corner++) {
            if (!contains(region, bounds.corner(corner))) {
                return false;
            }
        }
        return true;
    }

    /** Each vertex has the index of its position as z. */
    private Geometry hullOf(IntStream chosen, Points points) {
        IntFunction<Coordinate> corner = i -> {
            Coordinate projected = project(points.get(i));
            return new Coordinate(projected.x, projected.y, i);
        };
        return new ConvexHull(chosen.mapToObj(corner).toArray(Coordinate[]::new), GEOMETRY).getConvexHull();
    }

    /** A small subset that can replace the positions in their hull, or in the hull of any superset. */
    static Points supportOf(Points points, Metric metric) {
        Points support = new Points(0);
        // The extreme points fix the centre of the projection.
        extremesOf(points).forEach(i -> support.add(points.get(i)));
        addVertices(points, metric, support);
        return support;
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

    /** Positions that no single projection covers are split in half, recursively. */
    private static void addVertices(Points points, Metric metric, Points corners) {
        Geometry outline = new Hull(points, metric).outline;
        if (outline != null) {
            Arrays.stream(outline.getCoordinates()).forEach(corner -> corners.add(points.get((int) corner.z)));
            return;
        }
        int middle = points.size / 2;
        for (IntStream half : List.of(IntStream.range(0, middle), IntStream.range(middle, points.size))) {
            Points part = new Points(0);
            half.forEach(i -> part.add(points.get(i)));
            addVertices(part, metric, corners);
        }
    }

    private boolean contains(ConvexRegion region, Vector position) {
        return (curvature == 0 || position.dot(frame.up()) > 0) && region.contains(project(position));
    }

    /** The projection exaggerates area far from its centre, so this is rough for a hull of continental size. */
    double area() {
        double sphere = 4 * Math.PI / (curvature * curvature);
        return outline == null ? sphere : Math.min(outline.getArea(), sphere / 2);
    }

    /** Tests whether a position lies in the hull or within a margin of it. Threads may share the result. */
    Predicate<Vector> bufferedBy(double margin) {
        if (outline == null) {
            return position -> true;
        }
        ConvexRegion region = new ConvexRegion(outline.buffer(margin).convexHull());
        return position -> contains(region, position);
    }

    private Coordinate project(Vector position) {
        double scale = curvature == 0 ? 1 : 1 / (curvature * position.dot(frame.up()));
        return new Coordinate(scale * position.dot(frame.east()), scale * position.dot(frame.north()));
    }

    /**
     * A convex polygon as a triangle fan, in which a binary search finds the only triangle that can contain a point.
     */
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
