package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Which samples a fit takes for blunders. The ground is rolling, with noise of 0.1, and samples are about 33 apart. */
class RobustFitTest {

    private static final String MODEL = "rbf-pum:kernel=multiquadric:power=1.5:shape=0.1:smoothing=0.01";
    private static final String ROBUST = MODEL + ":robust=true";

    /** A fit, with what it reported. */
    private static final class Fit implements Monitor {
        final List<Map<?, ?>> blunders = new ArrayList<>();
        final Surface surface;

        Fit(String method, Samples samples) {
            this.surface = Method.parse(method).fit(samples, Job.on(Runnable::run, 1, this));
        }

        Fit(String method, List<double[]> rows) {
            this(method, samplesOf(rows));
        }

        @Override
        public void member(String name, Object value) {
            if (name.equals("blunders")) {
                ((List<?>) value).forEach(entry -> blunders.add((Map<?, ?>) entry));
            }
        }

        double[] reported(String name) {
            return blunders.stream()
                    .mapToDouble(entry -> ((Number) Objects.requireNonNull(entry.get(name))).doubleValue())
                    .toArray();
        }

        void assertRejectsJust(List<double[]> rows) {
            assertThat(DoubleStream.of(reported("value")).sorted().toArray())
                    .containsExactly(
                            rows.stream().mapToDouble(row -> row[2]).sorted().toArray(), within(1e-6));
        }
    }

    private static Samples samplesOf(List<double[]> rows) {
        return Scatter.samples(Space.PLANE, rows, Job.unmonitored());
    }

    private static double heightAt(double x, double y) {
        return 300 + 0.02 * x + 5 * Math.sin(x / 190) * Math.cos(y / 220);
    }

    private static List<double[]> ground() {
        return Scatter.RANDOM.rows(1, RobustFitTest::heightAt, 0.1);
    }

    /** The ground with a feature on it, as a function of the offset from the middle, where there is a sample. */
    private static List<double[]> groundWith(DoubleBinaryOperator feature) {
        List<double[]> rows = ground();
        rows.add(at(500, 500, 0));
        rows.forEach(row -> row[2] += feature.applyAsDouble(row[0] - 500, row[1] - 500));
        return rows;
    }

    private static double[] at(double x, double y, double aboveGround) {
        return new double[] {x, y, heightAt(x, y) + aboveGround};
    }

    /** Moves the first rows up and down in turn, by one to three times a size, and returns them. */
    private static List<double[]> spoil(List<double[]> rows, int count, double size) {
        for (int i = 0; i < count; i++) {
            rows.get(i)[2] += size * (1 + i % 3) * (i % 2 == 0 ? 1 : -1);
        }
        return rows.subList(0, count);
    }

