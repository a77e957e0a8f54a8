package org.geoshepard.core.surface;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.geoshepard.core.Internal;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.method.Interpolator;
import org.geoshepard.core.internal.method.MethodRegistry;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.validation.Blunders;
import org.geoshepard.core.internal.validation.Folds;
import org.geoshepard.core.internal.validation.Residuals;

/**
 * The cross-validated prediction at each sample, and which values look like blunders. Immutable.
 *
 * <p>Up to 200 samples get leave-one-out cross-validation. More get 10 folds, each of samples that lie far apart.
 * Strongly correlated samples share a fold: those of a vertical column in a volume, and those of a contour level. The
 * method's settings are those that it chose from all samples.
 */
public final class CrossValidation {
    /** Each fold costs a fit, so this is a judgement of time. Above it, the folds give nearly the same RMSE. */
    private static final int MAX_LEAVE_ONE_OUT = 200;

    private static final int FOLDS = 10;

    /** Each fold of a large contour map takes two long fits. The two levels on either side of one that is left out stay in. */
    private static final int FOLDS_OF_LARGE_MAP = 4;

    /** Enough to include the next sample along a contour, even on a cliff. */
    private static final int NEAREST_SAMPLES = 16;

    /** The result for one measured value. The residual is that value minus the prediction. */
    public record Verdict(double predicted, double residual, boolean isOutlier) {}

    /** Summary statistics of some verdicts, outliers included. The bias is the mean residual. */
    public record Score(int count, double rmse, double meanAbsolute, double bias, int outliers) {
        /** Sorting makes even the round-off independent of the order of the verdicts. */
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
    private final Predicate<Vector> isOnFault;
    private final Residuals residuals;
    private final Blunders blunders;

    /** The fit to all samples, if they have a covariate. */
    private final Optional<Surface> regression;

    private CrossValidation(
            PredictableSamples predicted, Residuals residuals, Blunders blunders, Optional<Surface> regression) {
        this.samples = predicted.samples();
        this.isOnFault = predicted.isOnFault();
        this.residuals = residuals;
        this.blunders = blunders;
        this.regression = regression;
    }

    /** Cross-validates a method on two samples or more, and reports its settings and the folds to the job. */
    public static CrossValidation of(Method method, Samples given, Job job) {
        return of(method, given, Optional.empty(), job);
    }

    /**
     * How one of many moments is validated. Time allows them one pass for blunders, and fewer folds.
     *
     * @param completing adds the stations that a fold lacks
     */
    record OfMoment(UnaryOperator<Interpolator> completing, int maxFolds) {}

    static CrossValidation of(Method method, Samples given, Optional<OfMoment> moment, Job job) {
        given.requireSomeToLeaveOut();
        Surface fit = method.fit(given, job.part(0, 0.1));
        String settings = fit.method();
        Optional<Surface> regression =
                Optional.of(fit).filter(unused -> given.indexed().columns().covariateCount() > 0);
        Samples stations = given.stationsOf(settings, job.part(0.1, 0.1));
        stations.requireSomeToLeaveOut();
        PredictableSamples predictable = PredictableSamples.among(stations, job.part(0.1, 0.1));
        Samples samples = predictable.samples();
        job.reportMethod(settings);
        Interpolator pinned = moment.map(OfMoment::completing)
                .orElse(UnaryOperator.identity())
                .apply(MethodRegistry.parse(settings).asRefit());
        IndexedSamples indexed = samples.indexed();
        int count = Math.min(
                foldsFor(samples.problem),
                Math.max(FOLDS, moment.map(OfMoment::maxFolds).orElse(MAX_LEAVE_ONE_OUT)));
        Folds singles = Folds.apart(indexed, count, job.part(0.1, 0.12));
        Optional<Folds> groups = Folds.grouped(samples.problem, samples.space.embedding, count, job.part(0.12, 0.15));
        if (groups.isPresent()) {
            Folds folds = groups.get();
            job.note("%d-fold cross-validation, leaving out %s.", folds.count(), folds.unit());
        } else {
            job.note("%s cross-validation.", count == samples.size() ? "Leave-one-out" : count + "-fold");
        }

        double split = groups.isPresent() ? 0.4 : 0.6;
        // Single samples only test for blunders here, which the spline shows as well at a fraction of the cost.
        FitProblem ungrouped = groups.isPresent() ? withoutContourLines(samples.problem) : samples.problem;
        Residuals singleResiduals = Residuals.of(pinned, ungrouped, singles, job.part(0.15, split));
        Residuals residuals = groups.map(
                        grouped -> Residuals.of(pinned, samples.problem, grouped, job.part(split, 0.6)))
                .orElse(singleResiduals);
        // A blunder shows best against its nearest neighbours, so the search always uses ungrouped folds.
        Blunders blunders = moment.isPresent()
                ? Blunders.inOnePass(pinned, ungrouped, singleResiduals, job.part(0.6, 1))
                : Blunders.find(method.interpolator, pinned, ungrouped, singles, singleResiduals, job.part(0.6, 1));
        return new CrossValidation(predictable, residuals, blunders, regression);
    }

