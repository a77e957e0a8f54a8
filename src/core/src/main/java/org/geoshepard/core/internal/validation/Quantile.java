package org.geoshepard.core.internal.validation;

import java.util.Arrays;
import java.util.stream.DoubleStream;

final class Quantile {
    private Quantile() {}

    /** The least of the finite values that more than this share of them do not exceed, or NaN if there is none. */
    static double of(DoubleStream values, double share) {
        double[] sorted = values.filter(Double::isFinite).toArray();
        Arrays.sort(sorted);
        return sorted.length == 0 ? Double.NaN : sorted[(int) (share * sorted.length)];
    }
}
