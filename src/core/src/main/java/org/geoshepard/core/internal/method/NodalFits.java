package org.geoshepard.core.internal.method;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.engine.Nodal;
import org.geoshepard.core.internal.engine.Scratch;
import org.geoshepard.core.internal.index.Cloud;
import org.geoshepard.core.internal.index.Spacing;

/** Makes the many small fits of a Shepard method, and chooses among their settings by leave-one-out. */
final class NodalFits {

    private NodalFits() {}

    /** Makes fits {@code 0..count-1} in parallel, each thread with a fitter of its own. */
    static List<Nodal> of(int count, Supplier<IntFunction<Nodal>> fitters, Job job) {
        Nodal[] fits = new Nodal[count];
        job.forEachWith(count, () -> {
            IntFunction<Nodal> fitter = fitters.get();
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
            Cloud cloud,
            Spacing spacing,
            Supplier<IntFunction<int[]>> trials,
            Function<C, Function<int[], Nodal>> fitterOf,
            Job job) {
        if (cloud.size() == 1) {
            return choices.get(choices.size() - 1);
        }
        double[][] squares = new double[choices.size()][spacing.size()];
        job.forEachWith(spacing.size(), () -> {
            IntFunction<int[]> trial = trials.get();
            List<Function<int[], Nodal>> fitters =
                    choices.stream().map(fitterOf).toList();
            Scratch scratch = new Scratch();
            return i -> {
                int[] samples = trial.apply(i);
                for (int k = 0; k < squares.length; k++) {
                    Nodal fit = fitters.get(k).apply(Arrays.copyOfRange(samples, 1, samples.length));
                    double rounding = miss(fit, samples[1], cloud, scratch);
                    squares[k][i] = Math.pow(miss(fit, samples[0], cloud, scratch) + Trials.INSTABILITY * rounding, 2);
                }
            };
        });
        return choices.get(IntStream.range(0, squares.length)
                .boxed()
                .min(Comparator.comparingDouble(k -> Arrays.stream(squares[k]).sum()))
                .orElseThrow());
    }

    private static double miss(Nodal fit, int sample, Cloud cloud, Scratch scratch) {
        return Math.abs(fit.valueAt(cloud.points().get(sample), scratch) - cloud.value(sample));
    }
}
