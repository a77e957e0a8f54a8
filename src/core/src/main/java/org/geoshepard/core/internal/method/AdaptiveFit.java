package org.geoshepard.core.internal.method;

import java.util.List;
import java.util.Optional;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.barrier.Barriers;
import org.geoshepard.core.internal.centerline.CenterlineStage;
import org.geoshepard.core.internal.contour.ContourStage;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.SoftClampedField;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.method.RbfPum.Shape;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.piecewise.BreaklineStage;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.repeat.ErrorStage;
import org.geoshepard.core.internal.robust.RobustStage;
import org.geoshepard.core.internal.selection.ContourDetector;
import org.geoshepard.core.internal.stage.RadialSolver;
import org.geoshepard.core.internal.stage.Stage;
import org.geoshepard.core.internal.valley.ValleyStage;
import org.geoshepard.core.internal.voids.VoidStage;

/**
 * Radial fits on the {@link AdaptiveCover}, within the stages that honour constraints. {@code auto} and {@code rbf-pum}
 * differ only in how they come by the model.
 *
 * @param shape the shape parameter of the model is ignored if this is {@link Shape#LOCAL}
 * @param contours empty to detect them
 * @param stages the outermost first
 */
record AdaptiveFit(ModelSelection selection, Shape shape, Optional<Boolean> contours, List<Stage> stages)
        implements RadialSolver {
    @FunctionalInterface
    interface ModelSelection {
        RadialModel select(FitProblem problem, boolean onContours, Job job);
    }

    /**
     * The samples are settled first. Breaklines come next, as they are met exactly, and then contours, as their intervals bound whatever the others
     * make of the surface. Valleys come last, as they change the values of the samples.
     */
    static List<Stage> stagesOf(Options options, boolean isAuto) {
        return List.of(
                RobustStage.of(options, isAuto),
                ErrorStage.of(options, isAuto),
                new BreaklineStage(),
                ContourStage.of(options, isAuto),
                VoidStage.of(options, isAuto),
                CenterlineStage.of(options),
                ValleyStage.of(options, isAuto));
    }

    @Override
    public boolean isOnContours(FitProblem problem) {
        return contours.orElseGet(() -> ContourDetector.detects(problem));
    }

    @Override
    public RadialModel modelFor(FitProblem problem, Job job) {
        return selection.select(problem, isOnContours(problem), job);
    }

    @Override
    public ScalarField blend(FitProblem problem, RadialModel model, Job job) {
        return RadialPatches.onAdaptiveCover(problem, model, Shape.GLOBAL, false, job);
    }

    @Override
    public RadialSolver pinned(RadialModel model, boolean onContours) {
        return new AdaptiveFit((problem, unused, job) -> model, shape, Optional.of(onContours), stages);
    }

    @Override
    public Fitted fit(FitProblem problem, Job job) {
        if (!stages.isEmpty()) {
            RadialSolver inner = new AdaptiveFit(selection, shape, contours, stages.subList(1, stages.size()));
            return stages.get(0).fit(problem, inner, job);
        }
        boolean onContours = isOnContours(problem);
        RadialModel model = selection.select(problem, onContours, job.part(0, 0.3));
        boolean isLocal = shape == Shape.LOCAL;
        ScalarField blend = RadialPatches.onAdaptiveCover(problem, model, shape, onContours, job.part(0.3, 1));
        IndexedSamples samples = problem.samples();
        // A slope can continue indefinitely in the plane, but extrapolated around a sphere it gives absurd values.
        // A fit among barriers limits itself, to a range that includes the heights of the breaklines.
        boolean needsLimits = samples.metric().curvature() > 0 && !Barriers.areAmong(problem.constraints());
        return new Fitted(
                needsLimits ? SoftClampedField.nearRangeOf(blend, samples) : blend,
                RbfPum.describe(model, isLocal, onContours) + (isLocal ? ":cover=adaptive" : ""));
    }
}
