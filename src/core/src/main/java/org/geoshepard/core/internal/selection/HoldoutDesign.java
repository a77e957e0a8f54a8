package org.geoshepard.core.internal.selection;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.barrier.Barriers;
import org.geoshepard.core.internal.barrier.Visibility;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.GoldenSequence;
import org.geoshepard.core.internal.geometry.Points;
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
public final class HoldoutDesign {

    /** With fewer samples, a choice among models would be chance. A judgement. */
    static final int MIN_SAMPLES = 12;

    /** A trial with fewer is dropped. Three samples determine only the trend, and say nothing about the kernel. */
    static final int MIN_TRAINING_SAMPLES = 4;

    /**
     * The nearest samples in a trial, whose cost grows with their cube. With 12, eight cases keep their RMSE and the
     * rain gauges have 1.1 % more.
     */
    private static final int TRAINING_NEIGHBOURS = 24;

    /** As in the fit on a patch, so that a trial has samples on all sides. */
    private static final int TRAINING_PER_SECTOR = 2;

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
     * Searches are off centre by a local length divided by this, so that gridded samples are not equidistant and
     * ordered by round-off. Any offset far above round-off and far below the spacing would do.
     */
    private static final double OFF_CENTRE_DIVISOR = 100;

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

    /** A trial among barriers with fewer is dropped, as it would extrapolate along a narrow face. A judgement. */
    private static final int MIN_TRAINING_AMONG_BARRIERS = 12;

    private final FitProblem problem;
    private final IndexedSamples samples;
    private final Spacing spacing;
    private final boolean onContours;
    private final double minGap;

    HoldoutDesign(FitProblem problem, boolean onContours, double minGap) {
        this.problem = problem;
        this.minGap = minGap;
        this.samples = problem.samples();
        this.spacing = problem.spacing();
        this.onContours = onContours;
    }

    /** The search for the training samples of a trial. One per thread. */
    static SectorSearch trainingSearch(IndexedSamples samples) {
        return new SectorSearch(samples, TRAINING_NEIGHBOURS, TRAINING_PER_SECTOR);
    }

    Optional<Barriers> barriers(Job job) {
        return Barriers.areAmong(problem.constraints())
                ? Optional.of(Barriers.of(problem, job.part(0, 0)))
                : Optional.empty();
    }

    /** The trials that have enough training samples. */
    static List<Trial> usable(Stream<Trial> trials, Optional<Barriers> barriers) {
        int min = barriers.isPresent() ? MIN_TRAINING_AMONG_BARRIERS : MIN_TRAINING_SAMPLES;
        return trials.filter(trial -> trial.training().length >= min).toList();
    }

    Vector offCentre(Vector position, double length) {
        return position.plus(samples.metric().frameAt(position).direction(1).times(length / OFF_CENTRE_DIVISOR));
    }

    List<Trial> trials(Job job) {
        if (samples.count() < MIN_SAMPLES) {
            return List.of();
        }
        Optional<Barriers> barriers = barriers(job);
        Trial[] buffered = new Trial[spacing.size()];
        job.forEachWith(buffered.length, () -> {
            SectorSearch sectors = trainingSearch(samples);
            NearestNeighbours nearest = new NearestNeighbours(samples, TRAINING_NEIGHBOURS);
            return i -> buffered[i] = buffered(i, sectors, nearest, inSightOf(spacing.sample(i), barriers));
        });
        return usable(
                Stream.concat(
                        Arrays.stream(buffered), steepestPairs(barriers).mapToObj(first -> nearPair(first, barriers))),
                barriers);
    }

    /** Tests for the samples on the same side of all barriers as one. A sample on a barrier is on no side. */
    IntPredicate inSightOf(int sample, Optional<Barriers> barriers) {
        if (barriers.isEmpty()) {
            return other -> true;
        }
        Points points = samples.points();
        if (barriers.get().touch(points.get(sample))) {
            return other -> false;
        }
        Visibility visibility = new Visibility(barriers.get());
        visibility.lookFrom(List.of(points.get(sample)));
        return other ->
                visibility.sees(points.get(other)) && !barriers.get().faults().touches(points.get(other));
    }

    private Trial buffered(int i, SectorSearch sectors, NearestNeighbours nearest, IntPredicate isInSight) {
        int target = spacing.sample(i);
        Vector position = samples.points().get(target);
        double gap = Math.max(minGap, spacing.gap(i));
        double buffer = MAX_BUFFER * gap * GoldenSequence.at(i);
        nearest.find(position);
        double half = Math.min(buffer + gap, nearest.distance(nearest.size() - 1));

        Vector centre = offCentre(position, half);
        boolean holdsOutLevel = onContours && i % LEVEL_HOLDOUT_PERIOD == 0;
        int[] training = sectors.of(
                new Box(centre, samples.root().half().unit().times(half * TRAINING_BOX_SCALE)),
                gap,
                sample -> samples.points().squaredDistance(sample, position) > buffer * buffer
                        && !(holdsOutLevel && samples.value(sample) == samples.value(target))
                        && isInSight.test(sample));
        // Contours are dense on steep terrain, so each sample is weighted by the width of the strip beside it.
        double weight = onContours ? Math.min(MAX_CONTOUR_WEIGHT, gap / spacing.typicalGap()) : 1;
        return new Trial(target, training, weight * reliabilityOf(target) / spacing.size());
    }

    /** The first samples of the steepest pairs, except those that a barrier separates. */
    private IntStream steepestPairs(Optional<Barriers> barriers) {
        int count = (int) Math.min(SampleStatistics.MAX_STEEP_PAIRS, samples.count() / MIN_SAMPLES_PER_PAIR_TRIAL);
        return samples.statistics()
                .steepestPairs(count)
                .filter(rank -> barriers.isEmpty()
                        || inSightOf(samples.sampleAt(rank), barriers).test(samples.sampleAt(rank + 1)))
                .mapToInt(samples::sampleAt);
    }

    /** Predicts a sample near a steep pair, from the pair and its other neighbours. */
    private Trial nearPair(int first, Optional<Barriers> barriers) {
        Vector position = samples.points().get(first);

        NearestNeighbours nearest = new NearestNeighbours(samples, TRAINING_NEIGHBOURS);
        nearest.find(offCentre(position, spacing.typicalGap()));
        int target = nearest.sample(SAMPLES_PER_PAIR);
        int[] training = IntStream.range(0, nearest.size())
                .map(nearest::sample)
                .filter(sample -> sample != target)
                .filter(inSightOf(target, barriers))
                .toArray();
        return new Trial(target, training, reliabilityOf(target) * SAMPLES_PER_PAIR / samples.count());
    }

    /**
     * The factor that standardises the loss at a sample with a weight below 1, whose error is mostly its own noise. A
     * more precise sample counts no more than a typical one, as its error is mostly that of the interpolation.
     */
    double reliabilityOf(int target) {
        return Math.pow(Math.min(1, samples.columns().weight(target)), 0.75);
    }
}
