package org.geoshepard.core.internal.fit;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.kernel.Kernel;
import org.geoshepard.core.internal.linalg.Cholesky;

/**
 * Solves for the kernel coefficients and the plane that fit a set of samples. One per thread.
 *
 * <p>The textbook system borders the kernel matrix with the plane's constraints and is indefinite. Eliminating the
 * constraints through {@link UnisolventPoints} leaves a positive definite one, at half the cost and with no pivoting.
 */
final class RadialSystem {

    /** A pivot below this share of the largest kernel value is rounding error. */
    private static final double ROUNDING = 2e-15;

    private final IndexedSamples cloud;
    private final UnisolventPoints anchors;
    private final Cholesky cholesky = new Cholesky();
    private final Points scaled = new Points(0);
    private final double[][] coupling = new double[UnisolventPoints.MOST][0];
    /** The kernel matrix's lower triangle, row after row, so that one long loop evaluates it. */
    private double[] matrix = new double[0];

    private double[] solved = new double[0];
    private double defect;

    RadialSystem(IndexedSamples cloud, Trend trend) {
        this.cloud = cloud;
        this.anchors = new UnisolventPoints(cloud, trend);
    }

    /** Sets the samples of the following solves, and takes over the array. */
    void load(int[] samples) {
        anchors.choose(samples);
        int n = samples.length;
        if (coupling[0].length < n) {
            matrix = new double[startOfRow(2 * n)];
            scaled.resize(2 * n);
            Arrays.setAll(coupling, anchor -> new double[2 * n]);
        }
    }

    /** The fit, with {@code smoothing} added to the diagonal of the kernel matrix. */
    RadialFit solve(Kernel kernel, AnisotropyTransform scaling, double smoothing) {
        int[] samples = anchors.samples;
        int free = samples.length - anchors.count();
        assemble(kernel, scaling, smoothing);
        double largest = couple(free);
        reduce(free);
        double[] coefficients = new double[samples.length];
        cholesky.solve(ROUNDING * largest, coefficients);

        for (int anchor = 0; anchor < anchors.count(); anchor++) {
            double[] function = anchors.functions[anchor];
            double sum = 0;
            for (int i = 0; i < free; i++) {
                sum += function[i] * coefficients[i];
            }
            coefficients[anchors.place(anchor)] = -sum;
        }
        double level = anchors.count() == 0 ? 0 : planeAt(anchors.place(0), coefficients);
        Vector slope = Vector.ZERO;
        for (int anchor = 1; anchor < anchors.count(); anchor++) {
            slope = slope.plus(anchors.gradients[anchor].times(planeAt(anchors.place(anchor), coefficients) - level));
        }
        solved = coefficients;
        defect = defect(free, smoothing == 0 ? 1 : free / 3 + 1, coefficients, level, slope);
        return new RadialFit(cloud.points(), samples, coefficients, kernel, scaling, level, slope);
    }

    /** By how much the last solve misses its equations, judged on a few if it smooths. Only rounding makes this more than 0. */
    double defect() {
        return defect;
    }

    private double defect(int free, int stride, double[] coefficients, double level, Vector slope) {
        Vector origin = cloud.points().get(anchors.samples[anchors.place(0)]);
        double greatest = 0;
        for (int i = free - 1; i >= 0; i -= stride) {
            double plane =
                    level + slope.dot(cloud.points().get(anchors.samples[i]).minus(origin));
            greatest = Math.max(greatest, Math.abs(planeAt(i, coefficients) - plane));
        }
        return greatest;
    }

    /**
     * The greatest error with which the last solve would have predicted one of some samples had it been left out. By Rippa's
     * formula, that is its coefficient over its place on the diagonal of the inverse matrix. Anchors are never left out. The
     * error is infinite if an equation had to be dropped.
     */
    double leaveOneOut(IntPredicate judged) {
        if (!cholesky.isRegular()) {
            return Double.POSITIVE_INFINITY;
        }
        double greatest = 0;
        for (int i = 0; i < solved.length - anchors.count(); i++) {
            if (judged.test(anchors.samples[i])) {
                greatest = Math.max(greatest, Math.abs(solved[i]) / cholesky.inverseAt(i));
            }
        }
        return greatest;
    }

    /** How well the last solve's kernel explains the samples. Comparable among solves on the same samples. */
    double logLikelihood() {
        return cholesky.logLikelihood();
    }

    private void assemble(Kernel kernel, AnisotropyTransform scaling, double smoothing) {
        int[] samples = anchors.samples;
        Vector origin = cloud.points().get(samples[anchors.place(0)]);
        scaling.apply(cloud.points(), samples, origin, scaled);
        for (int i = 0; i < samples.length; i++) {
            fillRow(i);
        }
        kernel.apply(matrix, startOfRow(samples.length));
        for (int i = 0; i < samples.length; i++) {
            matrix[startOfRow(i) + i] += smoothing;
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
     * Prepares the terms that turn the kernel matrix into the reduced one, and returns the largest kernel value met. As
     * the anchors' functions sum to 1, the first one's is replaced by that constant, which saves a pass.
     */
    private double couple(int free) {
        double largest = anchors.count() == 0 ? matrix[0] : 0;
        for (int anchor = 0; anchor < anchors.count(); anchor++) {
            double[] terms = coupling[anchor];
            System.arraycopy(matrix, startOfRow(anchors.place(anchor)), terms, 0, free);
            for (int other = 0; other < anchors.count(); other++) {
                double between = entry(anchors.place(anchor), anchors.place(other));
                subtractMultiple(between / 2, anchors.functions[other], terms, free);
                largest = Math.max(largest, Math.abs(between));
            }
            if (anchor > 0) {
                subtractMultiple(1, coupling[0], terms, free);
            }
        }
        return largest;
    }

    /** Fills the system for the samples other than the anchors, as their departures from the anchors' plane. */
    private void reduce(int free) {
        cholesky.reset(free);
        double[] departures = cholesky.row(free);
        double base = anchors.count() == 0 ? 0 : valueAt(anchors.place(0));
        for (int i = 0; i < free; i++) {
            double[] row = cholesky.row(i);
            System.arraycopy(matrix, startOfRow(i), row, 0, i + 1);
            subtractSums(coupling[0], i, row);
            for (int anchor = 1; anchor < anchors.count(); anchor++) {
                subtractProducts(anchors.functions[anchor], coupling[anchor], i, row);
            }
            departures[i] = valueAt(i) - base;
        }
        for (int anchor = 1; anchor < anchors.count(); anchor++) {
            subtractMultiple(valueAt(anchors.place(anchor)) - base, anchors.functions[anchor], departures, free);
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

    /** What the kernels leave of a sample's value. */
    private double planeAt(int place, double[] coefficients) {
        double sum = 0;
        for (int j = 0; j < coefficients.length; j++) {
            sum += entry(place, j) * coefficients[j];
        }
        return valueAt(place) - sum;
    }

    private double valueAt(int place) {
        return cloud.value(anchors.samples[place]);
    }

    private double entry(int i, int j) {
        return matrix[startOfRow(Math.max(i, j)) + Math.min(i, j)];
    }

    private static int startOfRow(int i) {
        return i * (i + 1) / 2;
    }
}
