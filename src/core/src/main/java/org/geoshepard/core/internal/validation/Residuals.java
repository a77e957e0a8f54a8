package org.geoshepard.core.internal.validation;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.SampleTransforms;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.method.Interpolator;

/**
 * By how much a method misses each sample of a cloud, and from how far away. Both are NaN for a sample that was not tried.
 *
 * @param residuals the value less the prediction
 * @param distances to the nearest sample that the method knew
 */
@SuppressWarnings("ArrayRecordComponent") // Misses are never compared.
public record Residuals(double[] residuals, double[] distances) {
    private static final int BATCH = 256;

    /** Fits the method without each fold in turn. A fold that holds all samples is not tried. */
    public static Residuals of(Interpolator method, IndexedSamples cloud, Folds folds, Job job) {
        return of(method, cloud, folds, sample -> true, job);
    }

    /** The same, fitted only to the trusted samples. All are predicted. */
    static Residuals of(Interpolator method, IndexedSamples cloud, Folds folds, IntPredicate isTrusted, Job job) {
        Residuals misses = untried(cloud);
        for (int fold = 0; fold < folds.count(); fold++) {
            int left = fold;
            int[] out = IntStream.range(0, cloud.size())
                    .filter(sample -> folds.of()[sample] == left)
                    .toArray();
            int[] in = IntStream.range(0, cloud.size())
                    .filter(sample -> folds.of()[sample] != left && isTrusted.test(sample))
                    .toArray();
            Job part = job.part((double) fold / folds.count(), (fold + 1.0) / folds.count());
            if (out.length > 0 && in.length > 0) {
                IndexedSamples known = SampleTransforms.subset(cloud, in, part.part(0, 0.1));
                misses.record(fit(method, known, part.part(0.1, 0.9)).field(), known, cloud, out, part.part(0.9, 1));
            }
        }
        return misses;
    }

    /** Those of a field that knew every sample, which are not 0 if it smooths. */
    static Residuals of(ScalarField field, IndexedSamples cloud, Job job) {
        Residuals misses = untried(cloud);
        misses.record(field, cloud, cloud, IntStream.range(0, cloud.size()).toArray(), job);
        return misses;
    }

    private static Residuals untried(IndexedSamples cloud) {
        double[] none = new double[cloud.size()];
        Arrays.fill(none, Double.NaN);
        return new Residuals(none, none.clone());
    }

    static Interpolator.Fitted fit(Interpolator method, IndexedSamples known, Job job) {
        try {
            return method.fit(known, Spacing.of(known, job.part(0, 0.1)), job.part(0.1, 1));
        } catch (BadInputException e) {
            throw new BadInputException(
                    "With only %,d samples left in: %s", known.size(), String.valueOf(e.getMessage()));
        }
    }

    private void record(ScalarField field, IndexedSamples known, IndexedSamples cloud, int[] targets, Job job) {
        job.forEachWith((targets.length + BATCH - 1) / BATCH, () -> {
            NearestNeighbours nearest = new NearestNeighbours(known, 1);
            Scratch scratch = new Scratch();
            double[] predicted = new double[BATCH];
            return batch -> {
                int[] members =
                        Arrays.copyOfRange(targets, batch * BATCH, Math.min(targets.length, (batch + 1) * BATCH));
                Points positions = new Points(members.length);
                Arrays.stream(members)
                        .forEach(member -> positions.add(cloud.points().get(member)));
                field.evaluate(positions, predicted, scratch);
                for (int i = 0; i < members.length; i++) {
                    nearest.find(positions.get(i));
                    residuals[members[i]] = cloud.value(members[i]) - predicted[i];
                    distances[members[i]] = nearest.distance(0);
                }
            };
        });
    }

    /** The samples that were tried and predicted. */
    IntStream tried() {
        return IntStream.range(0, residuals.length).filter(sample -> Double.isFinite(residuals[sample]));
    }

    /** The size of a sample's residual over the usual one at its distance, or NaN. */
    double relative(int sample, ErrorCurve curve) {
        return Math.abs(residuals[sample]) / curve.at(distances[sample]);
    }

    /** The same on ground of half the size in every respect. */
    Residuals halved() {
        return new Residuals(
                Arrays.stream(residuals).map(residual -> residual / 2).toArray(),
                Arrays.stream(distances).map(distance -> distance / 2).toArray());
    }

    /** The same with each residual divided by a number of its own. */
    Residuals over(double[] divisors) {
        double[] quotients = new double[residuals.length];
        Arrays.setAll(quotients, sample -> residuals[sample] / divisors[sample]);
        return new Residuals(quotients, distances);
    }
}
