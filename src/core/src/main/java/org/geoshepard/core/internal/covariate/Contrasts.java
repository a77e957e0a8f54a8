package org.geoshepard.core.internal.covariate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * By how much the value and the covariate of each held-out sample differ from what its neighbours predict. Prediction
 * is linear, so {@code value - coefficient * covariate} is the cross-validation error of regression kriging, and the
 * regression of one contrast on the other gives the coefficient with the least error.
 *
 * @param negligible an error in the values that is round-off
 */
@SuppressWarnings("ArrayRecordComponent") // Contrasts are never compared.
record Contrasts(double[] values, double[] covariates, double negligible) {
    private static final int ITERATIONS = 10;

    /** No contrast counts for more in the first estimate than this quantile of them, as its covariate may be wrong. */
    private static final double MAX_LEVERAGE = 0.9;

    int size() {
        return values.length;
    }

    double error(int i, double coefficient) {
        return values[i] - coefficient * covariates[i];
    }

    PredictionErrors errorsWith(IntToDoubleFunction coefficients) {
        double[] errors = new double[size()];
        Arrays.setAll(errors, i -> error(i, coefficients.applyAsDouble(i)));
        return new PredictionErrors(errors, negligible);
    }

    PredictionErrors errorsWith(double coefficient) {
        return errorsWith(i -> coefficient);
    }

    /** Whether the covariate differs anywhere from a plane, which the trend of a fit takes care of. */
    boolean areInformative() {
        return Arrays.stream(covariates).anyMatch(contrast -> contrast != 0);
    }

    /** The M-estimate, by iteratively reweighted least squares. It is 0 unless the contrasts are informative. */
    double coefficient() {
        if (!areInformative()) {
            return 0;
        }
        double coefficient = medianRatio();
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            PredictionErrors errors = errorsWith(coefficient);
            double products = 0;
            double squares = 0;
            for (int i = 0; i < size(); i++) {
                double weighted = errors.weightOf(error(i, coefficient)) * covariates[i];
                products += weighted * values[i];
                squares += weighted * covariates[i];
            }
            coefficient = products / squares;
        }
        return coefficient;
    }

    /** The weighted median of the ratios, which is the regression by least absolute deviations. */
    private double medianRatio() {
        int[] order = IntStream.range(0, size())
                .filter(i -> covariates[i] != 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i] / covariates[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] weights =
                Arrays.stream(order).mapToDouble(i -> Math.abs(covariates[i])).toArray();
        double limit = Arrays.stream(weights).sorted().toArray()[(int) (MAX_LEVERAGE * (order.length - 1))];
        Arrays.setAll(weights, rank -> Math.min(limit, weights[rank]));
        double remaining = Arrays.stream(weights).sum() / 2;
        int rank = 0;
        while (remaining > weights[rank]) {
            remaining -= weights[rank++];
        }
        return values[order[rank]] / covariates[order[rank]];
    }
}
