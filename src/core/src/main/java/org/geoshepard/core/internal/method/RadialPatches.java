package org.geoshepard.core.internal.method;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.barrier.Barriers;
import org.geoshepard.core.internal.cover.AdaptiveCover;
import org.geoshepard.core.internal.cover.GridCover;
import org.geoshepard.core.internal.cover.Patch;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.fit.ShapeChanges;
import org.geoshepard.core.internal.fit.Trend;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.method.RbfPum.Shape;
import org.geoshepard.core.internal.offload.Accelerator;
import org.geoshepard.core.internal.offload.Offloader;
import org.geoshepard.core.internal.patch.PatchPlan;
import org.geoshepard.core.internal.patch.PatchPlanner;
import org.geoshepard.core.internal.patch.PatchSettings;
import org.geoshepard.core.internal.piecewise.PiecewiseFit;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.selection.LocalShapeSearch;

/** Fits a radial model on each patch of a cover, and blends the fits. */
final class RadialPatches {
    private RadialPatches() {}

    static ScalarField onAdaptiveCover(FitProblem problem, RadialModel model, Shape shape, boolean contours, Job job) {
        RadialOptions.checkProfiles(model.adaptation(), problem, job);
        if (Barriers.areAmong(problem.constraints())) {
            ShapeChanges changes = new ShapeChanges();
            ScalarField pieces = PiecewiseFit.of(problem, model, shape == Shape.LOCAL, contours, changes, job);
            changes.report(shape == Shape.GIVEN, job);
            return pieces;
        }
        IndexedSamples samples = problem.samples();
        PatchSettings settings = PatchSettings.of(samples);
        List<AdaptiveCover.BoxPatch> boxes = AdaptiveCover.of(
                samples, settings.maxSamples(), settings.overlap(), settings.weightOverlap(), job.part(0, 0.1));
        return blend(
                samples,
                Trend.PLANE,
                boxes,
                () -> new PatchPlanner(samples, problem.spacing(), model, shape == Shape.LOCAL, contours)::plan,
                shape,
                job.part(0.1, 1));
    }

    static ScalarField onGrid(
            IndexedSamples samples, GridCover grid, RadialModel model, Shape shape, Trend trend, Job job) {
        boolean isLocal = shape == Shape.LOCAL;
        Function<GridCover.BallPatch, PatchPlan> planner = ball -> new PatchPlan(
                ball.weight(),
                ball.samples(),
                isLocal ? LocalShapeSearch.start(model, grid.radius()) : model,
                Optional.empty(),
                isLocal ? Optional.of(sample -> true) : Optional.empty(),
                UnaryOperator.identity());
        return blend(samples, trend, grid.patches(), () -> planner, shape, job);
    }

    /** On the backend of the job. */
    private static <P extends Patch> ScalarField blend(
            IndexedSamples samples,
            Trend trend,
            List<P> cover,
            Supplier<Function<P, PatchPlan>> planners,
            Shape shape,
            Job job) {
        ShapeChanges changes = new ShapeChanges();
        ScalarField blend = job.backend() instanceof Accelerator device
                ? new Offloader(device, samples, trend).blend(cover, planners, changes, job)
                : PatchPlan.blend(samples, trend, cover, planners, changes, job);
        changes.report(shape == Shape.GIVEN, job);
        return blend;
    }
}
