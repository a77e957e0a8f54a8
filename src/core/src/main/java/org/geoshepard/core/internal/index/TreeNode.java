package org.geoshepard.core.internal.index;

import org.geoshepard.core.internal.geometry.Bounds;
import org.jspecify.annotations.Nullable;

/** A node of a {@link KdTree}. A leaf has no children, and holds the points from {@link #from} up to {@link #to}. */
sealed class TreeNode permits PageReader.Stub {

    final int from;
    final long size;
    final Bounds bounds;
    final int delegate;

    /** The greatest among the node's points other than its delegate. */
    final float squaredDetail;

    private final @Nullable TreeNode lower;
    private final @Nullable TreeNode upper;

    TreeNode(
            int from,
            long size,
            Bounds bounds,
            int delegate,
            float squaredDetail,
            @Nullable TreeNode lower,
            @Nullable TreeNode upper) {
        this.from = from;
        this.size = size;
        this.bounds = bounds;
        this.delegate = delegate;
        this.squaredDetail = squaredDetail;
        this.lower = lower;
        this.upper = upper;
    }

    static TreeNode over(TreeNode lower, TreeNode upper, int delegate, float squaredDetail) {
        return new TreeNode(
                lower.from,
                lower.size + upper.size,
                lower.bounds.union(upper.bounds),
                delegate,
                squaredDetail,
                lower,
                upper);
    }

    final int to() {
        return from + (int) size;
    }

    @Nullable
    TreeNode lower() {
        return lower;
    }

    @Nullable
    TreeNode upper() {
        return upper;
    }
}
