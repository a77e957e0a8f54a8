package org.geoshepard.core.internal.blend;

import java.util.List;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;

/**
 * The multinode Shepard blend: the mean of the polynomials on the stencils, weighted by {@link MultinodeWeights}.
 *
 * <p>Stencils and their weights depend on positions alone. The cardinal function of a sample is therefore the sum, over
 * the stencils that contain it, of the normalised weight times the stencil's Lagrange polynomial for that sample.
 *
 * @param fits the polynomial that interpolates each stencil
 */
public record MultinodeBlend(IndexedSamples samples, MultinodeWeights weights, List<NodalFunction> fits)
        implements ScalarField {

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        MultinodeWeights.Search search = weights.new Search();
        for (int i = 0; i < positions.size; i++) {
            Vector position = positions.get(i);
            search.find(position);
            values[i] = search.coincidentSample() >= 0
                    ? samples.value(search.coincidentSample())
                    : mean(search, position, scratch);
        }
    }

    private double mean(MultinodeWeights.Search search, Vector position, Scratch scratch) {
        double[] stencilWeights = scratch.borrowRow(search.size());
        search.weigh(stencilWeights);
        double sum = 0;
        double total = 0;
        for (int k = 0; k < search.size(); k++) {
            sum += stencilWeights[k] * fits.get(search.stencil(k)).valueAt(position, scratch);
            total += stencilWeights[k];
        }
        scratch.release(stencilWeights);
        return sum / total;
    }

    @Override
    public Jet jetAt(Vector position) {
        WeightedMean mean = new WeightedMean();
        weights.normalisedAt(position)
                .forEach(
                        each -> mean.add(each.weight(), fits.get(each.stencil()).jetAt(position)));
        return mean.mean();
    }
}
