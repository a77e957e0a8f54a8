package org.geoshepard.core.internal.covariate;

import java.util.Arrays;

/**
 * The size of the cross-validation errors of one way to predict some samples. They are taken to follow Student's t
 * distribution, so that blunders decide nothing (Lange, Little and Taylor 1989, doi:10.1080/01621459.1989.10478852).
 */
final class PredictionErrors {
    private static final double DEGREES_OF_FREEDOM = 4;

    private static final int ITERATIONS = 20;

    /** The least scale, over the ninth decile of the errors. Most of them may be 0, as among dry gauges. */
    private static final double MIN_SCALE = 0.05;

    /** The critical value of the likelihood ratio statistic. It is well above that of chi-squared, as neighbouring errors are correlated. */
    private static final double SIGNIFICANT = 11;

    /**
     * The most that this is for each sample. A few stations cannot reach the full value, and lose more by a missed covariate
     * than by a chance one: maps from 8 of those in Colorado were off by 3.1 degrees with the full value, and by 1.8 with this.
     */
    private static final double SIGNIFICANT_PER_SAMPLE = 0.75;

    /**
     * A smaller ratio of scales must show in the root mean square too, which blunders would otherwise decide. Heights
     * lower the scale of the world's July rain by 4 %, in dry regions, and raise the errors in wet ones.
     */
    private static final double DECISIVE_RATIO = 1.1;

    /** A smaller gain is not worth the gaps of a raster. */
    private static final double MIN_RATIO = 1.01;

    /** Those of the trend and the coefficient. */
    private static final int PARAMETERS = 4;

    private final double[] errors;
    private final double scale;

    /** Takes one error or more. Those below {@code negligible} are round-off. */
    PredictionErrors(double[] errors, double negligible) {
        double[] sizes = Arrays.stream(errors).map(Math::abs).sorted().toArray();
        this.errors = errors;
        this.scale = scaleOf(sizes, Math.max(negligible, MIN_SCALE * sizes[9 * (sizes.length - 1) / 10]));
    }

    /** The maximum-likelihood estimate, by expectation maximisation from the median of the sorted sizes. */
    private static double scaleOf(double[] sizes, double least) {
        double scale = Math.max(least, sizes[sizes.length / 2]);
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double sum = 0;
            for (double size : sizes) {
                sum += (DEGREES_OF_FREEDOM + 1) * (1 - weightOf(size, scale));
            }
            scale = Math.max(least, scale * Math.sqrt(sum / sizes.length));
        }
        return scale;
    }

    private static double weightOf(double error, double scale) {
        return 1 / (1 + error / scale * (error / scale) / DEGREES_OF_FREEDOM);
    }

    /** The weight of an error in iteratively reweighted least squares, from 1 down. */
    double weightOf(double error) {
        return weightOf(error, scale);
    }

    double meanAbsolute() {
        return Arrays.stream(errors).map(Math::abs).sum() / errors.length;
    }

    private double rootMeanSquare() {
        return Math.sqrt(Arrays.stream(errors).map(error -> error * error).sum() / errors.length);
    }

    double scale() {
        return scale;
    }

    /** Whether other errors at the same samples are smaller by enough to matter, and by more than chance. */
    boolean clearlyExceed(PredictionErrors other) {
        double ratio = scale / other.scale;
        double likelihoodRatio = 2 * (errors.length - PARAMETERS) * Math.log(ratio);
        return ratio > MIN_RATIO
                && likelihoodRatio > Math.min(SIGNIFICANT, SIGNIFICANT_PER_SAMPLE * errors.length)
                && (ratio > DECISIVE_RATIO || rootMeanSquare() > MIN_RATIO * other.rootMeanSquare());
    }
}
