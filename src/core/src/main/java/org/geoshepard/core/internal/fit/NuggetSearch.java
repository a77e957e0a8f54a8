package org.geoshepard.core.internal.fit;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.index.IndexedSamples;

/**
 * Selects the nugget of one fit: that with the largest restricted likelihood, less a penalty for each step from the
 * smoothing of the model, and one for {@link Overshoot}. One per thread.
 */
public final class NuggetSearch {

    /** A fit and its log-likelihood, which is NaN if the system was singular. */
    public record Outcome(ScalarField fit, double logLikelihood) {}

    private static final double STEP = 8;

    /** In each direction. With two steps down, peaks among very noisy samples have up to 8 % more RMSE. */
    private static final int MAX_STEPS = 3;

    /** The search stops at a step that gains less than this, so most fits take one further solve in each direction. */
    private static final double MIN_GAIN = 1;

    /**
     * The log-likelihood that a step up must gain. With 0, monthly rain at gauges has up to 10 % more RMSE, and with 3 world temperature has 1 % more. With 8, aeromagnetic lines have up to 4 % more.
     */
    private static final double PENALTY_UP = 5;

    /** The same for a step down, which {@code auto} does not always allow. With 4, sharp peaks have up to 25 % more RMSE. */
    private static final double PENALTY_DOWN = 2;

    private final Overshoot overshoot;

    public NuggetSearch(IndexedSamples samples) {
        this.overshoot = new Overshoot(samples);
    }

    /**
     * The best factor on the smoothing.
     *
     * @param indices the samples of the fit
     * @param usual the outcome with the factor 1
     * @param solver gives the outcome with any other
     */
    public double factorFor(Nugget nugget, int[] indices, Outcome usual, DoubleFunction<Outcome> solver) {
        double penalty = overshoot.penaltyOf(usual.fit, indices);
        DoubleUnaryOperator gainFrom = factor -> {
            Outcome other = solver.apply(factor);
            double gain = other.logLikelihood - usual.logLikelihood;
            // A larger nugget is taken not to cause an overshoot, which saves probing most fits twice.
            return penalty > 0 || (factor < 1 && gain >= MIN_GAIN)
                    ? gain + penalty - overshoot.penaltyOf(other.fit, indices)
                    : gain;
        };
        double raised = climb(gainFrom, STEP, PENALTY_UP);
        return raised == 1 && nugget == Nugget.LOCAL ? climb(gainFrom, 1 / STEP, PENALTY_DOWN) : raised;
    }

    private static double climb(DoubleUnaryOperator gainFrom, double step, double penalty) {
        double best = 1;
        double bestScore = 0;
        double factor = 1;
        double previous = 0;
        for (int taken = 1; taken <= MAX_STEPS; taken++) {
            factor *= step;
            double gain = gainFrom.applyAsDouble(factor);
            if (!(gain >= previous + MIN_GAIN)) {
                break;
            }
            if (gain - taken * penalty > bestScore) {
                best = factor;
                bestScore = gain - taken * penalty;
            }
            previous = gain;
        }
        return best;
    }
}
