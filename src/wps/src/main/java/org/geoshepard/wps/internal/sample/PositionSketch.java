package org.geoshepard.wps.internal.sample;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * Some hundreds of the distinct positions of a survey, from which its extent, its {@link StrayPoints} and its {@link PointPattern}
 * follow. It holds the outermost positions on each side, a pseudorandom sample of the rest, and all those of a small survey.
 * The order of the rows does not matter, and the sketches of batches merge to one of the whole. Immutable.
 */
public final class PositionSketch implements Serializable {
    private static final long serialVersionUID = 1;

    /** The positions held at each end of each ordering. It is ten times the most that can be stray. */
    private static final int DEPTH = 250;

    /** Rows are often sorted, and then each would displace the last. Coarse passes first set the bar high. */
    private static final int[] STRIDES = {4096, 64, 1};

    private record Ranked(double rank, double x, double y) {
        static final Comparator<Ranked> ORDER = Comparator.comparingDouble(Ranked::rank)
                .thenComparingDouble(Ranked::x)
                .thenComparingDouble(Ranked::y);
    }

    private final double[] x;
    private final double[] y;
    private final double period;
    private final long count;

    private PositionSketch(double[] allX, double[] allY, double period, long count) {
        List<DoubleBinaryOperator> orderings = new ArrayList<>(List.of((x, y) -> x, (x, y) -> y, PositionSketch::hash));
        if (Double.isFinite(period)) {
            // The other ranges of longitude that Crs.extentOf tries.
            orderings.add((x, y) -> Crs.wrap(x, -period / 2, period));
            orderings.add((x, y) -> Crs.wrap(x, 0, period));
        }
        SortedSet<Coordinate> held = new TreeSet<>();
        orderings.forEach(ordering -> addEnds(allX, allY, ordering, DEPTH, held));
        if (!held.isEmpty()) {
            // The farthest on each side of the chord, so that a sketch is collinear only if its survey is.
            LineSegment chord = chordOf(held);
            double east = chord.p1.x - chord.p0.x;
            double north = chord.p1.y - chord.p0.y;
            addEnds(allX, allY, (x, y) -> (x - chord.p0.x) * north - (y - chord.p0.y) * east, 1, held);
        }
        this.x = held.stream().mapToDouble(Coordinate::getX).toArray();
        this.y = held.stream().mapToDouble(Coordinate::getY).toArray();
        this.period = period;
        this.count = count;
    }

    /** From finite coordinates, east first. */
    public static PositionSketch of(double[] x, double[] y, CoordinateReferenceSystem crs) {
        return new PositionSketch(x, y, Crs.longitudePeriod(crs), x.length);
    }

    /** The sketch of this batch and another in the same CRS. */
    public PositionSketch merge(PositionSketch other) {
        return new PositionSketch(
                concat(x, other.x), concat(y, other.y), Math.min(period, other.period), count + other.count);
    }

    private static double[] concat(double[] first, double[] second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    /** Multiplicative hashing, by the golden ratio. */
    private static double hash(double x, double y) {
        long golden = 0x9E3779B97F4A7C15L;
        long mixed =
                (Long.rotateLeft(Double.doubleToRawLongBits(x) * golden, 32) + Double.doubleToRawLongBits(y)) * golden;
        return (double) (Long.rotateLeft(mixed, 32) * golden);
    }

    /** Adds the first and the last distinct positions of an ordering. */
    private static void addEnds(
            double[] x, double[] y, DoubleBinaryOperator ordering, int depth, Set<Coordinate> held) {
        NavigableSet<Ranked> first = new TreeSet<>(Ranked.ORDER);
        NavigableSet<Ranked> last = new TreeSet<>(Ranked.ORDER);
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int stride : STRIDES) {
            for (int i = 0; i < x.length; i += stride) {
                // Adding 0 turns -0 into 0, which the comparator would tell apart.
                double rank = ordering.applyAsDouble(x[i], y[i]) + 0.0;
                if (rank <= low) {
                    low = offer(new Ranked(rank, x[i] + 0.0, y[i] + 0.0), first, depth);
                }
                if (rank >= high) {
                    high = -offer(new Ranked(-rank, x[i] + 0.0, y[i] + 0.0), last, depth);
                }
            }
        }
        Stream.concat(first.stream(), last.stream()).forEach(each -> held.add(new Coordinate(each.x, each.y)));
    }

    /** Keeps the lowest ranks, and returns the highest that may still be kept. */
    private static double offer(Ranked position, NavigableSet<Ranked> lowest, int depth) {
        lowest.add(position);
        if (lowest.size() > depth) {
            lowest.pollLast();
        }
        return lowest.size() < depth ? Double.POSITIVE_INFINITY : lowest.last().rank;
    }

    /** The segment between the two ends of some positions, along the longer side of their envelope. */
    static LineSegment chordOf(Collection<Coordinate> positions) {
        Envelope envelope = new Envelope();
        positions.forEach(envelope::expandToInclude);
        Comparator<Coordinate> along = Comparator.comparingDouble(
                envelope.getWidth() >= envelope.getHeight() ? Coordinate::getX : Coordinate::getY);
        return new LineSegment(Collections.min(positions, along), Collections.max(positions, along));
    }

    List<Coordinate> positions() {
        return IntStream.range(0, x.length)
                .mapToObj(i -> new Coordinate(x[i], y[i]))
                .toList();
    }

    ReferencedEnvelope extentIn(CoordinateReferenceSystem crs) {
        return Crs.extentOf(x, y, crs);
    }

    /** The period of x, which is infinite unless it is a longitude. */
    double period() {
        return period;
    }

    /** The number of rows, with repeated positions. */
    long count() {
        return count;
    }
}
