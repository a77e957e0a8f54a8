package org.geoshepard.core.internal.index;

import java.util.Arrays;
import java.util.Optional;
import org.geoshepard.core.internal.geometry.Bounds;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * Finds the samples in a box, if they spread over it so well that a fit needs no {@link SectorSearch}. One per thread.
 *
 * <p>They do when they are many, and nearly every direction has one away from the centre. A track or two, the rim of a
 * survey and the shore of a void all fail that.
 */
public final class SpreadSamples {
    private static final int FEWEST = 20;

    /** Random samples leave this many sectors empty now and then. */
    private static final int MOST_VACANCIES = 2;

    /** Samples within this share of the box's radius lie in no direction to speak of. */
    private static final double CENTRE = 0.2;

    private final IndexedSamples cloud;
    private final Sectors sectors;
    private int[] found = new int[128];
    private int count;

    public SpreadSamples(IndexedSamples cloud) {
        this.cloud = cloud;
        this.sectors = new Sectors(cloud.metric());
    }

    public Optional<int[]> of(Box box) {
        count = 0;
        collect(cloud.tree().root, box.bounds());
        return count >= FEWEST && Integer.bitCount(filledSectors(box)) >= sectors.count() - MOST_VACANCIES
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
        Points points = cloud.points();
        for (int sample = from; sample < to; sample++) {
            found[count] = sample;
            count += bounds.contains(points.x[sample], points.y[sample], points.z[sample]) ? 1 : 0;
        }
    }

    private int filledSectors(Box box) {
        Points points = cloud.points();
        Vector centre = cloud.metric().project(box.centre());
        double least = CENTRE * CENTRE * box.half().dot(box.half());
        sectors.centreOn(centre);
        int filled = 0;
        for (int k = 0; k < count; k++) {
            if (points.squaredDistance(found[k], centre) > least) {
                filled |= 1 << sectors.of(points, found[k]);
            }
        }
        return filled;
    }
}
