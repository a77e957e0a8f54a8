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
 * Chooses the shape of {@code amls} and where to stop iterating, by leave-one-out. Fasshauer and Zhang do so with all samples
 * at once, in cubic time. Here each sample left out is predicted by iterating on its nearest others alone.
 */
public final class AmlsSearch {
    private static final double[] SHAPES = {1.4, 1, 0.7, 0.5, 0.35};
    private static final int[] STOPS = {0, 1, 2, 4, 8, 16, 32};
    private static final int TRIALS = 300;
    private static final int NEAREST = 96;

    /** A wider generator or a later stop costs time, so it must have this much less squared error. */
    private static final double GAIN = 0.97;

    public record Choice(double shape, int iterations) {}

    private final IndexedSamples cloud;
    private final GeneratingFunctions generators;
    private final boolean normalizes;
    private final double[] shapes;
    private final int[] stops;

    /** Settings that the method gives are kept. */
    public AmlsSearch(
            IndexedSamples cloud,
            GeneratingFunctions generators,
            OptionalDouble shape,
            OptionalInt iterations,
            boolean normalizes) {
        this.cloud = cloud;
        this.generators = generators;
        this.normalizes = normalizes;
        this.shapes = shape.isPresent()
                ? shape.stream().toArray()
                : Arrays.stream(SHAPES)
                        .filter(each -> 2 * generators.samplesUnder(each) < NEAREST)
                        .toArray();
        this.stops = iterations.isPresent() ? iterations.stream().toArray() : STOPS;
    }

    public Choice run(Spacing spacing, Job job) {
        List<Choice> choices = Arrays.stream(shapes)
                .boxed()
                .flatMap(shape -> Arrays.stream(stops).mapToObj(stop -> new Choice(shape, stop)))
                .toList();
        if (choices.size() == 1) {
            return choices.get(0);
        }
        double[][] squares = new double[Math.min(TRIALS, spacing.size())][];
        job.forEachWith(squares.length, () -> {
            NearestNeighbours nearest = new NearestNeighbours(cloud, NEAREST + 1);
            return trial -> {
                nearest.find(cloud.points().get(spacing.sample(trial * spacing.size() / squares.length)));
                squares[trial] = Arrays.stream(shapes)
                        .flatMap(shape -> Arrays.stream(squaredErrors(nearest.samplesFrom(0), shape)))
                        .toArray();
            };
        });
        int best = 0;
        for (int k = 1; k < choices.size(); k++) {
            best = total(squares, k) < GAIN * total(squares, best) ? k : best;
        }
        return choices.get(best);
    }

    private static double total(double[][] squares, int choice) {
        return Arrays.stream(squares).mapToDouble(trial -> trial[choice]).sum();
    }

    /** At each stop, for the first of the samples as the others predict it. */
    private double[] squaredErrors(int[] samples, double shape) {
        double[][] shares = shares(samples, shape);
        // The nearest value stands in for the surface that takes over where normalised generators thin out.
        double base = normalizes ? cloud.value(samples[1]) : 0;
        double[] values = Arrays.stream(samples)
                .mapToDouble(sample -> cloud.value(sample) - base)
                .toArray();
        double[] coefficients = values.clone();
        double[] residuals = new double[samples.length];
        double[] squares = new double[stops.length];
        int stop = 0;
        for (int step = 0; stop < stops.length; step++) {
            System.arraycopy(values, 0, residuals, 0, values.length);
            for (int j = 1; j < samples.length; j++) {
                double[] share = shares[j];
                double coefficient = coefficients[j];
                for (int i = 0; i < residuals.length; i++) {
                    residuals[i] -= share[i] * coefficient;
                }
            }
            Arrays.setAll(coefficients, i -> coefficients[i] + residuals[i]);
            if (step == stops[stop]) {
                squares[stop++] = residuals[0] * residuals[0];
            }
        }
        return squares;
    }

    /** For each generator, its share at each sample. The first sample has no generator. */
    private double[][] shares(int[] samples, double shape) {
        double[][] shares = new double[samples.length][samples.length];
        double[] totals = new double[samples.length];
        for (int j = 1; j < samples.length; j++) {
            BallWeight generator = generators.at(samples[j], shape);
            for (int i = 0; i < samples.length; i++) {
                shares[j][i] = generator.at(cloud.points().get(samples[i]));
                totals[i] += shares[j][i];
            }
        }
        if (normalizes) {
            for (double[] share : shares) {
                Arrays.setAll(share, i -> share[i] / Math.max(GeneratingFunctions.MIN_TOTAL_WEIGHT, totals[i]));
            }
        }
        return shares;
    }
}
