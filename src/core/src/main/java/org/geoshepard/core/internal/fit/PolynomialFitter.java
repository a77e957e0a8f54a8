package org.geoshepard.core.internal.fit;

import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.linalg.NormalEquations;

/**
 * Fits a polynomial that interpolates a sample and approximates its neighbours by weighted least squares (Renka 1988).
 * A neighbour at distance d has the weight (1/d - 1/R)^2, where R is the radius of the neighbourhood. Undetermined
 * terms are 0. One per thread.
 */
public final class PolynomialFitter {
    /** The weighted terms are near 1, so a pivot below this would magnify noise a thousandfold. */
    private static final double RANK_TOLERANCE = 1e-6;

    private final IndexedSamples samples;
    private final Monomials monomials;
    private final NodalNeighbourhoods neighbourhoods;
    private final NormalEquations equations;
    private final double[] terms;

    /** Each fit uses {@code neighbours} samples besides its own. */
    public PolynomialFitter(IndexedSamples samples, Monomials monomials, int neighbours) {
        this.samples = samples;
        this.monomials = monomials;
        this.neighbourhoods = new NodalNeighbourhoods(samples, monomials, neighbours + 1);
        this.equations = new NormalEquations(monomials.count());
        this.terms = new double[monomials.count()];
    }

    public NodalFunction fit(int sample) {
        int[] indices = neighbourhoods.of(sample);
        Chart chart = Chart.over(samples, indices);
        equations.clear();
        for (int i = 1; i < indices.length; i++) {
            Vector at = chart.of(samples.points().get(indices[i]));
            double root = 1 / at.length() - 1 / (chart.scale() * neighbourhoods.radius());
            monomials.at(at, terms);
            // The constant is the sample's own value, and not fitted.
            terms[0] = 0;
            equations.add(
                    terms,
                    samples.value(indices[i]) - samples.value(sample),
                    root * root * samples.columns().weight(indices[i]));
        }
        double[] coefficients = new double[terms.length];
        equations.solve(RANK_TOLERANCE, coefficients);
        coefficients[0] = samples.value(sample);
        return new Polynomial(monomials, chart, coefficients);
    }
}
