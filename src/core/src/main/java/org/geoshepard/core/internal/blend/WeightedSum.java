package org.geoshepard.core.internal.blend;

import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/** The weighted sum of the fits of a blend, not normalised by the total weight. It is 0 outside all supports. */
public record WeightedSum(PatchBlend blend) implements ScalarField {

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        blend.sum(positions, values, scratch);
    }

    @Override
    public Jet jetAt(Vector position) {
        return blend.meanAt(position).sum();
    }
}
