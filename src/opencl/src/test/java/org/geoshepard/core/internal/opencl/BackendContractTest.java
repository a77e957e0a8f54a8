package org.geoshepard.core.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleBinaryOperator;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Surface;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The properties of a surface that hold on every backend. */
class BackendContractTest {

    @Nested
    class OnTheJvm extends Contract {
        OnTheJvm() {
            super("jvm");
        }
    }

    @Nested
    class OnOpenCl extends Contract {
        OnOpenCl() {
            super("opencl");
        }
    }

    abstract static class Contract {
        private static final TestPoints POINTS = TestPoints.random(400, 1);
        private static final TestPoints CHECKS = TestPoints.random(500, 2);
        private static final String PINNED = "rbf-pum:kernel=multiquadric:power=1.5:shape=0.05:anisotropy=2";

        private final String backend;

        Contract(String backend) {
            this.backend = backend;
        }

        private Fit terrain(String method) {
            return Fit.of(method, POINTS.samplesOf(TestPoints.TERRAIN), backend);
        }

        @ParameterizedTest
        @ValueSource(ints = {3, 4, 9, 400})
        void reproducesAPlaneFarFromTheOrigin(int count) {
            DoubleBinaryOperator plane = (x, y) -> 0.3 * (x - TestPoints.WEST) - 0.07 * (y - TestPoints.SOUTH);
            Fit fit = Fit.of(PINNED, TestPoints.random(count, 1).samplesOf(plane), backend);
            assertThat(CHECKS.valuesOf(fit)).containsExactly(CHECKS.valuesOf(plane), within(1e-6));
        }

        @ParameterizedTest
        @ValueSource(strings = {"auto:smoothing=0", "rbf-pum", "rbf-pum:cover=grid", PINNED})
        void interpolatesWithoutSmoothing(String method) {
            // A residual may be 1e-7 of the range, which is about 400 m.
            assertThat(POINTS.valuesOf(terrain(method)))
                    .containsExactly(POINTS.valuesOf(TestPoints.TERRAIN), within(5e-5));
        }

        @Test
        void oneSampleGivesItsValueEverywhere() {
            assertThat(CHECKS.valuesOf(Fit.of("auto", TestPoints.random(1, 1).samplesOf((x, y) -> 7), backend)))
                    .containsExactly(CHECKS.valuesOf((x, y) -> 7), within(1e-12));
        }

        @Test
        void samplesOnALineGiveNoSlopeAcrossIt() {
            double[] y = new double[POINTS.x().length];
            Fit fit = Fit.of(
                    PINNED, new TestPoints(POINTS.x(), y).samplesOf((east, north) -> east - TestPoints.WEST), backend);
            assertThat(fit.surface().valueAt(TestPoints.WEST + 300, 200)).isCloseTo(300, within(1e-6));
        }

        @Test
        void aValueDoesNotDependOnItsBatch() {
            Fit fit = terrain(PINNED);
            TestPoints few = new TestPoints(Arrays.copyOf(CHECKS.x(), 40), Arrays.copyOf(CHECKS.y(), 40));
            assertThat(CHECKS.valuesOf(fit)).startsWith(few.valuesOf(fit.surface()::valueAt));
        }

        @Test
        void theReportedMethodGivesTheSameSurface() {
            Fit chosen = terrain("auto");
            assertThat(CHECKS.valuesOf(terrain(chosen.surface().method()))).isEqualTo(CHECKS.valuesOf(chosen));
        }

        @Test
        void theGradientIsThatOfTheValues() {
            Surface surface = terrain(PINNED).surface();
            double x = TestPoints.WEST + 417;
            double y = TestPoints.SOUTH + 633;
            double rise = surface.valueAt(x + 0.01, y) - surface.valueAt(x - 0.01, y);
            assertThat(surface.derivativesAt(x, y).dx()).isCloseTo(rise / 0.02, within(1e-5));
        }

        @Test
        void positionsOutsideTheSpaceHaveNoValue() {
            assertThat(terrain(PINNED).surface().valueAt(Double.NaN, 0)).isNaN();
        }

        @Test
        void cancellingStopsAFitHalfWay() {
            Monitor cancelling = new Monitor() {
                private double done;

                @Override
                public void progress(String task, double fraction) {
                    done = fraction;
                }

                @Override
                public boolean isCancelled() {
                    return done > 0.5;
                }
            };
            Job job = Job.on(Runnable::run, 1, cancelling).using(Backends.open(backend));
            assertThatThrownBy(() -> Method.parse(PINNED).fit(POINTS.samplesOf(TestPoints.TERRAIN), job))
                    .isInstanceOf(CancellationException.class);
        }
    }
}
