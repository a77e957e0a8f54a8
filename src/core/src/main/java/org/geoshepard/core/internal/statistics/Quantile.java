package org.geoshepard.core.internal.statistics;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Empirical quantiles, without interpolation. */
public final class Quantile {
    private Quantile() {}

    /**
     * The smallest finite value at or below which more than this fraction of the finite values lie, or NaN if there is
     * none.
     */
    public static double of(DoubleStream values, double fraction) {
        double[] sorted = values.filter(Double::isFinite).toArray();
        Arrays.sort(sorted);
        return sorted.length == 0 ? Double.NaN : sorted[(int) (fraction * sorted.length)];
    }
}
