package org.geoshepard.core.internal.fit;

import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.linalg.NormalEquations;

/**
 * Fits a polynomial through a sample and near its neighbours, by least squares. A neighbour at distance d weighs
 * (1/d - 1/R)^2, where R is the radius of the neighbourhood. Terms that they leave undetermined are 0. One per thread.
 */
public final class PolynomialFitter {
    /** The weighted terms are near 1, so a pivot below this would magnify noise a thousandfold. */
    private static final double UNDETERMINED = 1e-6;

    private final IndexedSamples cloud;
    private final Monomials monomials;
    private final NodalNeighbourhoods neighbourhoods;
    private final NormalEquations equations;
    private final double[] terms;

    /** Each fit takes in {@code neighbours} samples besides its own. */
    public PolynomialFitter(IndexedSamples cloud, Monomials monomials, int neighbours) {
        this.cloud = cloud;
        this.monomials = monomials;
        this.neighbourhoods = new NodalNeighbourhoods(cloud, monomials, neighbours + 1);
        this.equations = new NormalEquations(monomials.count());
        this.terms = new double[monomials.count()];
    }

    public NodalFunction fit(int sample) {
        int[] samples = neighbourhoods.of(sample);
        Chart chart = Chart.over(cloud, samples);
        equations.clear();
        for (int i = 1; i < samples.length; i++) {
            Vector at = chart.of(cloud.points().get(samples[i]));
            double root = 1 / at.length() - 1 / (chart.scale() * neighbourhoods.radius());
            monomials.at(at, terms);
            // The constant is the sample's own value, and not fitted.
            terms[0] = 0;
            equations.add(terms, cloud.value(samples[i]) - cloud.value(sample), root * root);
        }
        double[] coefficients = new double[terms.length];
        equations.solve(UNDETERMINED, coefficients);
        coefficients[0] = cloud.value(sample);
        return new Polynomial(monomials, chart, coefficients);
    }
}
