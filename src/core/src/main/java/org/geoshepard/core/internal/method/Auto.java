package org.geoshepard.core.internal.method;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.Adaptation;
import org.geoshepard.core.internal.fit.Nugget;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.index.Column;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.patch.PatchSettings;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.repeat.ErrorStage;
import org.geoshepard.core.internal.robust.RobustStage;
import org.geoshepard.core.internal.selection.BufferedCrossValidation;
import org.geoshepard.core.internal.selection.ModelSearch;
import org.geoshepard.core.internal.selection.NuggetChoice;
import org.geoshepard.core.internal.selection.ProfileSpacing;
import org.geoshepard.core.internal.selection.SteeringSearch;
import org.geoshepard.core.internal.stage.Stage;
import org.geoshepard.core.internal.voids.VoidStage;

/**
 * {@code auto}: {@link RbfPum} with the multiquadric, smoothing, anisotropy and adaptation that have the smallest cross-validation
 * error.
 *
 * @param minGap a lower bound on the gaps that the cross-validation leaves around its samples
 */
public record Auto(
        OptionalDouble smoothing,
        OptionalDouble anisotropy,
        Optional<Nugget> nugget,
        OptionalDouble profiles,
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
                RadialOptions.nugget(options),
                RadialOptions.profiles(options),
                RadialOptions.contours(options),
                0,
                AdaptiveFit.stagesOf(options, true));
        RadialOptions.checkAdaptation(options, smoothing.equals(OptionalDouble.of(0)));
    }

    /**
     * This method for the voids of a raster, whose cells lie about so far from the samples. Cloud and saturation often
     * hide a summit there, so by default no void is lowered to the level of its rim.
     */
    public Auto withMinGap(double gap) {
        List<Stage> forVoids = forCells().stages.stream()
                .map(stage -> stage instanceof VoidStage voids ? voids.keepingSummits() : stage)
                .toList();
        return new Auto(smoothing, anisotropy, nugget, profiles, contours, gap, forVoids);
    }

    /** This method for the cells of a raster, none of which is by default taken for a blunder. */
    public Auto forCells() {
        List<Stage> keeping = stages.stream()
                .map(stage -> stage instanceof RobustStage robust ? robust.keepingSamples() : stage)
                .toList();
        return new Auto(smoothing, anisotropy, nugget, profiles, contours, minGap, keeping);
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
        if (profiles.orElse(0) > 0) {
            RadialModel steered = new SteeringSearch(problem, profiles.getAsDouble(), smoothing, choosing.part(0, 0.3))
                    .run(choosing.part(0.3, 1));
            return withNugget(steered, problem, () -> Nugget.RAISED);
        }
        BufferedCrossValidation validation =
                BufferedCrossValidation.of(problem, onContours, minGap, choosing.part(0, 0.1));
        double gap = problem.spacing().typicalGap();
        RadialModel isotropic = new ModelSearch(validation, gap, smoothing, onContours).run(choosing.part(0.1, 0.6));
        RadialModel model = isotropic.withAnisotropy(anisotropy.orElse(1));
        // Each adaptation takes further solves. On contours, any kernel elongated along them has a high likelihood.
        if (!PatchSettings.of(problem.samples()).triesAnisotropy() || onContours || validation.isEmpty()) {
            return withNugget(model, problem, () -> Nugget.GLOBAL);
        }
        OptionalDouble spacing = ProfileSpacing.of(problem);
        if (anisotropy.isEmpty()) {
            model = validation.best(List.of(model, model.withAnisotropy(TRIED_ANISOTROPY)), choosing.part(0.6, 0.7));
            if (spacing.isPresent() && profiles.isEmpty()) {
                model = steeredIfBetter(model, problem, spacing.getAsDouble(), choosing.part(0.7, 0.9));
            }
        }
        // Values are smoother along a line than across a gap, so a lower nugget is likelier yet predicts worse.
        return withNugget(
                model.anisotropy() == 1 ? model : model.with(Adaptation.Edges.ANISOTROPIC),
                problem,
                () -> spacing.isPresent()
                        ? Nugget.RAISED
                        : NuggetChoice.of(isotropic, gap, validation, choosing.part(0.9, 1)));
    }

    private RadialModel steeredIfBetter(RadialModel model, FitProblem problem, double spacing, Job job) {
        SteeringSearch search = new SteeringSearch(problem, spacing, smoothing, job.part(0, 0.2));
        return search.improvesOn(model, job.part(0.2, 0.4)) ? search.run(job.part(0.4, 1)) : model;
    }

    /** A smoothing or errors that the user gave hold on every patch, unless the option {@code nugget} says otherwise. */
    private RadialModel withNugget(RadialModel model, FitProblem problem, Supplier<Nugget> usual) {
        boolean isFixed = smoothing.isPresent() || problem.samples().columns().hasErrors();
        return model.smoothing() == 0 ? model : model.with(nugget.orElseGet(isFixed ? () -> Nugget.GLOBAL : usual));
    }
}
