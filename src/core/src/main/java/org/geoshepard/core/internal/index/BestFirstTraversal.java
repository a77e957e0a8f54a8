package org.geoshepard.core.internal.index;

import java.util.ArrayList;
import java.util.List;
import org.geoshepard.core.internal.geometry.Bounds;
import org.geoshepard.core.internal.geometry.Points;

/**
 * Yields every sample within a box, and then those outside it in roughly increasing distance. The latter are thinned in
 * proportion to their distance, so each doubling of it adds a bounded number however dense the samples are. One per
 * thread.
 */
final class BestFirstTraversal {

    /**
     * The minimum separation of the samples yielded, as a fraction of their distance from the box. It is a little over
     * half the width of one of the {@link Sectors} at that distance, so thinning seldom empties a sector.
     */
    private static final double THINNING = 0.29;

    private final KdTree tree;
    private final List<TreeNode> nodes = new ArrayList<>();
    /** An entry is a sample, or the bitwise complement of an index into {@link #nodes}. */
    private final BucketQueue queue = new BucketQueue();

    private Bounds origin;
    private double squaredMaxDistance;

    BestFirstTraversal(KdTree tree) {
        this.tree = tree;
        this.origin = tree.bounds();
    }

    void start(Bounds from, double maxDistance) {
        origin = from;
        squaredMaxDistance = maxDistance * maxDistance;
        nodes.clear();
        queue.clear();
        offer(tree.root);
    }

    /** The next sample, or -1 when none is left within the maximum distance. */
    int next() {
        while (!queue.isEmpty()) {
            int entry = queue.remove();
            if (entry >= 0) {
                return entry;
            }
            open(nodes.get(~entry));
        }
        return -1;
    }

    /** Whether the last sample yielded lies within the box. */
    boolean isInside() {
        return queue.lastWasAtZero();
    }

    private void open(TreeNode node) {
        TreeNode lower = node.lower();
        TreeNode upper = node.upper();
        if (lower != null && upper != null) {
            offer(lower);
            offer(upper);
        } else {
            offer(node.from, node.to());
        }
    }

    private void offer(TreeNode node) {
        double squared = origin.squaredDistanceTo(node.bounds);
        if (squared == 0) {
            open(node);
        } else if (node.squaredSeparation < THINNING * THINNING * squared) {
            offer(node.representative, node.representative + 1);
        } else if (squared <= squaredMaxDistance) {
            queue.add(squared, ~nodes.size());
            nodes.add(node);
        }
    }

    private void offer(int from, int to) {
        Points points = tree.points;
        float[] squaredSeparation = tree.builder.squaredSeparation;
        Bounds bounds = origin;
        for (int sample = from; sample < to; sample++) {
            double squared = bounds.squaredDistanceTo(points.x[sample], points.y[sample], points.z[sample]);
            if (squaredSeparation[sample] >= THINNING * THINNING * squared && squared <= squaredMaxDistance) {
                queue.add(squared, sample);
            }
        }
    }
}
