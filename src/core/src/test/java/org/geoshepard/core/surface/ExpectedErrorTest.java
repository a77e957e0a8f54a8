package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExpectedErrorTest {
    private static final Job JOB = Job.unmonitored();

    private static ExpectedError errorOf(String method, List<double[]> rows) {
        Samples samples = Scatter.samples(Space.PLANE, rows, JOB);
        return ExpectedError.of(Method.parse(method).fit(samples, JOB), samples, JOB);
    }

    private static double[] at(ExpectedError error, List<double[]> rows) {
        return error.valuesAt(Scatter.column(rows, 0), Scatter.column(rows, 1));
    }

    private static double at(ExpectedError error, double x, double y) {
        return error.valuesAt(new double[] {x}, new double[] {y})[0];
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto:anisotropy=1", "idw", "triangular"})
    void twiceTheErrorCoversMostNewMeasurements(String method) {
        List<double[]> rows = Scatter.RANDOM.rows(1, Scatter.HILLS, 2);
        List<double[]> checks = Scatter.RANDOM.rows(2, Scatter.HILLS, 2);
        double[] values = Scatter.valuesAt(Scatter.fit(method, rows), checks);
        double[] errors = at(errorOf(method, rows), checks);
        assertThat(percentCovered(values, errors, checks)).isBetween(90.0, 98.0);
    }

    @Test
    void twiceTheErrorCoversMostNewMeasurementsBetweenNoisyProfiles() {
        List<double[]> rows = Scatter.TRACKS.rows(1, Scatter.HILLS, 15);
        List<double[]> checks = Scatter.RANDOM.rows(2, Scatter.HILLS, 15);
        double[] values = Scatter.valuesAt(Scatter.fit("idw", rows), checks);
        assertThat(percentCovered(values, at(errorOf("idw", rows), checks), checks))
                .isBetween(90.0, 99.0);
    }

    private static double percentCovered(double[] values, double[] errors, List<double[]> checks) {
        long covered = IntStream.range(0, values.length)
                .filter(i -> Math.abs(values[i] - checks.get(i)[2]) <= 2 * errors[i])
                .count();
        return 100.0 * covered / values.length;
    }

    @Test
    void theErrorIsGreaterOnRoughGroundAndInAGap() {
        List<double[]> rows =
                Scatter.RANDOM.rows(1, (x, y) -> (x < 500 ? 0.1 : 1) * (Scatter.HILLS.applyAsDouble(x, y) - 500), 0);
        rows.removeIf(row -> Math.hypot(row[0] - 780, row[1] - 300) < 120);
        ExpectedError error = errorOf("idw", rows);
        assertThat(at(error, 780, 800)).isGreaterThan(2 * at(error, 150, 800));
        assertThat(at(error, 780, 300)).isGreaterThan(2 * at(error, 780, 800));
    }

    @Test
    void rejectedBlundersDoNotInflateTheErrorAroundThem() {
        List<double[]> rows = Scatter.RANDOM.rows(1, Scatter.HILLS, 1);
        List<double[]> spoilt = IntStream.range(0, rows.size())
                .mapToObj(i -> new double[] {rows.get(i)[0], rows.get(i)[1], rows.get(i)[2] + (i % 100 == 0 ? 300 : 0)})
                .toList();
        List<double[]> checks = Scatter.RANDOM.rows(2, Scatter.HILLS, 1);
        double clean =
                Arrays.stream(at(errorOf("auto:anisotropy=1", rows), checks)).sum();
        assertThat(Arrays.stream(at(errorOf("auto:anisotropy=1", spoilt), checks))
                                .sum()
                        / clean)
                .isBetween(0.85, 1.15);
    }

    @Test
    void theErrorIsGreaterAmongPoorSamplesAndCoversTheTruthThere() {
        Random random = new Random(1);
        Samples.Builder builder = Samples.in(Space.PLANE);
        for (double[] row : Scatter.RANDOM.rows(1, Scatter.HILLS, 0)) {
            double error = row[0] < 500 ? 0.5 : 10;
            builder.describeNext(error, Double.NaN).add(row[0], row[1], row[2] + error * random.nextGaussian());
        }
        Samples samples = builder.build(JOB);
        Surface surface = Method.parse("auto:anisotropy=1").fit(samples, JOB);
        ExpectedError error = ExpectedError.of(surface, samples, JOB);
        assertThat(at(error, 800, 500)).isGreaterThan(2 * at(error, 200, 500));
        List<double[]> checks = Scatter.RANDOM.rows(2, Scatter.HILLS, 0.5).stream()
                .filter(row -> row[0] > 500)
                .toList();
        double[] values = Scatter.valuesAt(surface, checks);
        double[] errors = at(error, checks);
        double meanSquare = IntStream.range(0, values.length)
                .mapToDouble(i -> Math.pow((values[i] - checks.get(i)[2]) / errors[i], 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(meanSquare)).as("true over expected errors").isBetween(0.65, 1.3);
    }

    @Test
    void dryGaugesDoNotHideTheErrorInAStorm() {
        DoubleBinaryOperator storm = (x, y) -> Math.max(0, 30 - Math.hypot(x - 500, y - 500) / 3);
        List<double[]> rows = Scatter.RANDOM.rows(1, storm, 0);
        assertThat(at(errorOf("idw", rows), 500, 500)).isBetween(1.0, 30.0);
    }

    @Test
    void exactFieldsAndTinySurveysGiveFiniteErrors() {
        List<double[]> plane = Scatter.RANDOM.rows(1, Scatter.PLANE, 0);
        assertThat(at(errorOf("auto", plane.subList(0, 100)), 500, 500)).isBetween(0.0, 1e-6);
        assertThat(at(errorOf("idw", Scatter.LATTICE.rows(1, (x, y) -> 0, 0)), 500, 500))
                .isZero();
        assertThat(at(errorOf("auto", plane.subList(0, 2)), 500, 500)).isBetween(1.0, 1000.0);
    }

    @Test
    void theErrorDoesNotDependOnTheRowOrder() {
        List<double[]> rows = Scatter.TRACKS.rows(1, Scatter.HILLS, 1);
        List<double[]> targets = Scatter.RANDOM.rows(2, Scatter.HILLS, 0);
        double[] errors = at(errorOf("idw", rows), targets);
        Collections.reverse(rows);
        assertThat(at(errorOf("idw", rows), targets)).isEqualTo(errors);
    }
}
