package org.geoshepard.core.internal.index;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Bounds;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Metric;

/**
 * Stored samples, of which only the pages that searches have reached are in memory. Samples are numbered as they are
 * read, so the arrays of {@link #points} are replaced as they grow. One per thread.
 */
public final class PagedIndex extends IndexedSamples {

    private final PageReader reader;
    private final SampleStatistics statistics;
    private final Bounds wanted;

    /** A view of the counts that have been read, unless each sample of the survey has one reading. */
    private Columns columns;

    PagedIndex(
            Metric metric,
            Box root,
            PageReader reader,
            TreeNode top,
            SampleStatistics statistics,
            Columns columns,
            Bounds wanted) {
        super(metric, root, new KdTree(reader.builder, top), new double[0], Columns.NONE);
        this.reader = reader;
        this.statistics = statistics;
        this.columns = columns;
        this.wanted = wanted;
    }

    /** Opens the index that {@link Shards#join} wrote. Its surface is wanted within the bounds of its samples. */
    public static PagedIndex open(Metric metric, byte[] header, PageStore store) {
        ByteBuffer in = ByteBuffer.wrap(header);
        Box root = new Box(PageFormat.vector(in), PageFormat.vector(in));
        SampleStatistics statistics = SampleStatistics.read(in);
        boolean hasCounts = in.get() != 0;
        PageReader reader = new PageReader(metric, store);
        TreeNode top = reader.node(in, 0);
        return new PagedIndex(metric, root, reader, top, statistics, columnsOf(reader, hasCounts), top.bounds);
    }

    static Columns columnsOf(PageReader reader, boolean hasCounts) {
        return hasCounts ? Columns.NONE.withCounts(reader.counts()) : Columns.NONE;
    }

    /** The same samples, for a surface that is wanted only within some bounds. */
    public PagedIndex wantedIn(Bounds bounds) {
        return new PagedIndex(metric(), root(), reader, tree().root, statistics, columns, bounds);
    }

    @Override
    public PagedIndex reweighted(UnaryOperator<Weighting> change) {
        return new PagedIndex(metric(), root(), reader, tree().root, statistics, columns.reweighted(change), wanted);
    }

    @Override
    public Columns columns() {
        if (columns.hasCounts() && columns.size() != reader.counts().length) {
            columns = columns.withCounts(reader.counts());
        }
        return columns;
    }

    @Override
    public double value(int sample) {
        return reader.value(sample);
    }

    @Override
    public IndexedSamples inMemory(Job job) {
        int[] all = new int[Math.toIntExact(count())];
        Arrays.setAll(all, this::sampleAt);
        return subset(all, job);
    }

    @Override
    public int sampleAt(long rank) {
        return tree().pointAt(rank);
    }

    @Override
    boolean precedes(int sample, int other) {
        return reader.rank(sample) < reader.rank(other);
    }

    @Override
    public SampleStatistics statistics() {
        return statistics;
    }

    @Override
    public boolean isWantedIn(Bounds bounds) {
        return wanted.intersects(bounds);
    }
}
