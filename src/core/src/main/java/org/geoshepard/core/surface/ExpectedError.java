package org.geoshepard.core.surface;

import org.geoshepard.core.Job;
import org.geoshepard.core.internal.problem.Solver;
import org.geoshepard.core.internal.validation.ErrorModel;

/**
 * The expected difference between a surface and a new measurement, in the unit of its values. About 95 % of
 * measurements lie within twice this. It is estimated by cross-validation, and so cannot account for features that no
 * sample touches. Immutable, so threads may share it.
 */
public final class ExpectedError {
    private final Space space;
    private final ErrorModel model;

    private ExpectedError(Space space, ErrorModel model) {
        this.space = space;
        this.model = model;
    }

    /** The expected error of a surface, given the two or more samples that it was fitted to. */
    public static ExpectedError of(Surface surface, Samples samples, Job job) {
        if (samples.space.isVolume()) {
            throw new IllegalArgumentException("Expected errors need samples in the plane or on a sphere.");
        }
        return new ExpectedError(
                samples.space,
                modelOf(surface, samples.stationsOf(surface.method(), job.part(0, 0)), ErrorModel.Detail.FULL, job));
    }

    /** For samples whose repeat visits have been merged. */
    static ErrorModel modelOf(Surface surface, Samples samples, ErrorModel.Detail detail, Job job) {
        samples.requireSomeToLeaveOut();
        Samples predictable = PredictableSamples.among(samples, job.part(0, 0)).samples();
        return ErrorModel.of(new Solver.Fitted(surface.field, surface.method()), predictable.problem, detail, job);
    }

    /** The errors at many locations, NaN for those outside the space. */
    public double[] valuesAt(double[] x, double[] y) {
        return space.evaluate(x, y, 0, model::evaluate);
    }
}
