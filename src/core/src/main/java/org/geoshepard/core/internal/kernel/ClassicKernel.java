package org.geoshepard.core.internal.kernel;

import org.geoshepard.core.internal.geometry.Jet;

/**
 * The Gaussian, the thin-plate spline (Duchon 1977), the Matérn kernels (Matérn 1986) and the compactly supported
 * kernels of Wendland, as in Fasshauer (2007). Each is a function of r, the distance times the shape parameter. The
 * digit in a name is the order of smoothness. All but the thin-plate spline are 1 at their centre.
 */
public enum ClassicKernel implements Kernel {
    GAUSSIAN {
        @Override
        public double value(double r) {
            return Math.exp(-r * r);
        }

        @Override
        Jet of(Jet s, double r) {
            return s.compose(value(r), -value(r), value(r));
        }
    },
    THIN_PLATE {
        @Override
        public double value(double r) {
            return r == 0 ? 0 : r * r * Math.log(r);
        }

        @Override
        Jet of(Jet s, double r) {
            return r == 0 ? Jet.ZERO : s.compose(value(r), Math.log(r) + 0.5, 0.5 / (r * r));
        }
    },
    MATERN2 {
        @Override
        public double value(double r) {
            return Math.exp(-r) * (r + 1);
        }

        @Override
        Jet of(Jet s, double r) {
            return s.compose(value(r), -Math.exp(-r) / 2, r == 0 ? 0 : Math.exp(-r) / (4 * r));
        }
    },
    MATERN4 {
        @Override
        public double value(double r) {
            return Math.exp(-r) * ((r + 3) * r + 3) / 3;
        }

        @Override
        Jet of(Jet s, double r) {
            return s.compose(value(r), -MATERN2.value(r) / 6, Math.exp(-r) / 12);
        }
    },
    MATERN6 {
        @Override
        public double value(double r) {
            return Math.exp(-r) * (((r + 6) * r + 15) * r + 15) / 15;
        }

        @Override
        Jet of(Jet s, double r) {
            return s.compose(value(r), -MATERN4.value(r) / 10, MATERN2.value(r) / 60);
        }
    },
    WENDLAND2 {
        @Override
        public double value(double r) {
            return truncatedPower(r, 4) * (4 * r + 1);
        }

        @Override
        Jet of(Jet s, double r) {
            return s.compose(value(r), -10 * truncatedPower(r, 3), r == 0 ? 0 : 15 * truncatedPower(r, 2) / r);
        }
    },
    WENDLAND4 {
        @Override
        public double value(double r) {
            return truncatedPower(r, 6) * ((35 * r + 18) * r + 3) / 3;
        }

        @Override
        Jet of(Jet s, double r) {
            return s.compose(value(r), -28 * truncatedPower(r, 5) * (5 * r + 1) / 3, 140 * truncatedPower(r, 4));
        }
    },
    WENDLAND6 {
        @Override
        public double value(double r) {
            return truncatedPower(r, 8) * (((32 * r + 25) * r + 8) * r + 1);
        }

        @Override
        Jet of(Jet s, double r) {
            return s.compose(
                    value(r),
                    -11 * truncatedPower(r, 7) * ((16 * r + 7) * r + 1),
                    132 * truncatedPower(r, 6) * (6 * r + 1));
        }
    };

    public abstract double value(double r);

    /** Applies the chain rule, with the derivatives with respect to s written in terms of r. */
    abstract Jet of(Jet s, double r);

    @Override
    public Jet of(Jet s) {
        return of(s, Math.sqrt(s.value()));
    }

    @Override
    public void apply(double[] s, int count) {
        for (int i = 0; i < count; i++) {
            s[i] = value(Math.sqrt(s[i]));
        }
    }

    @Override
    public boolean needsPlane() {
        return this == THIN_PLATE;
    }

    /** The truncated power: (1 - r)^exponent up to r = 1, and 0 beyond. */
    private static double truncatedPower(double r, int exponent) {
        double base = Math.max(0, 1 - r);
        double product = base;
        for (int i = 1; i < exponent; i++) {
            product *= base;
        }
        return product;
    }
}
