package org.geoshepard.core.internal.method;

import org.geoshepard.core.internal.robust.RobustStage;
import org.geoshepard.core.internal.repeat.ErrorStage;

import java.util.Set;
import org.geoshepard.core.internal.index.Column;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.patch.PatchSettings;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.selection.BufferedCrossValidation;
import org.geoshepard.core.internal.selection.ModelSearch;
import org.geoshepard.core.internal.stage.Stage;
import org.geoshepard.core.internal.voids.VoidStage;

/**
 * {@code auto}: {@link RbfPum} with the multiquadric, smoothing and anisotropy that have the smallest cross-validation
 * error.
 *
 * @param minGap a lower bound on the gaps that the cross-validation leaves around its samples
 */
public record Auto(
        OptionalDouble smoothing,
        OptionalDouble anisotropy,
        Optional<Boolean> contours,
        double minGap,
        List<Stage> stages)
        implements Interpolator {

    /** The anisotropy ratio that is tried. Larger ones gained nothing on real terrain. */
    private static final double TRIED_ANISOTROPY = 2;

    Auto(Options options) {
        this(
                RadialOptions.smoothing(options),
                RadialOptions.anisotropy(options),
                RadialOptions.contours(options),
                0,
                AdaptiveFit.stagesOf(options, true));
    }

    /**
     * This method for the voids of a raster, whose cells lie about so far from the samples. Cloud and saturation often
     * hide a summit there, so by default no void is lowered to the level of its rim.
     */
    public Auto withMinGap(double gap) {
        List<Stage> forVoids = forCells().stages.stream()
                .map(stage -> stage instanceof VoidStage voids ? voids.keepingSummits() : stage)
                .toList();
        return new Auto(smoothing, anisotropy, contours, gap, forVoids);
    }

    /** This method for the cells of a raster, none of which is by default taken for a blunder. */
    public Auto forCells() {
        List<Stage> keeping = stages.stream()
                .map(stage -> stage instanceof RobustStage robust ? robust.keepingSamples() : stage)
                .toList();
        return new Auto(smoothing, anisotropy, contours, minGap, keeping);
    }

    @Override
    public boolean supportsLines() {
        return true;
    }

    @Override
    public Set<Column> supportedColumns() {
        return Set.of(Column.WEIGHT);
    }

    @Override
    public Fitted solve(FitProblem problem, Job job) {
        smoothing.ifPresent(given -> ErrorStage.requireSmoothing(problem, given));
        return new AdaptiveFit(this::select, RbfPum.Shape.GLOBAL, contours, stages).fit(problem, job);
    }

    private RadialModel select(FitProblem problem, boolean onContours, Job job) {
        Job choosing = job.part("Choosing a kernel", 0, 1);
        BufferedCrossValidation validation =
                BufferedCrossValidation.of(problem, onContours, minGap, choosing.part(0, 0.1));
        RadialModel model = new ModelSearch(validation, problem.spacing().typicalGap(), smoothing, onContours)
                .run(choosing.part(0.1, 0.9));
        if (anisotropy.isPresent()) {
            model = model.withAnisotropy(anisotropy.getAsDouble());
        } else if (PatchSettings.of(problem.samples()).triesAnisotropy() && !onContours) {
            // Anisotropy takes five fits per patch. On contours, any kernel elongated along them has a high likelihood.
            model = validation.best(List.of(model, model.withAnisotropy(TRIED_ANISOTROPY)), choosing.part(0.9, 1));
        }
        return model;
    }
}
