package org.geoshepard.core.internal.method;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.blend.FallbackBlend;
import org.geoshepard.core.internal.blend.PatchBlend;
import org.geoshepard.core.internal.blend.WeightedSum;
import org.geoshepard.core.internal.cover.BallWeight;
import org.geoshepard.core.internal.cover.GeneratingFunctions;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.selection.AmlsSearch;

/**
 * {@code amls}: approximate moving least squares, a sum of the values times {@link GeneratingFunctions}, which solves
 * no linear system. Each iteration adds the same sum of the residuals, and so restores some of what the last one
 * smoothed away. See Fasshauer, <i>Toward Approximate Moving Least Squares Approximation with Irregularly Spaced
 * Centers</i>.
 *
 * @param normalizes whether the sum is divided by that of the generating functions, as in the iterated Shepard method
 *     of Fasshauer and Zhang. That reproduces constants. The plain sum needs values that decay to 0 at the edge of the
 *     data.
 */
public record Amls(int order, OptionalDouble shape, OptionalInt iterations, boolean normalizes)
        implements Interpolator {

    /** The samples evaluated at a time. They lie close together, as they are in canonical order. */
    private static final int BATCH = 256;

    Amls(Options options) {
        this(
                Integer.parseInt(options.choice("order", List.of("2", "4", "6")).orElse("2")),
                options.number("shape", value -> value >= 0.2 && value <= 2, "a number from 0.2 to 2"),
                options.count("iterations", 0, 1000),
                options.flag("normalize").orElse(true));
    }

    @Override
    public Fitted solve(FitProblem problem, Job job) {
        IndexedSamples samples = problem.samples();
        SampleRequirements.polynomial(samples, "amls", 0);
        GeneratingFunctions generators = GeneratingFunctions.of(samples, order, job.part(0, 0.1));
        AmlsSearch.Choice chosen = new AmlsSearch(samples, generators, shape, iterations, normalizes)
                .run(problem.spacing(), job.part("Choosing a shape", 0.1, 0.3));
        List<BallWeight> balls = IntStream.range(0, samples.size())
                .mapToObj(sample -> generators.at(sample, chosen.shape()))
                .toList();
        return new Fitted(
                iterate(samples, balls, Idw.DEFAULT.fit(problem, job).field(), chosen.iterations(), job.part(0.3, 1)),
                "amls:order=" + order + ":shape=" + Options.format(chosen.shape()) + ":iterations="
                        + chosen.iterations() + ":normalize=" + normalizes);
    }

    private ScalarField iterate(
            IndexedSamples samples, List<BallWeight> balls, ScalarField fallback, int steps, Job job) {
        double[] coefficients =
                IntStream.range(0, samples.size()).mapToDouble(samples::value).toArray();
        double lastSumOfSquares = Double.POSITIVE_INFINITY;
        for (int step = 0; ; step++) {
            Job part = job.part(step / (steps + 1.0), (step + 1) / (steps + 1.0));
            PatchBlend blend = PatchBlend.fit(
                    balls, () -> ball -> new NodalFunction.Constant(coefficients[ball.sample()]), part.part(0, 0.1));
            ScalarField field = normalizes
                    ? new FallbackBlend(blend, GeneratingFunctions.MIN_TOTAL_WEIGHT, fallback)
                    : new WeightedSum(blend);
            if (step == steps) {
                return field;
            }
            double[] residuals = residuals(samples, field, part.part(0.1, 1));
            double sumOfSquares = Arrays.stream(residuals)
                    .map(residual -> residual * residual)
                    .sum();
            if (sumOfSquares >= lastSumOfSquares) {
                job.note("Stopped amls after %d of %d iterations, as the residuals no longer decrease.", step, steps);
                return field;
            }
            lastSumOfSquares = sumOfSquares;
            Arrays.setAll(coefficients, sample -> coefficients[sample] + residuals[sample]);
        }
    }

    private static double[] residuals(IndexedSamples samples, ScalarField field, Job job) {
        double[] residuals = new double[samples.size()];
        job.forEachWith((samples.size() + BATCH - 1) / BATCH, () -> {
            Scratch scratch = new Scratch();
            Points positions = new Points(BATCH);
            double[] values = new double[BATCH];
            return batch -> {
                int first = batch * BATCH;
                positions.size = 0;
                for (int sample = first; sample < Math.min(samples.size(), first + BATCH); sample++) {
                    positions.add(samples.points().get(sample));
                }
                field.evaluate(positions, values, scratch);
                for (int i = 0; i < positions.size; i++) {
                    residuals[first + i] = samples.value(first + i) - values[i];
                }
            };
        });
        return residuals;
    }
}
