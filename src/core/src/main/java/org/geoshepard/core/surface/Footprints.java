package org.geoshepard.core.surface;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.Spacing;

/** Limits a surface to the ground that its samples speak for. */
public final class Footprints {

    /** The widening of the hull in typical gaps, which comes to about the spacing of evenly scattered samples. */
    private static final double MARGIN = 2.5;

    private Footprints() {}

    /** Keeps the samples' convex hull, widened by about their spacing. */
    public static Locator hullOf(Samples samples) {
        return hullOf(samples.space, samples.cloud.points(), samples.spacing);
    }

    static Locator hullOf(Space space, Points points, Spacing spacing) {
        Hull hull = new Hull(points, space.metric);
        Predicate<Vector> test = hull.widenedBy(MARGIN * spacing.typicalGap());
        Locator each = keeping(space, () -> test);
        return space.metric.curvature() != 0
                ? each
                : (x, y) -> {
                    // The hull is convex, so a batch whose corners are in it needs no more looking at.
                    double[] across = endsOf(x);
                    double[] down = endsOf(y);
                    double[] corners = {across[0], across[0], across[1], across[1]};
                    each.locate(corners, new double[] {down[0], down[1], down[0], down[1]});
                    if (Arrays.stream(corners).anyMatch(Double::isNaN)) {
                        each.locate(x, y);
                    }
                };
    }

    /** The least and the greatest, which are NaN if any number is. */
    private static double[] endsOf(double[] numbers) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (double number : numbers) {
            least = Math.min(least, number);
            greatest = Math.max(greatest, number);
        }
        return new double[] {least, greatest};
    }

    /** Keeps the places within a ground distance of some sample. */
    public static Locator near(Samples samples, double distance) {
        return near(samples.space, samples.cloud, distance);
    }

    static Locator near(Space space, IndexedSamples cloud, double distance) {
        return keeping(space, () -> {
            NearestNeighbours nearest = new NearestNeighbours(cloud, 1);
            return position -> {
                nearest.find(position);
                return space.metric.groundDistance(nearest.distance(0)) <= distance;
            };
        });
    }

    static Locator keeping(Space space, Supplier<Predicate<Vector>> tests) {
        return (x, y) -> {
            Predicate<Vector> test = tests.get();
            for (int i = 0; i < x.length; i++) {
                if (!space.contains(x[i], y[i]) || !test.test(space.relief.place(x[i], y[i], 0))) {
                    x[i] = Double.NaN;
                }
            }
        };
    }
}
