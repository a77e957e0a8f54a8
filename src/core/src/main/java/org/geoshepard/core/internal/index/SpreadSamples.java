package org.geoshepard.core.internal.index;

import java.util.Arrays;
import java.util.Optional;
import org.geoshepard.core.internal.geometry.Bounds;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * Finds the samples in a box, if they cover it so well that a fit needs no {@link SectorSearch}. One per thread.
 *
 * <p>They do when they are many, and nearly every sector has one away from the centre. A track or two, the edge of a
 * survey and the edge of a void all fail that test.
 */
public final class SpreadSamples {
    private static final int MIN_SAMPLES = 20;

    /** Random samples leave this many sectors empty now and then. */
    private static final int MAX_EMPTY_SECTORS = 2;

    /** Samples within this fraction of the box's radius are too central to count for any sector. */
    private static final double CENTRAL_RADIUS = 0.2;

    private final IndexedSamples samples;
    private final Sectors sectors;
    private int[] found = new int[128];
    private int count;

    public SpreadSamples(IndexedSamples samples) {
        this.samples = samples;
        this.sectors = new Sectors(samples.metric());
    }

    public Optional<int[]> of(Box box) {
        count = 0;
        collect(samples.tree().root, box.bounds());
        return count >= MIN_SAMPLES && Integer.bitCount(filledSectors(box)) >= sectors.count() - MAX_EMPTY_SECTORS
                ? Optional.of(Arrays.copyOf(found, count))
                : Optional.empty();
    }

    private void collect(TreeNode node, Bounds bounds) {
        TreeNode lower = node.lower();
        TreeNode upper = node.upper();
        if (!bounds.intersects(node.bounds)) {
            return;
        }
        if (lower != null && upper != null) {
            collect(lower, bounds);
            collect(upper, bounds);
        } else {
            collect(node.from, node.to(), bounds);
        }
    }

    private void collect(int from, int to, Bounds bounds) {
        if (count + to - from > found.length) {
            found = Arrays.copyOf(found, 2 * (count + to - from));
        }
        Points points = samples.points();
        for (int sample = from; sample < to; sample++) {
            found[count] = sample;
            count += bounds.contains(points.x[sample], points.y[sample], points.z[sample]) ? 1 : 0;
        }
    }

    private int filledSectors(Box box) {
        Points points = samples.points();
        Vector centre = samples.metric().project(box.centre());
        double minSquared = CENTRAL_RADIUS * CENTRAL_RADIUS * box.half().dot(box.half());
        sectors.centreOn(centre);
        int filled = 0;
        for (int k = 0; k < count; k++) {
            if (points.squaredDistance(found[k], centre) > minSquared) {
                filled |= 1 << sectors.of(points, found[k]);
            }
        }
        return filled;
    }
}
