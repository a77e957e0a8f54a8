package org.geoshepard.core.surface;

import org.geoshepard.core.Job;
import org.geoshepard.core.internal.method.Interpolator;
import org.geoshepard.core.internal.method.MethodRegistry;
import org.geoshepard.core.internal.validation.ErrorModel;

/**
 * How far a surface is likely to be from a new measurement, in the unit of its values. About 95 % of measurements lie
 * within twice this. It is learnt by leaving samples out, and so knows nothing of features that no sample touches.
 * Immutable, so threads may share it.
 */
public final class ExpectedError {
    private final Space space;
    private final ErrorModel model;

    private ExpectedError(Space space, ErrorModel model) {
        this.space = space;
        this.model = model;
    }

    /** That of a surface, given the samples that it was fitted to, two or more. */
    public static ExpectedError of(Surface surface, Samples samples, Job job) {
        if (samples.space.isVolume()) {
            throw new IllegalArgumentException("Expected errors need samples in the plane or on a sphere.");
        }
        samples.requireSomeToLeaveOut();
        Interpolator method = MethodRegistry.parse(surface.method());
        return new ExpectedError(
                samples.space, ErrorModel.of(method, surface.field, samples.cloud, samples.spacing, job));
    }

    /** The errors at many places, NaN for those outside the space. */
    public double[] valuesAt(double[] x, double[] y) {
        return space.evaluate(x, y, 0, model::evaluate);
    }
}
