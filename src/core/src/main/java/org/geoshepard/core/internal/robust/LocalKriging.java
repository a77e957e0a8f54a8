package org.geoshepard.core.internal.robust;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;

/**
 * Kriging within a small set of samples, of which any can be left out and predicted from the rest. One per thread.
 *
 * <p>The sweep operator (Goodnight 1979, doi:10.1080/00031305.1979.10482685) inverts the kriging system in place, and
 * sweeping a sample back leaves it out. Its row then holds its kriging weights and variance. The values stay outside the
 * matrix, so that one that is left out does not enter even the round-off, however absurd it is.
 */
final class LocalKriging {

    /** The unit of length is the distance to the neighbour of this rank. */
    private static final int UNIT_RANK = 6;

    /** The variance of the trend's slope. It leaves the slope free, and the system regular on collinear samples. */
    private static final double SLOPE_VARIANCE = 1e4;

    private final IndexedSamples samples;

    private final Points offsets = new Points(0);

    private int[] members = new int[0];

    /** A row for each member, and one for the mean. */
    private double[][] rows = new double[0][];

    private double[] values = new double[0];
    private boolean[] isOut = new boolean[0];
    private int countOut;

    LocalKriging(IndexedSamples samples) {

        this.samples = samples;
    }

    /** Starts on a sample and its neighbours, nearest first. Members are then known by their index in this array. */
    void load(int[] chosen, Variogram variogram) {
        members = chosen;
        if (rows.length <= chosen.length) {
            rows = new double[2 * chosen.length][2 * chosen.length];
            values = new double[2 * chosen.length];
            isOut = new boolean[2 * chosen.length];
            offsets.resize(2 * chosen.length);
        }
        assemble(variogram);
        for (int pivot = 0; pivot <= chosen.length; pivot++) {
            sweep(pivot, 1);
        }
        Arrays.fill(isOut, false);
        countOut = 0;
    }

    /** The covariance is that of a fractional Brownian surface that is pinned at the first sample, with a trend. */
    private void assemble(Variogram variogram) {
        int mean = members.length;
        offsets.setOffsets(samples.points(), members, samples.points().get(members[0]));
        double perUnit = 1 / offsets.squaredDistance(UNIT_RANK, Vector.ZERO);

        // That row is free until the end.
        double[] pinning = rows[mean];
        for (int i = 0; i < mean; i++) {
            Vector offset = offsets.get(i);
            pinning[i] = semivariance(variogram, perUnit * offset.dot(offset));
            for (int j = 0; j <= i; j++) {
                set(
                        i,
                        j,
                        1
                                + pinning[i]
                                + pinning[j]
                                - semivariance(variogram, perUnit * offsets.squaredDistance(j, offset)));
            }
            rows[i][i] += variogram.nugget / samples.columns().weight(members[i]);
        }
        for (int i = 0; i < mean; i++) {
            set(i, mean, 1);
            values[i] = samples.value(members[i]);
        }
        set(mean, mean, 0);
    }

    private static double semivariance(Variogram variogram, double squaredDistance) {
        return variogram.at(squaredDistance) + SLOPE_VARIANCE * squaredDistance;
    }

    private void set(int i, int j, double value) {
        rows[i][j] = value;
        rows[j][i] = value;
    }

    /** A direction of -1 undoes one of 1. */
    private void sweep(int pivot, int direction) {
        double[] pivotRow = rows[pivot];
        double inverse = 1 / pivotRow[pivot];
        int count = members.length + 1;
        for (int i = 0; i < count; i++) {
            if (i != pivot) {
                double[] row = rows[i];
                double factor = row[pivot] * inverse;
                for (int j = 0; j < count; j++) {
                    row[j] -= factor * pivotRow[j];
                }
                row[pivot] = direction * factor;
            }
        }
        for (int j = 0; j < count; j++) {
            pivotRow[j] *= direction * inverse;
        }
        pivotRow[pivot] = -inverse;
    }

    /** Leaves a member out, or puts it back. */
    void toggle(int member) {
        int direction = isOut[member] ? 1 : -1;
        sweep(member, direction);
        isOut[member] = !isOut[member];
        countOut -= direction;
    }

    int size() {
        return members.length;
    }

    int sample(int member) {
        return members[member];
    }

    /** The members that are not left out. */
    IntStream inliers() {
        return IntStream.range(0, members.length).filter(member -> !isOut[member]);
    }

    boolean isLeftOut(int member) {
        return isOut[member];
    }

    /** Of the members that are in, the one whose leave-one-out residual is the most standard deviations. */
    int worst() {
        int worst = firstIn();
        double max = 0;
        for (int i = 0; i < members.length; i++) {
            double product = timesValues(i);
            double squared = product * product / -rows[i][i];
            if (!isOut[i] && squared > max) {
                max = squared;
                worst = i;
            }
        }
        return worst;
    }

    /** The prediction of a member that is left out. */
    double predicted(int member) {
        return base() + timesValues(member);
    }

    /** The value of a member that is left out, minus its prediction. */
    double residual(int member) {
        return values[member] - predicted(member);
    }

    /** The standard deviation of that residual, with the variogram scaled to the members that are in. */
    double deviation(int member) {
        int freedom = members.length - countOut - samples.metric().dimension() - 1;
        double squares = 0;
        for (int i = 0; i < members.length; i++) {
            squares -= isOut[i] ? 0 : (values[i] - base()) * timesValues(i);
        }
        return Math.sqrt(rows[member][member] * Math.max(0, squares) / freedom);
    }

    /** The product of a row with the values that are in, less the base. */
    private double timesValues(int member) {
        double[] row = rows[member];
        double base = base();
        double sum = 0;
        for (int i = 0; i < members.length; i++) {
            sum += isOut[i] ? 0 : row[i] * (values[i] - base);
        }
        return sum;
    }

    /** One of the values that are in. No result depends on it, but differences from it keep more digits. */
    private double base() {
        return values[firstIn()];
    }

    private int firstIn() {
        int first = 0;
        while (isOut[first]) {
            first++;
        }
        return first;
    }
}
