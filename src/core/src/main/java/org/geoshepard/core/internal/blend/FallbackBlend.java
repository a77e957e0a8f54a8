package org.geoshepard.core.internal.blend;

import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * A blend whose weights leave holes, and a field that takes over there. That field gains weight smoothly as the blend's
 * total falls below a floor, and elsewhere is not even evaluated.
 */
public record FallbackBlend(PatchBlend blend, double floor, ScalarField elsewhere) implements ScalarField {

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        double[] totals = blend.sum(positions, values, scratch);
        Points thin = scratch.borrowPoints(positions.size);
        thin.size = 0;
        for (int i = 0; i < positions.size; i++) {
            if (totals[i] < floor) {
                thin.add(positions.get(i));
            }
        }
        double[] fills = scratch.borrowRow(thin.size);
        elsewhere.evaluate(thin, fills, scratch);
        int next = 0;
        for (int i = 0; i < positions.size; i++) {
            if (totals[i] < floor) {
                double weight = weightAt(totals[i]);
                values[i] += weight * fills[next++];
                totals[i] += weight;
            }
            values[i] /= totals[i];
        }
        scratch.giveBack(fills);
        scratch.giveBack(thin);
    }

    @Override
    public Jet jetAt(Vector position) {
        WeightedMean mean = blend.meanAt(position);
        Jet total = mean.totalWeight();
        if (total.value() < floor) {
            double lack = 1 - total.value() / floor;
            mean.add(
                    total.through(weightAt(total.value()), -3 * lack * lack, 6 * lack / floor),
                    elsewhere.jetAt(position));
        }
        return mean.mean();
    }

    /** Brings any total, even a negative one, up to more than half the floor. */
    private double weightAt(double total) {
        double lack = 1 - total / floor;
        return floor * lack * lack * lack;
    }
}
