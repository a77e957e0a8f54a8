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
 * What only a pass over all samples can tell: the range of their values, and the steepest pairs. Close pairs are nearly
 * always next to each other in canonical order, so only those are looked at. The censuses of runs of that order add up to
 * the census of the whole.
 */
public final class SampleStatistics {

    /** The most pairs that can be asked for. */
    public static final int STEEP_PAIRS = 32;

    private record Sample(Vector position, double value) {}

    /** The sample of a rank and the next, and the square of the slope between them. */
    private record Pair(long rank, float steepness) {}

    /** The steepest of the pairs offered so far. */
    private static final class Leaders {
        private final PriorityQueue<Pair> pairs = new PriorityQueue<>(Comparator.comparingDouble(Pair::steepness));
        private final int count;
        private float toBeat;

        Leaders(int count) {
            this.count = count;
        }

        void offer(Pair pair) {
            if (pair.steepness > toBeat) {
                pairs.add(pair);
                if (pairs.size() > count) {
                    toBeat = pairs.remove().steepness;
                }
            }
        }
    }

    private final Leaders leaders = new Leaders(STEEP_PAIRS);

    /** Every pair that was ever a leader. Offering these again settles ties just as offering all would. */
    private final List<Pair> contenders = new ArrayList<>();

    private final Sample first;
    private Sample last;
    private long count;
    private double least;
    private double greatest;

    private SampleStatistics(Sample first, Sample last, long count) {
        this.first = first;
        this.last = last;
        this.count = count;
        this.least = first.value;
        this.greatest = first.value;
    }

    static SampleStatistics of(IndexedSamples cloud) {
        Points points = cloud.points();
        int end = cloud.size() - 1;
        SampleStatistics census = new SampleStatistics(
                new Sample(points.get(0), cloud.value(0)), new Sample(points.get(end), cloud.value(end)), cloud.size());
        for (int i = 0; i < end; i++) {
            double next = cloud.value(i + 1);
            census.include(next);
            census.offer(i, steepness(next - cloud.value(i), points.squaredDistance(i, points.get(i + 1))));
        }
        return census;
    }

    /** Takes in the run of samples that follows this one. */
    void append(SampleStatistics next) {
        double squaredRun = Points.of(last.position).squaredDistance(0, next.first.position);
        offer(count - 1, steepness(next.first.value - last.value, squaredRun));
        next.contenders.forEach(pair -> offer(count + pair.rank, pair.steepness));
        include(next.least);
        include(next.greatest);
        count += next.count;
        last = next.last;
    }

    /** In single precision, so that rounding breaks no ties. */
    private static float steepness(double rise, double squaredRun) {
        return (float) (rise * rise / squaredRun);
    }

    private void include(double value) {
        least = Math.min(least, value);
        greatest = Math.max(greatest, value);
    }

    private void offer(long rank, float steepness) {
        if (steepness > leaders.toBeat) {
            Pair pair = new Pair(rank, steepness);
            leaders.offer(pair);
            contenders.add(pair);
        }
    }

    /** The statistics of the least and the greatest value. */
    public DoubleSummaryStatistics extremes() {
        return DoubleStream.of(least, greatest).summaryStatistics();
    }

    /** The ranks of the first samples of up to {@link #STEEP_PAIRS} pairs, in rising order. */
    public LongStream steepestPairs(int wanted) {
        Leaders steepest = new Leaders(wanted);
        contenders.forEach(steepest::offer);
        return steepest.pairs.stream().mapToLong(Pair::rank).sorted();
    }

    void write(DataOutput out) throws IOException {
        for (Sample end : List.of(first, last)) {
            PageFormat.put(end.position, out);
            out.writeDouble(end.value);
        }
        out.writeLong(count);
        out.writeDouble(least);
        out.writeDouble(greatest);
        out.writeInt(contenders.size());
        for (Pair pair : contenders) {
            out.writeLong(pair.rank);
            out.writeFloat(pair.steepness);
        }
    }

    static SampleStatistics read(ByteBuffer in) {
        SampleStatistics census = new SampleStatistics(
                new Sample(PageFormat.vector(in), in.getDouble()),
                new Sample(PageFormat.vector(in), in.getDouble()),
                in.getLong());
        census.include(in.getDouble());
        census.include(in.getDouble());
        for (int left = in.getInt(); left > 0; left--) {
            census.offer(in.getLong(), in.getFloat());
        }
        return census;
    }
}
