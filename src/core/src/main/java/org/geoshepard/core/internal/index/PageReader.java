package org.geoshepard.core.internal.index;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.geoshepard.core.internal.geometry.Bounds;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.jspecify.annotations.Nullable;

/** Reads nodes in the {@link PageFormat}, and holds their samples in the order of reading. One per thread. */
final class PageReader {

    /** A node whose page is read when its children are first asked for. */
    final class Stub extends TreeNode {
        final PageFormat.Address address;
        private @Nullable TreeNode content;

        private Stub(
                long size, Bounds bounds, int representative, float squaredSeparation, PageFormat.Address address) {
            super(representative, size, bounds, representative, squaredSeparation, null, null);
            this.address = address;
        }

        @Override
        @Nullable
        TreeNode lower() {
            return content().lower();
        }

        @Override
        @Nullable
        TreeNode upper() {
            return content().upper();
        }

        private TreeNode content() {
            if (content == null) {
                byte[] page = store.read(address.file(), address.offset(), address.length());
                content = node(ByteBuffer.wrap(page), ranks[representative]);
                // The separation of the representative may have been set higher in the tree, after this page was
                // written.
                builder.squaredSeparation[content.representative] = builder.squaredSeparation[representative];
            }
            return content;
        }
    }

    private final Points points = new Points(0);
    final TreeBuilder builder = new TreeBuilder(points);
    private final PageStore store;
    private final boolean isPlanar;
    private double[] values = new double[0];
    private double[] counts = new double[0];

    /** Each sample's rank in the canonical order. The representative of a stub has that of the stub's first sample. */
    private long[] ranks = new long[0];

    PageReader(Metric metric, PageStore store) {
        this.store = store;
        this.isPlanar = metric.axes() == 2;
    }

    double value(int sample) {
        return values[sample];
    }

    /** The number of readings of each sample. The array is replaced as it grows. */
    double[] counts() {
        return counts;
    }

    long rank(int sample) {
        return ranks[sample];
    }

    /** Reads a node whose first sample has the given rank. */
    TreeNode node(ByteBuffer in, long rank) {
        byte kind = in.get();
        float squaredSeparation = in.getFloat();
        if (kind == PageFormat.LEAF) {
            return leaf(in, rank, squaredSeparation);
        }
        if (kind == PageFormat.STUB) {
            return new Stub(
                    in.getLong(),
                    new Bounds(PageFormat.vector(in), PageFormat.vector(in)),
                    sample(in, rank),
                    squaredSeparation,
                    new PageFormat.Address(in.getInt(), in.getLong(), in.getInt()));
        }
        TreeNode lower = node(in, rank);
        TreeNode upper = node(in, rank + lower.size);
        return TreeNode.over(
                lower,
                upper,
                kind == PageFormat.BRANCH_FROM_LOWER ? lower.representative : upper.representative,
                squaredSeparation);
    }

    private TreeNode leaf(ByteBuffer in, long rank, float squaredSeparation) {
        int from = points.size;
        int size = in.get();
        int representative = from + in.get();
        for (int i = 0; i < size; i++) {
            sample(in, rank + i);
        }
        return new TreeNode(
                from, size, points.bounds(from, from + size), representative, squaredSeparation, null, null);
    }

    private int sample(ByteBuffer in, long rank) {
        int sample = points.size;
        points.add(in.getDouble(), in.getDouble(), isPlanar ? 0 : in.getDouble());
        if (sample == values.length) {
            values = Arrays.copyOf(values, points.x.length);
            counts = Arrays.copyOf(counts, points.x.length);
            ranks = Arrays.copyOf(ranks, points.x.length);
            builder.squaredSeparation = Arrays.copyOf(builder.squaredSeparation, points.x.length);
        }
        values[sample] = in.getDouble();
        builder.squaredSeparation[sample] = in.getFloat();
        byte count = in.get();
        counts[sample] = count == PageFormat.LARGE_COUNT ? in.getDouble() : count;
        ranks[sample] = rank;
        return sample;
    }
}
