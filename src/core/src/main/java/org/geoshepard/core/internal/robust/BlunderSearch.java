package org.geoshepard.core.internal.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.statistics.Quantile;

/** Finds the criterion that suits a survey, and the blunders among its samples. */
final class BlunderSearch {

    /** A survey with fewer samples does not show what is normal in it. */
    private static final int MIN_SAMPLES = 20;

    /** The number of samples whose residuals give the least standard deviation, to within about a tenth. */
    private static final int PROBES = 400;

    /** That deviation over the ninth decile of the residuals. For Gaussian residuals it is their standard deviation. */
    private static final double DEVIATION_PER_DECILE = 0.6;

    /** A deviation below this fraction of the values is round-off in single precision. */
    private static final double ROUND_OFF = 1e-7;

    /** The residual in the screen is taken to be at least this fraction of that in the test. */
    private static final double SCREEN_MARGIN = 2.0 / 3;

    /** Threads take so many consecutive samples at a time, as a search is fastest near the last. */
    private static final int BATCH = 256;

    /** A criterion, and the blunders by it among the samples that were examined, in canonical order. */
    record Findings(Criterion criterion, List<Spike> blunders) {}

    private BlunderSearch() {}

    /** Examines all samples, or those of a {@link SpotCheck} if the survey is large. The result is empty if they show no blunders. */
    static Optional<Findings> of(FitProblem problem, Job job) {
        if (!problem.samples().isLarge()) {
            return problem.samples().count() < MIN_SAMPLES ? Optional.empty() : among(allOf(problem), problem, job);
        }
        SpotCheck check = new SpotCheck(problem);
        return showsBlunder(check, problem, job.part(0, 0)) ? among(check.examined(), problem, job) : Optional.empty();
    }

    /** Whether any suspect may be one, going by the median standard deviation at the peaks. */
    private static boolean showsBlunder(SpotCheck check, FitProblem problem, Job job) {
        List<Spike> peaks = spikesAt(check.peaks(), problem, job);
        double deviation = quantileOf(peaks.stream().mapToDouble(Spike::deviation), 0.5);
        return Stream.concat(peaks.stream(), spikesAt(check.steepPairs(), problem, job).stream())
                .anyMatch(new Criterion(Criterion.MIN_THRESHOLD, deviation)::rejects);
    }

    private static Optional<Findings> among(int[] examined, FitProblem problem, Job job) {
        double minDeviation = minDeviationOf(problem, job.part(0, 0.1));
        if (!(minDeviation > 0)) {
            return Optional.empty();
        }

        double[] screened = screen(problem, examined, job.part(0.1, 0.7));
        List<Spike> spikes = List.of();
        Optional<Criterion> criterion = Optional.empty();
        // The many lower spikes can only speak against blunders, so most surveys need not test them.
        for (double score : new double[] {Criterion.MIN_THRESHOLD, Criterion.TAIL * Criterion.MIN_THRESHOLD}) {
            spikes = spikesAbove(score * minDeviation, problem, examined, screened, job.part(0.7, 1));
            criterion = Criterion.separating(spikes, minDeviation);
            if (criterion.isEmpty()) {
                return Optional.empty();
            }
        }
        return Optional.of(new Findings(
                criterion.get(),
                spikes.stream().filter(criterion.get()::rejects).toList()));
    }

    /** The blunders by a criterion among all samples, which must be in memory. */
    static List<Spike> by(Criterion criterion, FitProblem problem, Job job) {
        int[] all = problem.samples().count() < MIN_SAMPLES ? new int[0] : allOf(problem);
        double[] screened = screen(problem, all, job.part(0, 0.8));
        List<Spike> spikes = spikesAbove(criterion.minResidual(), problem, all, screened, job.part(0.8, 1));
        return spikes.stream().filter(criterion::rejects).toList();
    }

    /** The same verdict on one sample. */
    static Optional<Spike> at(int sample, Criterion criterion, SpikeDetector detector) {
        return detector.screen(sample) > SCREEN_MARGIN * criterion.minResidual()
                ? detector.at(sample).filter(criterion::rejects)
                : Optional.empty();
    }

    /** It is 0 if no sample can be tested, or next to all values are 0. */
    private static double minDeviationOf(FitProblem problem, Job job) {
        SpikeDetector detector = new SpikeDetector(problem);
        int[] varied = IntStream.range(0, problem.spacing().size())
                .map(problem.spacing()::sample)
                .filter(sample -> !detector.isOnFlat(sample))
                .toArray();
        int[] probes = new int[Math.min(PROBES, varied.length)];
        Arrays.setAll(probes, i -> varied[i * varied.length / probes.length]);
        List<Spike> spikes = spikesAt(probes, problem, job);

        DoubleStream inliers = spikes.stream()
                .filter(spike -> spike.size() <= SpikeDetector.OUTLYING * spike.deviation())
                .mapToDouble(Spike::size);
        double magnitude = quantileOf(spikes.stream().mapToDouble(spike -> Math.abs(spike.expected())), 0.9);
        double deviation = Math.max(DEVIATION_PER_DECILE * quantileOf(inliers, 0.9), ROUND_OFF * magnitude);
        return Double.isFinite(deviation) ? RadialModel.rounded(deviation) : 0;
    }

    /** It is 0 if there are no values. */
    private static double quantileOf(DoubleStream values, double fraction) {
        double quantile = Quantile.of(values, fraction);
        return Double.isNaN(quantile) ? 0 : quantile;
    }

    private static int[] allOf(FitProblem problem) {
        return IntStream.range(0, problem.samples().size()).toArray();
    }

    private static double[] screen(FitProblem problem, int[] examined, Job job) {
        double[] residuals = new double[examined.length];
        job.forEachWith((examined.length + BATCH - 1) / BATCH, () -> {
            SpikeDetector detector = new SpikeDetector(problem);
            return batch -> {
                for (int i = batch * BATCH; i < Math.min(examined.length, (batch + 1) * BATCH); i++) {
                    residuals[i] = detector.screen(examined[i]);
                }
            };
        });
        return residuals;
    }

    /** The spikes at those samples whose screen allows a residual above some size. */
    private static List<Spike> spikesAbove(
            double residual, FitProblem problem, int[] examined, double[] screened, Job job) {
        int[] suspects = IntStream.range(0, examined.length)
                .filter(i -> screened[i] > SCREEN_MARGIN * residual)
                .map(i -> examined[i])
                .toArray();
        return spikesAt(suspects, problem, job);
    }

    private static List<Spike> spikesAt(int[] suspects, FitProblem problem, Job job) {
        List<Optional<Spike>> spikes = new ArrayList<>(Collections.nCopies(suspects.length, Optional.empty()));
        job.forEachWith(suspects.length, () -> {
            SpikeDetector detector = new SpikeDetector(problem);
            return i -> spikes.set(i, detector.at(suspects[i]));
        });
        return spikes.stream().flatMap(Optional::stream).toList();
    }
}
