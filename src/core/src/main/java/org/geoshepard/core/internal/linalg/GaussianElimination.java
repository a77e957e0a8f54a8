package org.geoshepard.core.internal.linalg;

import java.util.Arrays;

/** Gaussian elimination with row pivoting, for the small systems that are not definite. */
public final class GaussianElimination {

    private GaussianElimination() {}

    /**
     * Solves the system whose rows each end with their right side, and spoils the rows.
     *
     * @param negligible an unknown with no pivot above this is left at 0
     */
    public static double[] solve(double[][] rows, double negligible) {
        int size = rows[0].length - 1;
        int[] pivots = triangulate(rows, size, negligible);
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

    /** Brings the rows to echelon form, and returns those of the first columns that do not depend on earlier ones. */
    public static int[] triangulate(double[][] rows, int columns, double negligible) {
        int[] pivots = new int[Math.min(rows.length, columns)];
        int rank = 0;
        for (int column = 0; column < columns && rank < rows.length; column++) {
            int best = rank;
            for (int i = rank + 1; i < rows.length; i++) {
                best = Math.abs(rows[i][column]) > Math.abs(rows[best][column]) ? i : best;
            }
            double[] top = rows[best];
            if (Math.abs(top[column]) > negligible) {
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
