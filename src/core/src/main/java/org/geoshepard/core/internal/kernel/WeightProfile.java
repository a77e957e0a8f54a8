package org.geoshepard.core.internal.kernel;

import org.geoshepard.core.internal.geometry.Jet;

/** How a weight falls from the centre of its ball, as a function of s, the squared share of the radius, from 0 up to 1. */
public interface WeightProfile {

    double at(double s);

    Jet of(Jet s);

    /** The profiles that are formulas in r, the share of the radius. */
    enum Classic implements WeightProfile {
        /** Franke and Little's (1/r - 1)^2, whose pole makes a blend pass through the fit at the centre. */
        SINGULAR {
            /** Below this s the pole is cut off, so high that no other weight counts. */
            private static final double CENTRE = 1e-40;

            @Override
            public double at(double s) {
                double root = 1 / Math.sqrt(s + CENTRE) - 1;
                return root * root;
            }

            @Override
            public Jet of(Jet s) {
                if (s.value() < CENTRE) {
                    return Jet.constant(at(0));
                }
                Jet root = s.pow(-0.5).minus(Jet.constant(1));
                return root.times(root);
            }
        },

        /** 1 - 6 r^2 + 8 r^3 - 3 r^4. */
        QUARTIC {
            @Override
            public double at(double s) {
                double r = Math.sqrt(s);
                return (1 - r) * (1 - r) * (1 - r) * (1 + 3 * r);
            }

            @Override
            public Jet of(Jet s) {
                double r = Math.sqrt(s.value());
                return s.through(at(s.value()), -6 * (1 - r) * (1 - r), r == 0 ? 0 : 6 * (1 - r) / r);
            }
        }
    }
}
