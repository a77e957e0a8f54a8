package org.geoshepard.core.internal.method;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.engine.Field;
import org.geoshepard.core.internal.engine.Patch;
import org.geoshepard.core.internal.engine.PatchBlend;
import org.geoshepard.core.internal.engine.Weight;
import org.geoshepard.core.internal.fit.RadialFitter;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.fit.Trend;
import org.geoshepard.core.internal.index.Cloud;
import org.geoshepard.core.internal.offload.Accelerator;

/**
 * All that is settled about the radial fit on a patch before anything is solved.
 *
 * @param model with a shape that is final, or else the start of the {@link LocalShape} walk
 * @param judged the samples whose errors choose the shape; empty if it is final
 * @param restraint what is done to the finished fit
 */
@SuppressWarnings("ArrayRecordComponent") // Plans are never compared.
record PatchPlan(
        Weight weight, int[] samples, RadialModel model, Optional<IntPredicate> judged, UnaryOperator<Field> restraint)
        implements Patch {

    /**
     * Plans and fits every patch of a cover on the backend of the job, and blends the fits.
     *
     * @param planners gives each thread its function from a patch to its plan
     */
    static <P extends Patch> Field blend(
            Cloud cloud, Trend trend, List<P> cover, Supplier<Function<P, PatchPlan>> planners, Job job) {
        if (job.backend() instanceof Accelerator device) {
            return new Offloader(device, cloud, trend).blend(cover, planners, job);
        }
        return PatchBlend.fit(
                cover,
                () -> {
                    RadialFitter fitter = new RadialFitter(cloud, trend);
                    return planners.get().andThen(plan -> plan.fitWith(fitter));
                },
                job);
    }

    Field fitWith(RadialFitter fitter) {
        fitter.load(samples);
        return restraint.apply(fitter.fit(judged.isPresent() ? LocalShape.of(model, fitter, judged.get()) : model));
    }
}
