package org.geoshepard.core.internal.kernel;

import java.math.BigDecimal;
import java.math.MathContext;
import org.geoshepard.core.internal.geometry.Jet;

/**
 * The zonal basis functions of the sphere, as in Cavoretto and De Rossi (2009). Each is a radial kernel of the chord,
 * since on the unit sphere 1 + g^2 - 2 g cos t = (1 - g)^2 + g chord^2. Their shape parameters are the customary ones,
 * for a sphere of radius 1.
 */
public enum ZonalKernel {
    GAUSSIAN,
    MULTIQUADRIC,
    CUBIC_MULTIQUADRIC,
    INVERSE_MULTIQUADRIC,
    POISSON,
    LOGARITHMIC,
    WENDLAND2,
    WENDLAND4;

    /** Whether the shape parameter lies between 0 and 1. Otherwise it is any positive number. */
    public boolean hasShapeBelowOne() {
        return this != GAUSSIAN && this != WENDLAND2 && this != WENDLAND4;
    }

    public Kernel kernel(double shape) {
        return switch (this) {
            case GAUSSIAN -> ClassicKernel.GAUSSIAN;
            case MULTIQUADRIC -> new Multiquadric(1);
            case CUBIC_MULTIQUADRIC -> new Multiquadric(3);
            case INVERSE_MULTIQUADRIC -> new Multiquadric(-1);
            case POISSON -> new Multiquadric(-3);
            case LOGARITHMIC -> new Logarithmic(2 * shape / (1 - shape));
            case WENDLAND2 -> ClassicKernel.WENDLAND2;
            case WENDLAND4 -> ClassicKernel.WENDLAND4;
        };
    }

    /** The scale factor on chords of the unit sphere that is equivalent to a shape parameter. */
    public double factorOf(double shape) {
        return hasShapeBelowOne() ? Math.sqrt(shape) / (1 - shape) : this == GAUSSIAN ? Math.sqrt(shape) : shape;
    }

    /** The inverse of {@link #factorOf}, to about three significant digits of the factor. */
    public double shapeOf(double factor) {
        double root = 2 * factor / (1 + Math.sqrt(1 + 4 * factor * factor));
        double shape = hasShapeBelowOne() ? root * root : this == GAUSSIAN ? factor * factor : factor;
        int nines = hasShapeBelowOne() ? (int) -Math.log10(1 - shape) : 0;
        return BigDecimal.valueOf(shape).round(new MathContext(3 + nines)).doubleValue();
    }

    /** ln(1 + height / (1 + sqrt(1 + s))). */
    private record Logarithmic(double height) implements Kernel {
        @Override
        public void apply(double[] s, int count) {
            for (int i = 0; i < count; i++) {
                s[i] = Math.log1p(height / (1 + Math.sqrt(1 + s[i])));
            }
        }

        @Override
        public Jet of(Jet s) {
            Jet inner = s.plus(Jet.constant(1))
                    .pow(0.5)
                    .plus(Jet.constant(1))
                    .pow(-1)
                    .times(height);
            double rate = 1 / (1 + inner.value());
            return inner.compose(Math.log1p(inner.value()), rate, -rate * rate);
        }
    }
}
