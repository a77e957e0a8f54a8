package org.geoshepard.core.internal.time;

import java.util.Arrays;
import java.util.function.DoublePredicate;

/** The readings of a station minus those of a neighbour, each with its lag from the moment that is wanted. */
final class Differences {
    /** In median absolute deviations, which for Gaussian errors is 4.7 standard deviations. */
    private static final double OUTLIER_LIMIT = 7;

    /**
     * The weighted mean and variance of some differences.
     *
     * @param lag the smallest among them
     */
    record Summary(double mean, double variance, int count, int lag) {}

    private final int[] lags;
    private final double[] differences;
    private final DoublePredicate isTypical;

    Differences(int[] lags, double[] differences) {
        this.lags = lags;
        this.differences = differences;
        this.isTypical = typicalAmong(differences);
    }

    /** Hampel's test, which keeps a blunder from spreading to other moments and stations. All pass if most are equal, as on dry days. */
    static DoublePredicate typicalAmong(double[] values) {
        double[] sorted = values.clone();
        double median = medianOf(sorted);
        Arrays.setAll(sorted, i -> Math.abs(sorted[i] - median));
        double limit = OUTLIER_LIMIT * medianOf(sorted);
        return value -> limit == 0 || Math.abs(value - median) <= limit;
    }

    private static double medianOf(double[] values) {
        Arrays.sort(values);
        return values.length == 0 ? 0 : (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    }

    /** With a weight for each lag. The count is 0 if none has a weight. */
    Summary summary(double[] weights) {
        double total = 0;
        double mean = 0;
        double squares = 0;
        int count = 0;
        int nearest = Integer.MAX_VALUE;
        for (int i = 0; i < lags.length; i++) {
            double weight = weights[lags[i]];
            if (weight > 0 && isTypical.test(differences[i])) {
                double deviation = differences[i] - mean;
                total += weight;
                mean += weight / total * deviation;
                squares += weight * deviation * (differences[i] - mean);
                count++;
                nearest = Math.min(nearest, lags[i]);
            }
        }
        return new Summary(mean, squares / total, count, nearest);
    }
}
