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
 * Parts a root box into cells, the shards, whose samples can be sorted and indexed apart. Their trees are branches of
 * the tree of the whole, which {@link #join} completes. Shards are numbered in canonical order. Threads may share it.
 */
public final class Shards {

    private sealed interface Part {}

    private record Shard(int number) implements Part {}

    private record Halves(CellCursor cell, Part lower, Part upper) implements Part {}

    private final Metric metric;
    private final Box root;
    private final List<CellCursor> cells = new ArrayList<>();
    private final Part whole;

    /**
     * @param sketch some of the samples, with the same bounds as all
     * @param most how many of those a shard may hold
     */
    public Shards(IndexedSamples sketch, int most) {
        this.metric = sketch.metric();
        this.root = sketch.root();
        // No cell is halved that would be a leaf in the tree of the whole.
        int limit = Math.max(most, TreeBuilder.LEAF_SIZE);
        this.whole = divide(sketch.tree().builder, 0, sketch.size(), new CellCursor(root), limit);
    }

    private Part divide(TreeBuilder sketch, int from, int to, CellCursor cell, int limit) {
        if (to - from <= limit) {
            cells.add(cell);
            return new Shard(cells.size() - 1);
        }
        int middle = sketch.firstAbove(from, to, cell);
        return new Halves(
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
        while (part instanceof Halves halves) {
            boolean isBelow = CellCursor.isBelow(position.along(halves.cell.axis()), halves.cell.cut()) == 1;
            part = isBelow ? halves.lower : halves.upper;
        }
        return ((Shard) part).number;
    }

    /** As {@link IndexedSamples#of}, for all the samples of a shard. */
    public IndexedSamples cloudOf(int shard, Points points, double[] values, Job job) {
        return IndexedSamples.within(metric, root, new CellCursor(cells.get(shard)), points, values, job);
    }

    /** Writes the file that has the shard's number, and returns the shard's head. */
    public static byte[] write(int shard, IndexedSamples cloud, OutputStream pages) throws IOException {
        return PageWriter.write(cloud, shard, pages);
    }

    /**
     * Writes the top of the tree to the file numbered {@link #size}, and returns the head of the whole. No page is read.
     *
     * @param heads by the number of each shard that has samples
     */
    public byte[] join(Map<Integer, byte[]> heads, OutputStream pages) throws IOException {
        PageReader reader = new PageReader(metric, (file, offset, length) -> {
            throw new IllegalStateException("Joining shards needs only their heads.");
        });
        Map<Integer, TreeNode> branches = new HashMap<>();
        List<SampleStatistics> censuses = new ArrayList<>();
        new TreeMap<>(heads).forEach((shard, head) -> {
            ByteBuffer in = ByteBuffer.wrap(head);
            censuses.add(SampleStatistics.read(in));
            branches.put(shard, reader.node(in, 0));
        });
        censuses.stream().skip(1).forEach(censuses.get(0)::append);
        TreeNode top = Objects.requireNonNull(treeOver(whole, branches, reader.builder));

        ByteArrayOutputStream head = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(head);
        PageFormat.put(root.centre(), out);
        PageFormat.put(root.half(), out);
        out.write(PageWriter.write(
                new PagedIndex(metric, root, reader, top, censuses.get(0), top.bounds), size(), pages));
        return head.toByteArray();
    }

    private static @Nullable TreeNode treeOver(Part part, Map<Integer, TreeNode> branches, TreeBuilder builder) {
        if (!(part instanceof Halves halves)) {
            return branches.get(((Shard) part).number);
        }
        TreeNode lower = treeOver(halves.lower, branches, builder);
        TreeNode upper = treeOver(halves.upper, branches, builder);
        return lower == null ? upper : upper == null ? lower : builder.join(lower, upper, halves.cell.centre());
    }
}
