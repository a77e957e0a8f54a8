package org.geoshepard.core.internal.fit;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.kernel.Kernel;
import org.geoshepard.core.internal.linalg.Cholesky;

/**
 * Solves for the kernel coefficients and the linear trend that fit a set of samples: the dual kriging system. One per
 * thread.
 *
 * <p>The textbook system borders the kernel matrix with the constraints of the trend, and is indefinite. Eliminating
 * the constraints through {@link UnisolventPoints}, as in Beatson, Light and Billings (2000), leaves a positive
 * definite system, which takes half the work and no pivoting.
 */
final class RadialSystem {

    /** A pivot below this fraction of the largest kernel value is round-off error. */
    private static final double ROUND_OFF = 2e-15;

    private final IndexedSamples samples;
    private final UnisolventPoints anchors;
    private final Cholesky cholesky = new Cholesky();
    private final Points scaled = new Points(0);
    private final double[][] coupling = new double[UnisolventPoints.MAX_ANCHORS][0];
    /** The kernel matrix's lower triangle, row after row, so that one long loop evaluates it. */
    private double[] matrix = new double[0];

    private double[] lastCoefficients = new double[0];
    private double residual;

    RadialSystem(IndexedSamples samples, Trend trend) {
        this.samples = samples;
        this.anchors = new UnisolventPoints(samples, trend);
    }

    /** Sets the samples of the following solves, and takes ownership of the array. */
    void load(int[] indices) {
        anchors.choose(indices);
        int n = indices.length;
        if (coupling[0].length < n) {
            matrix = new double[startOfRow(2 * n)];
            scaled.resize(2 * n);
            Arrays.setAll(coupling, anchor -> new double[2 * n]);
        }
    }

    /** The fit, with the nugget {@code smoothing} over the weight of each sample added to the diagonal of the kernel matrix. */
    RadialFit solve(Kernel kernel, AnisotropyTransform transform, double smoothing) {
        int[] indices = anchors.indices;
        int free = indices.length - anchors.count();
        assemble(kernel, transform, smoothing);
        double largest = couple(free);
        reduce(free);
        double[] coefficients = new double[indices.length];
        cholesky.solve(ROUND_OFF * largest, coefficients);

        for (int anchor = 0; anchor < anchors.count(); anchor++) {
            double[] function = anchors.functions[anchor];
            double sum = 0;
            for (int i = 0; i < free; i++) {
                sum += function[i] * coefficients[i];
            }
            coefficients[anchors.rowOf(anchor)] = -sum;
        }
        double intercept = anchors.count() == 0 ? 0 : trendAt(anchors.rowOf(0), coefficients);
        Vector slope = Vector.ZERO;
        for (int anchor = 1; anchor < anchors.count(); anchor++) {
            slope = slope.plus(
                    anchors.gradients[anchor].times(trendAt(anchors.rowOf(anchor), coefficients) - intercept));
        }
        lastCoefficients = coefficients;
        residual = residual(free, smoothing == 0 ? 1 : free / 3 + 1, coefficients, intercept, slope);
        return new RadialFit(samples.points(), indices, coefficients, kernel, transform, intercept, slope);
    }

    /**
     * The largest residual of the equations last solved, or of a few of them with a nugget. It is all round-off error.
     */
    double residual() {
        return residual;
    }

    private double residual(int free, int stride, double[] coefficients, double intercept, Vector slope) {
        Vector origin = samples.points().get(anchors.indices[anchors.rowOf(0)]);
        double max = 0;
        for (int i = free - 1; i >= 0; i -= stride) {
            double plane = intercept
                    + slope.dot(samples.points().get(anchors.indices[i]).minus(origin));
            max = Math.max(max, Math.abs(trendAt(i, coefficients) - plane));
        }
        return max;
    }

    /**
     * The largest leave-one-out error of the last solve among the scored samples. By Rippa (1999),
     * doi:10.1023/A:1018975909870, a sample's error is its coefficient divided by its diagonal entry of the inverse
     * matrix. Anchors are never left out. The error is infinite if an equation had to be dropped.
     */
    double leaveOneOut(IntPredicate scored) {
        if (!cholesky.hasFullRank()) {
            return Double.POSITIVE_INFINITY;
        }
        double max = 0;
        for (int i = 0; i < lastCoefficients.length - anchors.count(); i++) {
            if (scored.test(anchors.indices[i])) {
                max = Math.max(max, Math.abs(lastCoefficients[i]) / cholesky.inverseDiagonal(i));
            }
        }
        return max;
    }

