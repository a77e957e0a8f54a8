package org.geoshepard.core.internal.selection;

/**
 * A prior against risky parameter values: a factor by which the cross-validation error of a {@link Candidate} is
 * multiplied. The factors are judgements, large enough to decide near-ties and too small to outweigh a clear gain.
 */
enum Penalty {

    /**
     * For a small nugget, which can overshoot where no trial looked, and a small core radius, which leaves cusps at
     * the samples. Without it the mean RMSE is the same to 0.1 %, and urban LiDAR is 1.2 % worse. At 1.016 the mean is
     * 0.3 % worse, and that of the small cases 0.4 % better.
     */
    OVERFITTING(1.004),

    /**
     * For a large core radius, as a flat kernel oscillates beyond the samples. Without it the nine cases are
     * unchanged. Of the small cases none improves, and the worst has 12 % more RMSE.
     */
    FLAT_KERNEL(1.05),

    /**
     * For a low power on contours, which causes bull's-eyes along the lines. Without it the mountain contours have
     * 1.6 % more RMSE.
     */
    ROUGH_ON_CONTOURS(1.02);

    private final double factor;

    Penalty(double factor) {
        this.factor = factor;
    }

    double applied(int times) {
        return Math.pow(factor, times);
    }
}
