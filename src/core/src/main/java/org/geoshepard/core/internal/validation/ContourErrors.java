package org.geoshepard.core.internal.validation;

import org.geoshepard.core.internal.index.NearestNeighbours;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.index.IndexedSamples;
import java.util.Arrays;


/**
 * The expected error among contours, from the residuals of whole levels. The interval sets it, and not the distance, so
 * it grows like a random walk in units of the local width of a band. On rough ground it hardly falls towards the lines, which are generalised there.
 *
 * <p>The constants were chosen together, on 13 maps.
 */
final class ContourErrors implements ErrorModel {
    /** The share of a sample's own residual in its error. It marks a summit or a hollow, which no neighbouring level shows. */
    private static final double OWN_SHARE = 0.15;

    /** The median halved residual of rough ground, in intervals. The errors of such ground are proportional to the interval. */
    private static final double ROUGH_RESIDUAL = 0.15;

    /** On smooth ground the errors fall faster than the interval, to as little as this fraction of the halved residuals. */
    private static final double SMOOTH_FACTOR = 0.7;

    /** On the roughest ground they fall more slowly. */
    private static final double MAX_ROUGHNESS = 1.5;

private final IndexedSamples samples;
    
    /** 0 for smooth ground and 1 for rough. Up to 1, it is also the share of the variance that remains on a line. */
    private final double roughness;

    private final ScalarField midBand;
    private final ScalarField halfWidth;

    /** From one trial, which left out every level in turn and so doubled the interval. */
    ContourErrors(Trials trials, double gap, Job job) {
        this.samples = trials.samples();
        Residuals halved = trials.heldOut().get(0).halved();
        double[] sizes = Arrays.stream(halved.residuals()).map(Math::abs).toArray();
        double[] factors = LocalFactors.of(samples, halved, sizes, gap, job);
        double mean = LocalFactors.meanOf(Arrays.stream(sizes));
        this.roughness = Math.min(MAX_ROUGHNESS, Quantile.of(Arrays.stream(sizes), 0.5) / intervalOf(samples) / ROUGH_RESIDUAL);
        double scale = (SMOOTH_FACTOR + (1 - SMOOTH_FACTOR) * roughness)
                * Quantile.of(halved.tried().mapToDouble(sample -> sizes[sample] / factors[sample]), Trials.COVERAGE)
                / 2;
        double[] errors = new double[sizes.length];
        Arrays.setAll(errors, sample -> {
            double own = sizes[sample] / mean;
            return scale * (Double.isNaN(own) ? factors[sample] : (1 - OWN_SHARE) * factors[sample] + OWN_SHARE * own);
        });
        this.midBand = LocalFactors.blend(samples, errors);
        this.halfWidth = LocalFactors.blend(samples, Arrays.stream(halved.distances()).map(width -> Double.isNaN(width) ? gap : width).toArray());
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
                : Quantile.of(IntStream.range(1, levels.length).mapToDouble(level -> levels[level] - levels[level - 1]), 0.5);
    }

    @Override
    public void evaluate(Points positions, double[] errors) {
        double onLine = Math.min(1, roughness);
 double[] halfWidths = new double[positions.size];
        midBand.evaluate(positions, errors, new Scratch());
        halfWidth.evaluate(positions, halfWidths, new Scratch());
        NearestNeighbours nearest = new NearestNeighbours(samples, 1);
        for (int i = 0; i < positions.size; i++) {
            nearest.find(positions.get(i));
            double across = nearest.distance(0) / halfWidths[i];
            errors[i] *= Math.sqrt(Math.max(across, onLine + (1 - onLine) * across));
        }
    }
}
