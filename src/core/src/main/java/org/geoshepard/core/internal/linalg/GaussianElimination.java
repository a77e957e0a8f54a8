package org.geoshepard.core.internal.linalg;

import java.util.Arrays;

/** Gaussian elimination with partial pivoting, for small systems that are not positive definite. */
public final class GaussianElimination {

    private GaussianElimination() {}

    /**
     * Solves the system with this augmented matrix, and overwrites it.
     *
     * @param pivotTolerance an unknown with no pivot above this is left at 0
     */
    public static double[] solve(double[][] rows, double pivotTolerance) {
        int size = rows[0].length - 1;
        int[] pivots = triangulate(rows, size, pivotTolerance);
        double[] solution = new double[size];
        for (int i = pivots.length - 1; i >= 0; i--) {
            double sum = rows[i][size];
            for (int j = pivots[i] + 1; j < size; j++) {
                sum -= rows[i][j] * solution[j];
            }
            solution[pivots[i]] = sum / rows[i][pivots[i]];
        }
        return solution;
    }

    /** Reduces to row echelon form, and returns the pivot columns among the first {@code columns}. */
    public static int[] triangulate(double[][] rows, int columns, double pivotTolerance) {
        int[] pivots = new int[Math.min(rows.length, columns)];
        int rank = 0;
        for (int column = 0; column < columns && rank < rows.length; column++) {
            int best = rank;
            for (int i = rank + 1; i < rows.length; i++) {
                best = Math.abs(rows[i][column]) > Math.abs(rows[best][column]) ? i : best;
            }
            double[] top = rows[best];
            if (Math.abs(top[column]) > pivotTolerance) {
                rows[best] = rows[rank];
                rows[rank] = top;
                pivots[rank++] = column;
                for (int i = rank; i < rows.length; i++) {
                    double factor = rows[i][column] / top[column];
                    for (int j = column; j < top.length; j++) {
                        rows[i][j] -= factor * top[j];
                    }
                }
            }
        }
        return Arrays.copyOf(pivots, rank);
    }
}
