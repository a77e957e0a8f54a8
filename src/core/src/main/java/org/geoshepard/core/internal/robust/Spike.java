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
        /** A neighbour stands out likewise, as a second blunder may by chance, or the sample is remote or on a summit. */
        SLIGHT,
        /** The sample is part of a feature, or its neighbour is to blame, or it is an island. */
        FIRM
    }

    /**
     * The studentised residual, with a lower bound on the standard deviation. That bound is not on the transformed scale of the
     * height, where it would hide any spike on values near 0. There it only makes up for a deviation that is low by chance.
     */
    double score(double minDeviation) {
        double bounded = Math.max(deviation, minDeviation);
        return height > 0 ? Math.min(size / bounded, height / Math.min(bounded, 2 * deviation)) : 0;
    }
}
