package org.geoshepard.core.surface;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geoshepard.core.Internal;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.GoldenSequence;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.Shards;

/**
 * Indexes a survey too large for one machine, for {@link PagedSamples}. Samples are passed as rows of x, y and value,
 * concatenated in one array. Every step but the last can run on many machines at once:
 *
 * <ol>
 *   <li>{@link #sketch} each batch of rows, and make a sharding {@link #of} all the sketches;
 *   <li>{@linkplain #partition partition} each batch among the shards;
 *   <li>{@link #write} each shard that got rows;
 *   <li>{@link #join} the shards.
 * </ol>
 *
 * How the rows are batched and sharded has no effect on any surface. Threads may share a sharding.
 */
@Internal
public final class Sharding {

    /** The length of a row. */
    public static final int ROW = 3;

    /** The number of sketch samples in a full shard, which estimates its size to within about a tenth. */
    private static final int SKETCH_SAMPLES_PER_SHARD = 128;

    /**
     * The in-memory handle of some stored samples.
     *
     * @param head the header, through which all their pages are reached
     * @param hull x, y and z of the positions that span their convex hull
     */
    @SuppressWarnings("ArrayRecordComponent") // Summaries are never compared.
    public record Summary(byte[] head, double[] hull) implements Serializable {

        private static Summary of(byte[] head, Points points, Metric metric) {
            Points support = Hull.supportOf(points, metric);
            double[] coordinates = new double[3 * support.size];
            Arrays.setAll(coordinates, i -> support.along(i % 3)[i / 3]);
            return new Summary(head, coordinates);
        }

        void addHullPointsTo(Points points) {
            for (int i = 0; i < hull.length; i += 3) {
                points.add(hull[i], hull[i + 1], hull[i + 2]);
            }
        }
    }

    private final Space space;
    private final Shards shards;

    private Sharding(Space space, Shards shards) {
        this.space = space;
        this.shards = shards;
    }

    /** A subsample of one or more rows, from which to plan shards of up to about {@code shardSize} samples. */
    public static double[] sketch(Space space, double[] rows, int shardSize) {
        Points positions = positionsOf(space, List.of(rows));
        double stride = Math.max(1, (double) shardSize / SKETCH_SAMPLES_PER_SHARD);
        // Equal steps could stay in one column of gridded samples, so each is jittered.
        IntStream spread = IntStream.rangeClosed(0, (int) (positions.size / stride))
                .map(step -> (int) ((step + GoldenSequence.at(step)) * stride))
                .filter(row -> row < positions.size);
        return IntStream.concat(Hull.extremesOf(positions), spread)
                .boxed()
                .flatMapToDouble(row -> Arrays.stream(rows, ROW * row, ROW * (row + 1)))
                .toArray();
    }

    /** The same sketches give the same sharding on every machine. */
    public static Sharding of(Space space, List<double[]> sketches, Job job) {
        Points positions = positionsOf(space, sketches);
        IndexedSamples sketch = IndexedSamples.of(space.metric, positions, new double[positions.size], job);
        return new Sharding(space, new Shards(sketch, SKETCH_SAMPLES_PER_SHARD));
    }

    /** The number of shards, some of which may get no samples. */
    public int size() {
        return shards.size();
    }

    /** Partitions rows by shard. Shards that get none are omitted. */
    public Map<Integer, double[]> partition(double[] rows) {
        int[] owners = new int[rows.length / ROW];
        int[] lengths = new int[size()];
        for (int row = 0; row < owners.length; row++) {
            owners[row] = shards.shardOf(positionAt(space, rows, ROW * row));
            lengths[owners[row]] += ROW;
        }
        double[][] partitions = new double[size()][];
        Arrays.setAll(partitions, shard -> new double[lengths[shard]]);
        for (int row = 0; row < owners.length; row++) {
            lengths[owners[row]] -= ROW;
            System.arraycopy(rows, ROW * row, partitions[owners[row]], lengths[owners[row]], ROW);
        }
        return IntStream.range(0, size())
                .filter(shard -> partitions[shard].length > 0)
                .boxed()
                .collect(Collectors.toMap(shard -> shard, shard -> partitions[shard]));
    }

    /** Writes the file that has the shard's number, from all its rows. Duplicate points are averaged. */
    public Summary write(int shard, List<double[]> batches, OutputStream file, Job job) throws IOException {
        double[] values = batches.stream()
                .flatMapToDouble(rows -> IntStream.range(0, rows.length / ROW).mapToDouble(row -> rows[ROW * row + 2]))
                .toArray();
        IndexedSamples indexed = shards.index(shard, positionsOf(space, batches), values, job);
        return Summary.of(Shards.write(shard, indexed, file), indexed.points(), space.metric);
    }

    /** Writes the file numbered {@link #size}, and returns the summary of the whole survey. */
    public Summary join(Map<Integer, Summary> written, OutputStream file) throws IOException {
        Map<Integer, byte[]> headers = new HashMap<>();
        Points hullPoints = new Points(0);
        written.forEach((shard, summary) -> {
            headers.put(shard, summary.head);
            summary.addHullPointsTo(hullPoints);
        });
        return Summary.of(shards.join(headers, file), hullPoints, space.metric);
    }

    private static Points positionsOf(Space space, List<double[]> batches) {
        Points positions =
                new Points(batches.stream().mapToInt(rows -> rows.length / ROW).sum());
        for (double[] rows : batches) {
            for (int at = 0; at < rows.length; at += ROW) {
                positions.add(positionAt(space, rows, at));
            }
        }
        return positions;
    }

    private static Vector positionAt(Space space, double[] rows, int at) {
        return Samples.positionOf(space, rows[at], rows[at + 1], 0, rows[at + 2]);
    }
}
