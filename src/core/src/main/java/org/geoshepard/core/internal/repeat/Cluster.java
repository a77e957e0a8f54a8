package org.geoshepard.core.internal.repeat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;

/** Some samples that lie close together and apart from all others, and what tells a station from a small survey. */
final class Cluster {
    /** The test takes the square of this many steps, and more samples are thinned. */
    private static final int MAX_TESTED = 256;

    /** Of its length. About a quarter of random triples are this thin, and 3 % of sets of four. */
    private static final double MAX_LINE_WIDTH = 0.1;

    private final Points points = new Points(0);
    private final double[] deviations;
    private final double mean;

    Cluster(IndexedSamples samples, int[] members) {
        double[] values = new double[Math.min(MAX_TESTED, members.length)];
        for (int i = 0; i < values.length; i++) {
            int member = members[(int) ((long) i * members.length / values.length)];
            points.add(samples.points().get(member));
            values[i] = samples.value(member) - samples.value(members[0]);
        }
        double rise = Arrays.stream(values).average().orElseThrow();
        this.deviations = Arrays.stream(values).map(value -> value - rise).toArray();
        this.mean = samples.value(members[0]) + rise;
    }

    double mean() {
        return mean;
    }

    double variance() {
        return Arrays.stream(deviations)
                .map(deviation -> deviation * deviation)
                .average()
                .orElseThrow();
    }

    int size() {
        return points.size;
    }

    /** Whether there are three samples or more. Any two are collinear, and have the same autocorrelation. */
    boolean isTestable() {
        return points.size > 2;
    }

    /** Whether the samples lie along a straight line, as those of a section do. */
    boolean isCollinear() {
        Vector start = farthestFrom(points.get(0));
        Vector along = farthestFrom(start).minus(start);
        return IntStream.range(0, points.size)
                .allMatch(i -> points.get(i).minus(start).cross(along).length() < MAX_LINE_WIDTH * along.dot(along));
    }

    private Vector farthestFrom(Vector position) {
        return IntStream.range(0, points.size)
                .mapToObj(points::get)
                .max(Comparator.comparingDouble(point -> point.minus(position).length()))
                .orElseThrow();
    }

    /** The spatial autocorrelation of the values over the whole cluster, as that of a slope is. */
    double longRangeAutocorrelation() {
        return autocorrelation(Double.POSITIVE_INFINITY);
    }

    /** The same between neighbours, as that of ripples is. */
    double shortRangeAutocorrelation() {
        Vector start = farthestFrom(points.get(0));
        return autocorrelation(farthestFrom(start).minus(start).length() / Math.sqrt(points.size));
    }

    /**
     * A standard score: Moran's I with weights that fall linearly with distance up to a range, and its moments under
     * normality (Cliff and Ord 1981). It is 0 if values or weights are all equal.
     */
    private double autocorrelation(double range) {
        int n = points.size;
        double products = 0;
        double sum = 0;
        double squares = 0;
        double squaredRows = 0;
        for (int i = 0; i < n; i++) {
            double row = 0;
            for (int j = 0; j < n; j++) {
                double distance =
                        Math.min(range, Math.sqrt(points.squaredDistance(j, points.x[i], points.y[i], points.z[i])));
                products -= distance * deviations[i] * deviations[j];
                row += distance;
                squares += distance * distance;
            }
            sum += row;
            squaredRows += row * row;
        }
        // The traces of the doubly centred matrix of weights, and of its square.
        double trace = sum / n;
        double traceOfSquare = squares - 2 * squaredRows / n + trace * trace;
        double variance = 2 * ((n - 1) * traceOfSquare - trace * trace) / ((n - 1.0) * (n - 1) * (n + 1));
        double spread = n * variance();
        return spread > 0 && variance > 1e-9 * trace * trace
                ? (products / spread - trace / (n - 1)) / Math.sqrt(variance)
                : 0;
    }
}
