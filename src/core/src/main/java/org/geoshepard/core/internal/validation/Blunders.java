package org.geoshepard.core.internal.validation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.SampleTransforms;
import org.geoshepard.core.internal.method.Interpolator;
import org.geoshepard.core.internal.method.MethodRegistry;

/**
 * Tells values that are wrong from those that are only hard to predict.
 *
 * <p>A sample is suspect if it is missed by far more than the samples round it. A blunder spoils the predictions of its
 * neighbours too, so all suspects are then left out at once, and judged by what the others predict.
 */
public final class Blunders {
    /** In median residuals, which for Gaussian errors makes 4.7 standard deviations. */
    private static final double LIMIT = 7;

    /** The share of the median residual of the whole survey that counts even where all is calm. */
    private static final double CALMEST = 0.5;

    /** A residual below this share of the spread of the values round it is harmless, however exact they are. */
    private static final double HARMLESS = 0.05;

    /** Residuals below this share of the values are rounding. */
    private static final double ROUNDING = 1e-7;

    /** The share of the limit from which a sample is kept out of the second look, as blunders widen the first limits. */
    private static final double DOUBT = 0.6;

    private final double[] expected;
    private final double[] limits;

    /**
     * Looks twice. Blunders raise the misses round them and make a method choose too much smoothing, so it chooses and
     * predicts again without the doubtful samples. Over a very large survey that gains little, and is left out.
     *
     * @param method as it was asked for, and free to choose its settings
     * @param pinned the same with the settings that gave {@code misses} on {@code folds}
     */
    public static Blunders find(
            Interpolator method,
            Interpolator pinned,
            IndexedSamples cloud,
            double gap,
            Folds folds,
            Residuals misses,
            Job job) {
        if (cloud.isLarge()) {
            return new Blunders(pinned, cloud, gap, misses, 1, job);
        }
        Blunders first = new Blunders(pinned, cloud, gap, misses, DOUBT, job.part(0, 0.15));
        IntPredicate isTrusted = sample -> !first.rejects(sample, cloud.value(sample));
        int[] trusted = IntStream.range(0, cloud.size()).filter(isTrusted).toArray();
        if (trusted.length == cloud.size() || trusted.length <= cloud.size() / 2) {
            return new Blunders(pinned, cloud, gap, misses, 1, job.part(0.15, 1));
        }
        Interpolator rechosen = MethodRegistry.parse(
                Residuals.fit(method, SampleTransforms.subset(cloud, trusted, job.part(0.15, 0.2)), job.part(0.2, 0.35))
                        .method());
        return new Blunders(
                rechosen,
                cloud,
                gap,
                Residuals.of(rechosen, cloud, folds, isTrusted, job.part(0.35, 0.85)),
                1,
                job.part(0.85, 1));
    }

    private Blunders(Interpolator method, IndexedSamples cloud, double gap, Residuals misses, double share, Job job) {
        ErrorCurve curve = new ErrorCurve(List.of(misses), gap);
        double calmest =
                CALMEST * Quantile.of(misses.tried().mapToDouble(sample -> misses.relative(sample, curve)), 0.5);
        limits = LocalStatistics.summarise(
                cloud,
                gap,
                sample -> 0,
                (sample, others) -> {
                    double usual =
                            Quantile.of(Arrays.stream(others).mapToDouble(other -> misses.relative(other, curve)), 0.5);
                    return share
                            * Math.max(
                                    LIMIT * Math.max(usual, calmest) * curve.at(misses.distances()[sample]),
                                    harmlessAmong(others, cloud));
                },
                job.part(0, 0.5));

        int[] suspects = new int[cloud.size()];
        Arrays.setAll(suspects, sample -> Math.abs(misses.residuals()[sample]) > limits[sample] ? 0 : 1);
        Residuals retrial = Residuals.of(method, cloud, new Folds(suspects, 1, "suspects"), job.part(0.5, 1));
        expected = new double[cloud.size()];
        Arrays.setAll(expected, sample -> cloud.value(sample) - misses.residuals()[sample]);
        retrial.tried().forEach(sample -> {
            expected[sample] = cloud.value(sample) - retrial.residuals()[sample];
            limits[sample] *= Math.max(1, curve.at(retrial.distances()[sample]) / curve.at(misses.distances()[sample]));
        });
    }

    private static double harmlessAmong(int[] samples, IndexedSamples cloud) {
        double middle = Quantile.of(Arrays.stream(samples).mapToDouble(cloud::value), 0.5);
        double spread =
                Quantile.of(Arrays.stream(samples).mapToDouble(sample -> Math.abs(cloud.value(sample) - middle)), 0.5);
        return HARMLESS * spread + ROUNDING * Math.abs(middle);
    }

    /** Whether a value is out of the question at the place of a sample. Several may have been averaged there. */
    public boolean rejects(int sample, double value) {
        return Math.abs(value - expected[sample]) > limits[sample];
    }
}
