package org.geoshepard.core.internal.selection;

import java.util.function.IntPredicate;
import org.geoshepard.core.internal.fit.RadialFitter;
import org.geoshepard.core.internal.fit.RadialModel;

/**
 * Chooses the shape for one patch by leave-one-out, walking a ladder of doublings downhill. The walk only names shapes and
 * hears their errors, so a device can take a step for many patches at once.
 */
public final class LocalShapeSearch {
    private static final int MOST_STEPS = 12;

    /** A step must bring the error down to this share, so that rounding seldom decides it. */
    private static final double GAIN = 0.99;

    private RadialModel best;
    private double leastError;
    private double leastPenalty;

    /** From the best shape to the next: 1 at the start, then 2, then a half if that did not help, and 0 at the end. */
    private double factor = 1;

    private int steps;
    private boolean wasClose;

    public LocalShapeSearch(RadialModel start) {
        this.best = start;
    }

    /** The model with the shape from which the walk starts on a patch of this radius. */
    public static RadialModel start(RadialModel model, double radius) {
        return model.withShape(2 / radius);
    }

    /** The model with the best shape for the samples in the fitter, by the errors at the judged ones. */
    public static RadialModel of(RadialModel start, RadialFitter fitter, IntPredicate judged) {
        LocalShapeSearch walk = new LocalShapeSearch(start);
        while (!walk.isOver()) {
            double error = fitter.leaveOneOut(walk.next(), judged);
            walk.hear(error, fitter.roundingError());
        }
        return walk.best();
    }

    public boolean isOver() {
        return factor == 0;
    }

    public RadialModel next() {
        return best.withShape(factor * best.shape());
    }

    public RadialModel best() {
        return best;
    }

    /** Whether a solver that rounds differently might have taken another way. */
    public boolean wasClose() {
        return wasClose;
    }

    /** Takes the leave-one-out error and the rounding error of the {@link #next} model. */
    public void hear(double error, double rounding) {
        double penalty = BufferedCrossValidation.ROUND_OFF_PENALTY * rounding;
        boolean isFirst = factor == 1;
        wasClose |= Double.isInfinite(error) || !(isFirst || isClear(error, penalty));
        // A kernel that is too flat to solve for has an infinite error, and the way out is up.
        if (isFirst
                || error + penalty < GAIN * (leastError + leastPenalty)
                || (factor > 1 && Double.isInfinite(leastError))) {
            best = next();
            leastError = error;
            leastPenalty = penalty;
            factor = isFirst ? 2 : ++steps < MOST_STEPS ? factor : 0;
        } else {
            factor = factor > 1 && steps == 0 ? 0.5 : 0;
        }
    }

    private boolean isClear(double error, double penalty) {
        return error + RadialFitter.ROUND_OFF_SPREAD * penalty < GAIN * leastError
                || error >= GAIN * (leastError + RadialFitter.ROUND_OFF_SPREAD * leastPenalty);
    }
}
