package org.geoshepard.core.internal.repeat;

import org.geoshepard.core.Job;
import org.geoshepard.core.internal.kernel.Multiquadric;
import org.geoshepard.core.internal.selection.BufferedCrossValidation;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.stage.RadialSolver;
import java.util.Arrays;
import java.util.ArrayList;
import java.util.List;


/**
 * Decides what to do when the search for a model smooths more than the stated errors call for. The samples are honoured
 * if that costs little in cross-validation. Otherwise they do scatter more: either their errors are too small by a
 * factor, or they share some microscale variation (Cressie 1993), which makes their weights more alike.
 */
final class ExcessScatter {
    /** In typical errors. Its square leaves the weights within range. */
    static final double MAX_MICROSCALE = 1e30;

    /** The factor on the cross-validation error that it may cost to honour the samples. A judgement. */
    private static final double MAX_COST = 1.05;

    /** The same that microscale variation must gain, as it keeps even the most precise samples from being honoured. */
    private static final double MIN_GAIN = 0.99;

    /** Powers and core radii, in gaps, of kernels that can pass through noisy samples without overshooting. */
    private static final double[][] ROUGH_KERNELS = {{1, 0.01}, {1, 0.5}, {1.5, 0.01}, {1.5, 0.5}, {2.5, 0.01}};

    /** The estimates of a scale and of a smoothing depend on each other, and settle within this many rounds. */
    private static final int ROUNDS = 2;

    /** A model for the samples with some microscale variation. */
    record Choice(RadialModel model, double microscale) {}

    private final FitProblem problem;
    private final double stated;
    private final RadialSolver solver;
    private final NoiseLevel noise;
    private final Job job;
    private final Job trial;
    private final BufferedCrossValidation validation;

    ExcessScatter(FitProblem problem, RadialSolver solver, NoiseLevel noise, Job job) {
        this.problem = problem;
        this.stated = problem.samples().columns().typicalError();
        this.solver = solver;
        this.noise = noise;
        this.job = job;
        this.trial = job.quiet().part(0, 0);
        this.validation = BufferedCrossValidation.of(problem, solver.isOnContours(problem), 0, trial);
    }

    /** The problem with a variance added to that of each sample, given its root in typical errors. */
    static FitProblem withMicroscale(FitProblem problem, double microscale) {
        if (microscale == 0) {
            return problem;
        }
        IndexedSamples samples = problem.samples();
        double variance = microscale * microscale;
        double[] weights = new double[samples.size()];
        Arrays.setAll(weights, sample -> (1 + variance) / (1 / samples.columns().weight(sample) + variance));
        return new FitProblem(samples.withWeights(weights), problem.spacing(), problem.constraints());
    }

    /** Takes the model that the search chose. */
    Choice resolve(RadialModel model, boolean mayAddMicroscale) {
        Choice smooth = new Choice(model, 0);
        if (mayAddMicroscale && errorsDiffer()) {
            Choice shared = withScatterShared(smooth);
            // The first estimate is too large, as it rests on the weights that it replaces.
            smooth = lossOf(shared) < MIN_GAIN * lossOf(smooth) ? withScatterShared(shared) : smooth;
        }
        Choice close = new Choice(validation.best(closeModels(model), trial).withAnisotropy(model.anisotropy()), 0);
        if (lossOf(close) <= MAX_COST * lossOf(smooth)) {
            job.note("Lowered the smoothing to that of the stated errors.");
            return close;
        }
        job.warn(
                "A typical sample scatters by about %.2g around the surface, but errorAttr gives it %.2g. The surface is smoothed for the"
                        + " larger figure. Check that errorAttr holds standard errors in the unit of the values.",
                scatterOf(smooth), stated);
        return smooth;
    }

    private boolean errorsDiffer() {
        IndexedSamples samples = problem.samples();
        return IntStream.range(0, samples.size()).anyMatch(sample -> samples.columns().weight(sample) != 1) && stated > 0;
    }

    /** Takes what a choice leaves unexplained for microscale variation, and searches again. */
    private Choice withScatterShared(Choice choice) {
        double excess = Math.sqrt(Math.max(0, Math.pow(scatterOf(choice) / stated, 2) - 1));
        double microscale = RadialModel.rounded(Math.min(MAX_MICROSCALE, excess));
        return new Choice(solver.modelFor(withMicroscale(problem, microscale), trial), microscale);
    }

    /** The kernel of a model and some rough ones, each with the smoothing of the stated errors. */
    private List<RadialModel> closeModels(RadialModel model) {
        double gap = problem.spacing().typicalGap();
        List<RadialModel> models = new ArrayList<>(List.of(model.withAnisotropy(1)));
        for (double[] kernel : ROUGH_KERNELS) {
            models.add(new RadialModel(new Multiquadric(kernel[0]), RadialModel.rounded(1 / (kernel[1] * gap)), 0, 1));
        }
        for (int round = 0; round < ROUNDS; round++) {
            models.replaceAll(each -> each.withSmoothing(noise.smoothingFor(stated, each, problem.samples(), trial)));
        }
        return models;
    }

    private double scatterOf(Choice choice) {
        return noise.errorUnder(choice.model, withMicroscale(problem, choice.microscale).samples(), trial);
    }

    /** In the L1.5 norm, as in the choice of the kernel. */
    private double lossOf(Choice choice) {
        double[] residuals = validation.residuals(choice.model, withMicroscale(problem, choice.microscale).samples(), trial);
        return Math.pow(Arrays.stream(residuals).map(residual -> Math.pow(Math.abs(residual), 1.5)).sum(), 1 / 1.5);
    }
}
