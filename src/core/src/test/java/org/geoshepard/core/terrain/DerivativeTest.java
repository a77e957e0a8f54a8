package org.geoshepard.core.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.surface.Derivatives;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.core.surface.Space;
import org.geoshepard.core.surface.Surface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DerivativeTest {

    private static final Job JOB = Job.unmonitored();

    private static Dem dem(GridSpec spec, DoubleBinaryOperator field) {
        Grid.Source source = (x, y) -> IntStream.range(0, x.length)
                .mapToDouble(i -> field.applyAsDouble(x[i], y[i]))
                .toArray();
        return new Dem(Grid.sample(source, spec, Locator.IDENTITY, JOB), CellSizes.onMap(spec, 1), 1);
    }

    private static DoubleStream values(Grid grid) {
        return IntStream.range(0, grid.cells().length)
                .mapToDouble(i -> grid.cells()[i])
                .filter(value -> value != Grid.NO_DATA);
    }

    @Test
    void aPlaneKeepsItsSlopeAndAspectAtEdgesAndNoData() {
        Dem dem = dem(
                new GridSpec(0, 40, 2, 4, 10, 10), (x, y) -> Math.hypot(x - 9, y - 18) < 4 ? Double.NaN : 0.75 * x + y);
        assertThat(values(Derivative.SLOPE.of(dem, JOB)))
                .hasSize((int) values(dem.grid()).count())
                .allMatch(slope -> Math.abs(slope - Math.toDegrees(Math.atan(1.25))) < 1e-5);
        assertThat(values(Derivative.ASPECT.of(dem, JOB)))
                .isNotEmpty()
                .allMatch(aspect -> Math.abs(aspect - 216.8699) < 1e-4);
    }

    @Test
    void aFlatDemHasNoCurvatureAndNoAspect() {
        Dem dem = dem(new GridSpec(0, 0, 0.1, 0.3, 6, 6), (x, y) -> 1234.567);
        for (Derivative curvature : EnumSet.range(Derivative.PROFILE_CURVATURE, Derivative.MEAN_CURVATURE)) {
            assertThat(curvature.of(dem, JOB).cells()).containsOnly(0);
        }
        assertThat(Derivative.ASPECT.of(dem, JOB).isEmpty()).isTrue();
    }

    /** At a radius of 5 the gradient is 10, the contour is a circle, and the profile curvature is 2 / 101^1.5. */
    @ParameterizedTest
    @CsvSource({"PLAN_CURVATURE, 0.2", "PROFILE_CURVATURE, 0.00197037", "MEAN_CURVATURE, 0.10048890"})
    void allCurvaturesArePositiveOnADome(Derivative curvature, float expected) {
        Grid grid = curvature.of(dem(new GridSpec(-5.5, 5.5, 1, 1, 11, 11), (x, y) -> -(x * x + y * y)), JOB);
        assertThat(grid.cells()[11 + 8]).isCloseTo(expected, within(1e-7f));
        assertThat(values(grid)).allMatch(value -> value >= 0);
    }

    @Test
    void aSlopeThatFacesTheSunIsBrightest() {
        Dem dem = dem(new GridSpec(0, 0, 1, 1, 3, 3), (x, y) -> (x - y) * Math.sqrt(0.5));
        assertThat(Derivative.HILLSHADE.of(dem, JOB).cells()[4]).isCloseTo(255, within(1e-3f));
    }

    @Test
    void analyticDerivativesBeatFiniteDifferences() {
        DoubleBinaryOperator hills = (x, y) -> 40 * Math.sin(x / 90) * Math.cos(y / 70);
        Random random = new Random(1);
        Samples.Builder samples = Samples.in(Space.PLANE);
        for (int i = 0; i < 1000; i++) {
            double x = 1000 * random.nextDouble();
            double y = 1000 * random.nextDouble();
            samples.add(x, y, hills.applyAsDouble(x, y));
        }
        Surface surface = Method.parse("auto").fit(samples.build(JOB), JOB);
        GridSpec spec = new GridSpec(100, 900, 20, 20, 40, 40);
        Dem gridded = new Dem(Grid.of(surface, spec, Locator.IDENTITY, JOB), CellSizes.onMap(spec, 1), 1);

        for (Derivative derivative :
                List.of(Derivative.SLOPE, Derivative.PROFILE_CURVATURE, Derivative.MEAN_CURVATURE)) {
            double analytic = rmse(derivative, derivative.of(surface, 1, spec, Locator.IDENTITY, JOB));
            double differenced = rmse(derivative, derivative.of(gridded, JOB));
            System.out.printf(
                    Locale.ROOT, "RMSE of %s: %.3g analytic, %.3g by differences%n", derivative, analytic, differenced);
            assertThat(analytic).isLessThan(differenced);
        }
    }

    /** Without the outer cells, where one-sided differences would make the comparison too easy. */
    private static double rmse(Derivative derivative, Grid grid) {
        GridSpec spec = grid.spec();
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        for (int row = 1; row < spec.height() - 1; row++) {
            for (int column = 1; column < spec.width() - 1; column++) {
                double u = spec.centreX(column) / 90;
                double v = spec.centreY(row) / 70;
                double z = 40 * Math.sin(u) * Math.cos(v);
                Derivatives truth = new Derivatives(
                        z,
                        40 * Math.cos(u) * Math.cos(v) / 90,
                        -40 * Math.sin(u) * Math.sin(v) / 70,
                        -z / (90 * 90),
                        -40 * Math.cos(u) * Math.sin(v) / (90 * 70),
                        -z / (70 * 70));
                squares.accept(Math.pow(grid.cells()[row * spec.width() + column] - derivative.of(truth, 1), 2));
            }
        }
        return Math.sqrt(squares.getAverage());
    }
}
