package org.geoshepard.core.internal.repeat;

import java.util.OptionalDouble;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.index.Column;
import org.geoshepard.core.internal.index.Columns;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.problem.Solver;
import org.geoshepard.core.internal.stage.RadialSolver;
import org.geoshepard.core.internal.stage.Stage;

/**
 * Makes the smoothing agree with the standard errors that the user stated. The weights give only their ratios, and the
 * search for a model may choose far more or less smoothing than their size calls for.
 *
 * <p>A stated error is the least noise that a sample has, so too little smoothing is always raised. Too much is left to
 * {@link ExcessScatter}.
 *
 * <p>Numbers of readings state errors only up to a factor. They count unless cross-validation shows that the stations
 * differ from the surface by more than their readings do from each other.
 *
 * @param microscale the standard deviation of the variation that all samples have besides their errors, in typical errors; empty to choose it
 * @param choosesSmoothing whether the method is {@code auto}, without a given smoothing
 */
public record ErrorStage(OptionalDouble microscale, boolean choosesSmoothing) implements Stage {
    private static final String OPTION = "microscale";

    /** The search is trusted if its smoothing is that of errors within this factor of the stated ones. Its own steps are as coarse. */
    private static final double TOLERANCE = 1.5;

    /** The microscale variation that is tried against counts. It makes their weights nearly equal. */
    private static final double DOMINANT_MICROSCALE = 30;

    public static ErrorStage of(Options options, boolean isAuto) {
        return new ErrorStage(
                options.number(
                        OPTION,
                        value -> value >= 0 && value <= ExcessScatter.MAX_MICROSCALE,
                        "a number from 0 to 1e30"),
                isAuto && options.nonNegative("smoothing").isEmpty());
    }

    /** Refuses errors that a radial fit with a given smoothing would ignore. */
    public static void requireSmoothing(FitProblem problem, double smoothing) {
        if (smoothing == 0 && problem.samples().columns().typicalError() > 0) {
            throw new BadInputException(
                    "With a smoothing of 0 the method passes through every sample, whatever its error. Use auto or a smoothing above 0, or leave out errorAttr.");
        }
    }

    @Override
    public Solver.Fitted fit(FitProblem problem, RadialSolver inner, Job job) {
        double given = microscale.orElse(0);
        Columns columns = problem.samples().columns();
        if (given > 0 && !columns.has(Column.WEIGHT)) {
            throw new BadInputException(
                    "The option microscale evens out the weights of the samples. Give errorAttr or the option repeats, or leave it out.");
        }
        boolean mayEvenCounts =
                microscale.isEmpty() && columns.has(Column.WEIGHT) && ModelComparison.weightsDiffer(problem);
        if (!choosesSmoothing || given > 0 || !(columns.hasErrors() || mayEvenCounts)) {
            return fit(problem, given, inner, job);
        }
        WeightedModel choice = columns.hasErrors()
                ? chooseForErrors(problem, inner, job.part(0, 0.4))
                : chooseForCounts(problem, inner, job.part(0, 0.4));
        return fit(
                problem,
                choice.microscale(),
                inner.pinned(choice.model(), inner.isOnContours(problem)),
                job.part(0.4, 1));
    }

    private static Solver.Fitted fit(FitProblem problem, double microscale, Solver solver, Job job) {
        Solver.Fitted fitted = solver.fit(WeightedModel.withMicroscale(problem, microscale), job);
        return microscale == 0 ? fitted : fitted.with(fitted.field(), ":" + OPTION + "=" + Options.format(microscale));
    }

    private static WeightedModel chooseForCounts(FitProblem problem, RadialSolver inner, Job job) {
        WeightedModel counted = new WeightedModel(inner.modelFor(problem, job.part(0, 0.5)), 0);
        ModelComparison comparison = new ModelComparison(problem, inner, job.part(0.5, 1));
        WeightedModel even = comparison.search(DOMINANT_MICROSCALE);
        if (!comparison.isClearlyBetter(even, counted)) {
            return counted;
        }
        job.note("The stations count nearly alike whatever their number of readings, as that predicts them better.");
        return even;
    }

    /** Returns the choice of the search if it agrees with the errors. */
    private WeightedModel chooseForErrors(FitProblem problem, RadialSolver inner, Job job) {
        IndexedSamples samples = problem.samples();
        double stated = samples.columns().typicalError();
        RadialModel model = inner.modelFor(problem, job.part(0, 0.4));
        NoiseLevel noise = new NoiseLevel(problem, job.part(0.4, 0.42));
        double smoothing = noise.smoothingFor(stated, model, samples, job.part(0.42, 0.44));
        if (smoothing > TOLERANCE * TOLERANCE * model.smoothing()) {
            job.note("Raised the smoothing to that of the stated errors, which the samples alone do not call for.");
            return new WeightedModel(model.withSmoothing(smoothing), 0);
        }
        if (noise.errorUnder(model, samples, job.part(0.44, 0.46)) <= TOLERANCE * stated) {
            return new WeightedModel(model, 0);
        }
        return new ExcessScatter(problem, inner, noise, job.part(0.46, 1)).resolve(model, microscale.isEmpty());
    }
}
