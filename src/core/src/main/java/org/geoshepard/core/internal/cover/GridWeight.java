package org.geoshepard.core.internal.cover;

import java.util.Arrays;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Bounds;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.kernel.ClassicKernel;

/**
 * Wendland's C2 weight on a ball. Positions outside the domain are clamped smoothly to within a margin of it, so that
 * the balls along its boundary extend to infinity.
 */
record GridWeight(Vector centre, double radius, Bounds domain, double margin) implements Weight {

    @Override
    public Bounds support() {
        Bounds ball = new Box(centre, new Vector(radius, radius, radius)).bounds();
        return ball.openedBeyond(domain);
    }

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        Arrays.fill(values, 0, positions.size, 0);
        for (int axis = 0; axis < 3; axis++) {
            double[] coordinates = positions.along(axis);
            for (int i = 0; i < positions.size; i++) {
                double offset = offset(axis, coordinates[i]);
                values[i] += offset * offset;
            }
        }
        ClassicKernel.WENDLAND2.apply(values, positions.size);
    }

    @Override
    public Jet jetAt(Vector position) {
        Jet squared = Jet.ZERO;
        for (int axis = 0; axis < 3; axis++) {
            double coordinate = position.along(axis);
            double saturation = Math.tanh((coordinate - nearestInside(axis, coordinate)) / margin);
            double rate = (1 - saturation * saturation) / radius;
            Jet offset = Jet.linear(coordinate, Vector.ZERO.with(axis, 1))
                    .compose(offset(axis, coordinate), rate, -2 * saturation * rate / margin);
            squared = squared.plus(offset.times(offset));
        }
        return ClassicKernel.WENDLAND2.of(squared);
    }

    /** From the centre, in radii. */
    private double offset(int axis, double coordinate) {
        double inside = nearestInside(axis, coordinate);
        double beyond = inside == coordinate ? 0 : margin * Math.tanh((coordinate - inside) / margin);
        return (inside - centre.along(axis) + beyond) / radius;
    }

    private double nearestInside(int axis, double coordinate) {
        return Math.max(domain.side(2 * axis), Math.min(domain.side(2 * axis + 1), coordinate));
    }
}
