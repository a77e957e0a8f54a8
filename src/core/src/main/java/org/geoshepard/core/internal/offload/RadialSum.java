package org.geoshepard.core.internal.offload;

import java.util.List;
import org.geoshepard.core.internal.engine.Field;
import org.geoshepard.core.internal.engine.Mixture;
import org.geoshepard.core.internal.engine.Scratch;
import org.geoshepard.core.internal.fit.Kernel;
import org.geoshepard.core.internal.fit.RadialFit;
import org.geoshepard.core.internal.space.Jet;
import org.geoshepard.core.internal.space.Points;
import org.geoshepard.core.internal.space.Vector;

/** The fit on one patch as an {@link Accelerator} made it: a mean of solutions over the same centres, with fixed shares. */
@SuppressWarnings("ArrayRecordComponent") // Sums are never compared.
public record RadialSum(Points points, int[] centres, Kernel kernel, List<Accelerator.Solution> terms, double[] shares)
        implements Field {

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        onJvm().evaluate(positions, values, scratch);
    }

    @Override
    public Jet jetAt(Vector position) {
        return onJvm().jetAt(position);
    }

    private Field onJvm() {
        List<Field> fits = terms.stream()
                .<Field>map(term -> new RadialFit(
                        points, centres, term.coefficients(), kernel, term.scaling(), term.level(), term.slope()))
                .toList();
        return new Mixture(fits, shares);
    }
}
