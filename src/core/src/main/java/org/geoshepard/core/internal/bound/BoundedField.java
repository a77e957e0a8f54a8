package org.geoshepard.core.internal.bound;

import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/** A fit within bounds. */
public record BoundedField(ScalarField fit, ValueBounds bounds) implements ScalarField {

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        fit.evaluate(positions, values, scratch);
        for (int i = 0; i < positions.size; i++) {
            values[i] = bounds.apply(values[i]);
        }
    }

    @Override
    public Jet jetAt(Vector position) {
        return bounds.apply(fit.jetAt(position));
    }

    @Override
    public ScalarField withCovariate(ScalarField covariate) {
        return new BoundedField(fit.withCovariate(covariate), bounds);
    }
}
