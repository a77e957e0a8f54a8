package org.geoshepard.core.internal.covariate;

import java.util.Arrays;


/**
 * The cross-validation errors of one way to predict some samples. They are taken to follow Student's t distribution,
 * so that blunders decide nothing (Lange, Little and Taylor 1989, doi:10.1080/01621459.1989.10478852).
 */
final class Errors {
    private static final double DEGREES_OF_FREEDOM = 4;

    /** The standard deviation of a normal distribution over its median absolute value. */
    private static final double DEVIATION_PER_MEDIAN = 1.4826;

    /** The least scale, over the mean absolute error. Most errors are 0 among dry gauges. */
    private static final double MIN_SCALE = 0.1;

    /** The one-sided 5 % point of the normal distribution. */
    private static final double SIGNIFICANT = 1.645;

    /** A mean gain in the loss that is worth about 1 % of RMSE. */
    private static final double MIN_GAIN = 0.005;

    /** The trend and the coefficient, which make the errors of a few samples less than independent. */
    private static final int PARAMETERS = 4;

    private final double[] errors;
    private final double meanAbsolute;
    private final double scale;

    /** Takes one error or more. Those below {@code negligible} are round-off. */
    Errors(double[] errors, double negligible) {
        double[] sizes = Arrays.stream(errors).map(Math::abs).sorted().toArray();
        this.errors = errors;
        this.meanAbsolute = Arrays.stream(sizes).sum() / sizes.length;
        this.scale = Math.max(DEVIATION_PER_MEDIAN * sizes[sizes.length / 2], Math.max(MIN_SCALE * meanAbsolute, negligible));
    }

    double meanAbsolute() {
        return meanAbsolute;
    }

    /** The weight of an error in iteratively reweighted least squares, from 1 down. */
    double weightOf(double error) {
        return 1 / (1 + error / scale * (error / scale) / DEGREES_OF_FREEDOM);
    }

    private double[] gainsOf(Errors other) {
        double[] gains = new double[errors.length];
        Arrays.setAll(gains, i -> Math.log(weightOf(other.errors[i]) / weightOf(errors[i])));
        return gains;
    }

    /** Whether other errors at the same samples are smaller on the whole. */
    boolean exceed(Errors other) {
        return Arrays.stream(gainsOf(other)).sum() > 0;
    }

    /** Whether they are smaller by enough to matter, and by more than chance in a paired test. */
    boolean clearlyExceed(Errors other) {
        double[] gains = gainsOf(other);
        double mean = Arrays.stream(gains).sum() / gains.length;
        double variance = Arrays.stream(gains).map(gain -> (gain - mean) * (gain - mean)).sum() / gains.length;
        return mean > MIN_GAIN && mean * mean * (gains.length - PARAMETERS) > SIGNIFICANT * SIGNIFICANT * variance;
    }
}
