package org.geoshepard.core.internal.validation;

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

/**
 * The expected error as a product: a curve of the distance to the nearest sample, and a local factor for rough and calm
 * ground. Both are learnt from the method's misses on single samples and on ever wider blocks of them.
 */
public final class ErrorModel {
    /** The share of the misses that two expected errors must cover, as two standard deviations do. */
    private static final double COVERED = 0.95;

    /** The side of the narrowest blocks in typical gaps, and the ratio from each size to the next. */
    private static final double WIDENING = 4;

    /** The most sizes of block. Gaps wider than the last are judged by the end of the curve. */
    private static final int SIZES = 4;

    /** With this many samples, one fold of the wider blocks gives misses enough for the curve. */
    private static final int PLENTY = 4000;

    /** The weight of the whole survey in each local factor, which a few dozen misses alone would leave too uncertain. */
    private static final double SHRINKAGE = 0.15;

    private static final int BLENDED = 8;

    /** At this many typical gaps from the samples, their local factor counts half, and that of the whole survey half. */
    private static final double MEMORY = 32;

    private final IndexedSamples cloud;
    private final double memory;
    private final double meanFactor;
    private final ErrorCurve curve;
    private final ScalarField factor;

    private ErrorModel(IndexedSamples cloud, double gap, ErrorCurve curve, double[] factors) {
        this.memory = MEMORY * gap;
        this.meanFactor = meanOf(Arrays.stream(factors));
        this.cloud = cloud;
        this.curve = curve;
        this.factor = new NearestBlend(cloud, sample -> new NodalFunction.Constant(factors[sample]), BLENDED, 1, true);
    }

    /** Takes two samples or more, and the field that the method gives for all of them. */
    public static ErrorModel of(
            Interpolator method, ScalarField field, IndexedSamples cloud, Spacing spacing, Job job) {
        double gap = spacing.typicalGap();
        List<Residuals> trials = trialsOf(method, cloud, spacing, job.part(0, 0.85));
        double[] factors = localFactors(cloud, gap, trials, job.part(0.85, 0.95));
        List<Residuals> levelled =
                trials.stream().map(misses -> misses.over(factors)).toList();
        Residuals atSamples = Residuals.of(field, cloud, job.part(0.95, 1)).over(factors);
        ErrorCurve curve = new ErrorCurve(
                Stream.concat(Stream.of(atSamples), levelled.stream()).toList(), gap);
        double twice = Quantile.of(
                levelled.stream()
                        .flatMapToDouble(
                                misses -> misses.tried().mapToDouble(sample -> misses.relative(sample, curve))),
                COVERED);
        return new ErrorModel(
                cloud,
                gap,
                curve,
                Arrays.stream(factors).map(local -> local * twice / 2).toArray());
    }

    /** The first two try every sample. */
    private static List<Residuals> trialsOf(Interpolator method, IndexedSamples cloud, Spacing spacing, Job job) {
        Optional<Folds> levels = Folds.byLevel(cloud, spacing, Folds.QUARTERS);
        if (levels.isPresent()) {
            // Blocks would be bridged by the contours that they cut. Without a level the interval is twice the real
            // one.
            return List.of(Residuals.of(method, cloud, levels.get(), job).halved());
        }
        List<Folds> designs = new ArrayList<>(List.of(Folds.byTrack(cloud, spacing, job.part(0, 0.02))
                .orElseGet(() -> Folds.apart(cloud, Folds.QUARTERS, job.part(0.02, 0.05)))));
        double side = WIDENING * spacing.typicalGap();
        for (int size = 0;
                size < SIZES && 2 * side < cloud.tree().bounds().box().radius();
                size++, side *= WIDENING) {
            designs.add(Folds.blocks(cloud, side, size == 0 || cloud.size() < PLENTY ? Folds.QUARTERS : 1));
        }
        double fits = designs.stream().mapToInt(Folds::count).sum();
        Job fitting = job.part(0.05, 1);
        List<Residuals> trials = new ArrayList<>();
        int done = 0;
        for (Folds folds : designs) {
            trials.add(Residuals.of(method, cloud, folds, fitting.part(done / fits, (done + folds.count()) / fits)));
            done += folds.count();
        }
        return trials;
    }

    /** The misses of a sample test its factor, so they do not count towards it. Nor do those of samples nearer than the
     * nearest known one, which were left out with it and err alike. The mean factor is about 1. */
    private static double[] localFactors(IndexedSamples cloud, double gap, List<Residuals> trials, Job job) {
        ErrorCurve curve = new ErrorCurve(trials, gap);
        List<Residuals> fine = trials.subList(0, Math.min(2, trials.size()));
        double[] own = new double[cloud.size()];
        Arrays.setAll(own, sample -> meanOf(fine.stream().mapToDouble(misses -> misses.relative(sample, curve))));
        double[] reach = fine.get(fine.size() - 1).distances();
        double overall = meanOf(Arrays.stream(own));
        return LocalStatistics.summarise(
                cloud,
                gap,
                sample -> Double.isNaN(reach[sample]) ? 0 : 0.99 * reach[sample],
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
        NearestNeighbours nearest = new NearestNeighbours(cloud, 1);
        for (int i = 0; i < positions.size; i++) {
            nearest.find(positions.get(i));
            double distance = nearest.distance(0);
            double local = 1 / (1 + distance * distance / (memory * memory));
            errors[i] = (local * errors[i] + (1 - local) * meanFactor) * curve.at(distance);
        }
    }
}
