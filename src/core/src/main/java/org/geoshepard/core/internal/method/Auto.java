package org.geoshepard.core.internal.method;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.patch.PatchSettings;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.selection.BufferedCrossValidation;
import org.geoshepard.core.internal.selection.HoldoutDesign;
import org.geoshepard.core.internal.selection.ModelSearch;

/**
 * {@code auto}: {@link RbfPum} with the multiquadric, smoothing and anisotropy that have the smallest cross-validation
 * error.
 *
 * @param minGap a lower bound on the gaps that the cross-validation leaves around its samples
 */
public record Auto(OptionalDouble smoothing, OptionalDouble anisotropy, Optional<Boolean> contours, double minGap)
        implements Interpolator {

    /** The anisotropy ratio that is tried. Larger ones gained nothing on real terrain. */
    private static final double TRIED_ANISOTROPY = 2;

    Auto(Options options) {
        this(RadialOptions.smoothing(options), RadialOptions.anisotropy(options), RadialOptions.contours(options), 0);
    }

    public Auto withMinGap(double gap) {
        return new Auto(smoothing, anisotropy, contours, gap);
    }

    @Override
    public Fitted solve(FitProblem problem, Job job) {
        IndexedSamples samples = problem.samples();
        Spacing spacing = problem.spacing();
        Job choosing = job.part("Choosing a kernel", 0, 0.3);
        boolean onContours = contours.orElseGet(() -> HoldoutDesign.detectContours(samples, spacing));
        BufferedCrossValidation validation =
                BufferedCrossValidation.of(samples, spacing, onContours, minGap, choosing.part(0, 0.1));
        RadialModel model =
                new ModelSearch(validation, spacing.typicalGap(), smoothing, onContours).run(choosing.part(0.1, 0.9));
        if (anisotropy.isPresent()) {
            model = model.withAnisotropy(anisotropy.getAsDouble());
        } else if (PatchSettings.of(samples).triesAnisotropy() && !onContours) {
            // Anisotropy takes five fits per patch. On contours, any kernel elongated along them has a high likelihood.
            model = validation.best(List.of(model, model.withAnisotropy(TRIED_ANISOTROPY)), choosing.part(0.9, 1));
        }
        return RbfPum.fitAdaptively(problem, model, RbfPum.Shape.GLOBAL, onContours, job.part(0.3, 1));
    }
}
