package org.geoshepard.wps.internal.coverage;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A summary of values, from which to tell whether a usual NoData value such as -9999 is a sentinel or a measurement.
 * It takes under a kilobyte, and summaries of parts merge to that of the whole in any order. Not thread-safe.
 *
 * <p>A candidate is a sentinel if next to no other value comes near its magnitude on its side of zero, or if it lies
 * several times the range of the others outside them. So -9999 is a sentinel beside any heights and most of the ocean
 * floor, and a measurement among soundings of a trench.
 */
public final class Sentinels implements Serializable {
    private static final long serialVersionUID = 1;

    /** By magnitude. They are runs of nines, the null of well logs, fill values of models, and the ends of the integer types, also scaled. */
    private static final double[] NEGATIVE = {
        -99,
        -99.9,
        -99.99,
        -327.68,
        -999,
        -999.25,
        -999.9,
        -999.99,
        -3276.8,
        -8888,
        -9999,
        -9999.9,
        -9999.99,
        -32767,
        -32768,
        -99999,
        -999999,
        -9999999,
        -999999999,
        -2147483648.0,
        -2147483647,
        -1e10,
        -1e20
    };

    /** By magnitude. 99 and 255 are left out, as percentages and bytes reach them. */
    private static final double[] POSITIVE = {
        999, 999.9, 999.99, 9999, 9999.9, 9999.99, 32767, 65535, 99999, 999999, 9999999, 2147483647, 4294967295.0, 1e20
    };

    /** The fraction of a candidate from which values are near it. Only trenches are deeper than 0.75 x 9999 m. */
    private static final double NEAR = 0.75;

    /** So that a stray value does not hide a sentinel, one near value is overlooked for this many of the candidate. */
    private static final int CANDIDATES_PER_STRAY = 10;

    /** And for this many other values, or else a lake at 999 m would count as missing. */
    private static final int VALUES_PER_STRAY = 100;

    /** A gap of this many times the range of the other values is far. It is Tukey's outer fence, on the whole range. */
    private static final double FAR_RANGES = 3;

    /** The least such gap as a fraction of the candidate, as flat ground has next to no range. */
    private static final double MIN_GAP = 0.02;

    record Outlier(double value, long count) {}

    private final Side negative = new Side(NEGATIVE);
    private final Side positive = new Side(POSITIVE);

    /** Of the values that are not candidates. */
    private long others;

    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    /** Adds a value that is not known to be missing. */
    public void add(double value) {
        if (!(value < 0 ? negative : positive).add(value)) {
            others++;
            min = value < min ? value : min;
            max = value > max ? value : max;
        }
    }

    /** Adds all that another summary has seen, and returns this one. */
    public Sentinels merge(Sentinels other) {
        negative.merge(other.negative);
        positive.merge(other.positive);
        others += other.others;
        min = Math.min(min, other.min);
        max = Math.max(max, other.max);
        return this;
    }

    List<Outlier> outliers() {
        List<Outlier> outliers = new ArrayList<>();
        for (Side side : List.of(negative, positive)) {
            for (int i = 0; i < side.candidates.length; i++) {
                if (side.equal[i] > 0 && (isAlone(side.equal[i], side.near[i]) || isFar(side.candidates[i]))) {
                    outliers.add(new Outlier(side.candidates[i], side.equal[i]));
                }
            }
        }
        return outliers;
    }

    private boolean isAlone(long equal, long near) {
        return near * CANDIDATES_PER_STRAY <= equal && near * VALUES_PER_STRAY <= others;
    }

    private boolean isFar(double candidate) {
        double gap = Math.max(min - candidate, candidate - max);
        return gap > Math.max(FAR_RANGES * (max - min), MIN_GAP * Math.abs(candidate));
    }

    /** The candidates of one sign, with the number of values equal to each, and of others near it or beyond. */
    private static final class Side implements Serializable {
        private static final long serialVersionUID = 1;

        final double[] candidates;
        final long[] equal;
        final long[] near;

        Side(double[] candidates) {
            this.candidates = candidates;
            this.equal = new long[candidates.length];
            this.near = new long[candidates.length];
        }

        /** Returns whether the value is a candidate. */
        boolean add(double value) {
            int reached = 0;
            while (reached < candidates.length && Math.abs(value) >= NEAR * Math.abs(candidates[reached])) {
                if (NoData.matches(value, candidates[reached])) {
                    equal[reached]++;
                    return true;
                }
                reached++;
            }
            for (int i = 0; i < reached; i++) {
                near[i]++;
            }
            return false;
        }

        void merge(Side other) {
            Arrays.setAll(equal, i -> equal[i] + other.equal[i]);
            Arrays.setAll(near, i -> near[i] + other.near[i]);
        }
    }
}
