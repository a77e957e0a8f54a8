package org.geoshepard.core.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Vector;
import org.junit.jupiter.api.Test;

class ValueBoundsTest {
    private static final ValueBounds BOUNDS = new ValueBounds(0, 100, 4);

    @Test
    void keepsValuesOnABoundAndBeyondTheTransition() {
        for (double value : new double[] {0, 4, 50.1, 96, 100, Double.NaN}) {
            assertThat(Double.valueOf(BOUNDS.apply(value))).isEqualTo(Double.valueOf(value));
        }
        assertThat(BOUNDS.apply(-7)).isZero();
        assertThat(BOUNDS.apply(1e9)).isEqualTo(100);
    }

    @Test
    void isMonotoneAndHasTheDerivativesOfItsFiniteDifferencesAcrossTheJoins() {
        double step = 1e-4;
        for (double value = -1; value <= 101; value += 0.125) {
            double below = BOUNDS.apply(value - step);
            double above = BOUNDS.apply(value + step);
            Jet jet = BOUNDS.apply(Jet.linear(value, Vector.X));
            assertThat(jet.value()).isEqualTo(BOUNDS.apply(value)).isBetween(below, above);
            assertThat(jet.gradient().x()).isCloseTo((above - below) / (2 * step), within(1e-6));
            assertThat(jet.rowX().x()).isCloseTo((above - 2 * jet.value() + below) / (step * step), within(1e-3));
        }
    }
}
