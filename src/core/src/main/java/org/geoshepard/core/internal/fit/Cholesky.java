package org.geoshepard.core.internal.fit;

import java.util.Arrays;

/**
 * Solves small symmetric systems that are positive definite, or fail to be so by rounding alone. An equation that the
 * earlier ones already settle is dropped, where a library would give up. One per thread.
 */
final class Cholesky {

    /** Rows are worked on four at a time, which keeps the processor's adders busy. */
    private static final int BLOCK = 4;

    private double[][] rows = new double[0][];
    private double[] inversePivots = new double[0];
    private int size;
    private double misfit;

    /** Starts a system. Fill the lower triangle of rows {@code 0..size-1}, and put the right side in row {@code size}. */
    void reset(int newSize) {
        size = newSize;
        if (inversePivots.length <= size) {
            rows = new double[2 * size + 2 * BLOCK][2 * size + 1];
            inversePivots = new double[2 * size + 1];
        }
        for (int padding = size + 1; padding <= size + BLOCK; padding++) {
            Arrays.fill(rows[padding], 0, size, 0);
        }
    }

    double[] row(int i) {
        return rows[i];
    }

    /** Writes the solution. Equations whose pivot is at most {@code negligible} are dropped, and their unknowns are 0. */
    void solve(double negligible, double[] solution) {
        for (int j = 0; j < size; j++) {
            eliminate(j, negligible);
        }
        double[] forward = rows[size];
        misfit = 0;
        for (int i = 0; i < size; i++) {
            misfit += forward[i] * forward[i];
        }
        for (int i = size - 1; i >= 0; i--) {
            double[] row = rows[i];
            double unknown = forward[i] * inversePivots[i];
            solution[i] = unknown;
            for (int k = 0; k < i; k++) {
                forward[k] -= unknown * row[k];
            }
        }
    }

    /** Finishes a column of the factor. The right side is one more row, so its forward substitution comes along. */
    private void eliminate(int j, double negligible) {
        double[] top = rows[j];
        double inverse = 0;
        for (int i = j; i <= size; i += BLOCK) {
            double[] a = rows[i];
            double[] b = rows[i + 1];
            double[] c = rows[i + 2];
            double[] d = rows[i + 3];
            double sa = a[j];
            double sb = b[j];
            double sc = c[j];
            double sd = d[j];
            for (int k = 0; k < j; k++) {
                double factor = top[k];
                sa -= a[k] * factor;
                sb -= b[k] * factor;
                sc -= c[k] * factor;
                sd -= d[k] * factor;
            }
            if (i == j) {
                inverse = sa > negligible ? 1 / Math.sqrt(sa) : 0;
            }
            a[j] = sa * inverse;
            b[j] = sb * inverse;
            c[j] = sc * inverse;
            d[j] = sd * inverse;
        }
        inversePivots[j] = inverse;
    }

    /**
     * The log likelihood, but for a constant, of the last right side as a Gaussian vector whose covariance is the best
     * multiple of the matrix.
     */
    double logLikelihood() {
        double sum = 0;
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (inversePivots[i] > 0) {
                sum += Math.log(inversePivots[i]);
                kept++;
            }
        }
        return sum - 0.5 * kept * Math.log(misfit + Double.MIN_NORMAL);
    }
}
