package org.geoshepard.core.internal.covariate;

import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/** A fit of residuals plus a linear term. It is NaN where the covariate is. */
record CovariateField(ScalarField residuals, LinearTerm term, ScalarField covariate) implements ScalarField {

    @Override
    public ScalarField withCovariate(ScalarField other) {
        return new CovariateField(residuals, term, other);
    }

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        double[] covariates = scratch.borrowRow(positions.size);
        covariate.evaluate(positions, covariates, scratch);
        for (int i = 0; i < positions.size; i++) {
            show(covariates[i]);
        }
        residuals.evaluate(positions, values, scratch);
        term.addTo(values, positions, covariates, scratch);
        scratch.release(covariates);
    }

    @Override
    public Jet jetAt(Vector position) {
        Jet given = covariate.jetAt(position);
        show(given.value());
        return residuals.jetAt(position).plus(term.jetAt(position, given));
    }

    private void show(double value) {
        if (covariate instanceof CovariateTally.Source source) {
            source.tally().add(value, term.limits());
        }
    }
}
