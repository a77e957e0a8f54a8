package org.geoshepard.core.internal.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import org.geoshepard.core.internal.kernel.Kernel;

/**
 * The settings of a radial fit.
 *
 * @param shape the factor on distances, per ground unit
 * @param smoothing what is added to the diagonal of the kernel matrix; with 0 the fit passes through the samples
 * @param anisotropy how many times as long as wide the kernel may be, to follow ridges and valleys; 1 keeps it round
 */
public record RadialModel(Kernel kernel, double shape, double smoothing, double anisotropy) {

    /** Rounds a selected parameter to three significant digits, so that a method string can pin it exactly. */
    public static double rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
    }

    public RadialModel withShape(double factor) {
        return new RadialModel(kernel, factor, smoothing, anisotropy);
    }

    public RadialModel withAnisotropy(double ratio) {
        return new RadialModel(kernel, shape, smoothing, ratio);
    }
}
