package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A precise sample is honoured, and a poor one smoothed. */
class StatedErrorsTest {
    private static final Job JOB = Job.unmonitored();
    private static final int COUNT = 200;

    private static final List<double[]> TRUTH =
            Scatter.RANDOM.rows(2, StatedErrorsTest::field, 0).subList(0, COUNT);

    private static double field(double x, double y) {
        return 100 + 20 * Math.sin(x / 300) * Math.cos(y / 400);
    }

    /** Rows of x, y, value and stated error, given the true and the stated error of each. */
    private static List<double[]> rows(IntToDoubleFunction actual, IntToDoubleFunction stated) {
        Random random = new Random(3);
        List<double[]> exact = Scatter.RANDOM.rows(1, StatedErrorsTest::field, 0);
        return IntStream.range(0, COUNT)
                .mapToObj(i -> new double[] {
                    exact.get(i)[0],
                    exact.get(i)[1],
                    exact.get(i)[2] + actual.applyAsDouble(i) * random.nextGaussian(),
                    stated.applyAsDouble(i)
                })
                .toList();
    }

    private static List<double[]> rows(IntToDoubleFunction error) {
        return rows(error, error);
    }

    private static Samples samples(List<double[]> rows) {
        Samples.Builder builder = Samples.in(Space.PLANE);
        rows.forEach(row -> builder.describeNext(row[3], Double.NaN).add(row[0], row[1], row[2]));
        return builder.build(JOB);
    }

    private static Surface fit(String method, List<double[]> rows) {
        return Method.parse(method).fit(samples(rows), JOB);
    }

    /** From 0.1 to 10. */
    private static double varying(int sample) {
        return Math.pow(10, sample % 5 / 2.0 - 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "idw", "mls", "linear", "quadratic"})
    void knownErrorsCutTheErrorOfTheSurface(String method) {
        List<double[]> rows = rows(StatedErrorsTest::varying);
        assertThat(Scatter.rmse(fit(method, rows), TRUTH))
                .isLessThan(0.7 * Scatter.rmse(Scatter.fit(method, rows), TRUTH));
    }

    @ParameterizedTest
    @ValueSource(strings = {"idw", "mls", "quadratic"})
    void derivativesAreThoseOfTheWeightedSurface(String method) {
        Surface surface = fit(method, rows(StatedErrorsTest::varying));
        double[] beside = surface.valuesAt(new double[] {499.999, 500.001}, new double[] {500, 500});
        assertThat(surface.field.jetAt(new Vector(500, 500, 0)).gradient().x())
                .isCloseTo((beside[1] - beside[0]) / 0.002, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-3})
    void aPreciseSampleAmongPoorOnesIsHonoured(double error) {
        List<double[]> rows = rows(i -> i == 0 ? error : 3);
        assertThat(Scatter.valuesAt(fit("auto", rows), rows)[0]).isCloseTo(rows.get(0)[2], within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 1e4, 1e20})
    void aPoorSampleAmongExactOnesIsSmoothed(double error) {
        List<double[]> rows = rows(i -> 0, i -> i == 0 ? error : 1e-6);
        rows.get(0)[2] += 5;
        assertThat(Scatter.valuesAt(fit("auto:robust=false", rows), rows)[0])
                .isCloseTo(rows.get(0)[2] - 5, within(0.01));
    }

    /** Rings at an interval of 10 around a cone whose summit is at 100, with one error for all. */
    private static Samples.Builder contours(double error) {
        Samples.Builder builder = Samples.in(Space.PLANE).describeNext(error, Double.NaN);
        for (int ring = 1; ring <= 5; ring++) {
            double radius = 100 * ring;
            double[] levels = new double[61];
            Arrays.fill(levels, 100 - radius / 10);
            builder.addLine(
                    IntStream.rangeClosed(0, 60)
                            .mapToDouble(i -> radius * Math.cos(Math.PI * (i % 60) / 30))
                            .toArray(),
                    IntStream.rangeClosed(0, 60)
                            .mapToDouble(i -> radius * Math.sin(Math.PI * (i % 60) / 30))
                            .toArray(),
                    levels);
        }
        return builder;
    }

