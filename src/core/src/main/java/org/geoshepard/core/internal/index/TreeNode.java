package org.geoshepard.core.internal.index;

import org.geoshepard.core.internal.geometry.Bounds;
import org.jspecify.annotations.Nullable;

/** A node of a {@link KdTree}. A leaf has no children, and holds the points from {@link #from} up to {@link #to}. */
sealed class TreeNode permits PageReader.Stub {

    final int from;
    final long size;
    final Bounds bounds;
    final int representative;

    /** The maximum over the node's points other than its representative. */
    final float squaredSeparation;

    private final @Nullable TreeNode lower;
    private final @Nullable TreeNode upper;

    TreeNode(
            int from,
            long size,
            Bounds bounds,
            int representative,
            float squaredSeparation,
            @Nullable TreeNode lower,
            @Nullable TreeNode upper) {
        this.from = from;
        this.size = size;
        this.bounds = bounds;
        this.representative = representative;
        this.squaredSeparation = squaredSeparation;
        this.lower = lower;
        this.upper = upper;
    }

    static TreeNode over(TreeNode lower, TreeNode upper, int representative, float squaredSeparation) {
        return new TreeNode(
                lower.from,
                lower.size + upper.size,
                lower.bounds.union(upper.bounds),
                representative,
                squaredSeparation,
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
