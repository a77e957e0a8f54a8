package org.geoshepard.core.internal.selection;

import java.util.Arrays;
import java.util.List;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.RadialFitter;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.Spacing;

/** Scores models by how well their local fits predict samples that were left out. {@link HoldoutDesign} says which. */
public final class BufferedCrossValidation {

    /** Errors below this share of a value are rounding, and must not decide between models. */
    private static final double ROUNDING = 1e-11;

    /**
     * How many times worse a rounding error counts than a wrong prediction. A very flat kernel may predict well, yet give
     * a surface that is rough in its last digits and changes with the origin.
     */
    public static final double ROUND_OFF_PENALTY = 1e5;

    /** Predicting one sample from some others, and how much of the data that stands for. */
    @SuppressWarnings("ArrayRecordComponent") // Trials are never compared.
    record Trial(int target, int[] known, double weight) {}

    private final IndexedSamples cloud;
    private final List<Trial> trials;

    BufferedCrossValidation(IndexedSamples cloud, List<Trial> trials) {
        this.cloud = cloud;
        this.trials = trials;
    }

    /** With the trials of {@link HoldoutDesign}, whose buffers assume gaps of at least {@code minGap}. */
    public static BufferedCrossValidation of(
            IndexedSamples cloud, Spacing spacing, boolean onContours, double minGap, Job job) {
        return new BufferedCrossValidation(cloud, new HoldoutDesign(cloud, spacing, onContours, minGap).trials(job));
    }

    /** Whether there are too few samples to learn from. */
    boolean isEmpty() {
        return trials.isEmpty();
    }

    /** The model with the least error, or the first among equals. */
    public RadialModel best(List<RadialModel> models, Job job) {
        double[] errors = errors(models, job);
        int best = 0;
        for (int i = 1; i < errors.length; i++) {
            best = errors[i] < errors[best] ? i : best;
        }
        return models.get(best);
    }

    /**
     * Each model's mean error, in the norm of power 1.5. Squares would leave the choice to a few cliffs and blunders, and
     * absolute values would forgive a model that fails badly here and there.
     */
    double[] errors(List<RadialModel> models, Job job) {
        double[][] losses = new double[models.size()][trials.size()];
        job.forEachWith(trials.size(), () -> {
            RadialFitter fitter = new RadialFitter(cloud);
            Scratch scratch = new Scratch();
            double[] predicted = new double[1];
            return i -> {
                Trial trial = trials.get(i);
                Points target = Points.of(cloud.points().get(trial.target));
                double actual = cloud.value(trial.target);
                fitter.load(trial.known);
                for (int m = 0; m < models.size(); m++) {
                    fitter.fit(models.get(m)).evaluate(target, predicted, scratch);
                    double error = Math.max(
                            Math.abs(predicted[0] - actual) + ROUND_OFF_PENALTY * fitter.roundingError(),
                            ROUNDING * Math.abs(actual));
                    losses[m][i] = trial.weight * error * Math.sqrt(error);
                }
            };
        });
        return Arrays.stream(losses)
                .mapToDouble(row -> Math.pow(Arrays.stream(row).sum(), 1 / 1.5))
                .toArray();
    }
}
