package org.geoshepard.core.internal.robust;

import java.util.BitSet;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;


/**
 * Kriging within a small set of samples, of which any can be left out and predicted from the rest. One per thread.
 *
 * <p>The sweep operator (Goodnight 1979, doi:10.1080/00031305.1979.10482685) inverts the kriging system in place, and
 * sweeping a sample back leaves it out. Its row then holds its kriging weights, variance and residual.
 *
 * <p>The variogram is fixed, and rises with the distance to the power 1.5: midway between rough and smooth. Which samples
 * are blunders thus does not depend on the model of the fit, which is chosen without them.
 */
final class LocalKriging {

    /** The unit of length is the distance to the neighbour of this rank. */
    private static final int UNIT_RANK = 6;

    /** In that unit. It keeps the noise between close samples from looking like a steep slope. A judgement. */
    private static final double NUGGET = 0.05;

    /** The variance of the trend's slope. It leaves the slope free, and the system regular on collinear samples. */
    private static final double SLOPE_VARIANCE = 1e4;

    /** A sum of squares below this fraction of the initial one is round-off. */
    private static final double ROUND_OFF = 1e-14;

    private final IndexedSamples samples;
    private final Points offsets = new Points(0);
    private final BitSet leftOut = new BitSet();
    private int[] members = new int[0];

    /** A row for each member, one for the mean and one for the values. */
    private double[][] rows = new double[0][];

    private int valueRow;
    private double minSquares;

    LocalKriging(IndexedSamples samples) {
        this.samples = samples;
    }

    /** Starts on a sample and its neighbours, nearest first. Members are then known by their index in this array. */
    void load(int[] chosen) {
        members = chosen;
        valueRow = chosen.length + 1;
        if (rows.length <= valueRow) {
            rows = new double[2 * valueRow][2 * valueRow];
            offsets.resize(2 * valueRow);
        }
        assemble();
        for (int pivot = 0; pivot < valueRow; pivot++) {
            sweep(pivot, 1);
        }
        leftOut.clear();
        minSquares = -ROUND_OFF * rows[valueRow][valueRow];
    }

    /** The covariance is that of a fractional Brownian surface that is pinned at the first sample, with a trend. */
    private void assemble() {
        int mean = members.length;
        offsets.setOffsets(samples.points(), members, samples.points().get(members[0]));
        double perUnit = 1 / offsets.squaredDistance(UNIT_RANK, Vector.ZERO);
        double base = samples.value(members[1]);
        // That row is free until the end.
        double[] pinning = rows[mean];
        for (int i = 0; i < mean; i++) {
            Vector offset = offsets.get(i);
            pinning[i] = variogram(perUnit * offset.dot(offset));
            for (int j = 0; j <= i; j++) {
                set(i, j, 1 + pinning[i] + pinning[j] - variogram(perUnit * offsets.squaredDistance(j, offset)));
            }
            // The weight of the first sample scales the whole test, and must not count twice.
            rows[i][i] += i == 0 ? NUGGET : NUGGET / samples.columns().weight(members[i]);
        }
        for (int i = 0; i < mean; i++) {
            set(i, mean, 1);
            set(i, valueRow, samples.value(members[i]) - base);
        }
        set(mean, mean, 0);
        set(mean, valueRow, 0);
        set(valueRow, valueRow, 0);
    }

    private static double variogram(double squaredDistance) {
        double distance = Math.sqrt(squaredDistance);
        return distance * Math.sqrt(distance) + SLOPE_VARIANCE * squaredDistance;
    }

    private void set(int i, int j, double value) {
        rows[i][j] = value;
        rows[j][i] = value;
    }

    /** A direction of -1 undoes one of 1. */
    private void sweep(int pivot, int direction) {
        double[] pivotRow = rows[pivot];
        double inverse = 1 / pivotRow[pivot];
        int count = valueRow + 1;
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
        sweep(member, isLeftOut(member) ? 1 : -1);
        leftOut.flip(member);
    }

    boolean isLeftOut(int member) {
        return leftOut.get(member);
    }

    /** Of the members that are in, the one whose leave-one-out residual is the most standard deviations. */
    int worst() {
        int worst = leftOut.nextClearBit(0);
        double max = 0;
        for (int i = worst; i < members.length; i = leftOut.nextClearBit(i + 1)) {
            double squared = rows[i][valueRow] * rows[i][valueRow] / -rows[i][i];
            if (squared > max) {
                max = squared;
                worst = i;
            }
        }
        return worst;
    }

    /** The prediction of a member that is left out. The values of those left out do not enter even its round-off. */
    double predicted(int member) {
        double base = samples.value(members[leftOut.nextClearBit(0)]);
        double sum = 0;
        for (int i = leftOut.nextClearBit(0); i < members.length; i = leftOut.nextClearBit(i + 1)) {
            sum += rows[member][i] * (samples.value(members[i]) - base);
        }
        return base + sum;
    }

    /** The value of a member that is left out, minus its prediction. */
    double residual(int member) {
        return samples.value(members[member]) - predicted(member);
    }

    /** The standard deviation of that residual, with the variogram scaled to the members that are in. */
    double deviation(int member) {
        int freedom = members.length - leftOut.cardinality() - samples.metric().dimension() - 1;
        return Math.sqrt(rows[member][member] * Math.max(minSquares, -rows[valueRow][valueRow]) / freedom);
    }
}