    @Test
    void contoursKeepTheirIntervalsAndAPoorSpotHeightIsSmoothed() {
        Samples samples = contours(0.5)
                .describeNext(20, Double.NaN)
                .add(250, 0, 95)
                .describeNext(0.01, Double.NaN)
                .add(-250, 0, 77)
                .build(JOB);
        List<double[]> spots = List.of(new double[] {250, 0}, new double[] {-250, 0});

        Surface surface = Method.parse("auto").fit(samples, JOB);

        assertThat(surface.method()).contains(":intervals=true");
        assertThat(Scatter.valuesAt(surface, spots)).containsExactly(new double[] {75, 77}, within(0.5));
        assertThat(Scatter.valuesAt(Method.parse(surface.method()).fit(samples, JOB), spots))
                .isEqualTo(Scatter.valuesAt(surface, spots));
    }

    @Test
    void poorContoursGiveWayToPreciseSamples() {
        Samples.Builder builder = contours(5).describeNext(0.01, Double.NaN);
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            double x = 350 * random.nextDouble();
            double y = 350 * random.nextDouble();
            builder.add(x, y, 105 - Math.hypot(x, y) / 10);
        }

        Surface surface = Method.parse("auto").fit(builder.build(JOB), JOB);

        assertThat(surface.method()).contains(":contours=true").doesNotContain("intervals");
        // That is on the contour of 70.
        assertThat(Scatter.valuesAt(surface, List.of(new double[] {180, 240}))[0])
                .isCloseTo(75, within(1.0));
    }

    @Test
    void errorsMaySpanEightOrdersOfMagnitude() {
        assertThat(Scatter.rmse(fit("auto", rows(i -> Math.pow(10, i % 9 - 4))), TRUTH))
                .isLessThan(0.2);
    }

    @Test
    void equalErrorsThatAreRightChangeNothing() {
        List<double[]> rows = rows(i -> 2);
        assertThat(Scatter.valuesAt(fit("auto:robust=false", rows), TRUTH))
                .isEqualTo(Scatter.valuesAt(Scatter.fit("auto:robust=false", rows), TRUTH));
    }

    @Test
    void equalErrorsSmoothByTheirSize() {
        List<double[]> exact = rows(i -> 0);
        assertThat(Scatter.rmse(fit("auto", rows(i -> 0, i -> 1e-5)), exact)).isLessThan(1e-4);
        assertThat(Scatter.rmse(fit("auto", rows(i -> 0, i -> 2)), exact)).isBetween(0.05, 2.0);
    }

    @Test
    void errorsFarBelowTheScatterDoNoHarmAndArePinned() {
        List<double[]> rows = rows(i -> 3, i -> varying(i) / 100);
        Surface surface = fit("auto:robust=false", rows);
        assertThat(surface.method()).contains(":microscale=");
        assertThat(Scatter.rmse(surface, TRUTH)).isLessThan(1.1 * Scatter.rmse(Scatter.fit("auto", rows), TRUTH));
        assertThat(Scatter.valuesAt(fit(surface.method(), rows), TRUTH)).isEqualTo(Scatter.valuesAt(surface, TRUTH));
    }

    @Test
    void theSurfaceScalesWithTheUnitOfValuesAndErrors() {
        List<double[]> rows = rows(i -> 0, StatedErrorsTest::varying);
        List<double[]> scaled = rows.stream()
                .map(row -> new double[] {row[0], row[1], 1024 * row[2], 1024 * row[3]})
                .toList();
        assertThat(fit("auto", scaled).method()).isEqualTo(fit("auto", rows).method());
    }

    @Test
    void repeatedReadingsHaveTheErrorOfTheirWeightedMean() {
        IndexedSamples merged = samples(List.of(new double[] {0, 0, 10, 3}, new double[] {0, 0, 35, 4}))
                .indexed();
        assertThat(merged.value(0)).isCloseTo(19, within(1e-12));
        assertThat(merged.columns().error(0)).isCloseTo(2.4, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 8})
    void aFewSamplesGiveAMethodThatFitsThemAgain(int count) {
        List<double[]> rows = rows(StatedErrorsTest::varying).subList(0, count);
        Surface surface = fit("auto", rows);
        assertThat(Scatter.rmse(surface, rows)).isLessThan(10);
        assertThat(Scatter.valuesAt(fit(surface.method(), rows), TRUTH)).isEqualTo(Scatter.valuesAt(surface, TRUTH));
    }

    @ParameterizedTest
    @ValueSource(strings = {"triangular", "amls", "rbf-pum", "auto:smoothing=0", "auto:repeats=1"})
    void aMethodThatWouldIgnoreErrorsRefusesThem(String method) {
        assertThatThrownBy(() -> fit(method, rows(i -> 1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("errorAttr");
    }
}
