package org.geoshepard.core.internal.validation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.statistics.Quantile;

/**
 * The expected error among contours, from the residuals of whole levels. It follows the distance from the lines, up to the error in the
 * middle of the local band: on a plain beside a cliff, the interval limits the error however far the next line is. On rough
 * ground it hardly falls towards the lines, which are generalised there.
 *
 * <p>The constants were chosen together, on 13 maps.
 */
final class ContourErrors implements ErrorModel {
    /** The share of a sample's own residual in the error of its band. It marks a summit or a hollow, which no neighbouring level shows. */
    private static final double OWN_SHARE = 0.3;

    /** The median halved residual of rough ground, in intervals. */
    private static final double ROUGH_RESIDUAL = 0.15;

    /** Errors are proportional to the interval on rough ground. On the smoothest they fall faster, to this fraction of the halved residuals. */
    private static final double SMOOTH_FACTOR = 0.8;

    private static final double MAX_ROUGHNESS = 1.5;

    /** So that the lines of smooth ground count as exact. */
    private static final int ROUGHNESS_POWER = 4;

    private final IndexedSamples samples;
    private final ErrorModel byDistance;
    private final ScalarField midBand;
    private final ScalarField halfWidth;

    /** 0 for smooth ground, and 1 for rough. */
    private final double roughness;

    private final boolean areLines;

    /**
     * From one trial, which left out every level in turn and so doubled the interval.
     *
     * @param areLines false for contours as points, whose residuals are those of a plain spline and say little of the roughness
     */
    ContourErrors(Trials trials, boolean areLines, double gap, Job job) {
        this.samples = trials.samples();
        Residuals halved = trials.heldOut().get(0).halved();
        this.byDistance = new DistanceErrors(
                new Trials(samples, trials.fitted(), List.of(halved)), samples, gap, job.part(0, 0.5));
        double[] sizes = Arrays.stream(halved.residuals()).map(Math::abs).toArray();
        double[] factors = LocalFactors.of(samples, halved, sizes, gap, job.part(0.5, 1));
        double mean = LocalFactors.meanOf(Arrays.stream(sizes));
        double scale =
                Quantile.of(halved.tried().mapToDouble(sample -> sizes[sample] / factors[sample]), Trials.COVERAGE) / 2;
        double[] errors = new double[sizes.length];
        Arrays.setAll(errors, sample -> {
            double own = sizes[sample] / mean;
            return scale * (Double.isNaN(own) ? factors[sample] : (1 - OWN_SHARE) * factors[sample] + OWN_SHARE * own);
        });
        this.midBand = LocalFactors.blend(samples, errors);
        this.halfWidth = LocalFactors.blend(
                samples,
                Arrays.stream(halved.distances())
                        .map(width -> Double.isNaN(width) ? gap : width)
                        .toArray());
        this.roughness =
                Math.min(MAX_ROUGHNESS, Quantile.of(Arrays.stream(sizes), 0.5) / intervalOf(samples) / ROUGH_RESIDUAL);
        this.areLines = areLines;
    }

    /** The median step between the values that adjacent samples share, which passes over spot heights. */
    private static double intervalOf(IndexedSamples samples) {
        double[] levels = IntStream.range(1, samples.size())
                .filter(sample -> samples.value(sample) == samples.value(sample - 1))
                .mapToDouble(samples::value)
                .distinct()
                .sorted()
                .toArray();
        return levels.length < 2
                ? Double.MIN_NORMAL
                : Quantile.of(
                        IntStream.range(1, levels.length).mapToDouble(level -> levels[level] - levels[level - 1]), 0.5);
    }

    @Override
    public void evaluate(Points positions, double[] errors) {
        double onLines = areLines ? Math.pow(Math.min(1, roughness), ROUGHNESS_POWER) : 0;
        double scale = SMOOTH_FACTOR + (1 - SMOOTH_FACTOR) * roughness;
        double[] bands = new double[positions.size];
        double[] halfWidths = new double[positions.size];
        byDistance.evaluate(positions, errors);
        midBand.evaluate(positions, bands, new Scratch());
        halfWidth.evaluate(positions, halfWidths, new Scratch());
        NearestNeighbours nearest = new NearestNeighbours(samples, 1);
        for (int i = 0; i < positions.size; i++) {
            nearest.find(positions.get(i));
            // Beyond the usual width of a band, as off the map, the limit grows like a random walk.
            double limit = bands[i] * Math.sqrt(Math.max(1, nearest.distance(0) / halfWidths[i]));
            errors[i] = scale * Math.max(onLines * bands[i], Math.min(limit, errors[i]));
        }
    }
}
