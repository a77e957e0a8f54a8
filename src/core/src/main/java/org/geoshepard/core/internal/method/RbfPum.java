package org.geoshepard.core.internal.method;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.engine.AdaptiveCover;
import org.geoshepard.core.internal.engine.Field;
import org.geoshepard.core.internal.engine.PatchBlend;
import org.geoshepard.core.internal.fit.Kernel;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.fit.Restrained;
import org.geoshepard.core.internal.index.Cloud;
import org.geoshepard.core.internal.index.Spacing;

/** {@code rbf-pum}: radial fits with a given kernel, blended over an adaptive cover by a partition of unity. */
record RbfPum(Kernel kernel, OptionalDouble shape, double smoothing, double anisotropy, boolean contours)
        implements Interpolator {

    /** Shapes are tried from one over the typical gap down to this many halvings of it. */
    private static final int SHAPE_HALVINGS = 10;

    RbfPum(Options options) {
        this(
                RadialOptions.kernel(options),
                options.positive("shape"),
                RadialOptions.smoothing(options).orElse(0),
                RadialOptions.anisotropy(options).orElse(1),
                RadialOptions.contours(options).orElse(false));
    }

    @Override
    public Fitted fit(Cloud cloud, Spacing spacing, Job job) {
        if (shape.isPresent()) {
            return fit(cloud, spacing, withShape(shape.getAsDouble()), contours, job);
        }
        List<RadialModel> candidates = IntStream.rangeClosed(0, SHAPE_HALVINGS)
                .mapToObj(halvings -> withShape(RadialOptions.rounded(Math.scalb(1 / spacing.typicalGap(), -halvings))))
                .toList();
        RadialModel best = Trials.on(cloud, spacing, contours, job.part(0, 0.1)).best(candidates, job.part(0.1, 0.3));
        return fit(cloud, spacing, best, contours, job.part(0.3, 1));
    }

    private RadialModel withShape(double chosen) {
        return new RadialModel(kernel, chosen, smoothing, anisotropy);
    }

    static Fitted fit(Cloud cloud, Spacing spacing, RadialModel model, boolean contours, Job job) {
        Effort effort = Effort.on(cloud);
        List<AdaptiveCover.BoxPatch> cover =
                AdaptiveCover.of(cloud, effort.patchSamples(), effort.overlap(), job.part(0, 0.1));
        Field blend =
                PatchBlend.fit(cover, () -> new PatchFitter(cloud, spacing, model, contours)::fit, job.part(0.1, 1));
        // A slope can go on for ever in the plane, but carried round a sphere it gives absurd values.
        return new Fitted(
                cloud.metric().curvature() == 0 ? blend : Restrained.nearRangeOf(blend, cloud),
                "rbf-pum:" + RadialOptions.describe(model, contours));
    }
}
