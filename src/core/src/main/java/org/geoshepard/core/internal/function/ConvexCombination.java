package org.geoshepard.core.internal.function;

import java.util.Arrays;
import java.util.List;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/** A mean of fields with fixed shares, which sum to one. */
public final class ConvexCombination implements ScalarField {

    private final List<ScalarField> fields;
    private final double[] shares;

    public ConvexCombination(List<ScalarField> fields, double[] shares) {
        this.fields = List.copyOf(fields);
        this.shares = shares.clone();
    }

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        int count = positions.size;
        double[] part = scratch.borrowRow(count);
        Arrays.fill(values, 0, count, 0);
        for (int k = 0; k < shares.length; k++) {
            fields.get(k).evaluate(positions, part, scratch);
            double share = shares[k];
            for (int i = 0; i < count; i++) {
                values[i] += share * part[i];
            }
        }
        scratch.giveBack(part);
    }

    @Override
    public Jet jetAt(Vector position) {
        Jet sum = Jet.ZERO;
        for (int k = 0; k < shares.length; k++) {
            sum = sum.plus(fields.get(k).jetAt(position).times(shares[k]));
        }
        return sum;
    }
}
