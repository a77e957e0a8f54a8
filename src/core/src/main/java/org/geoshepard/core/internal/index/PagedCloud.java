package org.geoshepard.core.internal.index;

import java.nio.ByteBuffer;
import org.geoshepard.core.internal.space.Bounds;
import org.geoshepard.core.internal.space.Box;
import org.geoshepard.core.internal.space.Metric;

/**
 * A stored cloud, of which only what searches have reached is in memory. Samples are numbered as they are read, so the
 * arrays of {@link #points} are replaced as they grow. One per thread.
 */
public final class PagedCloud extends Cloud {

    private final PageReader reader;
    private final Census census;
    private final Bounds wanted;

    PagedCloud(Metric metric, Box root, PageReader reader, TreeNode top, Census census, Bounds wanted) {
        super(metric, root, new PointTree(reader.builder, top), new double[0]);
        this.reader = reader;
        this.census = census;
        this.wanted = wanted;
    }

    /** Opens the cloud that {@link Shards#join} wrote. Its surface is wanted within the bounds of its samples. */
    public static PagedCloud open(Metric metric, byte[] head, PageStore store) {
        ByteBuffer in = ByteBuffer.wrap(head);
        Box root = new Box(PageFormat.vector(in), PageFormat.vector(in));
        Census census = Census.read(in);
        PageReader reader = new PageReader(metric, store);
        TreeNode top = reader.node(in, 0);
        return new PagedCloud(metric, root, reader, top, census, top.bounds);
    }

    /** The same samples, for a surface that is wanted only within some bounds. */
    public PagedCloud wantedIn(Bounds bounds) {
        return new PagedCloud(metric(), root(), reader, tree().root, census, bounds);
    }

    @Override
    public double value(int sample) {
        return reader.value(sample);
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
    public Census census() {
        return census;
    }

    @Override
    public boolean isWantedIn(Bounds bounds) {
        return wanted.intersects(bounds);
    }
}
