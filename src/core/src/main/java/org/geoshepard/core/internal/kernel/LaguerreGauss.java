package org.geoshepard.core.internal.kernel;

import org.geoshepard.core.internal.geometry.Jet;

/**
 * The generating functions of approximate moving least squares (Maz'ya and Schmidt 1996; Fasshauer 2004): a Gaussian
 * times the Laguerre polynomial that makes its moments vanish below an order of 2, 4 or 6. The tail is tapered to zero
 * where it is too small to affect that order.
 */
public final class LaguerreGauss implements WeightProfile {
    /** Where the Gaussian's exponent is cut off. */
    private final double cutOff;

    private final double tail;
    private final double constant;
    private final double linear;
    private final double square;

    public LaguerreGauss(int dimension, int order) {
        double a = dimension / 2.0;
        this.cutOff = 4 + 4 * order;
        this.tail = Math.exp(-cutOff);
        this.constant = order == 2 ? 1 : order == 4 ? a + 1 : (a + 1) * (a + 2) / 2;
        this.linear = order == 2 ? 0 : order == 4 ? -1 : -(a + 2);
        this.square = order == 6 ? 0.5 : 0;
    }

    /** The radius of the support, in lengths over which the Gaussian falls to 1/e. */
    public double supportRadius() {
        return Math.sqrt(cutOff);
    }

    @Override
    public double at(double s) {
        double t = cutOff * s;
        double gaussian = Math.exp(-t);
        return (constant + t * (linear + t * square)) * (gaussian - tail * (1 + cutOff - t));
    }

    @Override
    public Jet of(Jet s) {
        Jet exponent = s.times(cutOff);
        double t = exponent.value();
        double gaussian = Math.exp(-t);
        return exponent.compose(constant + t * (linear + t * square), linear + 2 * t * square, 2 * square)
                .times(exponent.compose(gaussian - tail * (1 + cutOff - t), tail - gaussian, gaussian));
    }
}