    /**
     * The contrasts of a quantity at the samples, which its linear trend does not affect, made uncorrelated under the
     * covariance of the last solve.
     */
    double[] whitened(IntToDoubleFunction quantity) {
        int[] indices = anchors.indices;
        double[] contrasts = new double[indices.length - anchors.count()];
        double base = anchors.count() == 0 ? 0 : quantity.applyAsDouble(indices[anchors.rowOf(0)]);
        Arrays.setAll(contrasts, i -> quantity.applyAsDouble(indices[i]) - base);
        for (int anchor = 1; anchor < anchors.count(); anchor++) {
            double rise = quantity.applyAsDouble(indices[anchors.rowOf(anchor)]) - base;
            subtractMultiple(rise, anchors.functions[anchor], contrasts, contrasts.length);
        }
        cholesky.whiten(contrasts);
        return contrasts;
    }

    /** The restricted log-likelihood of the last solve. Comparable among solves on the same samples. */
    double logLikelihood() {
        return cholesky.logLikelihood();
    }

    boolean hasFullRank() {
        return cholesky.hasFullRank();
    }

    private void assemble(Kernel kernel, AnisotropyTransform transform, double smoothing) {
        int[] indices = anchors.indices;
        Vector origin = samples.points().get(indices[anchors.rowOf(0)]);
        transform.apply(samples.points(), indices, origin, scaled);
        for (int i = 0; i < indices.length; i++) {
            fillRow(i);
        }
        kernel.apply(matrix, startOfRow(indices.length));
        for (int i = 0; i < indices.length; i++) {
            matrix[startOfRow(i) + i] += smoothing / samples.columns().weight(indices[i]);
        }
    }

    private void fillRow(int i) {
        int row = startOfRow(i);
        double x = scaled.x[i];
        double y = scaled.y[i];
        double z = scaled.z[i];
        for (int j = 0; j <= i; j++) {
            matrix[row + j] = scaled.squaredDistance(j, x, y, z);
        }
    }

    /**
     * Prepares the terms that turn the kernel matrix into the reduced one, and returns the largest kernel value among
     * them. As the anchors' Lagrange functions sum to 1, the first is replaced by that constant, which saves a pass.
     */
    private double couple(int free) {
        double largest = anchors.count() == 0 ? matrix[0] : 0;
        for (int anchor = 0; anchor < anchors.count(); anchor++) {
            double[] terms = coupling[anchor];
            System.arraycopy(matrix, startOfRow(anchors.rowOf(anchor)), terms, 0, free);
            for (int other = 0; other < anchors.count(); other++) {
                double between = entry(anchors.rowOf(anchor), anchors.rowOf(other));
                subtractMultiple(between / 2, anchors.functions[other], terms, free);
                largest = Math.max(largest, Math.abs(between));
            }
            if (anchor > 0) {
                subtractMultiple(1, coupling[0], terms, free);
            }
        }
        return largest;
    }

    /** Fills the system for the samples other than the anchors, after subtracting the plane through the anchors. */
    private void reduce(int free) {
        cholesky.reset(free);
        double[] detrended = cholesky.row(free);
        double base = anchors.count() == 0 ? 0 : valueAt(anchors.rowOf(0));
        for (int i = 0; i < free; i++) {
            double[] row = cholesky.row(i);
            System.arraycopy(matrix, startOfRow(i), row, 0, i + 1);
            subtractSums(coupling[0], i, row);
            for (int anchor = 1; anchor < anchors.count(); anchor++) {
                subtractProducts(anchors.functions[anchor], coupling[anchor], i, row);
            }
            detrended[i] = valueAt(i) - base;
        }
        for (int anchor = 1; anchor < anchors.count(); anchor++) {
            subtractMultiple(valueAt(anchors.rowOf(anchor)) - base, anchors.functions[anchor], detrended, free);
        }
    }

    private static void subtractMultiple(double factor, double[] terms, double[] from, int count) {
        for (int i = 0; i < count; i++) {
            from[i] -= factor * terms[i];
        }
    }

    private static void subtractSums(double[] a, int i, double[] row) {
        double ai = a[i];
        for (int j = 0; j <= i; j++) {
            row[j] -= ai + a[j];
        }
    }

    private static void subtractProducts(double[] a, double[] b, int i, double[] row) {
        double ai = a[i];
        double bi = b[i];
        for (int j = 0; j <= i; j++) {
            row[j] -= ai * b[j] + bi * a[j];
        }
    }

    /** A sample's value minus the sum of the kernels there. */
    private double trendAt(int row, double[] coefficients) {
        double sum = 0;
        for (int j = 0; j < coefficients.length; j++) {
            sum += entry(row, j) * coefficients[j];
        }
        return valueAt(row) - sum;
    }

    private double valueAt(int row) {
        return samples.value(anchors.indices[row]);
    }

    private double entry(int i, int j) {
        return matrix[startOfRow(Math.max(i, j)) + Math.min(i, j)];
    }

    private static int startOfRow(int i) {
        return i * (i + 1) / 2;
    }
}
