package org.geoshepard.core.internal.method;

import java.util.Set;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.bound.Bounding;
import org.geoshepard.core.internal.covariate.Regression;
import org.geoshepard.core.internal.index.Column;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.FitProblem;

/** A method with the options that all methods share. The bounds apply last, to the surface with its water and covariate. */
public record FullMethod(Interpolator base, Regression regression, Bounding bounding) implements Interpolator {

    static FullMethod of(Interpolator base, Options options) {
        boolean isAuto = base instanceof Auto;
        return new FullMethod(base, Regression.of(options, isAuto), Bounding.of(options, isAuto));
    }

    public FullMethod with(Interpolator other) {
        return new FullMethod(other, regression, bounding);
    }

    public FullMethod with(Bounding other) {
        return new FullMethod(base, regression, other);
    }

    @Override
    public Fitted fit(FitProblem problem, Job job) {
        return bounding.fit(problem, Interpolator.super::fit, job);
    }

    @Override
    public Fitted solve(FitProblem problem, Job job) {
        return regression.fit(problem, base::solve, job);
    }

    @Override
    public boolean hasGivenShape() {
        return base.hasGivenShape();
    }

    @Override
    public FullMethod asRefit() {
        return with(base.asRefit());
    }

    @Override
    public boolean supportsLines() {
        return base.supportsLines();
    }

    @Override
    public Set<Column> supportedColumns() {
        return base.supportedColumns();
    }

    @Override
    public long bytesPerSample() {
        return base.bytesPerSample();
    }
}
