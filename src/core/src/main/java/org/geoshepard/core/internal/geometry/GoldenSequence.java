package org.geoshepard.core.internal.geometry;

/** The golden-ratio low-discrepancy sequence. Its first n terms are spread evenly over [0, 1), for every n. */
public final class GoldenSequence {
    /** The fractional part of the golden ratio. */
    private static final double STEP = 0.6180339887498949;

    private GoldenSequence() {}

    /** The term at an index from 0. */
    public static double at(int index) {
        return (index + 1) * STEP % 1;
    }
}
