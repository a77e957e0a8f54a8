package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoshepard.core.surface.Scatter.HILLS;
import static org.geoshepard.core.surface.Scatter.fit;
import static org.geoshepard.core.surface.Scatter.rmse;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.geoshepard.core.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code auto} finds what each kind of data needs. */
class AutoTest {

    private static List<double[]> interior(DoubleBinaryOperator field) {
        return Scatter.RANDOM.rows(7, field, 0).stream()
                .filter(row -> Math.abs(row[0] - 500) < 400 && Math.abs(row[1] - 500) < 400)
                .toList();
    }

    @Test
    void beatsAThinPlateTenfoldOnASmoothField() {
        List<double[]> rows = Scatter.RANDOM.rows(1, HILLS, 0);
        assertThat(rmse(fit("auto", rows), interior(HILLS)))
                .isLessThan(rmse(fit("rbf-pum:kernel=thin-plate", rows), interior(HILLS)) / 10);
    }

    @Test
    void reducesNoise() {
        assertThat(rmse(fit("auto", Scatter.RANDOM.rows(1, HILLS, 5)), interior(HILLS)))
                .isLessThan(0.6 * 5);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void extrapolatesModeratelyBeyondNoisySamples(long seed) {
        DoubleBinaryOperator climate = (x, y) -> 20 + 8 * Math.sin(x / 400) * Math.cos(y / 300);
        Surface surface = fit("auto", Scatter.RANDOM.rows(seed, climate, 1).subList(0, 250));
        for (int y = -1000; y <= 2000; y += 100) {
            assertThat(surface.valueAt(-1000, y)).isBetween(-40.0, 80.0);
        }
    }

    @Test
    void usesAnisotropyAlongRidges() {
        DoubleBinaryOperator ridges = (x, y) -> 50 * Math.abs(Math.sin((x + y) / 70));
        List<double[]> rows = Scatter.RANDOM.rows(1, ridges, 0);
        assertThat(rmse(fit("auto", rows), interior(ridges)))
                .isLessThan(0.8 * rmse(fit("auto:anisotropy=1", rows), interior(ridges)));
    }

    @Test
    void isRobustToAFewClosePairsThatDisagree() {
        Random random = new Random(1);
        List<double[]> rows = new ArrayList<>();
        for (int seed = 0; seed < 20; seed++) {
            rows.addAll(Scatter.RANDOM.rows(random.nextLong(), HILLS, 0));
        }
        for (double[] row : List.copyOf(rows.subList(0, 3))) {
            rows.add(new double[] {row[0] + 1e-3, row[1], row[2] + 2});
        }
        Surface surface = fit("auto", rows);
        for (double[] row : rows.subList(0, 3)) {
            for (int offset = -10; offset <= 10; offset++) {
                assertThat(surface.valueAt(row[0] + offset, row[1]))
                        .isCloseTo(HILLS.applyAsDouble(row[0] + offset, row[1]), within(2.0));
            }
        }
    }

    @Test
    void leavesNoSeamsOverALake() {
        List<double[]> rows = new ArrayList<>();
        for (int seed = 0; seed < 8; seed++) {
            rows.addAll(Scatter.RANDOM.rows(1000L * seed, HILLS, 3));
        }
        rows.removeIf(row -> Math.hypot(row[0] - 500, row[1] - 500) < 350);
        Surface surface = fit("auto", rows);
        // The hills themselves curve by up to 0.02. A step of 1 between two patches would curve by 0.05 or more.

        for (double[] location : interior(HILLS)) {
            if (Math.hypot(location[0] - 500, location[1] - 500) < 280) {
                Derivatives at = surface.derivativesAt(location[0], location[1]);
                assertThat(Math.max(Math.abs(at.dxx()), Math.abs(at.dyy()))).isLessThan(0.03);
            }
        }
    }

    @Test
    void fillsBetweenContoursWithoutTerraces() {
        Samples.Builder cone = Samples.in(Space.PLANE);
        for (int radius = 50; radius <= 500; radius += 50) {
            addRing(cone, radius, 500 - radius / 5.0);
        }
        Surface surface = Method.parse("auto").fit(cone.build(Job.unmonitored()), Job.unmonitored());
        assertThat(surface.method()).endsWith("contours=true");
        for (int x = 100; x < 450; x++) {
            assertThat(surface.derivativesAt(x, 0).dx()).isCloseTo(-0.2, within(0.02));
        }
    }

    @Test
    void keepsTheFloorOfACraterWithinOneInterval() {
        Samples.Builder crater = Samples.in(Space.PLANE);
        for (int level = 0; level < 8; level++) {
            addRing(crater, 400 + 8 * level, 100 + 10 * level);
        }
        Surface surface = Method.parse("auto").fit(crater.build(Job.unmonitored()), Job.unmonitored());
        assertThat(surface.valueAt(0, 0)).isBetween(90.0, 100.0);
        assertThat(surface.derivativesAt(380, 0).dx())
                .isCloseTo((surface.valueAt(380.001, 0) - surface.valueAt(379.999, 0)) / 0.002, within(1e-4));
    }

    private static void addRing(Samples.Builder samples, double radius, double level) {
        for (int i = 0; i < radius; i++) {
            double angle = 2 * Math.PI * i / radius;
            samples.add(radius * Math.cos(angle), radius * Math.sin(angle), level);
        }
    }
}
