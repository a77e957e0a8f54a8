package org.geoshepard.core.internal.robust;

import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.robust.Spike.Support;

/** Looks among the neighbours of a spike for signs that it is real. One per thread. */
final class SupportSearch {

    /** So many nearest neighbours are adjacent to a sample. */
    private static final int ADJACENT = 6;

    /** An outlier supports a spike if it has this fraction of its residual, as the flank of a summit does. */
    private static final double SUPPORTING = 0.1;

    /** Two adjacent outliers with this fraction make a feature with it. Smaller ones may be a ditch beside a blunder. */
    private static final double ALIKE = 0.25;

    /**
     * A third sample lies between two if its squared distances from them add up to less than this fraction of theirs. At 1 this
     * is the test of the Gabriel graph, which has ties on a grid.
     */
    private static final double BETWEEN = 0.8;

    /**
     * A sample is remote if its nearest neighbour is this many times as far as the neighbours are from theirs, as one in
     * some hundreds of random samples is. At twice that it is an island, of which they tell nothing.
     */
    private static final double REMOTE = 4;

    /** The spacing of so many neighbours is compared. */
    private static final int SPACED = 8;

    /** A slipped decimal point or sign moves a value by more than this fraction of those around it. */
    private static final double SLIP = 0.8;

    /** The least score of such a slip. A storm that two gauges see on an even background scores about 20. */
    private static final double SLIP_SCORE = 50;

    /** The same slip at two neighbours gives residuals within this factor, where a summit and its flank do not. */
    private static final double SAME_SLIP = 1.5;

    private final IndexedSamples samples;
    private final LocalKriging kriging;
    private final NearestNeighbours closest;

    SupportSearch(IndexedSamples samples, LocalKriging kriging) {
        this.samples = samples;
        this.kriging = kriging;
        this.closest = new NearestNeighbours(samples, 2);
    }

    /** For the first member of the kriging, which must have left out that and any outliers. */
    Support of(double score) {
        double remoteness = remoteness();
        if (remoteness > 2 * REMOTE
                || outliers(ALIKE).filter(member -> member <= ADJACENT).count() > 1) {
            return Support.FIRM;
        }
        if (score > SLIP_SCORE && looksLikeSlip()) {
            return Support.NONE;
        }
        return remoteness > REMOTE || isOnSummit() || outliers(SUPPORTING).anyMatch(this::hasNoneBetween)
                ? Support.SLIGHT
                : Support.NONE;
    }

    private double remoteness() {
        double[] steps = IntStream.rangeClosed(1, SPACED)
                .mapToDouble(this::stepFrom)
                .sorted()
                .toArray();
        return stepFrom(0) / steps[SPACED / 2];
    }

    private double stepFrom(int member) {
        closest.find(positionOf(member));
        return closest.distance(1);
    }

    /** Two slips are often adjacent by chance among a hundred samples, and no ground looks like that. */
    private boolean looksLikeSlip() {
        double size = Math.abs(kriging.residual(0));
        return kriging.inliers().allMatch(member -> size > SLIP * Math.abs(samples.measured(kriging.sample(member))))
                && outliers(SUPPORTING)
                        .mapToDouble(this::shareOf)
                        .allMatch(share -> Math.max(share, 1 / share) < SAME_SLIP);
    }

    /** Whether the neighbours alone make a summit or a pit there, which the spike only sharpens. */
    private boolean isOnSummit() {
        double predicted = kriging.predicted(0);
        double residual = kriging.residual(0);
        return kriging.inliers()
                .filter(member -> member > ADJACENT)
                .allMatch(member -> (predicted - samples.value(kriging.sample(member))) / residual >= SUPPORTING);
    }

    /** Ordinary ground between two spikes shows that they are not one feature. */
    private boolean hasNoneBetween(int outlier) {
        Vector here = positionOf(0);
        Vector there = positionOf(outlier);
        Points points = samples.points();
        double limit = BETWEEN * points.squaredDistance(kriging.sample(0), there);
        return kriging.inliers()
                .map(kriging::sample)
                .noneMatch(other -> points.squaredDistance(other, here) + points.squaredDistance(other, there) < limit);
    }

    /** The neighbours that were left out, and have at least a fraction of the spike's residual. */
    private IntStream outliers(double fraction) {
        return IntStream.range(1, kriging.size())
                .filter(member -> kriging.isLeftOut(member) && shareOf(member) >= fraction);
    }

    private double shareOf(int outlier) {
        return kriging.residual(outlier) / kriging.residual(0);
    }

    private Vector positionOf(int member) {
        return samples.points().get(kriging.sample(member));
    }
}
