package org.geoshepard.core.internal.validation;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.method.Interpolator;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.problem.SampleCovariate;
import org.geoshepard.core.internal.problem.Solver;

/**
 * A method's cross-validation residual at each sample, and the distance that it had to predict across. Both are NaN for
 * a sample that was not predicted.
 *
 * @param residuals the value minus the prediction
 * @param distances to the nearest training sample
 */
@SuppressWarnings("ArrayRecordComponent") // Residuals are never compared.
public record Residuals(double[] residuals, double[] distances) {
    private static final int BATCH = 256;

    /** Fits the method without each fold in turn. A fold that holds all samples is skipped. */
    public static Residuals of(Interpolator method, FitProblem problem, Folds folds, Job job) {
        return of(method, problem, folds, sample -> true, job);
    }

    /** The same, fitted only to the trusted samples. All are predicted. */
    static Residuals of(Interpolator method, FitProblem problem, Folds folds, IntPredicate isTrusted, Job job) {
        return of(method, problem, folds, isTrusted, field -> SampleCovariate.appliedTo(field, problem.samples()), job);
    }

    /** Those of the surface as a grid shows it, with any covariate from its raster and not from the held-out sample. */
    static Residuals asMapped(Interpolator method, FitProblem problem, Folds folds, Job job) {
        return of(method, problem, folds, sample -> true, UnaryOperator.identity(), job);
    }

    private static Residuals of(
            Interpolator method,
            FitProblem problem,
            Folds folds,
            IntPredicate isTrusted,
            UnaryOperator<ScalarField> predictor,
            Job job) {
        IndexedSamples samples = problem.samples();
        Residuals result = untried(samples);
        for (int fold = 0; fold < folds.count(); fold++) {
            int heldOutFold = fold;
            int[] heldOut = IntStream.range(0, samples.size())
                    .filter(sample -> folds.of()[sample] == heldOutFold)
                    .toArray();
            int[] kept = IntStream.range(0, samples.size())
                    .filter(sample -> folds.of()[sample] != heldOutFold && isTrusted.test(sample))
                    .toArray();
            Job part = job.part((double) fold / folds.count(), (fold + 1.0) / folds.count());
            if (heldOut.length > 0 && kept.length > 0) {
                FitProblem training = problem.subset(kept, part.part(0, 0.2));
                ScalarField field = fit(method, training, part.part(0.2, 0.9)).field();
                result.record(predictor.apply(field), training.samples(), samples, heldOut, part.part(0.9, 1));
            }
        }
        return result;
    }

    /** The residuals of a field that was fitted to every sample, which are not 0 if it smooths. */
    static Residuals of(ScalarField field, IndexedSamples samples, Job job) {
        Residuals result = untried(samples);
        result.record(
                field, samples, samples, IntStream.range(0, samples.size()).toArray(), job);
        return result;
    }

    private static Residuals untried(IndexedSamples samples) {
        double[] none = new double[samples.size()];
        Arrays.fill(none, Double.NaN);
        return new Residuals(none, none.clone());
    }

    static Solver.Fitted fit(Interpolator method, FitProblem training, Job job) {
        try {
            return method.fit(training, job.quiet());
        } catch (BadInputException e) {
            throw new BadInputException(
                    "With only %,d training samples in cross-validation: %s",
                    training.samples().size(), String.valueOf(e.getMessage()));
        }
    }

    private void record(ScalarField field, IndexedSamples training, IndexedSamples samples, int[] targets, Job job) {

        job.forEachWith((targets.length + BATCH - 1) / BATCH, () -> {
            NearestNeighbours nearest = new NearestNeighbours(training, 1);
            Scratch scratch = new Scratch();
            double[] predicted = new double[BATCH];
            return batch -> {
                int[] members =
                        Arrays.copyOfRange(targets, batch * BATCH, Math.min(targets.length, (batch + 1) * BATCH));
                Points positions = new Points(members.length);
                Arrays.stream(members)
                        .forEach(member -> positions.add(samples.points().get(member)));
                field.evaluate(positions, predicted, scratch);
                for (int i = 0; i < members.length; i++) {
                    nearest.find(positions.get(i));
                    residuals[members[i]] = samples.value(members[i]) - predicted[i];
                    distances[members[i]] = nearest.distance(0);
                }
            };
        });
    }

    /** The samples that have a residual. */
    IntStream tried() {
        return IntStream.range(0, residuals.length).filter(sample -> Double.isFinite(residuals[sample]));
    }

    /** A sample's absolute residual divided by the typical one at its distance, or NaN. */
    double relative(int sample, ErrorCurve curve) {
        return Math.abs(residuals[sample]) / curve.at(distances[sample]);
    }

    /**
     * The same without the residuals that are exactly 0, unless all are. A dry gauge that a bounded surface predicts
     * as dry says nothing of the size of the other errors.
     */
    Residuals withoutExact() {
        return tried().allMatch(sample -> residuals[sample] == 0)
                ? this
                : new Residuals(
                        Arrays.stream(residuals)
                                .map(residual -> residual == 0 ? Double.NaN : residual)
                                .toArray(),
                        distances);
    }

    /** The same with residuals and distances halved. */
    Residuals halved() {
        return new Residuals(
                Arrays.stream(residuals).map(residual -> residual / 2).toArray(),
                Arrays.stream(distances).map(distance -> distance / 2).toArray());
    }

    /** The same with each residual divided by its own divisor. */
    Residuals dividedBy(double[] divisors) {
        double[] quotients = new double[residuals.length];
        Arrays.setAll(quotients, sample -> residuals[sample] / divisors[sample]);
        return new Residuals(quotients, distances);
    }
}
