package org.geoshepard.core.internal.offload;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.geoshepard.core.internal.cover.Patch;
import org.geoshepard.core.internal.cover.Weight;
import org.geoshepard.core.internal.fit.AnisotropyTransform;
import org.geoshepard.core.internal.fit.Ellipse;
import org.geoshepard.core.internal.fit.RadialFitter;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.fit.UnisolventPoints;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.geometry.Frame;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.patch.PatchPlan;
import org.geoshepard.core.internal.selection.LocalShapeSearch;
import org.jspecify.annotations.Nullable;

/** The state of one patch while a device works on it. */
final class PatchTask implements Patch {
    final PatchPlan plan;
    final int[] indices;
    final LocalShapeSearch search;
    double smoothing;

    /** Whether all the solves that chose the smoothing were stable. */
    boolean hasStableNugget = true;

    /** The fit of the device, or null if the patch is left to the JVM. */
    @Nullable
    RadialSum sum;

    private final IndexedSamples samples;
    private final List<Vector> gradients;
    private final double tolerance;

    PatchTask(IndexedSamples samples, PatchPlan plan, UnisolventPoints anchors) {
        this.samples = samples;
        this.plan = plan;
        this.indices = plan.indices().clone();
        anchors.choose(indices);
        this.gradients = anchors.gradients();
        this.search = new LocalShapeSearch(plan.model());
        this.smoothing = plan.model().smoothing();
        this.tolerance = RadialFitter.toleranceFor(samples, indices);
    }

    @Override
    public Weight weight() {
        return plan.weight();
    }

    boolean isSearching() {
        return plan.scored().isPresent() && !search.isDone() && !search.wasAmbiguous();
    }

    Accelerator.Problem problem(AnisotropyTransform transform, IntPredicate scored) {
        return new Accelerator.Problem(indices, gradients, transform, scored);
    }

    /** The systems whose solutions are averaged to the fit. The first is the isotropic or the steered one. */
    List<Accelerator.Problem> problems() {
        RadialModel model = search.best();
        Optional<Ellipse> ellipse = plan.ellipse();
        if (ellipse.isPresent()) {
            return List.of(problem(ellipse.get().transform(model.shape()), sample -> false));
        }
        Frame frame = samples.metric().frameAt(samples.points().get(plan.indices()[0]));
        return Stream.concat(
                        Stream.of(AnisotropyTransform.isotropic(model.shape())),
                        RadialFitter.anisotropicTransforms(model, frame).stream())
                .map(transform -> problem(transform, sample -> false))
                .toList();
    }

    /** Whether round-off is far from forcing a larger shape parameter, and barely moves the fit between the samples. */
    boolean isStable(Accelerator.Solution solution) {
        return solution.residual() * Math.max(RadialFitter.ROUND_OFF_SPREAD, solution.amplification()) <= tolerance;
    }

    RadialSum sumOf(List<Accelerator.Solution> terms) {
        double[] weights = RadialFitter.softmax(
                terms.stream().mapToDouble(Accelerator.Solution::logLikelihood).toArray());
        return new RadialSum(samples.points(), indices, plan.model().kernel(), terms, weights);
    }

    ScalarField finish(RadialFitter fitter) {
        return sum == null ? plan.fitWith(fitter) : plan.clamp().apply(sum);
    }
}
