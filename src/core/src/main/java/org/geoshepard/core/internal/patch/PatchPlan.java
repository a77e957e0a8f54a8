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
import org.geoshepard.core.internal.fit.Ellipse;
import org.geoshepard.core.internal.fit.RadialFitter;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.fit.ShapeChanges;
import org.geoshepard.core.internal.fit.Trend;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.selection.LocalShapeSearch;

/**
 * Everything about the radial fit on a patch that is known before a system is solved.
 *
 * @param indices the samples of the fit
 * @param model its shape parameter is either final or the start of the {@link LocalShapeSearch}
 * @param ellipse takes the place of the anisotropy of the model, if the fit is steered
 * @param scored the samples whose leave-one-out errors select the shape parameter; empty if it is final
 * @param clamp is applied to the finished fit
 */
@SuppressWarnings("ArrayRecordComponent") // Plans are never compared.
public record PatchPlan(
        Weight weight,
        int[] indices,
        RadialModel model,
        Optional<Ellipse> ellipse,
        Optional<IntPredicate> scored,
        UnaryOperator<ScalarField> clamp)
        implements Patch {

    /**
     * Plans and fits every patch of a cover on the JVM, and blends the fits.
     *
     * @param planners gives each thread its function from a patch to its plan
     */
    public static <P extends Patch> ScalarField blend(
            IndexedSamples samples,
            Trend trend,
            List<P> cover,
            Supplier<Function<P, PatchPlan>> planners,
            ShapeChanges changes,
            Job job) {
        return PatchBlend.fit(
                cover,
                () -> {
                    RadialFitter fitter = new RadialFitter(samples, trend, changes);
                    return planners.get().andThen(plan -> plan.fitWith(fitter));
                },
                job);
    }

    /** This plan on other samples. */
    public PatchPlan on(int[] others) {
        return new PatchPlan(weight, others, model, ellipse, scored, clamp);
    }

    public ScalarField fitWith(RadialFitter fitter) {
        fitter.load(indices);
        return clamp.apply(
                fitter.fit(scored.isPresent() ? LocalShapeSearch.of(model, fitter, scored.get()) : model, ellipse));
    }
}
