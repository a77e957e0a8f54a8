package org.geoshepard.core.internal.method;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.engine.AdaptiveCover;
import org.geoshepard.core.internal.engine.BoxWeight;
import org.geoshepard.core.internal.engine.Field;
import org.geoshepard.core.internal.engine.PatchBlend;
import org.geoshepard.core.internal.fit.ContourBand;
import org.geoshepard.core.internal.fit.Kernel;
import org.geoshepard.core.internal.fit.RadialFitter;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.index.Cloud;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.index.Surroundings;

/** {@code rbf-pum}: radial fits with a given kernel, blended over an adaptive cover by a partition of unity. */
record RbfPum(Kernel kernel, OptionalDouble shape, double smoothing, double anisotropy, boolean contours)
        implements Interpolator {

    /** The most samples under one weight. */
    private static final int PATCH_SAMPLES = 40;

    /** The samples in a fit before those for each direction. The surplus keeps a fit sound up to its patch's edge. */
    private static final int FIT_SAMPLES = 56;

    /** The same in a large survey, where it takes half the time and costs under 1 % of accuracy. */
    private static final int LARGE_FIT_SAMPLES = 32;

    /** The number of samples above which a survey is large, and time counts for more than the last per cent. */
    static final int LARGE = 100_000;

    private static final int SAMPLES_PER_SECTOR = 2;

    /** Samples on contours say less each, as those along a line repeat one another, so a fit takes more of them. */
    private static final int CONTOUR_FACTOR = 2;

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
            return fit(cloud, withShape(shape.getAsDouble()), contours, job);
        }
        List<RadialModel> candidates = IntStream.rangeClosed(0, SHAPE_HALVINGS)
                .mapToObj(halvings -> withShape(RadialOptions.rounded(Math.scalb(1 / spacing.typicalGap(), -halvings))))
                .toList();
        RadialModel best = Trials.on(cloud, spacing, contours, job.part(0, 0.1)).best(candidates, job.part(0.1, 0.3));
        return fit(cloud, best, contours, job.part(0.3, 1));
    }

    private RadialModel withShape(double chosen) {
        return new RadialModel(kernel, chosen, smoothing, anisotropy);
    }

    static Fitted fit(Cloud cloud, RadialModel model, boolean contours, Job job) {
        List<BoxWeight> cover = AdaptiveCover.of(cloud, PATCH_SAMPLES, job);
        Field blend = PatchBlend.fit(cover, () -> patchFitter(cloud, model, contours), job);
        return new Fitted(blend, "rbf-pum:" + RadialOptions.describe(model, contours));
    }

    private static Function<BoxWeight, Field> patchFitter(Cloud cloud, RadialModel model, boolean contours) {
        int factor = contours ? CONTOUR_FACTOR : 1;
        int nearest = cloud.size() > LARGE ? LARGE_FIT_SAMPLES : FIT_SAMPLES;
        Surroundings surroundings = new Surroundings(cloud, factor * nearest, factor * SAMPLES_PER_SECTOR);
        RadialFitter fitter = new RadialFitter(cloud);
        return patch -> {
            int[] samples = surroundings.of(patch.box());
            fitter.load(samples);
            Field fit = fitter.fit(model);
            return contours ? ContourBand.around(fit, cloud, samples, surroundings.enclosing()) : fit;
        };
    }
}
