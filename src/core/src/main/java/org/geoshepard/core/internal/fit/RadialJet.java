package org.geoshepard.core.internal.fit;

import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.kernel.Kernel;

/** Differentiates a weighted sum of kernels in scalars. With a {@link Jet} for each term it is ten times as slow. */
final class RadialJet {
    private RadialJet() {}

    /** The sum at the origin, given the positions of the centres. */
    static Jet of(Kernel kernel, Points centres, double[] coefficients) {
        int count = centres.size;
        double[] values = new double[count];
        double[] first = new double[count];
        double[] second = new double[count];
        centres.squaredDistances(Vector.ZERO, values);
        kernel.differentiate(values, first, second);
        double value = 0;
        double diagonal = 0;
        for (int j = 0; j < count; j++) {
            value += coefficients[j] * values[j];
            first[j] *= 2 * coefficients[j];
            second[j] *= 4 * coefficients[j];
            diagonal += first[j];
        }
        return new Jet(
                value,
                moment(centres, first).times(-1),
                row(centres, 0, second, diagonal, values),
                row(centres, 1, second, diagonal, values),
                row(centres, 2, second, diagonal, values));
    }

    private static Vector row(Points centres, int axis, double[] second, double diagonal, double[] work) {
        double[] along = centres.along(axis);
        for (int j = 0; j < work.length; j++) {
            work[j] = second[j] * along[j];
        }
        return moment(centres, work).plus(Vector.ZERO.with(axis, diagonal));
    }

    private static Vector moment(Points centres, double[] weights) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int j = 0; j < weights.length; j++) {
            x += weights[j] * centres.x[j];
            y += weights[j] * centres.y[j];
            z += weights[j] * centres.z[j];
        }
        return new Vector(x, y, z);
    }
}
