package org.geoshepard.core.internal.repeat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.selection.BufferedCrossValidation;
import org.geoshepard.core.internal.stage.RadialSolver;

/** Compares ways to weight and fit the samples of a problem, on the same trials of cross-validation. */
final class ModelComparison {
    /** The mean of |ln w| below which the weights are as good as equal. One sample in seven with a weight of 2 reaches it. */
    private static final double MIN_SPREAD = 0.1;

    /** The gain that counts as clear, in standard errors of the paired differences. A judgement. */
    private static final double MIN_SCORE = 1.5;

    /** That of the norm, as in the choice of the kernel. */
    private static final double EXPONENT = 1.5;

    private final FitProblem problem;
    private final RadialSolver solver;
    private final Job job;
    private final BufferedCrossValidation validation;

    ModelComparison(FitProblem problem, RadialSolver solver, Job job) {
        this.problem = problem;
        this.solver = solver;
        this.job = job.quiet().part(0, 0);
        this.validation = BufferedCrossValidation.of(problem, solver.isOnContours(problem), 0, this.job);
    }

    /** Whether enough weights differ for cross-validation to judge them. */
    static boolean weightsDiffer(FitProblem problem) {
        Spacing spacing = problem.spacing();
        return IntStream.range(0, spacing.size())
                        .mapToDouble(probe ->
                                Math.abs(Math.log(problem.samples().columns().weight(spacing.sample(probe)))))
                        .sum()
                > MIN_SPREAD * spacing.size();
    }

    /** Searches for the model that suits some microscale variation. */
    WeightedModel search(double microscale) {
        return new WeightedModel(solver.modelFor(WeightedModel.withMicroscale(problem, microscale), job), microscale);
    }

    RadialModel bestOf(List<RadialModel> models) {
        return validation.best(models, job);
    }

    double errorOf(WeightedModel choice) {
        return Math.pow(Arrays.stream(lossesOf(choice)).sum(), 1 / EXPONENT);
    }

    boolean isClearlyBetter(WeightedModel choice, WeightedModel other) {
        double[] losses = lossesOf(choice);
        double[] gains = lossesOf(other);
        Arrays.setAll(gains, trial -> gains[trial] - losses[trial]);
        return Arrays.stream(gains).sum()
                > MIN_SCORE
                        * Math.sqrt(
                                Arrays.stream(gains).map(gain -> gain * gain).sum());
    }

    private double[] lossesOf(WeightedModel choice) {
        return Arrays.stream(validation.residuals(choice.model(), choice.samplesOf(problem), job))
                .map(residual -> Math.pow(Math.abs(residual), EXPONENT))
                .toArray();
    }
}
