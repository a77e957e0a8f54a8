package org.geoshepard.core.internal.index;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * Statistics that need a pass over all samples: the range of their values, and the steepest pairs. Close pairs are
 * nearly always adjacent in canonical order, so only adjacent ones are examined. The statistics of consecutive runs of
 * that order combine into those of the whole.
 */
public final class SampleStatistics {

    /** The maximum number of pairs that can be requested. */
    public static final int MAX_STEEP_PAIRS = 32;

    private record Sample(Vector position, double value) {}

    /** The sample of a rank and the next, and the square of the slope between them. */
    private record Pair(long rank, float steepness) {}

    /** The steepest of the pairs offered so far. */
    private static final class SteepestPairs {
        private final PriorityQueue<Pair> pairs = new PriorityQueue<>(Comparator.comparingDouble(Pair::steepness));
        private final int count;
        private float threshold;

        SteepestPairs(int count) {
            this.count = count;
        }

        void offer(Pair pair) {
            if (pair.steepness > threshold) {
                pairs.add(pair);
                if (pairs.size() > count) {
                    threshold = pairs.remove().steepness;
                }
            }
        }
    }

    private final SteepestPairs steepest = new SteepestPairs(MAX_STEEP_PAIRS);

    /** Every pair that was ever among the steepest. Offering these again breaks ties just as offering all would. */
    private final List<Pair> candidates = new ArrayList<>();

    private final Sample first;
    private Sample last;
    private long count;
    private long zeros;
    private double min;
    private double max;

    private SampleStatistics(Sample first, Sample last, long count) {
        this.first = first;
        this.last = last;
        this.count = count;
        this.min = first.value;
        this.max = first.value;
        this.zeros = first.value == 0 ? 1 : 0;
    }

    static SampleStatistics of(IndexedSamples samples) {
        Points points = samples.points();
        int end = samples.size() - 1;
        SampleStatistics statistics = new SampleStatistics(
                new Sample(points.get(0), samples.value(0)),
                new Sample(points.get(end), samples.value(end)),
                samples.size());
        for (int i = 0; i < end; i++) {
            double next = samples.value(i + 1);
            statistics.include(next);
            statistics.zeros += next == 0 ? 1 : 0;
            statistics.offer(i, steepness(next - samples.value(i), points.squaredDistance(i, points.get(i + 1))));
        }
        return statistics;
    }

    /** Adds the run of samples that follows this one. */
    void append(SampleStatistics next) {
        double squaredRun = Points.of(last.position).squaredDistance(0, next.first.position);
        offer(count - 1, steepness(next.first.value - last.value, squaredRun));
        next.candidates.forEach(pair -> offer(count + pair.rank, pair.steepness));
        include(next.min);
        include(next.max);
        count += next.count;
        zeros += next.zeros;
        last = next.last;
    }

    /** In single precision, so that round-off breaks no ties. */
    private static float steepness(double rise, double squaredRun) {
        return (float) (rise * rise / squaredRun);
    }

    private void include(double value) {
        min = Math.min(min, value);
        max = Math.max(max, value);
    }

    private void offer(long rank, float steepness) {
        if (steepness > steepest.threshold) {
            Pair pair = new Pair(rank, steepness);
            steepest.offer(pair);
            candidates.add(pair);
        }
    }

    /** The minimum and the maximum value. */
    public DoubleSummaryStatistics extremes() {
        return DoubleStream.of(min, max).summaryStatistics();
    }

    /** The number of values that are exactly 0. */
    public long zeros() {
        return zeros;
    }

    /** The ranks of the first samples of up to {@link #MAX_STEEP_PAIRS} pairs, in ascending order. */
    public LongStream steepestPairs(int wanted) {
        SteepestPairs chosen = new SteepestPairs(wanted);
        candidates.forEach(chosen::offer);
        return chosen.pairs.stream().mapToLong(Pair::rank).sorted();
    }

    void write(DataOutput out) throws IOException {
        for (Sample end : List.of(first, last)) {
            PageFormat.put(end.position, out);
            out.writeDouble(end.value);
        }
        out.writeLong(count);
        out.writeLong(zeros);
        out.writeDouble(min);
        out.writeDouble(max);
        out.writeInt(candidates.size());
        for (Pair pair : candidates) {
            out.writeLong(pair.rank);
            out.writeFloat(pair.steepness);
        }
    }

    static SampleStatistics read(ByteBuffer in) {
        SampleStatistics statistics = new SampleStatistics(
                new Sample(PageFormat.vector(in), in.getDouble()),
                new Sample(PageFormat.vector(in), in.getDouble()),
                in.getLong());
        statistics.zeros = in.getLong();
        statistics.include(in.getDouble());
        statistics.include(in.getDouble());
        for (int left = in.getInt(); left > 0; left--) {
            statistics.offer(in.getLong(), in.getFloat());
        }
        return statistics;
    }
}
