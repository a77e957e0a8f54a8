package org.geoshepard.core.internal.offload;

import java.util.List;
import org.geoshepard.core.internal.fit.RadialFit;
import org.geoshepard.core.internal.function.ConvexCombination;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.kernel.Kernel;

/** The fit on one patch from an {@link Accelerator}: a weighted mean of solutions with the same centres. */
@SuppressWarnings("ArrayRecordComponent") // Sums are never compared.
public record RadialSum(Points points, int[] centres, Kernel kernel, List<Accelerator.Solution> terms, double[] weights)
        implements ScalarField {

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        onJvm().evaluate(positions, values, scratch);
    }

    @Override
    public Jet jetAt(Vector position) {
        return onJvm().jetAt(position);
    }

    private ScalarField onJvm() {
        List<ScalarField> fits = terms.stream()
                .<ScalarField>map(term -> new RadialFit(
                        points, centres, term.coefficients(), kernel, term.transform(), term.intercept(), term.slope()))
                .toList();
        return new ConvexCombination(fits, weights);
    }
}
