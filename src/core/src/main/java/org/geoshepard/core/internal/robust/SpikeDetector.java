package org.geoshepard.core.internal.robust;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.LineOfSight;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.NearestSegment;
import org.geoshepard.core.internal.index.SectorSearch;
import org.geoshepard.core.internal.problem.Constraints;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.robust.Spike.Support;

/**
 * Compares a sample with its neighbours, by searches alone. Outliers among the neighbours would mask it, so they are
 * left out first, as in the generalised extreme studentised deviate test of Rosner (1983). One per thread.
 */
final class SpikeDetector {

    /** The neighbours in the quick screen. */
    private static final int FEW = 8;

    /** The nearest neighbours in the test, which also takes one in each sector. */
    private static final int NEAREST = 20;

    /** Sectors are searched to this multiple of the distance to the farthest of those. */
    private static final double REACH = 4;

    /** Fewer neighbours give no reliable standard deviation. */
    private static final int MIN_NEIGHBOURS = 14;

    /** Up to one member in this many may be left out as an outlier. */
    private static final int MEMBERS_PER_OUTLIER = 4;

    /** The studentised residual at which a neighbour is left out. */
    static final double OUTLYING = 6;

    /** The smooth variogram is tried above this score by the rough one, which one clean sample in twenty has. */
    private static final double MIN_SCORE_TO_REFINE = 2;

    /** It is taken if it leaves this fraction of the deviation. On noise it leaves about 0.7. */
    private static final double SMOOTHER = 0.4;

    private final IndexedSamples samples;
    private final double gap;
    private final LocalKriging kriging;
    private final NearestNeighbours few;
    private final NearestNeighbours nearest;
    private final SupportSearch supports;
    private final SectorSearch sectors;
    private final List<NearestSegment> lines;
    private final LineOfSight breaklines;
    private final LineOfSight faults;

    SpikeDetector(FitProblem problem) {
        Constraints constraints = problem.constraints();
        this.samples = problem.samples();
        this.gap = problem.spacing().typicalGap();
        this.kriging = new LocalKriging(samples);
        this.few = new NearestNeighbours(samples, FEW + 1);
        this.nearest = new NearestNeighbours(samples, NEAREST + 1);
        this.supports = new SupportSearch(samples, kriging);
        this.sectors = new SectorSearch(samples, 0, 1);
        this.lines = Stream.of(
                        constraints.breaklines(),
                        constraints.faults(),
                        constraints.centerlines(),
                        constraints.streams())
                .map(NearestSegment::new)
                .toList();
        this.breaklines = new LineOfSight(constraints.breaklines(), samples.metric());
        this.faults = new LineOfSight(constraints.faults(), samples.metric());
    }

    /** The size of a sample's residual from its few nearest neighbours, which takes a tenth of the time of the test. */
    double screen(int sample) {
        kriging.load(withFew(sample), Variogram.ROUGH);
        kriging.toggle(0);
        return Math.abs(kriging.residual(0));
    }

    /** Whether a sample has the very value of its two nearest neighbours, as a dry gauge or the sea has. */
    boolean isOnFlat(int sample) {
        return Arrays.stream(withFew(sample), 1, 3)
                .allMatch(other -> samples.measured(other) == samples.measured(sample));
    }

    /** The result is empty beside a mapped line, which would explain a spike, and where lines hide too many samples. */
    Optional<Spike> at(int sample) {
        Vector position = samples.points().get(sample);
        if (lines.stream().anyMatch(line -> line.find(position, gap))) {
            return Optional.empty();
        }
        IntPredicate isNeighbour = other -> other != sample && isInSight(position, other);
        nearest.find(beside(sample));
        int[] facing =
                sectors.within(Box.at(beside(sample)), REACH * nearest.distance(nearest.size() - 1), isNeighbour);
        int[] members = Stream.of(
                        IntStream.of(sample),
                        Arrays.stream(nearest.samplesFrom(0)).filter(isNeighbour),
                        Arrays.stream(facing))
                .flatMapToInt(each -> each)
                .distinct()
                .toArray();
        if (members.length <= MIN_NEIGHBOURS) {
            return Optional.empty();
        }
        Spike rough = spikeAmong(members, Variogram.ROUGH);
        boolean standsOut = rough.support() != Support.FIRM && rough.size() > MIN_SCORE_TO_REFINE * rough.deviation();
        return Optional.of(standsOut ? refined(rough, spikeAmong(members, Variogram.SMOOTH)) : rough);
    }

