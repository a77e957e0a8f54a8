package org.geoshepard.core.internal.linalg;

import java.util.Arrays;

/** Weighted least squares with a few unknowns. One per thread. */
public final class NormalEquations {
    private final Cholesky cholesky = new Cholesky();
    private final int size;

    public NormalEquations(int size) {
        this.size = size;
    }

    public void clear() {
        cholesky.reset(size);
        for (int i = 0; i <= size; i++) {
            Arrays.fill(cholesky.row(i), 0, size + 1, 0);
        }
    }

    /** Adds the observation that the terms times the unknowns sum to the value. */
    public void add(double[] terms, double value, double weight) {
        for (int i = 0; i <= size; i++) {
            double[] row = cholesky.row(i);
            double factor = weight * (i < size ? terms[i] : value);
            for (int j = Math.min(i, size - 1); j >= 0; j--) {
                row[j] += factor * terms[j];
            }
        }
    }

    /** Adds a ridge penalty that pulls one unknown towards 0. */
    public void damp(int unknown, double weight) {
        cholesky.row(unknown)[unknown] += weight;
    }

    /** See {@link Cholesky#solve}. */
    public void solve(double pivotTolerance, double[] unknowns) {
        cholesky.solve(pivotTolerance, unknowns);
    }
}
