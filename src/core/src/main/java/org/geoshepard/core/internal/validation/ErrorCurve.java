package org.geoshepard.core.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.geoshepard.core.internal.statistics.Quantile;

/**
 * The magnitude of residuals as a function of the distance to the nearest training sample. It is positive and
 * non-decreasing.
 *
 * <p>It follows the upper quartile in bins of distance, which is robust to a few blunders. It is a power law between
 * bins. From distance 0 and beyond the last bin, its square is linear, like the variance of a random walk.
 */
final class ErrorCurve {
    /** The ratio of a bin's upper limit to its lower. */
    private static final double BIN_RATIO = 1.5;

    private static final double UPPER_QUARTILE = 0.75;

    /** Bins are merged until this many residuals lie above the quantile. */
    private static final int MIN_ABOVE = 10;

    /** Keeps the curve above 0 where a method is exact. It is far below any value that single precision could show. */
    private static final double MIN_ERROR = 1e-100;

    private record Knot(double distance, double square, double weight) {
        double squareTowards(Knot above, double at) {
            return distance > 0 && square > 0
                    ? square
                            * Math.pow(
                                    above.square / square,
                                    Math.log(at / distance) / Math.log(above.distance / distance))
                    : square + (above.square - square) * (at - distance) / (above.distance - distance);
        }

        Knot pooled(Knot other) {
            double fraction = other.weight / (weight + other.weight);
            return new Knot(
                    distance + fraction * (other.distance - distance),
                    square + fraction * (other.square - square),
                    weight + other.weight);
        }
    }

    private final List<Knot> knots = new ArrayList<>();
    private final double reach;

    /** The trials must hold at least one residual. {@code gap} is a typical distance. */
    ErrorCurve(List<Residuals> trials, double gap) {
        this(trials, gap, UPPER_QUARTILE);
    }

    /** A curve that follows another quantile. */
    ErrorCurve(List<Residuals> trials, double gap, double quantile) {
        long minCount = Math.round(MIN_ABOVE / (1 - quantile));
        Map<Integer, Bin> bins = new TreeMap<>();
        for (Residuals trial : trials) {
            trial.tried().forEach(sample -> {
                double distance = trial.distances()[sample];
                // The irrational offset keeps the distances of gridded samples off the limits of the bins.
                bins.computeIfAbsent(
                                (int) Math.floor(Math.log(distance / gap) / Math.log(BIN_RATIO) + Math.E),
                                index -> new Bin())
                        .add(distance, Math.abs(trial.residuals()[sample]));
            });
        }
        int remaining = bins.values().stream().mapToInt(bin -> bin.count).sum();
        double farthest = 0;
        Bin open = new Bin();
        for (Bin bin : bins.values()) {
            open.addAll(bin);
            remaining -= bin.count;
            if (remaining == 0 || open.distances == 0 || (open.count >= minCount && remaining >= minCount)) {
                farthest = open.distances / open.count;
                append(open.knot(quantile));
                open = new Bin();
            }
        }
        this.reach = farthest;
    }

    /** Isotonic regression by pooling adjacent violators. */
    private void append(Knot knot) {
        Knot last = knot;
        while (!knots.isEmpty() && knots.get(knots.size() - 1).square > last.square) {
            last = last.pooled(knots.remove(knots.size() - 1));
        }
        knots.add(last);
    }

    /** The longest distance at which the curve was measured. */
    double reach() {
        return reach;
    }

    double at(double distance) {
        Knot below = knots.get(0);
        if (distance <= below.distance) {
            return Math.sqrt(below.square) + MIN_ERROR;
        }
        for (Knot above : knots) {
            if (distance <= above.distance) {
                return Math.sqrt(below.squareTowards(above, distance)) + MIN_ERROR;
            }
            below = above;
        }
        return Math.sqrt(below.square * (below.distance > 0 ? distance / below.distance : 1)) + MIN_ERROR;
    }

    private static final class Bin {
        private final DoubleStream.Builder sizes = DoubleStream.builder();
        private double distances;
        private int count;

        void add(double distance, double size) {
            sizes.add(size);
            distances += distance;
            count++;
        }

        void addAll(Bin other) {
            other.sizes.build().forEach(sizes);
            distances += other.distances;
            count += other.count;
        }

        Knot knot(double quantile) {
            // Where a bound holds both value and prediction, as among dry gauges, a residual of 0 says nothing of the
            // others.
            double size = Quantile.of(sizes.build().filter(residual -> residual > 0 || distances == 0), quantile);
            return new Knot(distances / count, Double.isNaN(size) ? 0 : size * size, count);
        }
    }
}
