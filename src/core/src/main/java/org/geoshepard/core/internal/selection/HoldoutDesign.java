package org.geoshepard.core.internal.selection;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.SampleStatistics;
import org.geoshepard.core.internal.index.SectorSearch;
import org.geoshepard.core.internal.index.Spacing;

/**
 * Decides which samples to leave out, so that predicting them is as hard as filling the real gaps.
 *
 * <ul>
 *   <li>A sample goes with all others in a buffer as wide as the gaps round it. On a track, its neighbours would
 *       otherwise give it away.
 *   <li>On contours, its whole level often goes. Terraces would otherwise score best.
 *   <li>The steepest pairs of samples get trials of their own, weighted by how rare they are. An even selection would
 *       miss them, and they are where a fit with too little smoothing swings wildly.
 * </ul>
 */
public final class HoldoutDesign {

    /** With fewer samples than this, a choice among models would be chance. */
    static final int FEWEST_SAMPLES = 12;

    private static final int FEWEST_KNOWN = 4;
    private static final int NEAREST_KNOWN = 24;

    /** About how many samples' ground one steep pair disturbs. */
    private static final int SAMPLES_PER_PAIR = 4;

    /** The widest buffer, in local gaps. */
    private static final double BUFFER = 1.5;

    /** On contours, one trial in this many leaves out a whole level. The others keep the smoothing in check. */
    private static final int LEVEL_OUT = 3;

    /** The most that one trial on a contour may weigh, in typical trials. */
    private static final double MOST_WEIGHT = 4;

    /** Samples of a square grid are more than this many gaps apart, and those of a contour fewer. */
    private static final double STRUNG = 2.5;

    /** Multiples of this number spread evenly over 0..1, in place of random draws. */
    private static final double GOLDEN = 0.6180339887498949;

    private final IndexedSamples cloud;
    private final Spacing spacing;
    private final boolean onContours;
    private final double leastGap;

    HoldoutDesign(IndexedSamples cloud, Spacing spacing, boolean onContours, double leastGap) {
        this.leastGap = leastGap;
        this.cloud = cloud;
        this.spacing = spacing;
        this.onContours = onContours;
    }

    /** Whether most samples are strung along lines, with just the value of their nearest neighbour. */
    public static boolean lookLikeContours(IndexedSamples cloud, Spacing spacing) {
        if (cloud.metric().dimension() == 3) {
            return false;
        }
        NearestNeighbours nearest = new NearestNeighbours(cloud, 2);
        int level = 0;
        for (int i = 0; i < spacing.size(); i++) {
            nearest.find(cloud.points().get(spacing.sample(i)));
            int next = nearest.size() - 1;
            boolean isLevel = cloud.value(nearest.sample(next)) == cloud.value(spacing.sample(i));
            level += isLevel && nearest.distance(next) < STRUNG * spacing.gap(i) ? 1 : 0;
        }
        return 2 * level > spacing.size();
    }

    List<BufferedCrossValidation.Trial> trials(Job job) {
        if (cloud.count() < FEWEST_SAMPLES) {
            return List.of();
        }
        BufferedCrossValidation.Trial[] buffered = new BufferedCrossValidation.Trial[spacing.size()];
        job.forEachWith(buffered.length, () -> {
            SectorSearch surroundings = new SectorSearch(cloud, NEAREST_KNOWN, 2);
            NearestNeighbours nearest = new NearestNeighbours(cloud, NEAREST_KNOWN);
            return i -> buffered[i] = buffered(i, surroundings, nearest);
        });
        return Stream.concat(Arrays.stream(buffered), steepestPairs().mapToObj(this::beside))
                .filter(trial -> trial.known().length >= FEWEST_KNOWN)
                .toList();
    }

    private BufferedCrossValidation.Trial buffered(int i, SectorSearch surroundings, NearestNeighbours nearest) {
        int target = spacing.sample(i);
        Vector position = cloud.points().get(target);
        double gap = Math.max(leastGap, spacing.gap(i));
        double buffer = BUFFER * gap * ((i + 1) * GOLDEN % 1);
        nearest.find(position);
        double half = Math.min(buffer + gap, nearest.distance(nearest.size() - 1));
        // Off centre, so that gridded samples are at no equal distances, which rounding would put in order.
        Vector centre =
                position.plus(cloud.metric().frameAt(position).heading(1).times(half / 100));
        boolean dropsLevel = onContours && i % LEVEL_OUT == 0;
        int[] known = surroundings.of(
                new Box(centre, cloud.root().half().unit().times(half * 1.5)),
                gap,
                sample -> cloud.points().squaredDistance(sample, position) > buffer * buffer
                        && !(dropsLevel && cloud.value(sample) == cloud.value(target)));
        // Contours crowd on steep ground, so each sample weighs as much as the strip of ground beside it.
        double weight = onContours ? Math.min(MOST_WEIGHT, gap / spacing.typicalGap()) : 1;
        return new BufferedCrossValidation.Trial(target, known, weight / spacing.size());
    }

    /** The first samples of the steepest pairs. */
    private IntStream steepestPairs() {
        int count = (int) Math.min(SampleStatistics.STEEP_PAIRS, cloud.count() / (4 * SAMPLES_PER_PAIR));
        return cloud.census().steepestPairs(count).mapToInt(cloud::sampleAt);
    }

    /** Predicts a sample that lies a little way from a pair, from the pair and its other neighbours. */
    private BufferedCrossValidation.Trial beside(int first) {
        Vector position = cloud.points().get(first);
        Vector offCentre = cloud.metric().frameAt(position).heading(1).times(spacing.typicalGap() / 100);
        NearestNeighbours nearest = new NearestNeighbours(cloud, NEAREST_KNOWN);
        nearest.find(position.plus(offCentre));
        int target = nearest.sample(SAMPLES_PER_PAIR);
        int[] known = IntStream.range(0, nearest.size())
                .map(nearest::sample)
                .filter(sample -> sample != target)
                .toArray();
        return new BufferedCrossValidation.Trial(target, known, (double) SAMPLES_PER_PAIR / cloud.count());
    }
}
