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
public record RadialModel(Kernel kernel, double shape, double smoothing, double anisotropy, Adaptation adaptation) {

    /** A model that is the same on every patch. */
    public RadialModel(Kernel kernel, double shape, double smoothing, double anisotropy) {
        this(kernel, shape, smoothing, anisotropy, Adaptation.NONE);
    }

    /** Rounds a selected parameter to three significant digits, so that a method string can pin it exactly. */
    public static double rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
    }

    /** Whether each fit selects a nugget of its own. */
    public boolean variesNugget() {
        return smoothing > 0 && adaptation.nugget() != Nugget.GLOBAL;
    }

    public RadialModel withShape(double factor) {
        return new RadialModel(kernel, factor, smoothing, anisotropy, adaptation);
    }

    public RadialModel withAnisotropy(double ratio) {
        return new RadialModel(kernel, shape, smoothing, ratio, adaptation);
    }

    public RadialModel withSmoothing(double nugget) {
        return new RadialModel(kernel, shape, nugget, anisotropy, adaptation);
    }

    public RadialModel with(Adaptation other) {
        return new RadialModel(kernel, shape, smoothing, anisotropy, other);
    }

    public RadialModel with(Nugget nugget) {
        return with(new Adaptation(nugget, adaptation.edges(), adaptation.profileSpacing()));
    }

    public RadialModel with(Adaptation.Edges edges) {
        return with(new Adaptation(adaptation.nugget(), edges, adaptation.profileSpacing()));
    }
}
