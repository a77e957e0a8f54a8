package org.geoshepard.core.internal.selection;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.cover.BallWeight;
import org.geoshepard.core.internal.cover.GeneratingFunctions;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.Spacing;

/**
 * Selects the shape parameter and the number of iterations of {@code amls} by leave-one-out cross-validation. Fasshauer
 * and Zhang, <i>On Choosing "Optimal" Shape Parameters for RBF Approximation</i>, use all samples at once, in cubic
 * time. Here each held-out sample is predicted by iterating on its nearest neighbours alone.
 */
public final class AmlsSearch {
    private static final double[] SHAPES = {1.4, 1, 0.7, 0.5, 0.35};
    private static final int[] ITERATION_COUNTS = {0, 1, 2, 4, 8, 16, 32};
    private static final int MAX_TRIALS = 300;
    private static final int NEIGHBOURS = 96;

    /**
     * A wider function or more iterations cost time, so they must cut the squared error to this fraction. A judgement.
     */
    private static final double MAX_ERROR_RATIO = 0.97;

    public record Choice(double shape, int iterations) {}

    private final IndexedSamples samples;
    private final GeneratingFunctions generators;
    private final boolean normalizes;
    private final double[] shapes;
    private final int[] iterationCounts;

    /** A shape parameter or a number of iterations that is given is kept fixed. */
    public AmlsSearch(
            IndexedSamples samples,
            GeneratingFunctions generators,
            OptionalDouble shape,
            OptionalInt iterations,
            boolean normalizes) {
        this.samples = samples;
        this.generators = generators;
        this.normalizes = normalizes;
        this.shapes = shape.isPresent()
                ? shape.stream().toArray()
                : Arrays.stream(SHAPES)
                        .filter(each -> 2 * generators.effectiveSamples(each) < NEIGHBOURS)
                        .toArray();
        this.iterationCounts = iterations.isPresent() ? iterations.stream().toArray() : ITERATION_COUNTS;
    }

    public Choice run(Spacing spacing, Job job) {
        List<Choice> choices = Arrays.stream(shapes)
                .boxed()
                .flatMap(shape -> Arrays.stream(iterationCounts).mapToObj(count -> new Choice(shape, count)))
                .toList();
        if (choices.size() == 1) {
            return choices.get(0);
        }
        double[][] squares = new double[Math.min(MAX_TRIALS, spacing.size())][];
        job.forEachWith(squares.length, () -> {
            NearestNeighbours nearest = new NearestNeighbours(samples, NEIGHBOURS + 1);
            return trial -> {
                nearest.find(samples.points().get(spacing.sample(trial * spacing.size() / squares.length)));
                squares[trial] = Arrays.stream(shapes)
                        .flatMap(shape -> Arrays.stream(squaredErrors(nearest.samplesFrom(0), shape)))
                        .toArray();
            };
        });
        int best = 0;
        for (int k = 1; k < choices.size(); k++) {
            best = total(squares, k) < MAX_ERROR_RATIO * total(squares, best) ? k : best;
        }
        return choices.get(best);
    }

    private static double total(double[][] squares, int choice) {
        return Arrays.stream(squares).mapToDouble(trial -> trial[choice]).sum();
    }

    /** For each number of iterations, the squared error in predicting the first sample from the others. */
    private double[] squaredErrors(int[] indices, double shape) {
        double[][] weights = weights(indices, shape);
        // The nearest value substitutes for the fallback surface, which applies where the total weight is small.
        double base = normalizes ? samples.value(indices[1]) : 0;
        double[] values = Arrays.stream(indices)
                .mapToDouble(sample -> samples.value(sample) - base)
                .toArray();
        double[] coefficients = values.clone();
        double[] residuals = new double[indices.length];
        double[] squares = new double[iterationCounts.length];
        int next = 0;
        for (int step = 0; next < iterationCounts.length; step++) {
            System.arraycopy(values, 0, residuals, 0, values.length);
            for (int j = 1; j < indices.length; j++) {
                double[] column = weights[j];
                double coefficient = coefficients[j];
                for (int i = 0; i < residuals.length; i++) {
                    residuals[i] -= column[i] * coefficient;
                }
            }
            Arrays.setAll(coefficients, i -> coefficients[i] + residuals[i]);
            if (step == iterationCounts[next]) {
                squares[next++] = residuals[0] * residuals[0];
            }
        }
        return squares;
    }

    /** The weight of each generating function at each sample. The first sample, which is held out, has none. */
    private double[][] weights(int[] indices, double shape) {
        double[][] weights = new double[indices.length][indices.length];
        double[] totals = new double[indices.length];
        for (int j = 1; j < indices.length; j++) {
            BallWeight generator = generators.at(indices[j], shape);
            for (int i = 0; i < indices.length; i++) {
                weights[j][i] = generator.at(samples.points().get(indices[i]));
                totals[i] += weights[j][i];
            }
        }
        if (normalizes) {
            for (double[] column : weights) {
                Arrays.setAll(column, i -> column[i] / Math.max(GeneratingFunctions.MIN_TOTAL_WEIGHT, totals[i]));
            }
        }
        return weights;
    }
}
