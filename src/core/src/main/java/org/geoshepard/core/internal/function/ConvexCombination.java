package org.geoshepard.core.internal.function;

import java.util.Arrays;
import java.util.List;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/** A weighted mean of fields, with constant weights that sum to one. */
public final class ConvexCombination implements ScalarField {

    private final List<ScalarField> fields;
    private final double[] weights;

    public ConvexCombination(List<ScalarField> fields, double[] weights) {
        this.fields = List.copyOf(fields);
        this.weights = weights.clone();
    }

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        int count = positions.size;
        double[] term = scratch.borrowRow(count);
        Arrays.fill(values, 0, count, 0);
        for (int k = 0; k < weights.length; k++) {
            fields.get(k).evaluate(positions, term, scratch);
            double weight = weights[k];
            for (int i = 0; i < count; i++) {
                values[i] += weight * term[i];
            }
        }
        scratch.release(term);
    }

    @Override
    public Jet jetAt(Vector position) {
        Jet sum = Jet.ZERO;
        for (int k = 0; k < weights.length; k++) {
            sum = sum.plus(fields.get(k).jetAt(position).times(weights[k]));
        }
        return sum;
    }
}
