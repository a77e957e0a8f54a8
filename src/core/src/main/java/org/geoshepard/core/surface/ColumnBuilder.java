package org.geoshepard.core.surface;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.geoshepard.core.internal.index.Columns;

/** Collects the standard errors and covariates of samples as they are added. */
final class ColumnBuilder {

    /**
     * What a sample has besides its value.
     *
     * @param error 0 or more, or NaN for all samples
     * @param covariate NaN if it is missing
     */
    record Row(double error, double covariate) {
        static final Row NONE = new Row(Double.NaN, Double.NaN);
    }

    /** The weight of an exact sample, whose error thus counts as a millionth of the typical one. */
    private static final double MAX_WEIGHT = 1e12;

    /**
     * An error is limited to this many times the range of the values, or the typical error if that is larger. The
     * sample still has no influence, and a larger variance would swamp the digits of the other samples in a fit.
     */
    private static final double MAX_ERROR = 100;

    private final DoubleStream.Builder errors = DoubleStream.builder();
    private final DoubleStream.Builder covariates = DoubleStream.builder();
    private int rows;
    private int covariateRows;

    void add(Row row) {
        if (!Double.isNaN(row.error)) {
            errors.add(row.error);
        }
        rows++;
        if (!Double.isNaN(row.covariate)) {
            padCovariates(rows - 1);
            covariates.add(row.covariate);
            covariateRows++;
        }
    }

    private void padCovariates(int length) {
        for (; covariateRows < length; covariateRows++) {
            covariates.add(Double.NaN);
        }
    }

    /** The columns that any sample has, added to others. The array starts with the value of each sample. */
    Columns addTo(Columns others, double[] values) {
        double[] error = errors.build().toArray();
        Columns columns = error.length == 0
                ? others
                : weighted(others, error, Arrays.stream(values, 0, rows).summaryStatistics());
        if (covariateRows == 0) {
            return columns;
        }
        padCovariates(rows);
        return columns.withCovariates(covariates.build().toArray());
    }

    /** Weights are inverse variances, scaled so that the median of the errors above 0 has the weight 1. */
    private static Columns weighted(Columns columns, double[] errors, DoubleSummaryStatistics values) {
        double[] sorted =
                Arrays.stream(errors).filter(error -> error > 0).sorted().toArray();
        double typical = sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
        double limit = MAX_ERROR * Math.max(typical, values.getMax() - values.getMin());
        double[] weights = Arrays.stream(errors)
                .map(error -> typical == 0 ? 1 : Math.pow(typical / Math.min(error, limit), 2))
                .map(weight -> Math.max(Columns.MIN_WEIGHT, Math.min(MAX_WEIGHT, weight)))
                .toArray();
        return columns.withWeights(weights).reweighted(weighting -> weighting.withTypicalError(typical));
    }
}