    private static int foldsFor(FitProblem problem) {
        if (problem.samples().isLarge() && problem.constraints().contours().areGiven()) {
            return FOLDS_OF_LARGE_MAP;
        }
        return problem.samples().size() <= MAX_LEAVE_ONE_OUT ? problem.samples().size() : FOLDS;
    }

    private static FitProblem withoutContourLines(FitProblem problem) {
        return problem.with(
                problem.constraints().with(problem.constraints().contours().withoutLines()));
    }

    /** Checks a value that was measured at the location of one of the samples, or on a contour between them. Only a volume uses {@code z}. */
    public Verdict verdictOn(double x, double y, double z, double value) {
        Vector position = samples.space.embedding.positionOf(x, y, z);
        if (isOnFault.test(position)) {
            return new Verdict(Double.NaN, Double.NaN, false);
        }
        int sample = sampleFor(position, value);
        double predicted = samples.indexed().value(sample) - residuals.residuals()[sample];
        return new Verdict(predicted, value - predicted, blunders.rejects(sample, value));
    }

    /** The same for a value with its own covariate, or NaN. Those at one location were merged, and are predicted apart. */
    @Internal
    public Verdict verdictOn(double x, double y, double z, double value, double covariate) {
        if (regression.isEmpty()) {
            return verdictOn(x, y, z, value);
        }
        Surface surface = regression.get();
        int sample = sampleFor(samples.space.embedding.positionOf(x, y, z), value);
        double merged = samples.indexed().columns().covariate(0, sample);
        DoubleUnaryOperator with = given -> surface.withCovariate(new NodalFunction.Constant(given))
                .valuesAt(new double[] {x}, new double[] {y}, z)[0];
        double shift = covariate == merged ? 0 : with.applyAsDouble(covariate) - with.applyAsDouble(merged);
        Verdict shifted = verdictOn(x, y, z, value - shift);
        double predicted = shift == 0 ? shifted.predicted : surface.clamp(shifted.predicted + shift);
        return new Verdict(predicted, value - predicted, shifted.isOutlier);
    }

    /** The sample at a position, or else the nearest of the same value. Another contour may be nearer than that. */
    private int sampleFor(Vector position, double value) {
        IndexedSamples indexed = samples.indexed();
        NearestNeighbours nearest = new NearestNeighbours(
                indexed, samples.problem.constraints().contours().areGiven() ? NEAREST_SAMPLES : 1);
        nearest.find(position);
        return nearest.distance(0) == 0
                ? nearest.sample(0)
                : Arrays.stream(nearest.samplesFrom(0))
                        .filter(sample -> indexed.value(sample) == value)
                        .findFirst()
                        .orElse(nearest.sample(0));
    }
}
