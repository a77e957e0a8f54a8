package org.geoshepard.core.surface;

import org.geoshepard.core.internal.problem.Solver;

import org.geoshepard.core.internal.problem.FitProblem;

import org.geoshepard.core.Job;
import org.geoshepard.core.internal.method.Interpolator;
import org.geoshepard.core.internal.method.MethodRegistry;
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
        return new ExpectedError(samples.space, ErrorModel.of(fitOf(surface), problemOf(surface, samples, job), job));
    }

    /** The errors from which those of means over areas follow. */
    static ErrorModel forMeans(Surface surface, Samples samples, Job job) {
        return ErrorModel.forMeans(fitOf(surface), problemOf(surface, samples, job), job);
    }

    private static Solver.Fitted fitOf(Surface surface) {
        return new Solver.Fitted(surface.field, surface.method());
    }

    private static FitProblem problemOf(Surface surface, Samples given, Job job) {
        Samples samples = given.stationsOf(surface.method(), job.part(0, 0));
        samples.requireSomeToLeaveOut();
        return PredictableSamples.among(samples, job.part(0, 0)).samples().problem;
    }

/** The errors at many locations, NaN for those outside the space. */
    public double[] valuesAt(double[] x, double[] y) {
        return space.evaluate(x, y, 0, model::evaluate);
    }
}
