package org.geoshepard.core.internal.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.SampleTransforms;
import org.geoshepard.core.internal.method.Interpolator;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.statistics.Quantile;

/**
 * The residuals from which expected errors are estimated: of single samples, and of ever wider blocks.
 *
 * @param fitted those of the fit to all samples, which are not 0 if it smooths
 * @param heldOut those of each design of cross-validation, the finest first
 */
record Trials(IndexedSamples samples, Residuals fitted, List<Residuals> heldOut) {
    /** The fraction of the residuals that twice the expected error must cover, as two standard deviations do. */
    static final double COVERAGE = 0.95;

    /** From this many samples, a single refit predicts 2,500 or more. */
    static final int MIN_SAMPLES_FOR_ONE_FIT = 20_000;

    /** In local median residuals: 4.7 standard deviations of Gaussian errors. */
    private static final double GROSS_RESIDUAL = 7;

    /** A fit has ignored a sample if it misses it by this fraction of what a fit without it does. */
    private static final double IGNORED = 0.75;

    /** The side of the narrowest blocks in typical gaps, and the ratio from each size to the next. */
    private static final double BLOCK_RATIO = 4;

    /** Gaps wider than the largest block are extrapolated from the end of the curve. */
    private static final int MAX_BLOCK_SIZES = 4;

    /** With this many samples, one fold of the wider blocks gives enough residuals for the curve. */
    private static final int MIN_SAMPLES_FOR_ONE_FOLD = 4000;

    /** A single refit predicts at most this many samples, and one sample in {@link #MIN_STRIDE}, so that each keeps its neighbours. */
    private static final int MAX_PREDICTED = 25_000;

    private static final int MIN_STRIDE = 8;

    /** Single samples or sections of track, and then blocks of each size. A brief design has one fold of middling blocks. */
    static List<Folds> designsFor(FitProblem problem, boolean isBrief, Job job) {
        IndexedSamples samples = problem.samples();
        List<Folds> designs = new ArrayList<>(List.of(Folds.byTrack(samples, problem.spacing(), job.part(0, 0.4))
                .orElseGet(() -> Folds.apart(samples, Folds.QUARTERS, job.part(0.4, 1)))));
        double[] sides = blockSides(problem);
        for (int size = 0; size < sides.length; size++) {
            if (!isBrief) {
                designs.add(Folds.blocks(
                        samples,
                        sides[size],
                        size == 0 || samples.size() < MIN_SAMPLES_FOR_ONE_FOLD ? Folds.QUARTERS : 1));
            } else if (size == (sides.length - 1) / 2) {
                designs.add(Folds.blocks(samples, sides[size], 1));
            }
        }
        return designs;
    }

    /** The field is that which the method gives for all samples. */
    static Trials of(Interpolator method, ScalarField field, FitProblem problem, List<Folds> designs, Job job) {
        double fits = designs.stream().mapToInt(Folds::count).sum();
        Job fitting = job.part(0, 0.95);
        List<Residuals> heldOut = new ArrayList<>();
        int done = 0;
        for (Folds folds : designs) {
            heldOut.add(Residuals.asMapped(
                    method, problem, folds, fitting.part(done / fits, (done + folds.count()) / fits)));
            done += folds.count();
        }
        return new Trials(problem.samples(), Residuals.of(field, problem.samples(), job.part(0.95, 1)), heldOut);
    }

    /** The trials of an even subset of many samples, from one refit without that subset and without a sixteenth of the blocks of each size. */
    static Trials ofOneFit(Interpolator method, ScalarField field, FitProblem problem, Job job) {
        IndexedSamples samples = problem.samples();
        int stride = Math.max(MIN_STRIDE, samples.size() / MAX_PREDICTED);
        int[] folds = new int[samples.size()];
        Arrays.setAll(folds, sample -> sample % stride == 0 ? 0 : 1);
        for (double side : blockSides(problem)) {
            int[] quarters = Folds.blocks(samples, side, 1).of();
            int[] wider = Folds.blocks(samples, 2 * side, 1).of();
            Arrays.setAll(folds, sample -> quarters[sample] == 0 && wider[sample] == 1 ? 0 : folds[sample]);
        }
        Residuals all =
                Residuals.asMapped(method, problem, new Folds(folds, 1, "samples and blocks"), job.part(0, 0.9));
        IndexedSamples subset = subsetOf(samples, sample -> sample % stride == 0, job.part(0.9, 0.95));
        return new Trials(
                subset,
                Residuals.of(field, subset, job.part(0.95, 1)),
                List.of(select(all, indicesIn(samples, subset))));
    }

    private static double[] blockSides(FitProblem problem) {
        double radius = problem.samples().tree().bounds().box().radius();
        return DoubleStream.iterate(
                        BLOCK_RATIO * problem.spacing().typicalGap(),
                        side -> 2 * side < radius,
                        side -> BLOCK_RATIO * side)
                .limit(MAX_BLOCK_SIZES)
                .toArray();
    }

    /** The trials that show the local size of the errors. */
    List<Residuals> fine() {
        return heldOut.subList(0, Math.min(2, heldOut.size()));
    }

    /** Without the samples that a robust fit rejected, which are known by their gross residuals from that fit. They do it no harm. */
    Trials withoutBlunders(double gap, Job job) {
        double[] residuals = heldOut.get(0).residuals();
        double[] medians = LocalStatistics.summarise(
                samples,
                gap,
                sample -> 0,
                (sample, others) ->
                        Quantile.of(Arrays.stream(others).mapToDouble(other -> Math.abs(residuals[other])), 0.5),
                job.part(0, 0.9));
        IntPredicate isBlunder = sample -> Math.abs(fitted.residuals()[sample])
                > Math.max(GROSS_RESIDUAL * medians[sample], IGNORED * Math.abs(residuals[sample]));
        IndexedSamples kept = subsetOf(samples, isBlunder.negate(), job.part(0.9, 1));
        int[] members = indicesIn(samples, kept);
        return new Trials(
                kept,
                select(fitted, members),
                heldOut.stream().map(trial -> select(trial, members)).toList());
    }

    Trials map(UnaryOperator<Residuals> change) {
        return new Trials(
                samples, change.apply(fitted), heldOut.stream().map(change).toList());
    }

    private static IndexedSamples subsetOf(IndexedSamples samples, IntPredicate isKept, Job job) {
        return SampleTransforms.subset(
                samples, IntStream.range(0, samples.size()).filter(isKept).toArray(), job);
    }

    /** A subset has a canonical order of its own. */
    private static int[] indicesIn(IndexedSamples samples, IndexedSamples subset) {
        NearestNeighbours nearest = new NearestNeighbours(samples, 1);
        return IntStream.range(0, subset.size())
                .map(member -> {
                    nearest.find(subset.points().get(member));
                    return nearest.sample(0);
                })
                .toArray();
    }

    private static Residuals select(Residuals trial, int[] members) {
        return new Residuals(
                Arrays.stream(members)
                        .mapToDouble(sample -> trial.residuals()[sample])
                        .toArray(),
                Arrays.stream(members)
                        .mapToDouble(sample -> trial.distances()[sample])
                        .toArray());
    }
}
