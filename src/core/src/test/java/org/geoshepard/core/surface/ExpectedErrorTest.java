package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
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
        long covered = IntStream.range(0, values.length)
                .filter(i -> Math.abs(values[i] - checks.get(i)[2]) <= 2 * errors[i])
                .count();
        assertThat(100.0 * covered / values.length).isBetween(90.0, 98.0);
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
