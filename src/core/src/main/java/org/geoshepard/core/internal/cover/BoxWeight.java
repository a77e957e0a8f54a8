package org.geoshepard.core.internal.cover;

import java.util.Arrays;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Bounds;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * The tensor product of the bump function (1 - u^2)^3, where u runs from 0 at a peak to 1 at either side of the
 * support. Towards a side at infinity, the bump stays at 1.
 */
public record BoxWeight(Vector peak, Bounds support) implements Weight {

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        int count = positions.size;
        Arrays.fill(values, 0, count, 1);
        for (int axis = 0; axis < 3; axis++) {
            double below = rate(axis, support.min());
            double above = rate(axis, support.max());
            if (below == 0 && above == 0) {
                continue;
            }
            double[] coordinates = positions.along(axis);
            double centre = peak.along(axis);
            for (int i = 0; i < count; i++) {
                double offset = coordinates[i] - centre;
                double u = 0.5 * (above * (offset + Math.abs(offset)) + below * (offset - Math.abs(offset)));
                double bump = 1 - u * u;
                values[i] *= bump * bump * bump;
            }
        }
    }

    @Override
    public Jet jetAt(Vector position) {
        Jet product = Jet.constant(1);
        for (int axis = 0; axis < 3; axis++) {
            double offset = position.along(axis) - peak.along(axis);
            double rate = rate(axis, offset < 0 ? support.min() : support.max());
            double u = offset * rate;
            double bump = 1 - u * u;
            product = product.times(Jet.linear(u, Vector.ZERO.with(axis, rate))
                    .compose(bump * bump * bump, -6 * u * bump * bump, (24 * u * u - 6 * bump) * bump));
        }
        return product;
    }

    /** The change of u per ground unit, on the side of the peak where this corner of the support is. */
    private double rate(int axis, Vector corner) {
        return 1 / Math.abs(corner.along(axis) - peak.along(axis));
    }
}
