package org.geoshepard.core.internal.function;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;

/**
 * A fit that is left as it is within a range of values, and levels off smoothly beyond.
 *
 * @param low where the fit starts to be held back from going lower
 * @param high the same for going higher
 * @param slack how much farther it can ever go
 */
public record SoftClampedField(ScalarField fit, double low, double high, double slack) implements ScalarField {

    /**
     * Holds a fit within one interval of the contours round its patch, for the ground would otherwise have had another
     * contour. This stops a spline from carrying the slope of a cliff on into the flat at its foot.
     *
     * @param samples those of the fit, whose levels tell the interval
     * @param enclosing those in the patch and next to it on every side
     */
    public static ScalarField betweenContours(ScalarField fit, IndexedSamples cloud, int[] samples, int[] enclosing) {
        double[] levels = Arrays.stream(samples)
                .mapToDouble(cloud::value)
                .sorted()
                .distinct()
                .toArray();
        if (levels.length < 2) {
            return fit;
        }
        double[] steps = IntStream.range(1, levels.length)
                .mapToDouble(i -> levels[i] - levels[i - 1])
                .sorted()
                .toArray();
        return beyond(
                fit, Arrays.stream(enclosing).mapToDouble(cloud::value).summaryStatistics(), steps[steps.length / 2]);
    }

    /** Holds a surface to no farther from the samples' values than their own range. */
    public static ScalarField nearRangeOf(ScalarField surface, IndexedSamples cloud) {
        DoubleSummaryStatistics values = cloud.census().extremes();
        double range = values.getMax() - values.getMin();
        return range > 0 ? beyond(surface, values, range) : surface;
    }

    /** The first half of the margin is free. */
    private static ScalarField beyond(ScalarField fit, DoubleSummaryStatistics values, double margin) {
        return new SoftClampedField(fit, values.getMin() - margin / 2, values.getMax() + margin / 2, margin / 2);
    }

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        fit.evaluate(positions, values, scratch);
        hold(values, positions.size);
    }

    /** Restrains the first {@code count} of some values of the free fit. */
    public void hold(double[] values, int count) {
        for (int i = 0; i < count; i++) {
            double edge = edgeNear(values[i]);
            if (edge != values[i]) {
                values[i] = edge + slack * Math.tanh((values[i] - edge) / slack);
            }
        }
    }

    @Override
    public Jet jetAt(Vector position) {
        Jet free = fit.jetAt(position);
        double edge = edgeNear(free.value());
        double held = Math.tanh((free.value() - edge) / slack);
        double rate = 1 - held * held;
        return free.through(edge + slack * held, rate, -2 * held * rate / slack);
    }

    private double edgeNear(double value) {
        return Math.max(low, Math.min(high, value));
    }
}
