package org.geoshepard.core.internal.validation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.method.Interpolator;
import org.geoshepard.core.internal.method.MethodRegistry;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.robust.RobustStage;
import org.geoshepard.core.internal.statistics.Quantile;

/**
 * Outlier detection: distinguishes values that are wrong from those that are only hard to predict.
 *
 * <p>A sample is suspect if its residual is far larger than those around it. A blunder spoils the predictions of its
 * neighbours too, so all suspects are then left out at once, and tested against what the others predict.
 *
 * <p>The constants are judgements, checked together: with 1 % of the samples moved by 15 times the RMSE, all were
 * flagged, along with 0.08 % of the others among lowland spot heights and 1.4 % among world temperatures.
 */
public final class Blunders {
    /** In median absolute residuals, which for Gaussian errors is 4.7 standard deviations. */
    private static final double LIMIT = 7;

    /** The median absolute value of a Gaussian error, in standard deviations. */
    private static final double MEDIAN_DEVIATION = 0.6745;

    /** A lower bound on the local median residual, as a fraction of that of the whole survey. */
    private static final double MIN_LOCAL_SCALE = 0.5;

    /**
     * A residual below this fraction of the local median absolute deviation is negligible, however exact the values.
     */
    private static final double NEGLIGIBLE = 0.05;

    /** Residuals below this fraction of the values are round-off in single precision. */
    private static final double ROUND_OFF = 1e-7;

    /** The fraction of the limit that excludes a sample from the second pass, as blunders inflate the first limits. */
    private static final double SCREENING = 0.6;

    private final double[] expected;
    private final double[] limits;

    /**
     * Makes two passes. Blunders inflate the residuals around them and make a method choose too much smoothing, so it
     * chooses and predicts again without the doubtful samples. On a large survey that gains little, and is skipped.
     *
     * @param method as requested, and free to choose its settings
     * @param pinned the same with the settings that gave {@code residuals} on {@code folds}
     */
    public static Blunders find(
            Interpolator method, Interpolator pinned, FitProblem problem, Folds folds, Residuals residuals, Job job) {
        return inTwoPasses(method, pinned, problem, folds, residuals, job).withThoseOfTheFit(problem, job.part(1, 1));
    }

    private static Blunders inTwoPasses(
            Interpolator method, Interpolator pinned, FitProblem problem, Folds folds, Residuals residuals, Job job) {
        IndexedSamples samples = problem.samples();
        if (samples.isLarge()) {
            return new Blunders(pinned, problem, residuals, 1, job);
        }
        Blunders first = new Blunders(pinned, problem, residuals, SCREENING, job.part(0, 0.15));
        IntPredicate isTrusted = sample -> !first.rejects(sample, samples.value(sample));
        int[] trusted = IntStream.range(0, samples.size()).filter(isTrusted).toArray();
        if (trusted.length == samples.size() || trusted.length <= samples.size() / 2) {
            return new Blunders(pinned, problem, residuals, 1, job.part(0.15, 1));
        }
        Interpolator rechosen = MethodRegistry.parse(
                        Residuals.fit(method, problem.subset(trusted, job.part(0.15, 0.2)), job.part(0.2, 0.35))
                                .method())
                .asRefit();
        return new Blunders(
                rechosen,
                problem,
                Residuals.of(rechosen, problem, folds, isTrusted, job.part(0.35, 0.85)),
                1,
                job.part(0.85, 1));
    }

    /** Makes one pass, with the method that gave the residuals. */
    public static Blunders inOnePass(Interpolator pinned, FitProblem problem, Residuals residuals, Job job) {
        return new Blunders(pinned, problem, residuals, 1, job).withThoseOfTheFit(problem, job.part(1, 1));
    }

    private Blunders(Interpolator method, FitProblem problem, Residuals residuals, double limitFactor, Job job) {
        IndexedSamples samples = problem.samples();
        double gap = problem.spacing().typicalGap();
        Residuals inexact = residuals.withoutExact();
        ErrorCurve curve = new ErrorCurve(List.of(inexact), gap);
        double minScale = MIN_LOCAL_SCALE
                * Quantile.of(inexact.tried().mapToDouble(sample -> inexact.relative(sample, curve)), 0.5);
        limits = LocalStatistics.summarise(
                samples,
                gap,
                sample -> 0,
                (sample, others) -> {
                    double localScale = Quantile.of(
                            Arrays.stream(others).mapToDouble(other -> inexact.relative(other, curve)), 0.5);
                    double scale = Double.isNaN(localScale) ? minScale : Math.max(localScale, minScale);
                    return limitFactor
                            * Math.max(
                                    LIMIT * scale * curve.at(residuals.distances()[sample]),
                                    Math.max(negligibleAmong(others, samples), statedLimitOf(sample, samples)));
                },
                job.part(0, 0.5));

        int[] suspects = new int[samples.size()];
        Arrays.setAll(suspects, sample -> Math.abs(residuals.residuals()[sample]) > limits[sample] ? 0 : 1);
        Residuals retested = Residuals.of(method, problem, new Folds(suspects, 1, "suspects"), job.part(0.5, 1));
        expected = new double[samples.size()];
        Arrays.setAll(expected, sample -> samples.value(sample) - residuals.residuals()[sample]);
        retested.tried().forEach(sample -> {
            expected[sample] = samples.value(sample) - retested.residuals()[sample];
            limits[sample] *= Math.max(
                    1,
                    curve.at(retested.distances()[sample]) / curve.at(residuals.distances()[sample]));
        });
        // The limit is that of a mean, around which its readings scatter more.
        for (int sample = 0; sample < limits.length; sample++) {
            limits[sample] *= rejects(sample, samples.value(sample))
                    ? 1
                    : Math.sqrt(samples.columns().count(sample));
        }
    }

    /** Flags all that a robust fit rejects. With a covariate that fit tests other values, and among contours none. */
    private Blunders withThoseOfTheFit(FitProblem problem, Job job) {
        IndexedSamples samples = problem.samples();
        if (samples.columns().covariateCount() == 0
                && !problem.constraints().contours().areGiven()) {
            RobustStage.blundersAmong(problem, job)
                    .forEach(sample -> limits[sample] =
                            Math.min(limits[sample], Math.abs(samples.value(sample) - expected[sample]) / 2));
        }
        return this;
    }

    /** The residual that the standard error of a sample explains, if the user stated one. */
    private static double statedLimitOf(int sample, IndexedSamples samples) {
        return samples.columns().hasErrors()
                ? LIMIT * MEDIAN_DEVIATION * samples.columns().error(sample)
                : 0;
    }

    private static double negligibleAmong(int[] members, IndexedSamples samples) {
        double median = Quantile.of(Arrays.stream(members).mapToDouble(samples::value), 0.5);
        double spread = Quantile.of(
                Arrays.stream(members).mapToDouble(sample -> Math.abs(samples.value(sample) - median)), 0.5);
        return NEGLIGIBLE * spread + ROUND_OFF * Math.abs(median);
    }

    /** Whether a value is an outlier at the position of a sample. Several may have been averaged there. */
    public boolean rejects(int sample, double value) {
        return Math.abs(value - expected[sample]) > limits[sample];
    }
}
