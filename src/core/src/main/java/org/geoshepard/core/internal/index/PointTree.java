package org.geoshepard.core.internal.index;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.space.Bounds;
import org.geoshepard.core.internal.space.Box;
import org.geoshepard.core.internal.space.Points;
import org.geoshepard.core.internal.space.Vector;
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
        this.root = build(0, points.size, new Descent(rootCell));
        squaredDetail[root.delegate] = Float.POSITIVE_INFINITY;
    }

    private Node build(int from, int to, Descent cell) {
        if (to - from <= LEAF_SIZE) {
            return leaf(from, to, cell.centre());
        }
        int middle = firstAbove(from, to, cell);
        if (middle == from || middle == to) {
            return buildHalf(from, to, cell, middle == to ? -1 : 1);
        }
        return join(buildHalf(from, middle, cell, -1), buildHalf(middle, to, cell, 1), cell.centre());
    }

    private Node buildHalf(int from, int to, Descent cell, int side) {
        cell.enter(side);
        Node node = build(from, to, cell);
        cell.leave();
        return node;
    }

    private int firstAbove(int from, int to, Descent cell) {
        double[] keys = points.along(cell.axis());
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Descent.isBelow(keys[middle], cell.cut()) == 1) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Within a leaf, a point's detail is its distance from the delegate or from a point before it, whichever is least. */
    private Node leaf(int from, int to, Vector centre) {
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
        return new Node(from, to, points.bounds(from, to), delegate, greatest, null, null);
    }

    private Node join(Node lower, Node upper, Vector centre) {
        int delegate = nearer(lower.delegate, upper.delegate, centre);
        float apart = (float) points.squaredDistance(lower.delegate, points.get(upper.delegate));
        squaredDetail[delegate == lower.delegate ? upper.delegate : lower.delegate] = apart;
        float greatest = Math.max(apart, Math.max(lower.squaredDetail, upper.squaredDetail));
        return new Node(lower.from, upper.to, lower.bounds.union(upper.bounds), delegate, greatest, lower, upper);
    }

    private int nearer(int a, int b, Vector centre) {
        return points.squaredDistance(a, centre) < points.squaredDistance(b, centre) ? a : b;
    }

    public Bounds bounds() {
        return root.bounds;
    }

    /** Whether more than {@code limit} points lie within the bounds. */
    public boolean holdsMoreThan(int limit, Bounds bounds) {
        return count(root, bounds, limit + 1) > limit;
    }

    /** The points nearer than a radius to a centre, in rising order. */
    public int[] within(Vector centre, double radius) {
        IntStream.Builder found = IntStream.builder();
        collect(root, centre, radius * radius, found);
        return found.build().toArray();
    }

    private void collect(Node node, Vector centre, double squaredRadius, IntConsumer found) {
        if (node.bounds.squaredDistanceTo(centre.x(), centre.y(), centre.z()) >= squaredRadius) {
            return;
        }
        if (node.lower != null && node.upper != null) {
            collect(node.lower, centre, squaredRadius, found);
            collect(node.upper, centre, squaredRadius, found);
            return;
        }
        for (int i = node.from; i < node.to; i++) {
            if (points.squaredDistance(i, centre) < squaredRadius) {
                found.accept(i);
            }
        }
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
