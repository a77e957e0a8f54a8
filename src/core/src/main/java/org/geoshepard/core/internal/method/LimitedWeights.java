package org.geoshepard.core.internal.method;

import java.util.Arrays;
import org.geoshepard.core.internal.index.Column;
import org.geoshepard.core.internal.index.IndexedSamples;

/**
 * The weights of the methods that have no model of the field. Between the samples their error is mostly that of the
 * interpolation, so a precise sample must not rule its whole neighbourhood. The limits are judgements, and also keep
 * the normal equations of a polynomial solvable.
 */
final class LimitedWeights {
    private static final double MIN = 1e-4;
    private static final double MAX = 100;

    private LimitedWeights() {}

    /** The same samples, with any weights brought within the limits. */
    static IndexedSamples of(IndexedSamples samples) {
        if (!samples.columns().has(Column.WEIGHT)) {
            return samples;
        }
        double[] weights = new double[samples.size()];
        Arrays.setAll(
                weights, sample -> Math.max(MIN, Math.min(MAX, samples.columns().weight(sample))));
        return samples.withWeights(weights);
    }
}
