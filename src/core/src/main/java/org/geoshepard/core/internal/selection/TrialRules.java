package org.geoshepard.core.internal.selection;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.barrier.Barriers;
import org.geoshepard.core.internal.barrier.Visibility;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.SectorSearch;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.selection.BufferedCrossValidation.Trial;

/** What all trials have in common: the samples that they may train on, and how much they count. */
final class TrialRules {
    /** A trial with fewer is dropped. Three samples determine only the trend, and say nothing about the kernel. */
    static final int MIN_TRAINING_SAMPLES = 4;

    /**
     * The nearest samples in a trial, whose cost grows with their cube. With 12, eight cases keep their RMSE and the
     * rain gauges have 1.1 % more.
     */
    static final int TRAINING_NEIGHBOURS = 24;

    /** As in the fit on a patch, so that a trial has samples on all sides. */
    private static final int TRAINING_PER_SECTOR = 2;

    /** A trial among barriers with fewer is dropped, as it would extrapolate along a narrow face. A judgement. */
    private static final int MIN_TRAINING_AMONG_BARRIERS = 12;

    /**
     * Searches are off centre by a local length divided by this, so that gridded samples are not equidistant and
     * ordered by round-off. Any offset far above round-off and far below the spacing would do.
     */
    private static final double OFF_CENTRE_DIVISOR = 100;

    private final IndexedSamples samples;
    private final Optional<Barriers> barriers;

    TrialRules(FitProblem problem, Job job) {
        this.samples = problem.samples();
        this.barriers = Barriers.areAmong(problem.constraints())
                ? Optional.of(Barriers.of(problem, job.part(0, 0)))
                : Optional.empty();
    }

    /** The search for the training samples of a trial. One per thread. */
    static SectorSearch trainingSearch(IndexedSamples samples) {
        return new SectorSearch(samples, TRAINING_NEIGHBOURS, TRAINING_PER_SECTOR);
    }

    /** The trials that have enough training samples. */
    List<Trial> usable(Stream<Trial> trials) {
        int min = barriers.isPresent() ? MIN_TRAINING_AMONG_BARRIERS : MIN_TRAINING_SAMPLES;
        return trials.filter(trial -> trial.training().length >= min).toList();
    }

    Vector offCentre(Vector position, double length) {
        return position.plus(samples.metric().frameAt(position).direction(1).times(length / OFF_CENTRE_DIVISOR));
    }

    /** Whether no barrier separates the samples at a rank of the canonical order and at the next. */
    boolean seesNext(long rank) {
        return barriers.isEmpty() || inSightOf(samples.sampleAt(rank)).test(samples.sampleAt(rank + 1));
    }

    /** Tests for the samples on the same side of all barriers as one. A sample on a barrier is on no side. */
    IntPredicate inSightOf(int sample) {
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

    /**
     * The factor that standardises the loss at a sample with a weight below 1, whose error is mostly its own noise. A
     * more precise sample counts no more than a typical one, as its error is mostly that of the interpolation.
     */
    double reliabilityOf(int target) {
        return Math.pow(Math.min(1, samples.columns().weight(target)), 0.75);
    }
}
