package org.geoshepard.core.internal.time;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.GoldenSequence;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.method.Interpolator;
import org.geoshepard.core.internal.method.MethodRegistry;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.problem.SampleCovariate;
import org.geoshepard.core.internal.robust.RobustStage;
import org.geoshepard.core.internal.validation.Folds;
import org.geoshepard.core.internal.validation.Residuals;

/**
 * A moment on which choices for the whole table are tried by cross-validation, without its blunders.
 *
 * @param method what the requested method chooses for this moment alone
 */
public record Trial(int moment, FitProblem problem, Folds folds, String method) {
    private static final int FOLDS = 10;

    /** Moments are added until they have this many samples, which bounds the time. A judgement, as are the next two. */
    static final int SAMPLES = 2_000;

    private static final int MAX_MOMENTS = 40;

    /** One moment may be odd, so there are this many unless they are far larger. */
    private static final int MIN_MOMENTS = 3;

    /** The options that cost much time and hardly change the outcome of a trial. */
    private static final List<String> COSTLY = List.of("anisotropy", "edges", "robust", "threshold", "deviation");

    /**
     * One or more moments, spread over the table at uneven steps so that they fall in all seasons. Those with few samples
     * or with only one value, such as dry days, are passed over.
     */
    public static List<Trial> among(List<FitProblem> moments, Interpolator method, Job job) {
        int typical = moments.stream()
                .mapToInt(moment -> moment.samples().size())
                .sorted()
                .toArray()[moments.size() * 3 / 4];
        List<Integer> spread = IntStream.range(0, 3 * moments.size())
                .map(i -> (int) (GoldenSequence.at(i) * moments.size()))
                .boxed()
                .distinct()
                .toList();
        List<Integer> telling = spread.stream()
                .filter(moment -> isTelling(moments.get(moment).samples(), typical))
                .toList();
        List<Integer> eligible = telling.isEmpty()
                ? List.of(Collections.max(
                        spread,
                        Comparator.comparingInt(
                                moment -> moments.get(moment).samples().size())))
                : telling;
        return eligible.stream()
                .limit(
                        typical > SAMPLES * MIN_MOMENTS
                                ? 1
                                : Math.max(MIN_MOMENTS, Math.min(MAX_MOMENTS, SAMPLES / typical)))
                .map(moment -> of(moment, RobustStage.withoutBlunders(moments.get(moment), job), method, job))
                .toList();
    }

    private static Trial of(int moment, FitProblem problem, Interpolator method, Job job) {
        return new Trial(
                moment,
                problem,
                Folds.apart(problem.samples(), FOLDS, job),
                method.fit(problem, job.quiet()).method());
    }

    private static boolean isTelling(IndexedSamples samples, int typical) {
        DoubleSummaryStatistics values = samples.statistics().extremes();
        return 2 * samples.size() >= typical && values.getMin() < values.getMax();
    }

    /** The residuals of its method when that is fitted to all the samples. */
    double[] misfit(Job job) {
        IndexedSamples samples = problem.samples();
        double[] residuals = new double[samples.size()];
        SampleCovariate.appliedTo(quick(method).fit(problem, job.quiet()).field(), samples)
                .evaluate(samples.points(), residuals, new Scratch());
        Arrays.setAll(residuals, sample -> samples.value(sample) - residuals[sample]);
        return residuals;
    }

    /** The residuals of a method on the first few folds, and NaN on the others. Its settings are chosen once. */
    double[] residualsOf(String candidate, int count, Job job) {
        Interpolator pinned = MethodRegistry.parse(
                        quick(candidate).fit(problem, job.part(0, 0.2).quiet()).method())
                .asRefit();
        Folds first = new Folds(folds.of(), Math.min(count, folds.count()), folds.unit());
        return Residuals.of(pinned, problem, first, job.part(0.2, 1)).residuals();
    }

    private static Interpolator quick(String method) {
        return MethodRegistry.parse(Options.without(method, COSTLY));
    }
}
