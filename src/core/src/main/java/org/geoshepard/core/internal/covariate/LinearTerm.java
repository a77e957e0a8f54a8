package org.geoshepard.core.internal.covariate;

import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.problem.Covariate;

/** A coefficient times a covariate that is held within limits, plus an intercept. Both may vary by place. */
record LinearTerm(ScalarField coefficient, ScalarField intercept, Covariate.Limits limits) {
    private static final int BATCH = 4096;

    /** The same everywhere, and 0 where the covariate is at a centre. */
    static LinearTerm of(Covariate.Term term, double centre) {
        return new LinearTerm(
                new NodalFunction.Constant(term.coefficient()),
                new NodalFunction.Constant(-term.coefficient() * centre),
                term.limits());
    }

    /** Adds the term to the value at each position. */
    void addTo(double[] values, Points positions, double[] covariates, Scratch scratch) {
        double[] slopes = scratch.borrowRow(positions.size);
        double[] intercepts = scratch.borrowRow(positions.size);
        coefficient.evaluate(positions, slopes, scratch);
        intercept.evaluate(positions, intercepts, scratch);
        for (int i = 0; i < positions.size; i++) {
            values[i] += slopes[i] * limits.clamp(covariates[i]) + intercepts[i];
        }
        scratch.release(intercepts);
        scratch.release(slopes);
    }

    Jet jetAt(Vector position, Jet covariate) {
        double held = limits.clamp(covariate.value());
        return coefficient
                .jetAt(position)
                .times(held == covariate.value() ? covariate : Jet.constant(held))
                .plus(intercept.jetAt(position));
    }

    /** The term at each of some samples, which must have a covariate. */
    double[] at(IndexedSamples samples, Job job) {
        double[] values = new double[samples.size()];
        job.forEach((values.length + BATCH - 1) / BATCH, batch -> {
            int from = batch * BATCH;
            int count = Math.min(BATCH, values.length - from);
            Points positions = new Points(count);
            double[] covariates = new double[count];
            for (int i = 0; i < count; i++) {
                positions.add(samples.points().get(from + i));
                covariates[i] = samples.columns().covariate(0, from + i);
            }
            double[] terms = new double[count];
            addTo(terms, positions, covariates, new Scratch());
            System.arraycopy(terms, 0, values, from, count);
        });
        return values;
    }
}
