package org.geoshepard.core.surface;

import java.util.stream.DoubleStream;
import org.geoshepard.core.internal.index.Columns;

/** Collects the standard errors and covariates of samples as they are added. Each is given for all samples or for none. */
final class ColumnBuilder {

    /** What a sample has besides its value. NaN stands for a column that is absent. */
    record Row(double error, double covariate) {
        static final Row NONE = new Row(Double.NaN, Double.NaN);
    }

    private final DoubleStream.Builder weights = DoubleStream.builder();
    private final DoubleStream.Builder covariates = DoubleStream.builder();

    void add(Row row) {
        if (!Double.isNaN(row.error)) {
            weights.add(1 / (row.error * row.error));
        }
        if (!Double.isNaN(row.covariate)) {
            covariates.add(row.covariate);
        }
    }

    Columns addTo(Columns others) {
        double[] weight = weights.build().toArray();
        double[] covariate = covariates.build().toArray();
        Columns columns = weight.length == 0 ? others : others.withWeights(weight);
        return covariate.length == 0 ? columns : columns.withCovariates(covariate);
    }
}
