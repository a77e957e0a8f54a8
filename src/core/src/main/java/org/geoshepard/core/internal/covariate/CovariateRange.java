package org.geoshepard.core.internal.covariate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.problem.Covariate;

/** The values that a covariate has at the samples, and how far beyond them a linear term is trusted. */
record CovariateRange(double min, double median, double max, double negativeShare) {
    /**
     * A limit is this many times as far from the median as the farthest sample on its side. Stations lie in valleys,
     * so summits are often twice as far. A judgement.
     */
    private static final double REACH = 3;

    /** A few stations on land lie below sea level: under 0.5 % of the world's. */
    private static final double RARE = 0.02;

    /** For samples that all have a covariate. */
    static CovariateRange of(IndexedSamples samples) {
        double[] sorted = new double[samples.size()];
        Arrays.setAll(sorted, sample -> samples.columns().covariate(0, sample));
        Arrays.sort(sorted);
        double negative =
                (double) Arrays.stream(sorted).filter(value -> value < 0).count();
        return new CovariateRange(
                sorted[0], sorted[sorted.length / 2], sorted[sorted.length - 1], negative / sorted.length);
    }

    /**
     * The limits to try, the likelier first. A covariate that is seldom negative is not followed below 0, as the floor
     * of the sea does not set the temperature above it. A coefficient that the user gives is otherwise trusted anywhere.
     */
    List<Covariate.Limits> limits(RegressionOptions options) {
        boolean isOpen = options.coefficient().isPresent() || min == max;
        double upper = options.max().orElse(isOpen ? Double.POSITIVE_INFINITY : beyond(max, RoundingMode.CEILING));
        double lower = options.min().orElse(isOpen ? Double.NEGATIVE_INFINITY : beyond(min, RoundingMode.FLOOR));
        if (lower >= upper) {
            throw new BadInputException(
                    "The covariate is %.6g to %.6g at the samples, so covariatemin or covariatemax leaves it no range. Check its unit.",
                    min, max);
        }
        Covariate.Limits plain = new Covariate.Limits(lower, upper);
        if (options.min().isPresent() || lower >= 0 || Math.min(max, upper) <= 0) {
            return List.of(plain);
        }
        Covariate.Limits floored = new Covariate.Limits(0, upper);
        List<Covariate.Limits> both = negativeShare < RARE ? List.of(floored, plain) : List.of(plain, floored);
        return min >= 0 || isOpen ? both.subList(0, 1) : both;
    }

    /** Rounded outwards, to two or three digits of the range. */
    private double beyond(double extreme, RoundingMode outwards) {
        int decimals = 2 - (int) Math.round(Math.log10(max - min));
        return BigDecimal.valueOf(median + REACH * (extreme - median))
                .setScale(decimals, outwards)
                .doubleValue();
    }
}
