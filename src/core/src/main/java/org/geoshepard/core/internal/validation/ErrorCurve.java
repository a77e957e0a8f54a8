package org.geoshepard.core.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * How the size of misses grows with the distance to the nearest known sample. It never falls and is never 0.
 *
 * <p>It follows the upper quartile in bands of distance, which a few blunders do not move. Its square is linear between
 * bands and beyond the last, as the variance of a random walk is.
 */
final class ErrorCurve {
    /** The greatest distance in a band over the least. */
    private static final double BAND = 1.5;

    /** Bands are joined until they hold this many misses. */
    private static final int FEWEST = 40;

    /** Keeps the curve above 0 where a method is exact. It is far below any value that single precision could show. */
    private static final double LEAST = 1e-100;

    private record Knot(double distance, double square, double weight) {
        Knot pooled(Knot other) {
            double share = other.weight / (weight + other.weight);
            return new Knot(
                    distance + share * (other.distance - distance),
                    square + share * (other.square - square),
                    weight + other.weight);
        }
    }

    private final List<Knot> knots = new ArrayList<>();

    /** At least one of the misses must have been tried. {@code gap} is a typical distance. */
    ErrorCurve(List<Residuals> trials, double gap) {
        Map<Integer, Band> bands = new TreeMap<>();
        for (Residuals misses : trials) {
            misses.tried().forEach(sample -> {
                double distance = misses.distances()[sample];
                // The odd offset keeps the distances of gridded samples off the borders.
                bands.computeIfAbsent(
                                (int) Math.floor(Math.log(distance / gap) / Math.log(BAND) + Math.E),
                                index -> new Band())
                        .add(distance, Math.abs(misses.residuals()[sample]));
            });
        }
        int remaining = bands.values().stream().mapToInt(band -> band.count).sum();
        Band open = new Band();
        for (Band band : bands.values()) {
            open.take(band);
            remaining -= band.count;
            if (remaining == 0 || open.distances == 0 || (open.count >= FEWEST && remaining >= FEWEST)) {
                append(open.knot());
                open = new Band();
            }
        }
    }

    /** Pools the knot with those before it that are higher. */
    private void append(Knot knot) {
        Knot last = knot;
        while (!knots.isEmpty() && knots.get(knots.size() - 1).square > last.square) {
            last = last.pooled(knots.remove(knots.size() - 1));
        }
        knots.add(last);
    }

    double at(double distance) {
        Knot below = knots.get(0);
        if (distance <= below.distance) {
            return Math.sqrt(below.square) + LEAST;
        }
        for (Knot above : knots) {
            if (distance <= above.distance) {
                double share = (distance - below.distance) / (above.distance - below.distance);
                return Math.sqrt(below.square + share * (above.square - below.square)) + LEAST;
            }
            below = above;
        }
        return Math.sqrt(below.square * (below.distance > 0 ? distance / below.distance : 1)) + LEAST;
    }

    private static final class Band {
        private final DoubleStream.Builder sizes = DoubleStream.builder();
        private double distances;
        private int count;

        void add(double distance, double size) {
            sizes.add(size);
            distances += distance;
            count++;
        }

        void take(Band other) {
            other.sizes.build().forEach(sizes);
            distances += other.distances;
            count += other.count;
        }

        Knot knot() {
            double size = Quantile.of(sizes.build(), 0.75);
            return new Knot(distances / count, size * size, count);
        }
    }
}
