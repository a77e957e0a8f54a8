package org.geoshepard.core.internal.method;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.selection.BufferedCrossValidation;

/** Makes the many small fits of a Shepard method, and chooses among their settings by leave-one-out. */
final class NodalFits {

    private NodalFits() {}

    /** Makes fits {@code 0..count-1} in parallel, each thread with a fitter of its own. */
    static List<NodalFunction> of(int count, Supplier<IntFunction<NodalFunction>> fitters, Job job) {
        NodalFunction[] fits = new NodalFunction[count];
        job.forEachWith(count, () -> {
            IntFunction<NodalFunction> fitter = fitters.get();
            return i -> fits[i] = fitter.apply(i);
        });
        return List.of(fits);
    }

    /**
     * Leaves out each of an even selection of samples, and returns the choice that predicts them best from their neighbours.
     *
     * @param trials gives each thread its function from a place in the selection to the sample there, followed by those that
     *     are to predict it
     * @param fitterOf makes a new function from samples to the fit through them
     */
    static <C> C best(
            List<C> choices,
            IndexedSamples cloud,
            Spacing spacing,
            Supplier<IntFunction<int[]>> trials,
            Function<C, Function<int[], NodalFunction>> fitterOf,
            Job job) {
        if (cloud.size() == 1) {
            return choices.get(choices.size() - 1);
        }
        double[][] squares = new double[choices.size()][spacing.size()];
        job.forEachWith(spacing.size(), () -> {
            IntFunction<int[]> trial = trials.get();
            List<Function<int[], NodalFunction>> fitters =
                    choices.stream().map(fitterOf).toList();
            Scratch scratch = new Scratch();
            return i -> {
                int[] samples = trial.apply(i);
                for (int k = 0; k < squares.length; k++) {
                    NodalFunction fit = fitters.get(k).apply(Arrays.copyOfRange(samples, 1, samples.length));
                    double rounding = miss(fit, samples[1], cloud, scratch);
                    squares[k][i] = Math.pow(
                            miss(fit, samples[0], cloud, scratch)
                                    + BufferedCrossValidation.ROUND_OFF_PENALTY * rounding,
                            2);
                }
            };
        });
        return choices.get(IntStream.range(0, squares.length)
                .boxed()
                .min(Comparator.comparingDouble(k -> Arrays.stream(squares[k]).sum()))
                .orElseThrow());
    }

    private static double miss(NodalFunction fit, int sample, IndexedSamples cloud, Scratch scratch) {
        return Math.abs(fit.valueAt(cloud.points().get(sample), scratch) - cloud.value(sample));
    }
}
