package org.geoshepard.core.internal.kernel;

import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * The generalised multiquadric (1 + s)^(power / 2), for a power below 4 other than 0 and 2. Power 1 is that of Hardy
 * (1971).
 *
 * <p>Far from its centre it grows as r^power, like the power variogram of real terrain. Near its centre it is smooth,
 * so that the surface has no cusp at a sample. The usual powers need only square roots, which the JIT vectorises.
 */
public record Multiquadric(double power) implements Kernel {

    @Override
    public void apply(double[] s, int count) {
        if (power == 1) {
            halfPower(s, count);
        } else if (power == 1.5) {
            threeQuartersPower(s, count);
        } else if (power == 2.5) {
            fiveQuartersPower(s, count);
        } else if (power == 3) {
            threeHalvesPower(s, count);
        } else if (power == -1) {
            inverseHalfPower(s, count);
        } else {
            for (int i = 0; i < count; i++) {
                s[i] = sign() * Math.pow(1 + s[i], power / 2);
            }
        }
    }

    /** The powers that suit dense surveys take one pass instead of three. */
    @Override
    public void addTerm(Vector centre, double factor, Points positions, double[] sums, double[] work) {
        if (power == 3) {
            addThreeHalvesPower(centre, factor, positions, sums);
        } else if (power == 2.5) {
            addFiveQuartersPower(centre, factor, positions, sums);
        } else {
            Kernel.super.addTerm(centre, factor, positions, sums, work);
        }
    }

    @Override
    public Jet of(Jet s) {
        return s.plus(Jet.constant(1)).pow(power / 2).times(sign());
    }

    @Override
    public void differentiate(double[] s, double[] first, double[] second) {
        for (int i = 0; i < s.length; i++) {
            second[i] = 1 / (1 + s[i]);
        }
        apply(s, s.length);
        double exponent = power / 2;
        for (int i = 0; i < s.length; i++) {
            first[i] = exponent * s[i] * second[i];
            second[i] *= (exponent - 1) * first[i];
        }
    }

    @Override
    public boolean needsPlane() {
        return power > 0;
    }

    private double sign() {
        return power > 0 && power < 2 ? -1 : 1;
    }

    // One method for each loop: the JIT does not vectorise a loop that was cold when it compiled the method.

    private static void halfPower(double[] s, int count) {
        for (int i = 0; i < count; i++) {
            s[i] = -Math.sqrt(1 + s[i]);
        }
    }

    private static void threeQuartersPower(double[] s, int count) {
        for (int i = 0; i < count; i++) {
            double root = Math.sqrt(1 + s[i]);
            s[i] = -root * Math.sqrt(root);
        }
    }

    private static void fiveQuartersPower(double[] s, int count) {
        for (int i = 0; i < count; i++) {
            s[i] = fiveQuartersPower(s[i]);
        }
    }

    private static double fiveQuartersPower(double s) {
        return (1 + s) * Math.sqrt(Math.sqrt(1 + s));
    }

    private static void addFiveQuartersPower(Vector centre, double factor, Points positions, double[] sums) {
        int count = positions.size;
        for (int i = 0; i < count; i++) {
            sums[i] += factor * fiveQuartersPower(positions.squaredDistance(i, centre));
        }
    }

    private static void threeHalvesPower(double[] s, int count) {
        for (int i = 0; i < count; i++) {
            s[i] = threeHalvesPower(s[i]);
        }
    }

    private static double threeHalvesPower(double s) {
        return (1 + s) * Math.sqrt(1 + s);
    }

    private static void addThreeHalvesPower(Vector centre, double factor, Points positions, double[] sums) {
        int count = positions.size;
        for (int i = 0; i < count; i++) {
            sums[i] += factor * threeHalvesPower(positions.squaredDistance(i, centre));
        }
    }

    private static void inverseHalfPower(double[] s, int count) {
        for (int i = 0; i < count; i++) {
            s[i] = 1 / Math.sqrt(1 + s[i]);
        }
    }
}
