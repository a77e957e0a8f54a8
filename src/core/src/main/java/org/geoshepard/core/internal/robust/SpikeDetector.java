package org.geoshepard.core.internal.robust;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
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

    /** So many nearest neighbours are adjacent to a sample. */
    private static final int ADJACENT = 6;

    /** An outlier supports a spike if it has this fraction of its residual, as the flank of a summit does. */
    private static final double SUPPORTING = 0.1;

    /** Two adjacent outliers with this fraction make a feature with it. Smaller ones may be a ditch beside a blunder. */
    private static final double ALIKE = 0.25;

    /**
     * A sample is remote if its nearest neighbour is this many times as far as the neighbours are from theirs, as one in
     * some hundreds of random samples is. At twice that it is an island, of which they tell nothing.
     */
    private static final double REMOTE = 4;

    private final IndexedSamples samples;
    private final double gap;
    private final LocalKriging kriging;
    private final NearestNeighbours few;
    private final NearestNeighbours nearest;
    private final NearestNeighbours closest;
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
        this.closest = new NearestNeighbours(samples, 2);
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
        kriging.load(withFew(sample));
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
        kriging.load(members);
        leaveOutOutliers(members.length / MEMBERS_PER_OUTLIER);
        boolean isToBlame = kriging.isLeftOut(0) || kriging.worst() == 0;
        if (!kriging.isLeftOut(0)) {
            kriging.toggle(0);
        }
        double stated = samples.columns().hasErrors() ? samples.columns().error(sample) : 0;
        return Optional.of(new Spike(
                sample,
                kriging.predicted(0),
                Math.abs(kriging.residual(0)),
                heightAmong(members),
                Math.max(stated, kriging.deviation(0)),
                isToBlame ? supportAmong(members, facing) : Support.FIRM));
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
     * Amounts such as rainfall and ore grade are skewed, so among values that are not negative a rise is measured on a
     * logarithmic scale. That changes little far above 0, and leaves nothing of a storm among dry gauges.
     */
    private double heightAmong(int[] members) {
        double residual = kriging.residual(0);
        boolean areAmounts = IntStream.range(1, members.length)
                .allMatch(member -> kriging.isLeftOut(member) || samples.measured(members[member]) >= 0);
        if (residual < 0 || !areAmounts) {
            return Math.abs(residual);
        }
        double level = kriging.predicted(0) + (samples.measured(members[0]) - samples.value(members[0]));
        return level > 0 ? level * Math.log1p(residual / level) : 0;
    }

    private double remotenessAmong(int[] members) {
        double[] steps = Arrays.stream(members, 1, FEW + 1)
                .mapToDouble(this::stepFrom)
                .sorted()
                .toArray();
        return stepFrom(members[0]) / steps[FEW / 2];
    }

    private double stepFrom(int sample) {
        closest.find(samples.points().get(sample));
        return closest.distance(1);
    }

    private Support supportAmong(int[] members, int[] facing) {
        double remoteness = remotenessAmong(members);
        if (remoteness > 2 * REMOTE || outliersOf(ALIKE, ADJACENT).count() > 1) {
            return Support.FIRM;
        }

        boolean isSupported = outliersOf(SUPPORTING, members.length - 1)
                .anyMatch(member ->
                        member <= ADJACENT || Arrays.stream(facing).anyMatch(first -> first == members[member]));
        return isSupported || remoteness > REMOTE ? Support.SLIGHT : Support.NONE;
    }

    /** The outliers among some nearest neighbours that have at least a fraction of the sample's residual. */
    private IntStream outliersOf(double fraction, int count) {
        double residual = kriging.residual(0);
        return IntStream.rangeClosed(1, count)
                .filter(member -> kriging.isLeftOut(member) && kriging.residual(member) / residual >= fraction);
    }
}
