package org.geoshepard.core.internal.validation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.index.Columns;
import org.geoshepard.core.internal.statistics.Quantile;

/**
 * The variance that poor samples have beyond that of the most precise quarter, whose residuals are what an expected error describes.
 * It is linear in the stated variances. The rate is estimated from the residuals, as stated errors are often only relative.
 *
 * @param reference the least weight of a precise sample
 * @param rate the variance for each unit of the reciprocal of a weight
 */
record ExcessNoise(double reference, double rate) {
    static final ExcessNoise NONE = new ExcessNoise(1, 0);

    private static final double UPPER_QUARTILE = 0.75;

    /** The square of the upper quartile of the absolute values of standard normal errors. */
    private static final double QUARTILE_SQUARED = 1.323;

    /** The rate is that at which three quarters of the residuals of poor samples lie within their upper quartile. */
    static ExcessNoise of(Trials trials, double gap) {
        Columns columns = trials.samples().columns();
        if (!columns.hasErrors()) {
            return NONE;
        }
        ExcessNoise unit = new ExcessNoise(
                Quantile.of(IntStream.range(0, trials.samples().size()).mapToDouble(columns::weight), UPPER_QUARTILE),
                1);
        ErrorCurve precise = unit.curveOfPrecise(trials, gap);
        Residuals trial = trials.heldOut().get(0);
        double rate = Quantile.of(
                trial.tried()
                        .mapToDouble(sample -> (Math.pow(trial.residuals()[sample], 2)
                                        - Math.pow(precise.at(trial.distances()[sample]), 2))
                                / unit.varianceOf(sample, columns)),
                UPPER_QUARTILE);
        return rate > 0 ? new ExcessNoise(unit.reference, rate / QUARTILE_SQUARED) : NONE;
    }

    double varianceOf(int sample, Columns columns) {
        return rate * Math.max(0, 1 / columns.weight(sample) - 1 / reference);
    }

    /** The trials as if every sample were precise. */
    Trials removedFrom(Trials trials, double gap) {
        if (rate == 0) {
            return trials;
        }
        ErrorCurve precise = curveOfPrecise(trials, gap);
        return trials.map(trial -> {
            double[] inflation = new double[trials.samples().size()];
            Arrays.setAll(
                    inflation,
                    sample -> Math.hypot(
                            1,
                            Math.sqrt(QUARTILE_SQUARED
                                            * varianceOf(
                                                    sample, trials.samples().columns()))
                                    / precise.at(trial.distances()[sample])));
            return trial.dividedBy(inflation);
        });
    }

    private ErrorCurve curveOfPrecise(Trials trials, double gap) {
        double[] mask = new double[trials.samples().size()];
        Arrays.setAll(mask, sample -> trials.samples().columns().weight(sample) >= reference ? 1 : Double.NaN);
        return new ErrorCurve(trials.map(trial -> trial.dividedBy(mask)).heldOut(), gap);
    }
}
