package org.geoshepard.core.internal.fit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.engine.Field;
import org.geoshepard.core.internal.engine.Scratch;
import org.geoshepard.core.internal.index.Cloud;
import org.geoshepard.core.internal.space.Jet;
import org.geoshepard.core.internal.space.Points;
import org.geoshepard.core.internal.space.Vector;

/**
 * A fit kept within one interval of the contours round its patch, for the ground would otherwise have had another
 * contour. This stops a spline from carrying the slope of a cliff on into the flat at its foot.
 *
 * @param low where the fit starts to be held back from going lower
 * @param high the same for going higher
 * @param slack how much farther it can ever go
 */
public record ContourBand(Field fit, double low, double high, double slack) implements Field {

    /** The share of an interval beyond the outermost contour in which a fit is left as it is. */
    private static final double FREE = 0.5;

    /**
     * Holds a fit within its band.
     *
     * @param samples those of the fit, whose levels tell the interval
     * @param enclosing those in the patch and next to it on every side
     */
    public static Field around(Field fit, Cloud cloud, int[] samples, int[] enclosing) {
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
        double interval = steps[steps.length / 2];
        DoubleSummaryStatistics range =
                Arrays.stream(enclosing).mapToDouble(cloud::value).summaryStatistics();
        return new ContourBand(
                fit, range.getMin() - FREE * interval, range.getMax() + FREE * interval, (1 - FREE) * interval);
    }

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        fit.evaluate(positions, values, scratch);
        for (int i = 0; i < positions.size; i++) {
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
