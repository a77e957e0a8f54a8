package org.geoshepard.wps.internal.coverage;

/** Recognises missing values that no metadata declares. */
public final class NoData {
    /** No measurement is this large, but NoData values such as the largest float are. */
    private static final double MIN_MAGNITUDE = 1e30;

    private NoData() {}

    /** Whether a value is NaN, infinite, or too large to be a measurement. */
    public static boolean isImplied(double value) {
        return !(Math.abs(value) < MIN_MAGNITUDE);
    }
}
