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
final class DistanceErrors implements ErrorModel {
    
/** At this many typical gaps from the samples, their local factor and the global mean have equal weight. */
    private static final double FADE_DISTANCE = 32;

    private final IndexedSamples samples;
    private final double fadeDistance;
    private final double meanFactor;
 private final double halfRange;
    private final ErrorCurve curve;
    private final ScalarField factor;

    DistanceErrors(Trials trials, IndexedSamples samples, double gap, Job job) {
        double[] factors = localFactors(trials, gap, job);
        List<Residuals> normalised = trials.heldOut().stream().map(trial -> trial.dividedBy(factors)).toList();
        ErrorCurve shape = new ErrorCurve(Stream.concat(Stream.of(trials.fitted().dividedBy(factors)), normalised.stream()).toList(), gap);
        double coverageFactor = Quantile.of(
                normalised.stream().flatMapToDouble(trial -> trial.tried().mapToDouble(sample -> trial.relative(sample, shape))),
                Trials.COVERAGE);
        Arrays.setAll(factors, sample -> factors[sample] * coverageFactor / 2);
        DoubleSummaryStatistics values = trials.samples().statistics().extremes();
        this.samples = samples;
        this.fadeDistance = FADE_DISTANCE * gap;
        this.meanFactor = LocalFactors.meanOf(Arrays.stream(factors));
        this.halfRange = (values.getMax() - values.getMin()) / 2;
        this.curve = shape;
        this.factor = LocalFactors.blend(trials.samples(), factors);
    }

    private static double[] localFactors(Trials trials, double gap, Job job) {
        ErrorCurve curve = new ErrorCurve(trials.heldOut(), gap);
        double[] sizes = new double[trials.samples().size()];
        Arrays.setAll(sizes, sample -> LocalFactors.meanOf(trials.fine().stream().mapToDouble(trial -> trial.relative(sample, curve))));
        return LocalFactors.of(trials.samples(), trials.fine().get(trials.fine().size() - 1), sizes, gap, job);
    }

@Override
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
