package org.geoshepard.core.internal.patch;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.blend.PatchBlend;
import org.geoshepard.core.internal.cover.Patch;
import org.geoshepard.core.internal.cover.Weight;
import org.geoshepard.core.internal.fit.RadialFitter;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.fit.Trend;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.selection.LocalShapeSearch;

/**
 * All that is settled about the radial fit on a patch before anything is solved.
 *
 * @param model with a shape that is final, or else the start of the {@link LocalShapeSearch} walk
 * @param judged the samples whose errors choose the shape; empty if it is final
 * @param restraint what is done to the finished fit
 */
@SuppressWarnings("ArrayRecordComponent") // Plans are never compared.
public record PatchPlan(
        Weight weight,
        int[] samples,
        RadialModel model,
        Optional<IntPredicate> judged,
        UnaryOperator<ScalarField> restraint)
        implements Patch {

    /**
     * Plans and fits every patch of a cover on the JVM, and blends the fits.
     *
     * @param planners gives each thread its function from a patch to its plan
     */
    public static <P extends Patch> ScalarField blend(
            IndexedSamples cloud, Trend trend, List<P> cover, Supplier<Function<P, PatchPlan>> planners, Job job) {
        return PatchBlend.fit(
                cover,
                () -> {
                    RadialFitter fitter = new RadialFitter(cloud, trend);
                    return planners.get().andThen(plan -> plan.fitWith(fitter));
                },
                job);
    }

    public ScalarField fitWith(RadialFitter fitter) {
        fitter.load(samples);
        return restraint.apply(
                fitter.fit(judged.isPresent() ? LocalShapeSearch.of(model, fitter, judged.get()) : model));
    }
}
