package org.geoshepard.core.internal.index;

/**
 * How the weight of a sample follows from its {@link Columns}.
 *
 * @param typicalCount the number of readings that has the weight 1 if no weights are given, or 0 if every number has
 * @param typicalError the standard error of a sample whose given weight is 1, in the unit of the values, or NaN
 * @param microscale the standard deviation of the variation that no precision and no repetition removes, relative to
 *     the error of a sample of weight 1. It makes the weights more alike.
 */
public record Weighting(int typicalCount, double typicalError, double microscale) {
    static final Weighting NONE = new Weighting(0, Double.NaN, 0);

    /** Readings are never quite independent, and more weight than this forces a fit through what they share. A judgement. */
    private static final double MAX_WEIGHT_OF_COUNT = 100;

    public Weighting withTypicalCount(int count) {
        return new Weighting(count, typicalError, microscale);
    }

    public Weighting withTypicalError(double error) {
        return new Weighting(typicalCount, error, microscale);
    }

    public Weighting withMicroscale(double deviation) {
        return new Weighting(typicalCount, typicalError, deviation);
    }

    double ofCount(double count) {
        return typicalCount == 0 ? 1 : ofGiven(Math.min(MAX_WEIGHT_OF_COUNT, count / typicalCount));
    }

    double ofGiven(double weight) {
        double variance = microscale * microscale;
        return variance == 0 ? weight : (1 + variance) / (1 / weight + variance);
    }
}
