package org.geoshepard.core.internal.index;

import org.geoshepard.core.internal.space.Bounds;
import org.geoshepard.core.internal.space.Box;
import org.geoshepard.core.internal.space.Points;
import org.jspecify.annotations.Nullable;

/**
 * A binary tree over points in canonical order. Each node holds a range of them and its tight bounds, and halvings that
 * part nothing make no node, so the tree's size is linear however the points cluster.
 *
 * <p>It also ranks the points from coarse to fine. Each cell elects, from the delegates of its two halves, the one nearer
 * its centre; the loser's <em>detail</em> is its distance from the winner. The points whose detail exceeds some length
 * are then an even subset at about that spacing, which lets a search thin out distant crowds without visiting them.
 */
public final class PointTree {

    private static final int LEAF_SIZE = 12;

    /** A leaf has no children. {@code squaredDetail} is the greatest among the node's points other than its delegate. */
    record Node(
            int from,
            int to,
            Bounds bounds,
            int delegate,
            float squaredDetail,
            @Nullable Node lower,
            @Nullable Node upper) {}

    final Points points;
    final Node root;
    final float[] squaredDetail;

    PointTree(Points points, Box rootCell) {
        this.points = points;
        this.squaredDetail = new float[points.size];
        this.root = build(0, points.size, rootCell);
        squaredDetail[root.delegate] = Float.POSITIVE_INFINITY;
    }

    private Node build(int from, int to, Box start) {
        if (to - from <= LEAF_SIZE) {
            int delegate = electWithin(from, to, start);
            float greatest = 0;
            for (int i = from; i < to; i++) {
                greatest = Math.max(greatest, squaredDetail[i]);
            }
            return new Node(from, to, points.bounds(from, to), delegate, greatest, null, null);
        }
        Box cell = partingCell(from, to, start);
        int middle = firstAbove(from, to, cell);
        Node lower = build(from, middle, cell.lower());
        Node upper = build(middle, to, cell.upper());
        int delegate = elect(lower.delegate, upper.delegate, cell);
        float loser = Math.max(squaredDetail[lower.delegate], squaredDetail[upper.delegate]);
        float greatest = Math.max(loser, Math.max(lower.squaredDetail, upper.squaredDetail));
        return new Node(from, to, lower.bounds.union(upper.bounds), delegate, greatest, lower, upper);
    }

    private int electWithin(int from, int to, Box start) {
        if (to - from == 1) {
            return from;
        }
        Box cell = partingCell(from, to, start);
        int middle = firstAbove(from, to, cell);
        return elect(electWithin(from, middle, cell.lower()), electWithin(middle, to, cell.upper()), cell);
    }

    private int elect(int a, int b, Box cell) {
        boolean firstWins = points.squaredDistance(a, cell.centre()) < points.squaredDistance(b, cell.centre());
        squaredDetail[firstWins ? b : a] = (float) points.squaredDistance(a, points.get(b));
        return firstWins ? a : b;
    }

    /** Descends to the first cell whose cut has some of the points on each side. */
    private Box partingCell(int from, int to, Box start) {
        Box cell = start;
        while (isBelow(from, cell) == isBelow(to - 1, cell)) {
            cell = isBelow(from, cell) ? cell.lower() : cell.upper();
        }
        return cell;
    }

    private int firstAbove(int from, int to, Box cell) {
        int low = from;
        int high = to - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (isBelow(middle, cell)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private boolean isBelow(int point, Box cell) {
        int axis = cell.longestAxis();
        return Double.doubleToRawLongBits(
                        points.along(axis)[point] - cell.centre().along(axis))
                < 0;
    }

    public Bounds bounds() {
        return root.bounds;
    }

    /** Whether more than {@code limit} points lie within the bounds. */
    public boolean holdsMoreThan(int limit, Bounds bounds) {
        return count(root, bounds, limit + 1) > limit;
    }

    private int count(Node node, Bounds bounds, int enough) {
        if (enough <= 0 || !bounds.intersects(node.bounds)) {
            return 0;
        }
        if (bounds.contains(node.bounds)) {
            return node.to - node.from;
        }
        if (node.lower != null && node.upper != null) {
            int count = count(node.lower, bounds, enough);
            return count + count(node.upper, bounds, enough - count);
        }
        int count = 0;
        for (int i = node.from; i < node.to; i++) {
            count += bounds.contains(points.x[i], points.y[i], points.z[i]) ? 1 : 0;
        }
        return count;
    }
}
