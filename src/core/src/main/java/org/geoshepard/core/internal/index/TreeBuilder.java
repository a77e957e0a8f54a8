package org.geoshepard.core.internal.index;

import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * Builds the nodes of a {@link KdTree}, and ranks the points from coarse to fine on the way.
 *
 * <p>Each cell takes as its <em>representative</em> that of the half whose own is nearer to its centre. The
 * <em>separation</em> of the other is the distance between the two. The points whose separation exceeds some length are
 * then an even subset at about that spacing, which lets a search thin distant clusters without visiting them.
 */
final class TreeBuilder {

    static final int LEAF_SIZE = 12;

    final Points points;
    float[] squaredSeparation;

    TreeBuilder(Points points) {
        this.points = points;
        this.squaredSeparation = new float[points.size];
    }

    /** The tree over all the points, which lie within a cell and in canonical order. */
    KdTree treeIn(CellCursor cell) {
        TreeNode root = build(0, points.size, cell);
        squaredSeparation[root.representative] = Float.POSITIVE_INFINITY;
        return new KdTree(this, root);
    }

    private TreeNode build(int from, int to, CellCursor cell) {
        if (to - from <= LEAF_SIZE) {
            return leaf(from, to, cell.centre());
        }
        int middle = firstAbove(from, to, cell);
        if (middle == from || middle == to) {
            return buildHalf(from, to, cell, middle == to ? -1 : 1);
        }
        return join(buildHalf(from, middle, cell, -1), buildHalf(middle, to, cell, 1), cell.centre());
    }

    private TreeNode buildHalf(int from, int to, CellCursor cell, int side) {
        cell.enter(side);
        TreeNode node = build(from, to, cell);
        cell.leave();
        return node;
    }

    /** The first of a range of points that lies in the upper half of their cell. */
    int firstAbove(int from, int to, CellCursor cell) {
        double[] keys = points.along(cell.axis());
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (CellCursor.isBelow(keys[middle], cell.cut()) == 1) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Within a leaf, a point's separation is its minimum distance from the representative or from an earlier point. */
    private TreeNode leaf(int from, int to, Vector centre) {
        int representative = from;
        for (int i = from + 1; i < to; i++) {
            representative = nearer(representative, i, centre);
        }
        float max = 0;
        for (int i = from; i < to; i++) {
            Vector point = points.get(i);
            double min = points.squaredDistance(representative, point);
            for (int j = from; j < i; j++) {
                min = Math.min(min, points.squaredDistance(j, point));
            }
            squaredSeparation[i] = (float) min;
            max = Math.max(max, squaredSeparation[i]);
        }
        return new TreeNode(from, to - from, points.bounds(from, to), representative, max, null, null);
    }

    TreeNode join(TreeNode lower, TreeNode upper, Vector centre) {
        int representative = nearer(lower.representative, upper.representative, centre);
        float apart = (float) points.squaredDistance(lower.representative, points.get(upper.representative));
        squaredSeparation[representative == lower.representative ? upper.representative : lower.representative] = apart;
        float max = Math.max(apart, Math.max(lower.squaredSeparation, upper.squaredSeparation));
        return TreeNode.over(lower, upper, representative, max);
    }

    private int nearer(int a, int b, Vector centre) {
        return points.squaredDistance(a, centre) < points.squaredDistance(b, centre) ? a : b;
    }
}
