package org.geoshepard.core.internal.selection;

import java.util.function.IntPredicate;
import org.geoshepard.core.internal.fit.RadialFitter;
import org.geoshepard.core.internal.fit.RadialModel;

/**
 * Selects the shape parameter of one patch by leave-one-out cross-validation (Rippa 1999), doubling or halving it while
 * the error falls. The search only proposes values and receives their errors, so a device can take a step for many
 * patches at once.
 */
public final class LocalShapeSearch {
    private static final int MAX_STEPS = 12;

    /** A step must reduce the error to this fraction, so that round-off seldom decides it. */
    private static final double MAX_ERROR_RATIO = 0.99;

    private RadialModel best;
    private double bestError;
    private double bestPenalty;

    /**
     * From the best shape parameter to the next: 1 at the start, then 2, then 0.5 if that did not help, and 0 at the
     * end.
     */
    private double factor = 1;

    private int steps;
    private boolean wasAmbiguous;

    public LocalShapeSearch(RadialModel start) {
        this.best = start;
    }

    /** The model from which the search starts on a patch of this radius. */
    public static RadialModel start(RadialModel model, double radius) {
        return model.withShape(2 / radius);
    }

    /** The model with the best shape parameter for the samples in the fitter, by the errors at the scored ones. */
    public static RadialModel of(RadialModel start, RadialFitter fitter, IntPredicate scored) {
        LocalShapeSearch search = new LocalShapeSearch(start);
        while (!search.isDone()) {
            double error = fitter.leaveOneOut(search.next(), scored);
            search.accept(error, fitter.roundOffError());
        }
        return search.best();
    }

    public boolean isDone() {
        return factor == 0;
    }

    public RadialModel next() {
        return best.withShape(factor * best.shape());
    }

    public RadialModel best() {
        return best;
    }

    /** Whether a solver with different round-off might have taken different steps. */
    public boolean wasAmbiguous() {
        return wasAmbiguous;
    }

    /** Receives the leave-one-out error and the round-off error of the {@link #next} model. */
    public void accept(double error, double roundOff) {
        double penalty = BufferedCrossValidation.ROUND_OFF_PENALTY * roundOff;
        boolean isFirst = factor == 1;
        wasAmbiguous |= Double.isInfinite(error) || !(isFirst || isDecisive(error, penalty));
        // A kernel that is too flat to solve for has an infinite error, and needs a larger shape parameter.
        if (isFirst
                || error + penalty < MAX_ERROR_RATIO * (bestError + bestPenalty)
                || (factor > 1 && Double.isInfinite(bestError))) {
            best = next();
            bestError = error;
            bestPenalty = penalty;
            factor = isFirst ? 2 : ++steps < MAX_STEPS ? factor : 0;
        } else {
            factor = factor > 1 && steps == 0 ? 0.5 : 0;
        }
    }

    private boolean isDecisive(double error, double penalty) {
        return error + RadialFitter.ROUND_OFF_SPREAD * penalty < MAX_ERROR_RATIO * bestError
                || error >= MAX_ERROR_RATIO * (bestError + RadialFitter.ROUND_OFF_SPREAD * bestPenalty);
    }
}
