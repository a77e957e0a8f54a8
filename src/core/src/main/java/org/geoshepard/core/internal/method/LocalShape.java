package org.geoshepard.core.internal.method;

import java.util.function.IntPredicate;
import org.geoshepard.core.internal.fit.RadialFitter;
import org.geoshepard.core.internal.fit.RadialModel;

/** Chooses the shape for one patch by leave-one-out, walking a ladder of doublings downhill. */
final class LocalShape {
    private static final int MOST_STEPS = 12;

    /** A step must bring the error down to this share, so that rounding never decides it. */
    private static final double GAIN = 0.99;

    private LocalShape() {}

    /**
     * The model with the best shape for the samples in the fitter.
     *
     * @param radius that of the patch, which is where the walk starts
     * @param judged the samples whose errors count
     */
    static RadialModel of(RadialModel model, RadialFitter fitter, double radius, IntPredicate judged) {
        RadialModel start = model.withShape(2 / radius);
        RadialModel best = start;
        double least = cost(best, fitter, judged);
        for (double factor : new double[] {2, 0.5}) {
            for (int step = 0; step < MOST_STEPS; step++) {
                RadialModel next = best.withShape(factor * best.shape());
                double cost = cost(next, fitter, judged);
                // A kernel that is too flat to solve for has an infinite cost, and the way out is up.
                if (!(cost < GAIN * least || (factor > 1 && Double.isInfinite(least)))) {
                    break;
                }
                best = next;
                least = cost;
            }
            if (!best.equals(start)) {
                break;
            }
        }
        return best;
    }

    private static double cost(RadialModel model, RadialFitter fitter, IntPredicate judged) {
        return fitter.leaveOneOut(model, judged) + Trials.INSTABILITY * fitter.roundingError();
    }
}
