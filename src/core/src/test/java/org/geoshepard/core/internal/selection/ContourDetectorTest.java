package org.geoshepard.core.internal.selection;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.problem.Constraints;
import org.geoshepard.core.internal.problem.FitProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContourDetectorTest {
    private final Random random = new Random(1);
    private final Points points = new Points(0);
    private final DoubleStream.Builder values = DoubleStream.builder();

    private void add(double x, double y, double value) {
        points.add(x, y, 0);
        values.add(value);
    }

    private void scatter(int count, DoubleBinaryOperator field) {
        for (int i = 0; i < count; i++) {
            double x = random.nextDouble();
            double y = random.nextDouble();
            add(x, y, field.applyAsDouble(x, y));
        }
    }

    private void circle(double radius, int count) {
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * (i + 0.5 * random.nextDouble()) / count;
            add(0.5 + radius * Math.cos(angle), 0.5 + radius * Math.sin(angle), radius);
        }
    }

    private static double hills(double x, double y) {
        return Math.sin(5 * x) * Math.cos(4 * y) + x;
    }

    private boolean areContours() {
        Job job = Job.unmonitored();
        IndexedSamples samples =
                IndexedSamples.of(Metric.PLANE, points, values.build().toArray(), job);
        return ContourDetector.detects(FitProblem.of(samples, Constraints.NONE, job));
    }

    @Test
    void findsContoursAmongSpotHeights() {
        IntStream.rangeClosed(1, 8).forEach(level -> circle(level / 16.0, 50 * level));
        scatter(400, (x, y) -> Math.hypot(x - 0.5, y - 0.5));
        assertTrue(areContours());
    }

    @Test
    void findsTwoLevels() {
        circle(0.2, 60);
        circle(0.4, 120);
        assertTrue(areContours());
    }

    @Test
    void findsContoursOfWhichOneHasMostSamples() {
        IntStream.rangeClosed(1, 5).forEach(level -> circle(level / 12.0, 30 * level));
        circle(0.5, 3000);
        assertTrue(areContours());
    }

    @Test
    void gaugesAroundOneStormAreNotContours() {
        scatter(400, (x, y) -> Math.rint(Math.max(0, 20 - 70 * Math.hypot(x - 0.5, y - 0.5))));
        assertFalse(areContours());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.06, 0.2, 1, 100})
    void roundedValuesAndCategoriesAreNotContours(double step) {
        scatter(2000, (x, y) -> Math.rint(hills(x, y) / step));
        assertFalse(areContours());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.1, 0.4})
    void tracksWithRunsOfEqualValuesAreNotContours(double step) {
        for (int track = 0; track < 12; track++) {
            for (int i = 0; i < 400; i++) {
                double x = i / 400.0;
                double y = track / 12.0 + 0.01 * Math.sin(9 * x + track);
                add(x, y, Math.rint(hills(x, y) / step));
            }
        }
        assertFalse(areContours());
    }
}
