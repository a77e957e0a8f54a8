package org.geoshepard.core.internal.engine;

import org.geoshepard.core.internal.space.Jet;
import org.geoshepard.core.internal.space.Points;
import org.geoshepard.core.internal.space.Vector;

/** The weighted fits of a blend, not divided by the total weight. It is 0 where no weight reaches. */
public record PlainSum(PatchBlend blend) implements Field {

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        blend.sum(positions, values, scratch);
    }

    @Override
    public Jet jetAt(Vector position) {
        return blend.meanAt(position).sum();
    }
}
