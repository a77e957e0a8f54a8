package org.geoshepard.core.internal.validation;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.blend.NearestBlend;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.index.IndexedSamples;

/** How large the residuals around each sample are, relative to those of the whole survey. */
final class LocalFactors {
    /** The weight of the global mean in each factor, which a few dozen residuals alone leave too uncertain. */
    private static final double SHRINKAGE = 0.15;

    private static final int BLENDED = 8;

    private LocalFactors() {}

    /**
     * From the size of each sample's residuals. These test its factor, so they do not count towards it. Nor do those of samples nearer
     * than the nearest training sample of the trial, which were left out with it and have correlated errors. The mean factor is about 1.
     */
    static double[] of(IndexedSamples samples, Residuals trial, double[] sizes, double gap, Job job) {
        double[] buffer = trial.distances();
        double overall = meanOf(Arrays.stream(sizes));
        return LocalStatistics.summarise(
                samples,
                gap,
                sample -> Double.isNaN(buffer[sample]) ? 0 : 0.99 * buffer[sample],
                (sample, others) -> overall == 0
                        ? 1
                        : SHRINKAGE
                                + (1 - SHRINKAGE)
                                        * meanOf(Arrays.stream(others).mapToDouble(other -> sizes[other]))
                                        / overall,
                job);
    }

    /** A continuous field through a number at each sample. */
    static ScalarField blend(IndexedSamples samples, double[] numbers) {
        return new NearestBlend(samples, sample -> new NodalFunction.Constant(numbers[sample]), BLENDED, 1, true);
    }

    /** Of the finite values, or 0. */
    static double meanOf(DoubleStream values) {
        return values.filter(Double::isFinite).average().orElse(0);
    }
}
