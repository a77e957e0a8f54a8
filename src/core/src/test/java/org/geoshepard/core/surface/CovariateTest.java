package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Temperatures over rough ground, in a square of 100 km. */
class CovariateTest {
    private static final Job JOB = Job.unmonitored();
    private static final double SIDE = 1e5;
    private static final double LAPSE_RATE = -0.0065;

    private static final DoubleBinaryOperator TEMPERATURE = withLapseRate((x, y) -> LAPSE_RATE);

    /** Rougher than the stations can resolve. */
    private static double height(double x, double y) {
        return 1500 + 500 * Math.sin(x / 1700 + 2 * Math.sin(y / 2300)) + 300 * Math.cos(y / 1100 + x / 3100);
    }

    private static DoubleBinaryOperator withLapseRate(DoubleBinaryOperator rate) {
        return (x, y) -> 25 + 2 * Math.sin(x / 4e4) * Math.cos(y / 5e4) + rate.applyAsDouble(x, y) * height(x, y);
    }

    /** Rows of x, y, a value with noise of 0.1, and the height. */
    private static List<double[]> stations(int count, DoubleBinaryOperator value) {
        Random random = new Random(count);
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double x = SIDE * random.nextDouble();
            double y = SIDE * random.nextDouble();
            rows.add(new double[] {x, y, value.applyAsDouble(x, y) + 0.1 * random.nextGaussian(), height(x, y)});
        }
        return rows;
    }

    private static Samples indexed(List<double[]> rows) {
        Samples.Builder builder = Samples.in(Space.PLANE);
        rows.forEach(row -> builder.describeNext(Double.NaN, row[3]).add(row[0], row[1], row[2]));
        return builder.build(JOB);
    }

    private static ConstraintBuilder raster(DoubleBinaryOperator covariate) {
        ConstraintBuilder constraints = new ConstraintBuilder(Space.PLANE, 1);
        constraints.setCovariate(
                (x, y) -> IntStream.range(0, x.length)
                        .mapToDouble(i -> covariate.applyAsDouble(x[i], y[i]))
                        .toArray(),
                10);
        return constraints;
    }

    private static Surface fit(String method, List<double[]> rows) {
        return Method.parse(method).fit(raster(CovariateTest::height).applyTo(indexed(rows)), JOB);
    }

    private static double[] valuesOf(DoubleBinaryOperator field) {
        return IntStream.range(0, 100)
                .mapToDouble(i -> field.applyAsDouble(SIDE * (i % 10 + 1) / 11, SIDE * (Math.floorDiv(i, 10) + 1) / 11))
                .toArray();
    }

    private static double rmse(Surface surface, DoubleBinaryOperator truth) {
        return Math.sqrt(Arrays.stream(
                        valuesOf((x, y) -> Math.pow(surface.valueAt(x, y) - truth.applyAsDouble(x, y), 2)))
                .average()
                .orElseThrow());
    }

    private static double at(Surface surface, Samples samples, double covariate) {
        return new CovariateCheck(samples).watching(surface, covariate).valueAt(SIDE / 2, SIDE / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "idw", "mls"})
    void anyMethodFollowsTheRelief(String method) {
        // The relief alone has a standard deviation of 2.7 degrees.
        assertThat(rmse(fit(method, stations(80, TEMPERATURE)), TEMPERATURE)).isLessThan(0.25);
    }

    @Test
    @Tag("slow")
    void aRegionalCoefficientIsFoundAndPinned() {
        DoubleBinaryOperator truth = withLapseRate((x, y) -> -0.003 - 0.006 * x / SIDE);
        List<double[]> rows = stations(200, truth);
        Surface chosen = fit("auto", rows);

        assertThat(chosen.method()).containsPattern(":covariate=true:regional=[1-9]");
        assertThat(rmse(chosen, truth)).isLessThan(0.6 * rmse(fit("auto:regional=0", rows), truth));
        Collections.reverse(rows);
        assertThat(valuesOf(fit(chosen.method(), rows)::valueAt)).containsExactly(valuesOf(chosen::valueAt));
    }

    @Test
    void theUnitsOfValueAndCovariateDoNotMatter() {
        List<double[]> rows = stations(60, TEMPERATURE);
        Surface surface = fit("idw:regional=20", rows);
        List<double[]> converted = rows.stream()
                .map(row -> new double[] {row[0], row[1], 1.8 * row[2] + 32, row[3] / 0.3048 + 100})
                .toList();
        Surface other = Method.parse("idw:regional=20")
                .fit(raster((x, y) -> height(x, y) / 0.3048 + 100).applyTo(indexed(converted)), JOB);

        assertThat(valuesOf((x, y) -> (other.valueAt(x, y) - 32) / 1.8))
                .containsExactly(valuesOf(surface::valueAt), within(1e-6));
    }

    @Test
    void derivativesIncludeTheRasterAndTheRegionalCoefficient() {
        Surface surface = fit("auto:regional=20", stations(80, withLapseRate((x, y) -> -0.003 - 0.006 * x / SIDE)));
        double x = 41_234;
        double y = 56_789;
        DoubleBinaryOperator near = (east, north) -> surface.valueAt(x + east, y + north);
        Gradient gradient = surface.gradientAt(x, y, 0);

        assertThat(gradient.dx())
                .isCloseTo((near.applyAsDouble(1, 0) - near.applyAsDouble(-1, 0)) / 2, withinPercentage(0.01));
        assertThat(gradient.dy())
                .isCloseTo((near.applyAsDouble(0, 1) - near.applyAsDouble(0, -1)) / 2, withinPercentage(0.01));
        assertThat(surface.derivativesAt(x, y).dxy())
                .isCloseTo(
                        (surface.gradientAt(x, y + 1, 0).dx()
                                        - surface.gradientAt(x, y - 1, 0).dx())
                                / 2,
                        withinPercentage(1));
    }

    @Test
    void blundersInValuesAndHeightsDoNotHideTheCoefficient() {
        List<double[]> rows = stations(150, TEMPERATURE);
        for (int i = 0; i < 4; i++) {
            rows.get(i)[2] += 30;
            rows.get(10 + i)[3] /= 0.3048;
        }
        Samples samples = indexed(rows);
        Surface surface = Method.parse("idw").fit(samples, JOB);

        assertThat((at(surface, samples, 2000) - at(surface, samples, 1000)) / 1000)
                .isCloseTo(LAPSE_RATE, withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"unrelated", "constant", "planar"})
    @Tag("slow")
    void aUselessCovariateChangesNothingAndItsGapsCostNothing(String kind) {
        List<double[]> rows = stations(60, withLapseRate((x, y) -> 0));
        Samples.Builder plain = Samples.in(Space.PLANE);
        for (double[] row : rows) {
            plain.add(row[0], row[1], row[2]);
            row[3] = row[0] < SIDE / 5
                    ? Double.NaN
                    : kind.equals("constant") ? 7 : kind.equals("planar") ? row[0] + row[1] : row[3];
        }
        Surface surface = Method.parse("auto").fit(raster((x, y) -> Double.NaN).applyTo(indexed(rows)), JOB);

        assertThat(surface.method()).contains(":covariate=false");
        assertThat(valuesOf(surface::valueAt))
                .containsExactly(valuesOf(Method.parse("auto").fit(plain.build(JOB), JOB)::valueAt));
    }

    @Test
    void withoutNoiseACovariateThatOnlyMimicsTheErrorsOfInterpolationIsDropped() {
        for (int count = 60; count < 72; count++) {
            List<double[]> rows = stations(count, TEMPERATURE);
            for (double[] row : rows) {
                row[2] = Math.sin(row[0] / 2e4 + count) * Math.cos(row[1] / 2e4);
                row[3] = Math.sin(row[0] / 2e4 + 3 * Math.pow(row[1] / SIDE, 2));
            }
            assertThat(fit("idw", rows).method()).contains(":covariate=false");
        }
    }

    @Test
    void withoutNoiseARealEffectIsKeptHoweverSmall() {
        List<double[]> rows = stations(100, TEMPERATURE);
        rows.forEach(row -> row[2] = Math.sin(row[0] / 4e4) * Math.cos(row[1] / 5e4) + 1e-5 * row[3]);

        assertThat(fit("idw", rows).method()).contains(":covariate=true");
    }

    @Test
    void eightStationsShowAStrongCovariate() {
        List<double[]> rows = stations(8, TEMPERATURE);
        Random random = new Random(1);
        rows.forEach(row -> row[2] += random.nextGaussian());

        assertThat(fit("idw", rows).method()).contains(":covariate=true");
    }

    @Test
    void theTermReachesSummitsAndStopsAtSeaLevel() {
        Samples samples = indexed(stations(60, TEMPERATURE));
        Surface surface = Method.parse("idw").fit(samples, JOB);
        Surface unlimited = Method.parse("idw:covariatemin=-9000").fit(samples, JOB);

        assertThat(at(surface, samples, 3500) - at(surface, samples, 1500))
                .isCloseTo(2000 * LAPSE_RATE, withinPercentage(3));
        assertThat(at(surface, samples, 20_000)).isEqualTo(at(surface, samples, 10_000));
        assertThat(at(surface, samples, -4000)).isEqualTo(at(surface, samples, 0));
        assertThat(at(unlimited, samples, -4000) - at(unlimited, samples, 0))
                .isCloseTo(-4000 * LAPSE_RATE, withinPercentage(3));
    }

    @Test
    void aCovariateOfBothSignsIsFollowedBelowZero() {
        List<double[]> rows = stations(60, TEMPERATURE);
        rows.forEach(row -> row[3] -= 1400);
        Samples samples = indexed(rows);
        Surface surface = Method.parse("idw").fit(samples, JOB);

        assertThat(at(surface, samples, 0) - at(surface, samples, -1000))
                .isCloseTo(1000 * LAPSE_RATE, withinPercentage(3));
    }

    @Test
    void aGivenCoefficientNeedsOnlyOneStation() {
        Samples one = indexed(List.<double[]>of(new double[] {0, 0, 20, 500}));

        assertThat(at(Method.parse("auto:coefficient=-0.0065").fit(one, JOB), one, 2500))
                .isCloseTo(7, within(1e-9));
        assertThat(at(Method.parse("auto").fit(one, JOB), one, 2500)).isEqualTo(20);
    }

    @Test
    void theExpectedErrorIsThatOfTheSurfaceOnTheRaster() {
        List<double[]> rows = stations(80, TEMPERATURE);
        DoubleBinaryOperator coarse = (x, y) -> height(x, y) - 300 * Math.cos(y / 1100 + x / 3100);
        Samples samples = raster(coarse).applyTo(indexed(rows));
        Surface surface = Method.parse("idw").fit(samples, JOB);

        double expected =
                ExpectedError.of(surface, samples, JOB).valuesAt(new double[] {SIDE / 2}, new double[] {SIDE / 2})[0];
        assertThat(expected).isCloseTo(rmse(surface, TEMPERATURE), withinPercentage(40));
    }

    @Test
    void aLakeIsLevelUnlessItsShoreHasNoCovariate() throws ParseException {
        Samples stations = indexed(stations(80, CovariateTest::height));
        Polygon lake = (Polygon)
                new WKTReader().read("POLYGON ((50000 50000, 50500 50000, 50500 50500, 50000 50500, 50000 50000))");
        ConstraintBuilder constraints = raster((x, y) -> x < 1000 ? Double.NaN : height(x, y));
        constraints.addLake("lake", lake, 900);
        Surface surface = Method.parse("idw").fit(constraints.applyTo(stations), JOB);

        assertThat(surface.valueAt(50_250, 50_250)).isEqualTo(900);
        assertThat(surface.valueAt(500, 500)).isNaN();

        ConstraintBuilder masked = raster((x, y) -> Double.NaN);
        masked.addLake("lake", lake, Double.NaN);
        assertThatThrownBy(() -> Method.parse("idw").fit(masked.applyTo(stations), JOB))
                .hasMessageContaining("needs the covariate along");
    }

    @Test
    @Tag("slow")
    void linesThatSpeakOfHeightsAreRefusedAndOthersAreNot() throws ParseException {
        Samples stations = indexed(stations(40, TEMPERATURE));
        Geometry line = new WKTReader().read("LINESTRING (50000 0, 50000 100000)");
        ConstraintBuilder faults = raster(CovariateTest::height);
        faults.addFault("fault", line);
        ConstraintBuilder streams = raster(CovariateTest::height);
        streams.addStream("stream", line);
        ConstraintBuilder breaklines = raster(CovariateTest::height);
        breaklines.addBreakline("ridge", new WKTReader().read("LINESTRING Z (50000 0 1, 50000 100000 2)"));
        Method auto = Method.parse("auto");

        assertThat(rmse(auto.fit(faults.applyTo(stations), JOB), TEMPERATURE)).isLessThan(0.25);
        assertThatThrownBy(() -> auto.fit(streams.applyTo(stations), JOB))
                .hasMessageContaining("cannot be combined with streams");
        assertThatThrownBy(() -> auto.fit(breaklines.applyTo(stations), JOB))
                .hasMessageContaining("breaklines that have z");
    }

    @Test
    void contourLinesAreRefused() {
        Samples contours = Samples.in(Space.PLANE)
                .describeNext(Double.NaN, 1)
                .addLine(new double[] {0, 100}, new double[] {0, 0}, new double[] {5, 5})
                .addLine(new double[] {0, 100}, new double[] {10, 10}, new double[] {6, 6})
                .build(JOB);

        assertThatThrownBy(() -> Method.parse("auto").fit(contours, JOB))
                .hasMessageContaining("cannot be combined with contour lines");
    }

    @Test
    void optionsThatCannotApplyAreRefused() {
        Samples plain = Samples.in(Space.PLANE).add(0, 0, 1).build(JOB);

        assertThatThrownBy(() -> Method.parse("idw:coefficient=1").fit(plain, JOB))
                .hasMessageContaining("there is none");
        assertThatThrownBy(() -> Method.parse("idw:covariate=false:coefficient=1"))
                .hasMessageContaining("do not apply");
        assertThatThrownBy(() -> Method.parse("idw:covariatemin=5:covariatemax=5"))
                .hasMessageContaining("above covariatemin");
    }
}
