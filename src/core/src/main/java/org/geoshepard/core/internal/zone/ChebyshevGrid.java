package org.geoshepard.core.internal.zone;

import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;

/**
 * Chebyshev points of the second kind on a box, and the tensor-product polynomial through values at them. It stands in
 * for a smooth function on a small box, and its highest coefficients estimate its error; see Trefethen (2013),
 * <i>Approximation Theory and Approximation Practice</i>. Immutable.
 */
public final class ChebyshevGrid {

    private final int degree;
    private final int side;

    /** From 0 to 1. */
    private final double[] points;

    /** The discrete cosine transform: the share of the value at each point in the coefficient of each degree. */
    private final double[][] transform;

    public ChebyshevGrid(int degree) {
        this.degree = degree;
        this.side = degree + 1;
        this.points = new double[side];
        this.transform = new double[side][side];
        for (int i = 0; i < side; i++) {
            points[i] = (1 + Math.cos(Math.PI * i / degree)) / 2;
            for (int k = 0; k < side; k++) {
                transform[k][i] = 2 * halfAtEnds(k) * halfAtEnds(i) * Math.cos(Math.PI * k * i / degree) / degree;
            }
        }
    }

    private double halfAtEnds(int index) {
        return index == 0 || index == degree ? 0.5 : 1;
    }

    /** The x of each node. */
    public double[] x(Envelope box) {
        double[] x = new double[side * side];
        Arrays.setAll(x, node -> box.getMinX() + box.getWidth() * points[node % side]);
        return x;
    }

    /** The y of each node. */
    public double[] y(Envelope box) {
        double[] y = new double[side * side];
        Arrays.setAll(y, node -> box.getMinY() + box.getHeight() * points[node / side]);
        return y;
    }

    /** From the value at each node of a box that has an area. */
    public Interpolant interpolate(Envelope box, double[] values) {
        double[][] coefficients = new double[side][side];
        for (int node = 0; node < values.length; node++) {
            for (int inX = 0; inX < side; inX++) {
                double share = transform[inX][node % side] * values[node];
                for (int inY = 0; inY < side; inY++) {
                    coefficients[inX][inY] += share * transform[inY][node / side];
                }
            }
        }
        return new Interpolant(box, coefficients);
    }

    /** A polynomial on a box. */
    public final class Interpolant {
        private final Envelope box;

        /** By the degree in x, and then that in y. */
        private final double[][] coefficients;

        private Interpolant(Envelope box, double[][] coefficients) {
            this.box = box;
            this.coefficients = coefficients;
        }

        /** The most that the terms of the highest degree can add. It is NaN if a value was. */
        public double errorEstimate() {
            double sum = Math.abs(coefficients[degree][degree]);
            for (int k = 0; k < degree; k++) {
                sum += Math.abs(coefficients[degree][k]) + Math.abs(coefficients[k][degree]);
            }
            return sum;
        }

        /** Fastest on positions that come row by row. */
        public double[] valuesAt(double[] x, double[] y) {
            double[] values = new double[x.length];
            double[] alongRow = new double[side];
            for (int i = 0; i < values.length; i++) {
                if (i == 0 || y[i] != y[i - 1]) {
                    for (int inX = 0; inX < side; inX++) {
                        alongRow[inX] = clenshaw(coefficients[inX], 2 * (y[i] - box.getMinY()) / box.getHeight() - 1);
                    }
                }
                values[i] = clenshaw(alongRow, 2 * (x[i] - box.getMinX()) / box.getWidth() - 1);
            }
            return values;
        }
    }

    private static double clenshaw(double[] series, double t) {
        double last = 0;
        double beforeLast = 0;
        for (int k = series.length - 1; k > 0; k--) {
            double next = series[k] + 2 * t * last - beforeLast;
            beforeLast = last;
            last = next;
        }
        return series[0] + t * last - beforeLast;
    }
}