    /**
     * The rough variogram takes the curvature of smooth values for noise. The smooth one rounds off a sharp summit, and then
     * disagrees with it, so their difference adds to the deviation.
     */
    private static Spike refined(Spike rough, Spike smooth) {
        double deviation = Math.hypot(smooth.deviation(), smooth.expected() - rough.expected());
        if (!(smooth.deviation() < SMOOTHER * rough.deviation() && deviation < rough.deviation())) {
            return rough;
        }
        Support support = Collections.max(List.of(rough.support(), smooth.support()));
        return new Spike(smooth.sample(), smooth.expected(), smooth.size(), smooth.height(), deviation, support);
    }

    private Spike spikeAmong(int[] members, Variogram variogram) {
        int sample = members[0];
        kriging.load(members, variogram);
        leaveOutOutliers(members.length / MEMBERS_PER_OUTLIER);
        boolean isToBlame = kriging.isLeftOut(0) || kriging.worst() == 0;
        if (!kriging.isLeftOut(0)) {
            kriging.toggle(0);
        }
        double stated = samples.columns().hasErrors() ? samples.columns().error(sample) : 0;
        double deviation = Math.max(stated, kriging.deviation(0));
        double height = heightAmong(members);
        return new Spike(
                sample,
                kriging.predicted(0),
                Math.abs(kriging.residual(0)),
                height,
                deviation,
                isToBlame ? supports.of(height / deviation) : Support.FIRM);
    }

    /** A sample, and then its few nearest neighbours. */
    private int[] withFew(int sample) {
        few.find(beside(sample));
        int[] members = new int[FEW + 1];
        members[0] = sample;
        for (int rank = 0, count = 1; count < members.length; rank++) {
            if (few.sample(rank) != sample) {
                members[count++] = few.sample(rank);
            }
        }
        return members;
    }

    /** Searches are off centre, so that gridded samples have no ties in distance for round-off to break. */
    private Vector beside(int sample) {
        return samples.points().get(sample).plus(samples.root().half().unit().times(gap / 1e4));
    }

    private boolean isInSight(Vector position, int other) {
        Vector there = samples.points().get(other);
        return !faults.isBlocked(position, there) && !breaklines.isBlocked(position, there);
    }

    /** Leaves out the worst members one by one, and puts back those after the last that was outlying. */
    private void leaveOutOutliers(int max) {
        Deque<Integer> doubtful = new ArrayDeque<>();
        for (int step = 0; step < max; step++) {
            int worst = kriging.worst();
            kriging.toggle(worst);
            doubtful.push(worst);
            if (Math.abs(kriging.residual(worst)) > OUTLYING * kriging.deviation(worst)) {
                doubtful.clear();
            }
        }
        doubtful.forEach(kriging::toggle);
    }

    /**
     * Amounts such as rainfall and ore grade are skewed, so among positive values a rise is measured after a Box-Cox
     * transformation. Its power is the least neighbour over the greatest. That changes little far above 0, is nearly the
     * logarithm where values vary severalfold, and leaves nothing of a storm with a dry gauge nearby.
     */
    private double heightAmong(int[] members) {
        double residual = kriging.residual(0);
        DoubleSummaryStatistics around = kriging.inliers()
                .mapToDouble(member -> samples.measured(members[member]))
                .summaryStatistics();
        if (residual < 0 || around.getMin() < 0) {
            return Math.abs(residual);
        }
        double level = kriging.predicted(0) + (samples.measured(members[0]) - samples.value(members[0]));
        double power = around.getMin() / around.getMax();
        return level > 0 && power > 0 ? level * Math.expm1(power * Math.log1p(residual / level)) / power : 0;
    }
}
