package org.geoshepard.core.internal.problem;

import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;

/** The covariate of the nearest sample, so that a fit predicts each held-out sample with its own. */
public record SampleCovariate(IndexedSamples samples) implements ScalarField {

    /** A fitted field as it is to be evaluated at these samples, which need not be those that it was fitted to. */
    public static ScalarField appliedTo(ScalarField field, IndexedSamples samples) {
        return samples.columns().covariateCount() == 0 ? field : field.withCovariate(new SampleCovariate(samples));
    }

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        NearestNeighbours nearest = new NearestNeighbours(samples, 1);
        for (int i = 0; i < positions.size; i++) {
            nearest.find(positions.get(i));
            values[i] = samples.columns().covariate(0, nearest.sample(0));
        }
    }

    @Override
    public Jet jetAt(Vector position) {
        double[] value = new double[1];
        evaluate(Points.of(position), value, new Scratch());
        return Jet.constant(value[0]);
    }
}
