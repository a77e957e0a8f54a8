package org.geoshepard.core.internal.selection;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.GoldenSequence;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.SampleStatistics;
import org.geoshepard.core.internal.index.SectorSearch;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.selection.BufferedCrossValidation.Trial;

/**
 * Selects the samples to hold out, so that predicting them is as hard as interpolating across the real gaps.
 *
 * <ul>
 *   <li>A sample is held out with all others in a buffer as wide as the gaps around it. On a track, its neighbours
 *       would otherwise make the prediction trivial.
 *   <li>On contours, its whole level is often held out. A terraced surface would otherwise score best.
 *   <li>The steepest pairs of samples get trials of their own, weighted by how rare they are. A systematic selection
 *       would miss them, and they are where a fit with too small a nugget overshoots.
 *   <li>No trial reaches across a breakline or a fault, as no fit does.
 * </ul>
 */
final class HoldoutDesign {

    /** With fewer samples, a choice among models would be chance. A judgement. */
    static final int MIN_SAMPLES = 12;

    /**
     * All eligible samples in a box enter a trial. Its half side is up to this multiple of the buffer plus one gap. A
     * judgement.
     */
    private static final double TRAINING_BOX_SCALE = 1.5;

    /**
     * The widest buffer, in local gaps; the widths are uniform from 0 to this. With no buffer the RMSE changes by -0.2
     * to +0.8 %, and with twice the width by -0.8 to +1.3 %.
     */
    private static final double MAX_BUFFER = 1.5;

    /**
     * About how many samples lie in the area that one steep pair disturbs. A judgement. Without the trials at steep
     * pairs the mean RMSE is the same, and single cases change by -2.2 to +1.3 %.
     */
    private static final int SAMPLES_PER_PAIR = 4;

    /** Limits the trials at steep pairs to a quarter of the weight of the others. */
    private static final int MIN_SAMPLES_PER_PAIR_TRIAL = 4 * SAMPLES_PER_PAIR;

    /**
     * On contours, one trial in this many holds out a whole level, and the others keep the nugget from growing. The
     * mountain contours have 29 % more RMSE if no trial does, and 7 % more if all do.
     */
    private static final int LEVEL_HOLDOUT_PERIOD = 3;

    /**
     * The largest weight of a trial on a contour, in typical trials, so that a few isolated lines cannot decide. A
     * judgement: the mountain contours have the same RMSE with 1 and with no limit.
     */
    private static final double MAX_CONTOUR_WEIGHT = 4;

    private final TrialRules rules;
    private final IndexedSamples samples;
    private final Spacing spacing;
    private final boolean onContours;
    private final double minGap;

    private HoldoutDesign(FitProblem problem, boolean onContours, double minGap, Job job) {
        this.rules = new TrialRules(problem, job);
        this.minGap = minGap;
        this.samples = problem.samples();
        this.spacing = problem.spacing();
        this.onContours = onContours;
    }

    /** The trials, whose buffers assume gaps of at least {@code minGap}. There are none among too few samples. */
    static List<Trial> trialsOf(FitProblem problem, boolean onContours, double minGap, Job job) {
        return problem.samples().count() < MIN_SAMPLES
                ? List.of()
                : new HoldoutDesign(problem, onContours, minGap, job).trials(job);
    }

    private List<Trial> trials(Job job) {
        Trial[] buffered = new Trial[spacing.size()];
        job.forEachWith(buffered.length, () -> {
            SectorSearch sectors = TrialRules.trainingSearch(samples);
            NearestNeighbours nearest = new NearestNeighbours(samples, TrialRules.TRAINING_NEIGHBOURS);
            return i -> buffered[i] = buffered(i, sectors, nearest, rules.inSightOf(spacing.sample(i)));
        });
        return rules.usable(
                Stream.concat(Arrays.stream(buffered), steepestPairs().mapToObj(this::nearPair)));
    }

    private Trial buffered(int i, SectorSearch sectors, NearestNeighbours nearest, IntPredicate isInSight) {
        int target = spacing.sample(i);
        Vector position = samples.points().get(target);
        double gap = Math.max(minGap, spacing.gap(i));
        double buffer = MAX_BUFFER * gap * GoldenSequence.at(i);
        nearest.find(position);
        double half = Math.min(buffer + gap, nearest.distance(nearest.size() - 1));

        Vector centre = rules.offCentre(position, half);
        boolean holdsOutLevel = onContours && i % LEVEL_HOLDOUT_PERIOD == 0;
        int[] training = sectors.of(
                new Box(centre, samples.root().half().unit().times(half * TRAINING_BOX_SCALE)),
                gap,
                sample -> samples.points().squaredDistance(sample, position) > buffer * buffer
                        && !(holdsOutLevel && samples.value(sample) == samples.value(target))
                        && isInSight.test(sample));
        // Contours are dense on steep terrain, so each sample is weighted by the width of the strip beside it.
        double weight = onContours ? Math.min(MAX_CONTOUR_WEIGHT, gap / spacing.typicalGap()) : 1;
        return new Trial(target, training, weight * rules.reliabilityOf(target) / spacing.size());
    }

    /** The first samples of the steepest pairs, except those that a barrier separates. */
    private IntStream steepestPairs() {
        int count = (int) Math.min(SampleStatistics.MAX_STEEP_PAIRS, samples.count() / MIN_SAMPLES_PER_PAIR_TRIAL);
        return samples.statistics().steepestPairs(count).filter(rules::seesNext).mapToInt(samples::sampleAt);
    }

    /** Predicts a sample near a steep pair, from the pair and its other neighbours. */
    private Trial nearPair(int first) {
        Vector position = samples.points().get(first);

        NearestNeighbours nearest = new NearestNeighbours(samples, TrialRules.TRAINING_NEIGHBOURS);
        nearest.find(rules.offCentre(position, spacing.typicalGap()));
        int target = nearest.sample(SAMPLES_PER_PAIR);
        int[] training = IntStream.range(0, nearest.size())
                .map(nearest::sample)
                .filter(sample -> sample != target)
                .filter(rules.inSightOf(target))
                .toArray();
        return new Trial(target, training, rules.reliabilityOf(target) * SAMPLES_PER_PAIR / samples.count());
    }
}
