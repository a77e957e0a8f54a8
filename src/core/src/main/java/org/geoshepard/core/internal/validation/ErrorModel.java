package org.geoshepard.core.internal.validation;

import org.geoshepard.core.internal.selection.ContourDetector;
import java.util.DoubleSummaryStatistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.blend.NearestBlend;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.method.Interpolator;
import org.geoshepard.core.internal.problem.FitProblem;

/**
 * The expected error as a product: a function of the distance to the nearest sample, and a local factor for the
 * roughness of the ground. Both are estimated from cross-validation residuals, of single samples and of ever wider
 * blocks.
 *
 * <p>The constants are judgements, checked together: on nine real surveys, twice the error of {@code auto} covered 91
 * to 97 % of independent check points.
 */
public final class ErrorModel {
    /** The fraction of the residuals that twice the expected error must cover, as two standard deviations do. */
    private static final double COVERAGE = 0.95;

    /** With more samples than this, a single refit serves for the errors of means. It predicts 2,500 or more. */
    private static final int MAX_SAMPLES_FOR_ALL_FITS = 20_000;

/** The weight of the global mean in each local factor, which a few dozen residuals alone leave too uncertain. */
    private static final double SHRINKAGE = 0.15;

    private static final int BLENDED_FACTORS = 8;

    /** At this many typical gaps from the samples, their local factor and the global mean have equal weight. */
    private static final double FADE_DISTANCE = 32;

    private final IndexedSamples samples;
    private final double fadeDistance;
    private final double meanFactor;
 private final double halfRange;
    private final ErrorCurve curve;
    private final ScalarField factor;

    private ErrorModel(Trials trials, IndexedSamples samples, double gap, Job job) {
        double[] factors = localFactors(trials, gap, job);
        List<Residuals> normalised = trials.heldOut().stream().map(trial -> trial.dividedBy(factors)).toList();
        ErrorCurve shape = new ErrorCurve(Stream.concat(Stream.of(trials.fitted().dividedBy(factors)), normalised.stream()).toList(), gap);
        double coverageFactor = Quantile.of(
                normalised.stream().flatMapToDouble(trial -> trial.tried().mapToDouble(sample -> trial.relative(sample, shape))),
                COVERAGE);
        Arrays.setAll(factors, sample -> factors[sample] * coverageFactor / 2);
        DoubleSummaryStatistics values = trials.samples().statistics().extremes();
        this.samples = samples;
        this.fadeDistance = FADE_DISTANCE * gap;
        this.meanFactor = meanOf(Arrays.stream(factors));
        this.halfRange = (values.getMax() - values.getMin()) / 2;
        this.curve = shape;
        this.factor = new NearestBlend(trials.samples(), sample -> new NodalFunction.Constant(factors[sample]), BLENDED_FACTORS, 1, true);
    }

    /** Takes two samples or more, and the field that the method gives for all of them. */
    public static ErrorModel of(Interpolator method, ScalarField field, FitProblem problem, Job job) {
        return of(Trials.of(method, field, problem, job.part(0, 0.9)), problem, job.part(0.9, 1));
    }

    /** The same for means over areas, which need less detail: many samples take one refit, and get coarser local factors. */
    public static ErrorModel forMeans(Interpolator method, ScalarField field, FitProblem problem, Job job) {
        return problem.samples().size() <= MAX_SAMPLES_FOR_ALL_FITS || ContourDetector.detects(problem)
                ? of(method, field, problem, job)
                : of(Trials.ofOneFit(method, field, problem, job.part(0, 0.9)), problem, job.part(0.9, 1));
    }

    static ErrorModel of(Trials trials, FitProblem problem, Job job) {
        return new ErrorModel(trials, problem.samples(), problem.spacing().typicalGap(), job);
    }

/**
     * A sample's residuals test its factor, so they do not count towards it. Nor do those of samples nearer than the
     * nearest training sample, which were left out with it and have correlated errors. The mean factor is about 1.
     */
    private static double[] localFactors(Trials trials, double gap, Job job) {
        IndexedSamples samples = trials.samples();
        ErrorCurve curve = new ErrorCurve(trials.heldOut(), gap);
        List<Residuals> fine = trials.fine();
        double[] own = new double[samples.size()];
        Arrays.setAll(own, sample -> meanOf(fine.stream().mapToDouble(trial -> trial.relative(sample, curve))));
        double[] buffer = fine.get(fine.size() - 1).distances();
        double overall = meanOf(Arrays.stream(own));
        return LocalStatistics.summarise(
                samples,
                gap,
                sample -> Double.isNaN(buffer[sample]) ? 0 : 0.99 * buffer[sample],
                (sample, others) -> overall == 0
                        ? 1
                        : SHRINKAGE
                                + (1 - SHRINKAGE)
                                        * meanOf(Arrays.stream(others).mapToDouble(other -> own[other]))
                                        / overall,
                job);
    }

    private static double meanOf(DoubleStream values) {
        return values.filter(Double::isFinite).average().orElse(0);
    }

    /** Writes the error at each position to the start of {@code errors}. */
    public void evaluate(Points positions, double[] errors) {
        factor.evaluate(positions, errors, new Scratch());
        NearestNeighbours nearest = new NearestNeighbours(samples, 1);
        for (int i = 0; i < positions.size; i++) {
            nearest.find(positions.get(i));
            double distance = nearest.distance(0);
            double local = 1 / (1 + distance * distance / (fadeDistance * fadeDistance));
            errors[i] = extrapolated((local * errors[i] + (1 - local) * meanFactor) * curve.at(distance), distance);
        }
    }

    /**
     * No trial shows whether a trend goes on beyond the end of the curve, and the error of a wrong trend is proportional to
     * the distance. That growth is assumed up to half the range of the values.
     */
    private double extrapolated(double error, double distance) {
        return distance > curve.reach() ? Math.max(error, Math.min(halfRange, error * Math.sqrt(distance / curve.reach()))) : error;
    }
}
