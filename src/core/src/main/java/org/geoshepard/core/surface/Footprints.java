package org.geoshepard.core.surface;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.geoshepard.core.Internal;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedLines;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;

/** Masks that limit a surface to the area that its samples support. */
public final class Footprints {

    /** The buffer of the hull, in typical gaps. It is about the spacing of evenly scattered samples. */
    private static final double MARGIN = 2.5;

    private Footprints() {}

    /** Keeps the convex hull of the samples and of any breaklines with heights, buffered by about the spacing of the samples. */
    public static Locator hullOf(Samples samples) {
        return hullOf(samples.space, measuredPoints(samples), samples.typicalGap());
    }

    private static Points measuredPoints(Samples samples) {
        Points own = samples.indexed().points();
        IndexedLines breaklines = samples.problem.constraints().breaklines();
        if (breaklines.isEmpty()) {
            return own;
        }
        Points all = new Points(own.size + breaklines.vertices().size);
        IntStream.range(0, own.size).forEach(sample -> all.add(own.get(sample)));
        IntStream.range(0, breaklines.vertices().size)
                .filter(vertex -> !Double.isNaN(breaklines.valueAt(vertex)))
                .forEach(vertex -> all.add(breaklines.vertices().get(vertex)));
        return all;
    }

    /** The width of that buffer, in ground units. */
    @Internal
    public static double hullMargin(Samples samples) {
        return MARGIN * samples.typicalGap();
    }

    static Locator hullOf(Space space, Points points, double gap) {
        Hull hull = new Hull(points, space.metric);
        Predicate<Vector> test = hull.bufferedBy(MARGIN * gap);
        Locator perPoint = mask(space, () -> test);
        return space.metric.curvature() != 0
                ? perPoint
                : (x, y) -> {
                    // The hull is convex, so it contains a batch if it contains the corners of its bounding box.
                    double[] xRange = rangeOf(x);
                    double[] yRange = rangeOf(y);
                    double[] corners = {xRange[0], xRange[0], xRange[1], xRange[1]};
                    perPoint.locate(corners, new double[] {yRange[0], yRange[1], yRange[0], yRange[1]});
                    if (Arrays.stream(corners).anyMatch(Double::isNaN)) {
                        perPoint.locate(x, y);
                    }
                };
    }

    /** The minimum and the maximum, which are NaN if any number is. */
    private static double[] rangeOf(double[] numbers) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (double number : numbers) {
            min = Math.min(min, number);
            max = Math.max(max, number);
        }
        return new double[] {min, max};
    }

    /** Keeps the locations within a ground distance of some sample. */
    public static Locator near(Samples samples, double distance) {
        return near(samples.space, samples.indexed(), distance);
    }

    static Locator near(Space space, IndexedSamples indexed, double distance) {
        return mask(space, () -> {
            NearestNeighbours nearest = new NearestNeighbours(indexed, 1);
            return position -> {
                nearest.find(position);
                return space.metric.groundDistance(nearest.distance(0)) <= distance;
            };
        });
    }

    static Locator mask(Space space, Supplier<Predicate<Vector>> tests) {
        return (x, y) -> {
            Predicate<Vector> test = tests.get();
            for (int i = 0; i < x.length; i++) {
                if (!space.contains(x[i], y[i]) || !test.test(space.embedding.positionOf(x[i], y[i], 0))) {
                    x[i] = Double.NaN;
                }
            }
        };
    }
}
