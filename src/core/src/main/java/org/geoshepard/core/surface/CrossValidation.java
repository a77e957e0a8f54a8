package org.geoshepard.core.surface;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.method.Interpolator;
import org.geoshepard.core.internal.method.MethodRegistry;
import org.geoshepard.core.internal.validation.Blunders;
import org.geoshepard.core.internal.validation.Folds;
import org.geoshepard.core.internal.validation.Residuals;

/**
 * What a method predicts at each sample without it, and which values look like blunders. Immutable.
 *
 * <p>Up to 200 samples are left out one at a time. More are left out in ten folds, in which they lie apart.
 * Samples that would give one another away go together: those of a vertical column in a volume, and those of a level on
 * contours. The method's settings are those that it chose from all samples.
 */
public final class CrossValidation {
    private static final int MOST_ONE_AT_A_TIME = 200;
    private static final int FOLDS = 10;

    /** The judgement of one measured value. The residual is that value less the prediction. */
    public record Verdict(double predicted, double residual, boolean isOutlier) {}

    /** Some verdicts summed up, the outliers among them. The bias is the mean residual. */
    public record Score(int count, double rmse, double meanAbsolute, double bias, int outliers) {
        /** Sorting keeps even the rounding independent of the verdicts' order. */
        public static Score of(List<Verdict> verdicts) {
            double[] residuals = verdicts.stream()
                    .mapToDouble(Verdict::residual)
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            int count = residuals.length;
            return new Score(
                    count,
                    Math.sqrt(Arrays.stream(residuals)
                                    .map(residual -> residual * residual)
                                    .sum()
                            / count),
                    Arrays.stream(residuals).map(Math::abs).sum() / count,
                    Arrays.stream(residuals).sum() / count,
                    (int) verdicts.stream().filter(Verdict::isOutlier).count());
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "RMSE %.5g, MAE %.5g, bias %.5g; %,d of %,d samples are outliers.",
                    rmse,
                    meanAbsolute,
                    bias,
                    outliers,
                    count);
        }
    }

    private final Samples samples;
    private final Residuals misses;
    private final Blunders blunders;

    private CrossValidation(Samples samples, Residuals misses, Blunders blunders) {
        this.samples = samples;
        this.misses = misses;
        this.blunders = blunders;
    }

    /** Tries a method on two samples or more, and tells the job of its settings and of what was left out. */
    public static CrossValidation of(Method method, Samples samples, Job job) {
        samples.requireSomeToLeaveOut();
        String settings = method.fit(samples, job.part(0, 0.1)).method();
        job.note("Method: %s", settings);
        Interpolator pinned = MethodRegistry.parse(settings);
        IndexedSamples cloud = samples.cloud;
        int count = samples.size() <= MOST_ONE_AT_A_TIME ? samples.size() : FOLDS;
        Folds singles = Folds.apart(cloud, count, job.part(0.1, 0.12));
        Optional<Folds> groups =
                Folds.grouped(cloud, samples.spacing, samples.space.relief, count, job.part(0.12, 0.15));
        job.note(
                "Left out %s in %,d turns.",
                groups.orElse(singles).unit(), groups.orElse(singles).count());

        double split = groups.isPresent() ? 0.4 : 0.6;
        Residuals alone = Residuals.of(pinned, cloud, singles, job.part(0.15, split));
        Residuals misses = groups.map(whole -> Residuals.of(pinned, cloud, whole, job.part(split, 0.6)))
                .orElse(alone);
        // A wrong value shows best against its nearest neighbours, so blunders are always sought among single samples.
        Blunders blunders = Blunders.find(
                method.interpolator, pinned, cloud, samples.spacing.typicalGap(), singles, alone, job.part(0.6, 1));
        return new CrossValidation(samples, misses, blunders);
    }

    /** Judges a value that was measured at the place of one of the samples. Only a volume looks at {@code z}. */
    public Verdict verdictOn(double x, double y, double z, double value) {
        NearestNeighbours nearest = new NearestNeighbours(samples.cloud, 1);
        nearest.find(samples.space.relief.place(x, y, z));
        int sample = nearest.sample(0);
        double predicted = samples.cloud.value(sample) - misses.residuals()[sample];
        return new Verdict(predicted, value - predicted, blunders.rejects(sample, value));
    }
}
