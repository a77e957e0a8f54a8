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

/**
 * Computes the nodal functions of a Shepard method, and chooses among their settings by leave-one-out cross-validation.
 */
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
     * Leaves out each probe of the spacing, and returns the choice that best predicts the probes from their neighbours.
     *
     * @param trials gives each thread a function from the index of a probe to its sample, followed by those that are to
     *     predict it
     * @param fitterOf makes a new function from samples to their interpolant
     */
    static <C> C best(
            List<C> choices,
            IndexedSamples samples,
            Spacing spacing,
            Supplier<IntFunction<int[]>> trials,
            Function<C, Function<int[], NodalFunction>> fitterOf,
            Job job) {
        if (samples.size() == 1) {
            return choices.get(choices.size() - 1);
        }
        double[][] squares = new double[choices.size()][spacing.size()];
        job.forEachWith(spacing.size(), () -> {
            IntFunction<int[]> trial = trials.get();
            List<Function<int[], NodalFunction>> fitters =
                    choices.stream().map(fitterOf).toList();
            Scratch scratch = new Scratch();
            return i -> {
                int[] members = trial.apply(i);
                for (int k = 0; k < squares.length; k++) {
                    NodalFunction fit = fitters.get(k).apply(Arrays.copyOfRange(members, 1, members.length));
                    double roundOff = absoluteError(fit, members[1], samples, scratch);
                    squares[k][i] = Math.pow(
                            absoluteError(fit, members[0], samples, scratch)
                                    + BufferedCrossValidation.ROUND_OFF_PENALTY * roundOff,
                            2);
                }
            };
        });
        return choices.get(IntStream.range(0, squares.length)
                .boxed()
                .min(Comparator.comparingDouble(k -> Arrays.stream(squares[k]).sum()))
                .orElseThrow());
    }

    private static double absoluteError(NodalFunction fit, int sample, IndexedSamples samples, Scratch scratch) {
        return Math.abs(fit.valueAt(samples.points().get(sample), scratch) - samples.value(sample));
    }
}
