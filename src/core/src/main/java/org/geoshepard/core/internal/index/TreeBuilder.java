package org.geoshepard.core.internal.index;

import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * Makes the nodes of a {@link KdTree}, and ranks the points from coarse to fine on the way.
 *
 * <p>Each cell elects, from the delegates of its two halves, the one nearer its centre; the loser's <em>detail</em> is
 * its distance from the winner. The points whose detail exceeds some length are then an even subset at about that
 * spacing, which lets a search thin out distant crowds without visiting them.
 */
final class TreeBuilder {

    static final int LEAF_SIZE = 12;

    final Points points;
    float[] squaredDetail;

    TreeBuilder(Points points) {
        this.points = points;
        this.squaredDetail = new float[points.size];
    }

    /** The tree over all the points, which lie within a cell and in canonical order. */
    KdTree treeIn(CellCursor cell) {
        TreeNode root = build(0, points.size, cell);
        squaredDetail[root.delegate] = Float.POSITIVE_INFINITY;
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

    /** Within a leaf, a point's detail is its distance from the delegate or from a point before it, whichever is least. */
    private TreeNode leaf(int from, int to, Vector centre) {
        int delegate = from;
        for (int i = from + 1; i < to; i++) {
            delegate = nearer(delegate, i, centre);
        }
        float greatest = 0;
        for (int i = from; i < to; i++) {
            Vector point = points.get(i);
            double least = points.squaredDistance(delegate, point);
            for (int j = from; j < i; j++) {
                least = Math.min(least, points.squaredDistance(j, point));
            }
            squaredDetail[i] = (float) least;
            greatest = Math.max(greatest, squaredDetail[i]);
        }
        return new TreeNode(from, to - from, points.bounds(from, to), delegate, greatest, null, null);
    }

    TreeNode join(TreeNode lower, TreeNode upper, Vector centre) {
        int delegate = nearer(lower.delegate, upper.delegate, centre);
        float apart = (float) points.squaredDistance(lower.delegate, points.get(upper.delegate));
        squaredDetail[delegate == lower.delegate ? upper.delegate : lower.delegate] = apart;
        float greatest = Math.max(apart, Math.max(lower.squaredDetail, upper.squaredDetail));
        return TreeNode.over(lower, upper, delegate, greatest);
    }

    private int nearer(int a, int b, Vector centre) {
        return points.squaredDistance(a, centre) < points.squaredDistance(b, centre) ? a : b;
    }
}
