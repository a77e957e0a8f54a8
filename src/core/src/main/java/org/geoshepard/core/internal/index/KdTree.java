package org.geoshepard.core.internal.index;

import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Bounds;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * A k-d tree with midpoint splits, over points in canonical order. Each node holds a range of them and its tight
 * bounds. Splits that separate nothing make no node, so the tree's size is linear however the points cluster.
 */
public final class KdTree {

    final Points points;
    final TreeBuilder builder;
    final TreeNode root;

    KdTree(TreeBuilder builder, TreeNode root) {
        this.points = builder.points;
        this.builder = builder;
        this.root = root;
    }

    public Bounds bounds() {
        return root.bounds;
    }

    /** Whether more than {@code limit} points lie within the bounds. */
    public boolean containsMoreThan(int limit, Bounds bounds) {
        return (root instanceof PageReader.Stub && wholePagesContainMoreThan(limit, bounds))
                || count(root, bounds, limit + 1, 0) > limit;
    }

    /** The same, counting only the pages that lie wholly within. That is often enough, and reads none of them. */
    public boolean wholePagesContainMoreThan(int limit, Bounds bounds) {
        return count(root, bounds, limit + 1, PageFormat.PAGE_SAMPLES) > limit;
    }

    /** The point that has a rank in the canonical order. */
    int pointAt(long rank) {
        TreeNode node = root;
        long within = rank;
        for (TreeNode lower = node.lower(); lower != null; lower = node.lower()) {
            if (within < lower.size) {
                node = lower;
            } else {
                within -= lower.size;
                node = Objects.requireNonNull(node.upper());
            }
        }
        return node.from + (int) within;
    }

    /** The points nearer than a radius to a centre, in canonical order. */
    public int[] within(Vector centre, double radius) {
        IntStream.Builder found = IntStream.builder();
        collect(root, centre, radius * radius, found);
        return found.build().toArray();
    }

    private void collect(TreeNode node, Vector centre, double squaredRadius, IntConsumer found) {
        if (node.bounds.squaredDistanceTo(centre.x(), centre.y(), centre.z()) >= squaredRadius) {
            return;
        }
        TreeNode lower = node.lower();
        TreeNode upper = node.upper();
        if (lower != null && upper != null) {
            collect(lower, centre, squaredRadius, found);
            collect(upper, centre, squaredRadius, found);
            return;
        }
        for (int i = node.from; i < node.to(); i++) {
            if (points.squaredDistance(i, centre) < squaredRadius) {
                found.accept(i);
            }
        }
    }

    /** Skips the nodes of up to {@code ignored} points that lie only partly within the bounds. */
    private int count(TreeNode node, Bounds bounds, int cap, int ignored) {
        if (cap <= 0 || !bounds.intersects(node.bounds)) {
            return 0;
        }
        if (bounds.contains(node.bounds)) {
            return (int) Math.min(node.size, cap);
        }
        if (node.size <= ignored) {
            return 0;
        }
        TreeNode lower = node.lower();
        TreeNode upper = node.upper();
        if (lower != null && upper != null) {
            int count = count(lower, bounds, cap, ignored);
            return count + count(upper, bounds, cap - count, ignored);
        }
        int count = 0;
        for (int i = node.from; i < node.to(); i++) {
            count += bounds.contains(points.x[i], points.y[i], points.z[i]) ? 1 : 0;
        }
        return count;
    }
}
