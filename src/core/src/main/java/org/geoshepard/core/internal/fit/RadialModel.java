package org.geoshepard.core.internal.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import org.geoshepard.core.internal.kernel.Kernel;

/**
 * The parameters of a radial basis function fit. The fit equals universal kriging with the kernel as its generalised
 * covariance (Matheron 1973) and the {@link Trend} as its drift.
 *
 * @param shape the shape parameter: the factor on distances, per ground unit
 * @param smoothing the nugget, which is added to the diagonal of the kernel matrix; with 0 the fit interpolates
 * @param anisotropy the ratio of the long axis of the kernel to the short one, to follow ridges and valleys; 1 is
 *     isotropic
 */
public record RadialModel(Kernel kernel, double shape, double smoothing, double anisotropy) {

    /** Rounds a selected parameter to three significant digits, so that a method string can pin it exactly. */
    public static double rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
    }

    public RadialModel withShape(double factor) {
        return new RadialModel(kernel, factor, smoothing, anisotropy);
    }

    public RadialModel withSmoothing(double nugget) {
        return new RadialModel(kernel, shape, nugget, anisotropy);
    }

    public RadialModel withAnisotropy(double ratio) {
        return new RadialModel(kernel, shape, smoothing, ratio);
    }
}
