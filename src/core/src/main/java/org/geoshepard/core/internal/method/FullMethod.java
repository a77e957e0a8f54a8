package org.geoshepard.core.internal.method;

import java.util.EnumSet;
import java.util.Set;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.bound.Bounding;
import org.geoshepard.core.internal.covariate.Regression;
import org.geoshepard.core.internal.covariate.ShoreCovariate;
import org.geoshepard.core.internal.index.Column;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.repeat.Repeats;

/** A method with the options that all methods share. Repeated readings are merged first. The bounds apply last, to the surface with its water and covariate. */
public record FullMethod(Interpolator base, Regression regression, Bounding bounding, Repeats repeats)
        implements Interpolator {

    static FullMethod of(Interpolator base, Options options) {
        boolean isAuto = base instanceof Auto;
        return new FullMethod(
                base,
                Regression.of(options),
                Bounding.of(options, isAuto),
                Repeats.of(options, isAuto, base.supportedColumns().contains(Column.WEIGHT)));
    }

    public FullMethod with(Interpolator other) {
        return new FullMethod(other, regression, bounding, repeats);
    }

    public FullMethod with(Bounding other) {
        return new FullMethod(base, regression, other, repeats);
    }

    @Override
    public Fitted fit(FitProblem problem, Job job) {
        return repeats.fit(problem, (stations, part) -> bounding.fit(stations, this::fitWithWater, part), job);
    }

    /** The problem as parts of it are to be fitted, with what the stations of the whole survey show of a covariate. */
    public FitProblem forParts(FitProblem problem, Job job) {
        return problem.samples().columns().covariateCount() == 0
                ? problem
                : problem.with(regression.constraintsForParts(repeats.stationsOf(problem, job.quiet()), job));
    }

    private Fitted fitWithWater(FitProblem problem, Job job) {
        Fitted fitted = Interpolator.super.fit(problem, job);
        return fitted.with(
                fitted.field().withCovariate(problem.constraints().covariate().raster()), "");
    }

    /** The surface from which any water is levelled. */
    @Override
    public Fitted solve(FitProblem problem, Job job) {
        Fitted fitted = regression.fit(problem, base::solve, job);
        return fitted.with(
                fitted.field()
                        .withCovariate(new ShoreCovariate(
                                problem.constraints().covariate().raster())),
                "");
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
        Set<Column> columns = EnumSet.of(Column.COVARIATE);
        columns.addAll(base.supportedColumns());
        return columns;
    }

    @Override
    public long bytesPerSample() {
        return base.bytesPerSample();
    }
}
