package org.geoshepard.core.internal.cover;

import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Bounds;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.kernel.WeightProfile;

/** The patch around one sample, and its weight: a radial profile times a height. */
public record BallWeight(int sample, Vector centre, double radius, WeightProfile profile, double height)
        implements Patch, Weight {

    @Override
    public Weight weight() {
        return this;
    }

    @Override
    public Bounds support() {
        return new Box(centre, new Vector(radius, radius, radius)).bounds();
    }

    public double at(Vector position) {
        Vector offset = position.minus(centre);
        double s = offset.dot(offset) / (radius * radius);
        return s < 1 ? height * profile.at(s) : 0;
    }

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        for (int i = 0; i < positions.size; i++) {
            values[i] = at(positions.get(i));
        }
    }

    @Override
    public Jet jetAt(Vector position) {
        Jet s = Jet.squaredLength(position.minus(centre)).times(1 / (radius * radius));
        return s.value() < 1 ? profile.of(s).times(height) : Jet.ZERO;
    }
}
