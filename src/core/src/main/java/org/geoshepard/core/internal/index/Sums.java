package org.geoshepard.core.internal.index;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Sums and means that do not depend on the order of their terms, even in round-off. */
final class Sums {
    private Sums() {}

    /** The weighted mean of a range of numbers, skipping NaN. It is exact if they are all equal. */
    static double weightedMean(double[] numbers, IntToDoubleFunction weights, int from, int to) {
        int[] known =
                IntStream.range(from, to).filter(i -> !Double.isNaN(numbers[i])).toArray();
        double min = Arrays.stream(known).mapToDouble(i -> numbers[i]).min().orElse(Double.NaN);
        double[] excesses = Arrays.stream(known)
                .mapToDouble(i -> weights.applyAsDouble(i) * (numbers[i] - min))
                .toArray();
        return min
                + sorted(excesses)
                        / sorted(Arrays.stream(known).mapToDouble(weights).toArray());
    }

    /** Sorting makes the round-off independent of the order of the terms. */
    static double sorted(double[] terms) {
        Arrays.sort(terms);
        double sum = 0;
        for (double term : terms) {
            sum += term;
        }
        return sum;
    }
}
