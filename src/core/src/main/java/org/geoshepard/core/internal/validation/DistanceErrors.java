package org.geoshepard.core.internal.validation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.statistics.Quantile;

/**
 * The expected error as a product: a function of the distance to the nearest sample, and a local factor for the
 * roughness of the ground. Both are estimated from cross-validation residuals, of single samples and of ever wider
 * blocks.
 *
 * <p>The constants are judgements, checked together on the accuracy cases; see {@code ErrorCasesTest}.
 */
final class DistanceErrors implements ErrorModel {
    /** At this many typical gaps from the samples, their local factor and the global mean have equal weight. */
    private static final double FADE_DISTANCE = 32;

    /** With this many samples the curve follows the tail itself, which is often longer at short distances. Fewer give too few bins. */
    private static final int MIN_SAMPLES_FOR_TAILS = 500;

    /** The most poor samples that a fit is taken to average. */
    private static final int AVERAGED = 16;

    private final IndexedSamples samples;
    private final ExcessNoise noise;
    private final double fadeDistance;
    private final double meanFactor;
    private final double halfRange;
    private final ErrorCurve curve;
    private final ScalarField factor;

    /** The trials may be those of a subset of the samples. */
    DistanceErrors(Trials measured, IndexedSamples samples, double gap, Job job) {
        this.samples = samples;
        this.noise = ExcessNoise.of(measured, gap);
        Trials trials = noise.removedFrom(measured, gap);
        double[] factors = localFactors(trials, gap, job);
        Trials normalised = trials.map(trial -> trial.dividedBy(factors));
        List<Residuals> all = Stream.concat(Stream.of(normalised.fitted()), normalised.heldOut().stream())
                .toList();
        ErrorCurve shape = factors.length < MIN_SAMPLES_FOR_TAILS
                ? new ErrorCurve(all, gap)
                : new ErrorCurve(all, gap, Trials.COVERAGE);
        double coverageFactor = Quantile.of(
                normalised.heldOut().stream()
                        .flatMapToDouble(trial -> trial.tried().mapToDouble(sample -> trial.relative(sample, shape)))
                        .filter(size -> size > 0),
                Trials.COVERAGE);
        Arrays.setAll(factors, sample -> Double.isNaN(coverageFactor) ? 0 : factors[sample] * coverageFactor / 2);
        DoubleSummaryStatistics values = trials.samples().statistics().extremes();
        this.fadeDistance = FADE_DISTANCE * gap;
        this.meanFactor = LocalFactors.meanOf(Arrays.stream(factors));
        this.halfRange = (values.getMax() - values.getMin()) / 2;
        this.curve = shape;
        this.factor = LocalFactors.blend(trials.samples(), factors);
    }

    private static double[] localFactors(Trials trials, double gap, Job job) {
        ErrorCurve curve = new ErrorCurve(trials.heldOut(), gap);
        List<Residuals> fine = trials.fine();
        double[] sizes = new double[trials.samples().size()];
        Arrays.setAll(
                sizes,
                sample -> LocalFactors.meanOf(fine.stream().mapToDouble(trial -> trial.relative(sample, curve))));
        return LocalFactors.of(trials.samples(), fine.get(fine.size() - 1), sizes, gap, job);
    }

    @Override
    public void evaluate(Points positions, double[] errors) {
        factor.evaluate(positions, errors, new Scratch());
        NearestNeighbours nearest = new NearestNeighbours(samples, noise.rate() > 0 ? AVERAGED : 1);
        for (int i = 0; i < positions.size; i++) {
            nearest.find(positions.get(i));
            errors[i] = leastError(errors[i], nearest);
        }
    }

    /** Over the averages of ever more samples, which have less excess noise but reach farther. A precise sample has none. */
    private double leastError(double localFactor, NearestNeighbours nearest) {
        double least = Double.POSITIVE_INFINITY;
        double precision = 0;
        for (int rank = 0; rank < nearest.size() && Double.isFinite(precision); rank++) {
            precision += 1 / noise.varianceOf(nearest.sample(rank), samples.columns());
            least = Math.min(least, Math.hypot(errorAt(nearest.distance(rank), localFactor), Math.sqrt(1 / precision)));
        }
        return least;
    }

    /**
     * No trial shows whether a trend goes on beyond the end of the curve, and the error of a wrong trend is proportional to
     * the distance. That growth is assumed up to half the range of the values.
     */
    private double errorAt(double distance, double localFactor) {
        double local = 1 / (1 + distance * distance / (fadeDistance * fadeDistance));
        double error = (local * localFactor + (1 - local) * meanFactor) * curve.at(distance);
        return distance > curve.reach()
                ? Math.max(error, Math.min(halfRange, error * Math.sqrt(distance / curve.reach())))
                : error;
    }

    @Override
    public double efficiencyAt(Vector position, double error) {
        if (noise.rate() == 0 || error == 0) {
            return 1;
        }
        NearestNeighbours nearest = new NearestNeighbours(samples, AVERAGED);
        nearest.find(position);
        return LocalFactors.meanOf(Arrays.stream(nearest.samplesFrom(0))
                .mapToDouble(sample -> 1 / (1 + noise.varianceOf(sample, samples.columns()) / (error * error))));
    }
}
