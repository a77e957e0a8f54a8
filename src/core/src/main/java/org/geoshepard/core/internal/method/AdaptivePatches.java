package org.geoshepard.core.internal.method;

import java.util.List;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.barrier.Barriers;
import org.geoshepard.core.internal.cover.AdaptiveCover;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.fit.ShapeChanges;
import org.geoshepard.core.internal.fit.Trend;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.method.RbfPum.Shape;
import org.geoshepard.core.internal.patch.PatchPlanner;
import org.geoshepard.core.internal.patch.PatchSettings;
import org.geoshepard.core.internal.piecewise.PiecewiseFit;
import org.geoshepard.core.internal.problem.FitProblem;

/** Covers the samples adaptively, fits a model on each patch, and blends the fits. */
final class AdaptivePatches {
    private AdaptivePatches() {}

    static ScalarField fit(FitProblem problem, RadialModel model, Shape shape, boolean contours, Job job) {
        if (model.adaptation().isSteered() && problem.samples().metric().dimension() == 3) {
            throw new BadInputException(
                    "The option profiles applies in the plane and on the sphere, not in a volume. Leave it out.");
        }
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
        return RbfPum.blend(
                samples,
                Trend.PLANE,
                boxes,
                () -> new PatchPlanner(samples, problem.spacing(), model, shape == Shape.LOCAL, contours)::plan,
                shape,
                job.part(0.1, 1));
    }
}
