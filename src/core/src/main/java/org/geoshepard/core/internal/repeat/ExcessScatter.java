package org.geoshepard.core.internal.repeat;

import java.util.ArrayList;
import java.util.List;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.kernel.Multiquadric;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.stage.RadialSolver;

/**
 * Decides what to do when the search for a model smooths more than the stated errors call for. The samples are honoured
 * if that costs little in cross-validation. Otherwise they do scatter more: either their errors are too small by a
 * factor, or they share some microscale variation, the other part of a nugget, which makes their weights more alike.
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

    private final FitProblem problem;
    private final double stated;

    private final NoiseLevel noise;
    private final Job job;
    private final ModelComparison comparison;

    ExcessScatter(FitProblem problem, RadialSolver solver, NoiseLevel noise, Job job) {
        this.problem = problem;
        this.stated = problem.samples().columns().typicalError();

        this.noise = noise;
        this.job = job;
        this.comparison = new ModelComparison(problem, solver, job);
    }

    /** Takes the model that the search chose. */
    WeightedModel resolve(RadialModel model, boolean mayAddMicroscale) {
        WeightedModel smooth = new WeightedModel(model, 0);
        if (mayAddMicroscale && ModelComparison.weightsDiffer(problem)) {
            WeightedModel shared = withScatterShared(smooth);
            // The first estimate is too large, as it rests on the weights that it replaces.
            smooth = comparison.errorOf(shared) < MIN_GAIN * comparison.errorOf(smooth)
                    ? withScatterShared(shared)
                    : smooth;
        }
        WeightedModel close =
                new WeightedModel(comparison.bestOf(closeModels(model)).withAnisotropy(model.anisotropy()), 0);
        if (comparison.errorOf(close) <= MAX_COST * comparison.errorOf(smooth)) {
            job.note("Lowered the smoothing to that of the stated errors.");
            return close;
        }
        job.warn(
                "A typical sample scatters by about %.2g around the surface, but errorAttr gives it %.2g. The surface is smoothed for the"
                        + " larger figure. Check that errorAttr holds standard errors in the unit of the values.",
                scatterOf(smooth), stated);
        return smooth;
    }

    /** Takes what a choice leaves unexplained for microscale variation, and searches again. */
    private WeightedModel withScatterShared(WeightedModel choice) {
        double excess = Math.sqrt(Math.max(0, Math.pow(scatterOf(choice) / stated, 2) - 1));
        return comparison.search(RadialModel.rounded(Math.min(MAX_MICROSCALE, excess)));
    }

    /** The kernel of a model and some rough ones, each with the smoothing of the stated errors. */
    private List<RadialModel> closeModels(RadialModel model) {
        double gap = problem.spacing().typicalGap();
        List<RadialModel> models = new ArrayList<>(List.of(model.withAnisotropy(1)));
        for (double[] kernel : ROUGH_KERNELS) {
            models.add(new RadialModel(new Multiquadric(kernel[0]), RadialModel.rounded(1 / (kernel[1] * gap)), 0, 1));
        }
        for (int round = 0; round < ROUNDS; round++) {
            models.replaceAll(
                    each -> each.withSmoothing(noise.smoothingFor(stated, each, problem.samples(), job.part(0, 0))));
        }
        return models;
    }

    private double scatterOf(WeightedModel choice) {
        return noise.errorUnder(choice.model(), choice.samplesOf(problem), job.part(0, 0));
    }
}
