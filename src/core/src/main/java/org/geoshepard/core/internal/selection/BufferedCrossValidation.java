package org.geoshepard.core.internal.selection;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.Ellipse;
import org.geoshepard.core.internal.fit.RadialFitter;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.problem.FitProblem;

/**
 * Buffered (spatial) leave-one-out cross-validation, after Le Rest et al. (2014): scores models by how well their local
 * fits predict held-out samples. {@link HoldoutDesign} selects those samples and their buffers.
 */
public final class BufferedCrossValidation {

    /** Errors below this fraction of a value are round-off, and must not decide between models. */
    private static final double MIN_RELATIVE_ERROR = 1e-11;

    /**
     * The weight of round-off error relative to prediction error. A very flat kernel may predict well, yet give a
     * surface that is rough in its last digits and depends on the origin.
     *
     * <p>The nine cases have the same RMSE without it. On exact data it trades accuracy for stability. With 1,000
     * random samples of Franke's function on a square kilometre, moving the origin by 5,000 km changes the surface by
     * up to 9e-8 with a weight of 0 or 1e3, and by 3e-10 with this one, while the RMSE rises from 2e-6 to 2e-5.
     */
    public static final double ROUND_OFF_PENALTY = 1e5;

    /** The prediction of one sample from some others, weighted by the fraction of the data that it represents. A steered model takes its ellipse. */
    @SuppressWarnings("ArrayRecordComponent") // Trials are never compared.
    record Trial(int target, int[] training, double weight, Optional<Ellipse> ellipse) {

        Trial(int target, int[] training, double weight) {
            this(target, training, weight, Optional.empty());
        }
    }

    private final IndexedSamples samples;
    private final List<Trial> trials;

    BufferedCrossValidation(IndexedSamples samples, List<Trial> trials) {
        this.samples = samples;
        this.trials = trials;
    }

    /** With the trials of {@link HoldoutDesign}, whose buffers assume gaps of at least {@code minGap}. */
    public static BufferedCrossValidation of(FitProblem problem, boolean onContours, double minGap, Job job) {
        return new BufferedCrossValidation(problem.samples(), HoldoutDesign.trialsOf(problem, onContours, minGap, job));
    }

    /** Whether there are too few samples for cross-validation. */
    public boolean isEmpty() {
        return trials.isEmpty();
    }

    int size() {
        return trials.size();
    }

    /**
     * The error of each trial times the root of its weight, with an isotropic kernel. It is linear in the values.
     *
     * @param revalued the samples of the trials, with any values
     */
    public double[] residuals(RadialModel model, IndexedSamples revalued, Job job) {
        double[] residuals = new double[trials.size()];
        job.forEachWith(trials.size(), () -> {
            RadialFitter fitter = new RadialFitter(revalued);
            Scratch scratch = new Scratch();
            return i -> {
                Trial trial = trials.get(i);
                fitter.load(trial.training);
                double predicted =
                        fitter.fitIsotropic(model).valueAt(revalued.points().get(trial.target), scratch);
                residuals[i] = Math.sqrt(trial.weight) * (revalued.value(trial.target) - predicted);
            };
        });
        return residuals;
    }

    /** The model with the smallest error, or the first of those that tie. */
    public RadialModel best(List<RadialModel> models, Job job) {
        double[] errors = errors(models, job);
        int best = 0;
        for (int i = 1; i < errors.length; i++) {
            best = errors[i] < errors[best] ? i : best;
        }
        return models.get(best);
    }

    /** Each model's weighted error in the L1.5 norm. The L2 norm would leave the choice to a few cliffs and blunders,
     * and the L1 norm would tolerate a model with occasional large errors.
     */
    double[] errors(List<RadialModel> models, Job job) {
        double[][] losses = new double[models.size()][trials.size()];
        job.forEachWith(trials.size(), () -> {
            RadialFitter fitter = new RadialFitter(samples);
            Scratch scratch = new Scratch();
            double[] predicted = new double[1];
            return i -> {
                Trial trial = trials.get(i);
                Points target = Points.of(samples.points().get(trial.target));
                double actual = samples.value(trial.target);
                fitter.load(trial.training);
                for (int m = 0; m < models.size(); m++) {
                    RadialModel model = models.get(m);
                    fitter.fit(
                                    model,
                                    trial.ellipse.filter(
                                            any -> model.adaptation().isSteered()))
                            .evaluate(target, predicted, scratch);
                    double error = Math.max(
                            Math.abs(predicted[0] - actual) + ROUND_OFF_PENALTY * fitter.roundOffError(),
                            MIN_RELATIVE_ERROR * Math.abs(actual));
                    losses[m][i] = trial.weight * error * Math.sqrt(error);
                }
            };
        });
        return Arrays.stream(losses)
                .mapToDouble(row -> Math.pow(Arrays.stream(row).sum(), 1 / 1.5))
                .toArray();
    }
}
