package org.geoshepard.core.internal.blend;

import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * A blend whose weights leave holes, and a fallback field for those. The fallback gains weight smoothly as the blend's
 * total weight falls below {@code minWeight}, and is not evaluated elsewhere.
 */
public record FallbackBlend(PatchBlend blend, double minWeight, ScalarField fallback) implements ScalarField {

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        double[] totals = blend.sum(positions, values, scratch);
        Points uncovered = scratch.borrowPoints(positions.size);
        uncovered.size = 0;
        for (int i = 0; i < positions.size; i++) {
            if (totals[i] < minWeight) {
                uncovered.add(positions.get(i));
            }
        }
        double[] fallbackValues = scratch.borrowRow(uncovered.size);
        fallback.evaluate(uncovered, fallbackValues, scratch);
        int next = 0;
        for (int i = 0; i < positions.size; i++) {
            if (totals[i] < minWeight) {
                double weight = weightAt(totals[i]);
                values[i] += weight * fallbackValues[next++];
                totals[i] += weight;
            }
            values[i] /= totals[i];
        }
        scratch.release(fallbackValues);
        scratch.release(uncovered);
    }

    @Override
    public Jet jetAt(Vector position) {
        WeightedMean mean = blend.meanAt(position);
        Jet total = mean.totalWeight();
        if (total.value() < minWeight) {
            double deficit = 1 - total.value() / minWeight;
            mean.add(
                    total.compose(weightAt(total.value()), -3 * deficit * deficit, 6 * deficit / minWeight),
                    fallback.jetAt(position));
        }
        return mean.mean();
    }

    /** Raises any total, even a negative one, to more than half of {@code minWeight}. */
    private double weightAt(double total) {
        double deficit = 1 - total / minWeight;
        return minWeight * deficit * deficit * deficit;
    }
}
