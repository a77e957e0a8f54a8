package org.geoshepard.core.internal.fit;

import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.GoldenSequence;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;

/**
 * A prior against fits that leave the range of their samples. Where two tracks run side by side and disagree, the
 * likelihood takes the difference for a true slope, and the fit carries that far into the gap. Fits are probed midway between
 * pairs of their samples, where a plane never overshoots. One per thread.
 */
final class Overshoot {

    private static final int PROBES = 24;

    /** The excess, as a share of the range, that a summit or a valley between the samples may well have. */
    private static final double FREE_EXCESS = 0.1;

    /**
     * The log-likelihood that a further excess of the whole range costs. Without it, one of seven holdouts of aeromagnetic
     * lines has 23 % more RMSE. With 40 none changes by more than 1.5 %.
     */
    private static final double COST = 100;

    private final IndexedSamples samples;
    private final Points probes = new Points(PROBES);
    private final double[] values = new double[PROBES];
    private final Scratch scratch = new Scratch();

    Overshoot(IndexedSamples samples) {
        this.samples = samples;
    }

    /** The penalty on the log-likelihood of a fit to some samples. It is 0 for most. */
    double penaltyOf(ScalarField fit, int[] indices) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int sample : indices) {
            low = Math.min(low, samples.value(sample));
            high = Math.max(high, samples.value(sample));
        }
        probes.size = 0;
        for (int i = 0; i < PROBES; i++) {
            Vector first = samples.points().get(indices[i * indices.length / PROBES]);
            Vector second = samples.points().get(indices[(int) (GoldenSequence.at(i) * indices.length)]);
            probes.add(samples.metric().project(first.plus(second).times(0.5)));
        }
        fit.evaluate(probes, values, scratch);
        double excess = 0;
        for (double value : values) {
            excess = Math.max(excess, Math.max(value - high, low - value));
        }
        return high > low && excess > FREE_EXCESS * (high - low) ? COST * (excess / (high - low) - FREE_EXCESS) : 0;
    }
}
