package org.geoshepard.core.internal.kernel;

import org.geoshepard.core.internal.geometry.Jet;

/** How a weight decays from the centre of its ball, as a function of s, the squared distance in radii, from 0 to 1. */
public interface WeightProfile {

    double at(double s);

    Jet of(Jet s);

    /** The profiles that are functions of r, the distance in radii. */
    enum Classic implements WeightProfile {
        /**
         * The Franke-Little weight (1/r - 1)^2, as in Renka (1988). Its pole makes a blend interpolate at the centre.
         */
        SINGULAR {
            /** Caps the pole, at a height where every other weight is negligible. */
            private static final double POLE_CUTOFF = 1e-40;

            @Override
            public double at(double s) {
                double root = 1 / Math.sqrt(s + POLE_CUTOFF) - 1;
                return root * root;
            }

            @Override
            public Jet of(Jet s) {
                if (s.value() < POLE_CUTOFF) {
                    return Jet.constant(at(0));
                }
                Jet root = s.pow(-0.5).minus(Jet.constant(1));
                return root.times(root);
            }
        },

        /** The quartic spline 1 - 6 r^2 + 8 r^3 - 3 r^4, as in Krysl and Belytschko (1999). */
        QUARTIC {
            @Override
            public double at(double s) {
                double r = Math.sqrt(s);
                return (1 - r) * (1 - r) * (1 - r) * (1 + 3 * r);
            }

            @Override
            public Jet of(Jet s) {
                double r = Math.sqrt(s.value());
                return s.compose(at(s.value()), -6 * (1 - r) * (1 - r), r == 0 ? 0 : 6 * (1 - r) / r);
            }
        }
    }
}
