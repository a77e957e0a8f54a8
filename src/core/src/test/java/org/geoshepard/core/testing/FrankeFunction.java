package org.geoshepard.core.testing;

/** Franke's test function for scattered data interpolation (Franke 1982), and its extension to the unit cube. */
public final class FrankeFunction {
    private FrankeFunction() {}

    public static double at(double x, double y) {
        return sum(9 * x, 9 * y, 0, 0, 0);
    }

    public static double at(double x, double y, double z) {
        return sum(9 * x, 9 * y, square(9 * z - 2), 9 * z + 1, square(9 * z - 5));
    }

    /** The third axis adds to the exponent of the first term, of the second, and of the other two. */
    private static double sum(double u, double v, double first, double second, double rest) {
        return 0.75 * Math.exp(-(square(u - 2) + square(v - 2) + first) / 4)
                + 0.75 * Math.exp(-square(u + 1) / 49 - (v + 1 + second) / 10)
                + 0.5 * Math.exp(-(square(u - 7) + square(v - 3) + rest) / 4)
                - 0.2 * Math.exp(-square(u - 4) - square(v - 7) - rest);
    }

    private static double square(double value) {
        return value * value;
    }
}