    @Test
    void autoFitsWhatItWouldWithoutTheBlundersAndPinsThat() {
        List<double[]> rows = ground();
        List<double[]> blunders = spoil(rows, 5, 4);
        Fit fit = new Fit("auto", rows);
        Surface without = Scatter.fit("auto", rows.subList(5, rows.size()));

        fit.assertRejectsJust(blunders);
        assertThat(fit.surface.method()).isEqualTo(without.method() + ":robust=true");
        assertThat(Scatter.valuesAt(fit.surface, rows))
                .containsExactly(Scatter.valuesAt(without, rows))
                .containsExactly(Scatter.valuesAt(Scatter.fit(fit.surface.method(), rows), rows));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto:robust=false", "auto:smoothing=0", MODEL})
    void someMethodsKeepEverySample(String method) {
        List<double[]> rows = ground().subList(0, 60);
        spoil(rows, 1, 100);
        assertThat(new Fit(ROBUST, rows).blunders).hasSize(1);
        assertThat(new Fit(method, rows).blunders).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"RANDOM, 1, 5", "RANDOM, 45, 5", "RANDOM, 12, 2.5", "CLUSTERED, 9, 5", "TRACKS, 9, 5"})
    void findsBlundersOfAnyRateInAnyPattern(Scatter scatter, int count, double size) {
        List<double[]> rows = scatter.rows(2, RobustFitTest::heightAt, 0.1);
        List<double[]> blunders = spoil(rows, count, size);
        new Fit(ROBUST, rows).assertRejectsJust(blunders);
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 0.1, -1, 1e30})
    void reportsASlippedDigitWithTheValueThatWasExpected(double factor) {
        Fit fit = new Fit(ROBUST, groundWith((x, y) -> x == 0 ? (factor - 1) * heightAt(500, 500) : 0));
        assertThat(fit.reported("x")).containsExactly(500);
        assertThat(fit.reported("expected")).containsExactly(new double[] {heightAt(500, 500)}, within(0.3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 0.1, -1})
    void theSameSlipAtTwoNeighboursIsNoFeature(double factor) {
        List<double[]> rows = new ArrayList<>(ground().subList(0, 100));
        List<double[]> pair = List.of(at(500, 500, 0), at(530, 510, 0));
        pair.forEach(row -> row[2] *= factor);
        rows.addAll(pair);
        new Fit(ROBUST, rows).assertRejectsJust(pair);
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 40", "0, 5, 40", "200, 1, 10", "200, 5, 10"})
    void findsSpikesOnASmoothHill(double base, int count, double size) {
        List<double[]> rows = Scatter.RANDOM
                .rows(7, (x, y) -> base + 100 * Math.exp(-Math.pow(Math.hypot(x - 500, y - 500) / 250, 2)), 0)
                .subList(0, 400);
        List<double[]> blunders = spoil(rows, count, size);
        new Fit(ROBUST, rows).assertRejectsJust(blunders);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.0015})
    void findsASpikeAmongLevelOrRoundedValues(double slope) {
        List<double[]> rows =
                Scatter.RANDOM.rows(8, (x, y) -> Math.rint(100 + slope * x), 0).subList(0, 150);
        assertThat(new Fit(ROBUST, rows).blunders).isEmpty();
        List<double[]> blunders = spoil(rows, 1, 50);
        new Fit(ROBUST, rows).assertRejectsJust(blunders);
    }

    @Test
    void findsAWarmReadingAmongAFewStations() {
        List<double[]> rows = Scatter.RANDOM.rows(9, (x, y) -> 15 + x / 500, 1).subList(0, 70);
        List<double[]> blunders = spoil(rows, 1, 30);
        new Fit(ROBUST, rows).assertRejectsJust(blunders);
    }

    @Test
    void keepsASharpSummitAmongBlunders() {
        List<double[]> rows = groundWith((x, y) -> 300 * Math.exp(-Math.hypot(x, y) / 50));
        List<double[]> blunders = spoil(
                rows.stream()
                        .filter(row -> Math.hypot(row[0] - 500, row[1] - 500) > 250)
                        .toList(),
                12,
                20);
        new Fit(ROBUST, rows).assertRejectsJust(blunders);
    }

    @Test
    void crossValidationFlagsWhatAutoRejectsEvenIfTheMethodPredictsPoorly() {
        List<double[]> rows = ground().subList(0, 300);
        List<double[]> blunders = spoil(rows, 3, 3);
        new Fit(ROBUST, rows).assertRejectsJust(blunders);

        CrossValidation validation = CrossValidation.of(Method.parse("idw"), samplesOf(rows), Job.unmonitored());
        assertThat(blunders)
                .allMatch(row -> validation.verdictOn(row[0], row[1], 0, row[2]).isOutlier());
    }

    @Test
    void keepsAStormAmongBlunders() {
        List<double[]> rows = Scatter.RANDOM.rows(3, (x, y) -> 0, 1);
        rows.forEach(row -> row[2] = Math.max(0, row[2]));
        rows.add(new double[] {500, 500, 80});
        rows.subList(0, 8).forEach(row -> row[2] = -50);
        new Fit(ROBUST, rows).assertRejectsJust(rows.subList(0, 8));
    }

    @Test
    void theReportHasTheFullCoordinatesAndTellsOfRepeatedReadings() {
        List<double[]> rows = ground();
        rows.addAll(List.of(at(500.1234, 500, 0), at(500.1234, 500, 30)));
        Fit fit = new Fit(ROBUST, rows);
        assertThat(fit.reported("x")).containsExactly(500.1234);
        assertThat(fit.reported("readings")).containsExactly(2);
    }

    @Test
    void anAdjacentPairIsAFeatureUnlessTheSurveyHasOtherBlunders() {
        List<double[]> rows = ground();
        List<double[]> pair = List.of(at(500, 500, 10), at(510, 505, 11));
        rows.addAll(pair);
        assertThat(new Fit(ROBUST, rows).blunders).isEmpty();

        List<double[]> others = spoil(rows, 8, 5);
        new Fit(ROBUST, rows)
                .assertRejectsJust(Stream.concat(pair.stream(), others.stream()).toList());
    }

    @Test
    void aPairOfOppositeSignsIsNoFeature() {
        List<double[]> rows = ground();
        List<double[]> pair = List.of(at(500, 500, 10), at(510, 505, -11));
        rows.addAll(pair);
        new Fit(ROBUST, rows).assertRejectsJust(pair);
    }

    enum Feature {
        SUMMIT((x, y) -> Math.max(0, 60 - Math.hypot(x, y))),
        NEEDLE((x, y) -> 60 * Math.exp(-(x * x + y * y) / 900)),
        PIT((x, y) -> Math.hypot(x, y) < 45 ? -15 : 0),
        CLIFF((x, y) -> x + 80 * Math.sin(y / 40) > 0 ? 30 : 0),
        DITCH((x, y) -> Math.abs(x - 0.4 * y) < 10 ? -3 : 0),
        BUILDINGS((x, y) -> (x + 500) % 200 < 70 && (y + 500) % 200 < 70 ? 10 : 0);

        @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
        private final DoubleBinaryOperator height;

        Feature(DoubleBinaryOperator height) {
            this.height = height;
        }
    }

    @ParameterizedTest
    @EnumSource(Feature.class)
    void keepsRealFeatures(Feature feature) {
        assertThat(new Fit(ROBUST, groundWith(feature.height)).surface.method()).isEqualTo(MODEL);
    }

    @Test
    void keepsAnIsland() {
        List<double[]> rows = ground();
        rows.removeIf(row -> Math.hypot(row[0] - 500, row[1] - 500) < 120);
        rows.add(at(500, 500, 50));
        assertThat(new Fit(ROBUST, rows).blunders).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2, 1})
    void keepsAStormAtOneGaugeAmongDryOnesOrDrizzle(double drizzle) {
        List<double[]> rows = Scatter.RANDOM.rows(3, (x, y) -> 0, drizzle);
        rows.forEach(row -> row[2] = Math.max(0, row[2]));
        rows.add(new double[] {500, 500, 80});
        assertThat(new Fit(ROBUST, rows).blunders).isEmpty();
    }

    @Test
    void keepsTheTailOfLognormalValues() {
        List<double[]> rows = Scatter.RANDOM.rows(4, (x, y) -> Math.sin(x / 100), 1.5);
        rows.forEach(row -> row[2] = Math.exp(row[2]));
        assertThat(new Fit(ROBUST, rows).blunders).isEmpty();
    }

    @Test
    void roundOffInExactValuesIsNoBlunderButASpikeIs() {
        for (DoubleBinaryOperator field : List.of(Scatter.PLANE, Scatter.HILLS)) {
            List<double[]> rows = Scatter.RANDOM.rows(5, field, 0);
            assertThat(new Fit(ROBUST, rows).blunders).isEmpty();
            List<double[]> blunders = spoil(rows, 2, 100);
            new Fit(ROBUST, rows).assertRejectsJust(blunders);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 19})
    void aFewSamplesCannotShowABlunder(int count) {
        List<double[]> rows = ground().subList(0, count);
        spoil(rows, 1, 1000);
        assertThat(new Fit(ROBUST + ":threshold=6:deviation=0.1", rows).blunders)
                .isEmpty();
        assertThat(new Fit(ROBUST, rows).blunders).isEmpty();
    }

    @Test
    void theVerdictsDoNotDependOnUnitOriginOrOrder() {
        List<double[]> rows = ground();
        spoil(rows, 30, 0.8);
        List<double[]> moved = new ArrayList<>(rows.stream()
                .map(row -> new double[] {row[0] + 5e5, row[1] + 5e6, 1000 * row[2]})
                .toList());
        Collections.reverse(moved);
        double[] values = new Fit(ROBUST, rows).reported("value");

        assertThat(values).hasSizeBetween(5, 29);
        assertThat(new Fit(ROBUST, moved).reported("value"))
                .containsExactly(
                        DoubleStream.of(values).map(value -> 1000 * value).toArray(), within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 1", "3, 0"})
    void aResidualCountsAgainstTheErrorOfItsSample(double error, int blunders) {
        Samples.Builder builder = Samples.in(Space.PLANE).describeNext(0.1, Double.NaN);
        ground().subList(0, 250).forEach(row -> builder.add(row[0], row[1], row[2]));
        builder.describeNext(error, Double.NaN).add(500, 500, at(500, 500, 10)[2]);
        Samples samples = builder.build(Job.unmonitored());

        assertThat(new Fit(ROBUST, samples).blunders).hasSize(blunders);
        assertThat(CrossValidation.of(Method.parse(MODEL), samples, Job.unmonitored())
                        .verdictOn(500, 500, 0, at(500, 500, 10)[2])
                        .isOutlier())
                .isEqualTo(blunders > 0);
    }

    @Test
    void aBlunderIsFoundBesideAFaultAndALineExplainsASpike() {
        List<double[]> rows = groundWith((x, y) -> x > 30 ? 100 : x == 0 ? 5 : 0);
        rows.add(at(200, 500, -5));
        ConstraintBuilder lines = new ConstraintBuilder(Space.PLANE, 1);
        lines.addFault("fault", northwards(530));
        lines.addStream("gully", northwards(201));
        assertThat(new Fit(ROBUST, lines.applyTo(samplesOf(rows))).reported("x"))
                .containsExactly(500);
    }

    private static Geometry northwards(double x) {
        return new GeometryFactory()
                .createLineString(new Coordinate[] {new Coordinate(x, -10), new Coordinate(x, 1010)});
    }

    @Test
    void findsABlunderAtThePole() {
        List<double[]> rows = ground();
        for (double[] row : rows) {
            double latitude = 90 - Math.hypot(row[0] - 500, row[1] - 500) / 20;
            row[0] = Math.toDegrees(Math.atan2(row[1] - 500, row[0] - 500));
            row[1] = latitude;
        }
        rows.add(new double[] {0, 90, at(500, 500, 5)[2]});
        Fit fit = new Fit(ROBUST, Scatter.samples(Space.sphere(6.4e6), rows, Job.unmonitored()));
        assertThat(fit.reported("y")).containsExactly(90);
    }

    @Test
    @Tag("slow")
    void aLargeSurveyPinsItsCriterion() {
        Random random = new Random(6);
        List<double[]> rows = Stream.generate(
                        () -> at(1000 * random.nextDouble(), 1000 * random.nextDouble(), 0.1 * random.nextGaussian()))
                .limit(110_000)
                .toList();
        List<double[]> blunders = spoil(rows, 200, 5);
        Fit fit = new Fit("auto", rows);

        fit.assertRejectsJust(blunders);
        assertThat(fit.surface.method()).contains(":robust=true:threshold=");
        assertThat(Scatter.rmse(
                        fit.surface,
                        blunders.stream().map(row -> at(row[0], row[1], 0)).toList()))
                .isLessThan(0.1);
        assertThat(Scatter.valuesAt(Scatter.fit(fit.surface.method(), rows), blunders))
                .containsExactly(Scatter.valuesAt(fit.surface, blunders));
    }

    @Test
    void halfACriterionIsRefused() {
        assertThatThrownBy(() -> Method.parse("auto:robust=true:threshold=8"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Give both");
    }
}
