package org.geoshepard.core.internal.index;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.jspecify.annotations.Nullable;

/**
 * Partitions a root box into k-d cells, the shards, whose samples can be sorted and indexed independently. Their trees
 * are subtrees of the tree of the whole survey, which {@link #join} completes. Shards are numbered in canonical order.
 * Threads may share it.
 */
public final class Shards {

    private sealed interface Part {}

    private record Shard(int number) implements Part {}

    private record Split(CellCursor cell, Part lower, Part upper) implements Part {}

    private final Metric metric;
    private final Box root;
    private final List<CellCursor> cells = new ArrayList<>();
    private final Part whole;

    /**
     * @param sketch some of the samples, with the same bounds as all
     * @param maxSamples how many of those a shard may hold
     */
    public Shards(IndexedSamples sketch, int maxSamples) {
        this.metric = sketch.metric();
        this.root = sketch.root();
        // No cell is split that would be a leaf in the tree of the whole survey.
        int limit = Math.max(maxSamples, TreeBuilder.LEAF_SIZE);
        this.whole = divide(sketch.tree().builder, 0, sketch.size(), new CellCursor(root), limit);
    }

    private Part divide(TreeBuilder sketch, int from, int to, CellCursor cell, int limit) {
        if (to - from <= limit) {
            cells.add(cell);
            return new Shard(cells.size() - 1);
        }
        int middle = sketch.firstAbove(from, to, cell);
        return new Split(
                cell,
                divide(sketch, from, middle, half(cell, -1), limit),
                divide(sketch, middle, to, half(cell, 1), limit));
    }

    private static CellCursor half(CellCursor cell, int side) {
        CellCursor half = new CellCursor(cell);
        half.enter(side);
        return half;
    }

    public int size() {
        return cells.size();
    }

    public int shardOf(Vector position) {
        Part part = whole;
        while (part instanceof Split split) {
            boolean isBelow = CellCursor.isBelow(position.along(split.cell.axis()), split.cell.cut()) == 1;
            part = isBelow ? split.lower : split.upper;
        }
        return ((Shard) part).number;
    }

    /** As {@link IndexedSamples#of}, for all the samples of a shard. */
    public IndexedSamples index(int shard, Points points, double[] values, Job job) {
        return IndexedSamples.within(metric, root, new CellCursor(cells.get(shard)), points, values, Columns.NONE, job);
    }

    /** Writes the file that has the shard's number, and returns the shard's header. */
    public static byte[] write(int shard, IndexedSamples samples, OutputStream pages) throws IOException {
        return PageWriter.write(samples, shard, pages);
    }

    /**
     * Writes the top of the tree to the file numbered {@link #size}, and returns the survey's header. No page is read.
     *
     * @param headers by the number of each shard that has samples
     */
    public byte[] join(Map<Integer, byte[]> headers, OutputStream pages) throws IOException {
        PageReader reader = new PageReader(metric, (file, offset, length) -> {
            throw new IllegalStateException("Joining shards needs only their heads.");
        });
        Map<Integer, TreeNode> subtrees = new HashMap<>();
        List<SampleStatistics> statistics = new ArrayList<>();
        boolean hasCounts = false;
        for (Map.Entry<Integer, byte[]> shard : new TreeMap<>(headers).entrySet()) {
            ByteBuffer in = ByteBuffer.wrap(shard.getValue());
            statistics.add(SampleStatistics.read(in));
            hasCounts |= in.get() != 0;
            subtrees.put(shard.getKey(), reader.node(in, 0));
        }
        statistics.stream().skip(1).forEach(statistics.get(0)::append);
        TreeNode top = Objects.requireNonNull(treeOver(whole, subtrees, reader.builder));

        ByteArrayOutputStream header = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(header);
        PageFormat.put(root.centre(), out);
        PageFormat.put(root.half(), out);
        out.write(PageWriter.write(
                new PagedIndex(
                        metric,
                        root,
                        reader,
                        top,
                        statistics.get(0),
                        PagedIndex.columnsOf(reader, hasCounts),
                        top.bounds),
                size(),
                pages));
        return header.toByteArray();
    }

    private static @Nullable TreeNode treeOver(Part part, Map<Integer, TreeNode> subtrees, TreeBuilder builder) {
        if (!(part instanceof Split split)) {
            return subtrees.get(((Shard) part).number);
        }
        TreeNode lower = treeOver(split.lower, subtrees, builder);
        TreeNode upper = treeOver(split.upper, subtrees, builder);
        return lower == null ? upper : upper == null ? lower : builder.join(lower, upper, split.cell.centre());
    }
}
