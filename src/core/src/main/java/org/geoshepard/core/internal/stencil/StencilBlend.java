package org.geoshepard.core.internal.stencil;

import java.util.List;
import org.geoshepard.core.internal.engine.Field;
import org.geoshepard.core.internal.engine.Nodal;
import org.geoshepard.core.internal.engine.Scratch;
import org.geoshepard.core.internal.engine.WeightedMean;
import org.geoshepard.core.internal.index.Cloud;
import org.geoshepard.core.internal.space.Jet;
import org.geoshepard.core.internal.space.Points;
import org.geoshepard.core.internal.space.Vector;

/**
 * The mean of the polynomials through stencils, by {@link StencilWeights}.
 *
 * @param fits the polynomial through each stencil
 */
public record StencilBlend(Cloud cloud, StencilWeights weights, List<Nodal> fits) implements Field {

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        StencilWeights.Search search = weights.new Search();
        for (int i = 0; i < positions.size; i++) {
            Vector position = positions.get(i);
            search.find(position);
            values[i] = search.sampleHit() >= 0 ? cloud.value(search.sampleHit()) : mean(search, position, scratch);
        }
    }

    private double mean(StencilWeights.Search search, Vector position, Scratch scratch) {
        double[] says = scratch.borrowRow(search.size());
        search.weigh(says);
        double sum = 0;
        double total = 0;
        for (int k = 0; k < search.size(); k++) {
            sum += says[k] * fits.get(search.stencil(k)).valueAt(position, scratch);
            total += says[k];
        }
        scratch.giveBack(says);
        return sum / total;
    }

    @Override
    public Jet jetAt(Vector position) {
        WeightedMean mean = new WeightedMean();
        weights.sharesAt(position)
                .forEach(share ->
                        mean.add(share.part(), fits.get(share.stencil()).jetAt(position)));
        return mean.mean();
    }
}
