package org.geoshepard.core.internal.robust;

/**
 * How a sample stands out from its neighbours.
 *
 * @param expected the value that they predict, without any outliers among them
 * @param size the absolute residual
 * @param height the same, discounted for skewness
 * @param deviation the standard deviation of the residual, going by how well the neighbours predict one another, and at least
 *     the standard error of the sample
 * @param support what speaks for the sample
 */
record Spike(int sample, double expected, double size, double height, double deviation, Support support) {

    enum Support {
        NONE,
        /** A neighbour stands out in the same direction, as a second blunder may by chance, or the sample is remote. */
        SLIGHT,
        /** The sample is part of a feature, or its neighbour is to blame, or it is an island. */
        FIRM
    }

    /** The same as {@link #score}, without the discount for skewness. */
    double rawScore(double minDeviation) {
        return size / Math.max(deviation, minDeviation);
    }

    /** The studentised residual, with a lower bound on the standard deviation. */
    double score(double minDeviation) {
        return height / Math.max(deviation, minDeviation);
    }
}
