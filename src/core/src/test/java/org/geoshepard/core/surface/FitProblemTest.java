package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.blend.NearestBlend;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.index.Column;
import org.geoshepard.core.internal.index.Columns;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.method.Interpolator;
import org.geoshepard.core.internal.problem.Constraints;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.validation.Folds;
import org.geoshepard.core.internal.validation.Residuals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Columns and constraints reach every fit that is made from some samples, or are rejected. */
class FitProblemTest {
    private static final Job JOB = Job.unmonitored();

    /** A method that supports every column, records its problems and predicts 0. */
    private static final class Recorder implements Interpolator {
        final List<FitProblem> problems = new ArrayList<>();

        @Override
        public Fitted solve(FitProblem problem, Job job) {
            problems.add(problem);
            return new Fitted(
                    new NearestBlend(problem.samples(), sample -> new NodalFunction.Constant(0), 1, 2, true),
                    "recorder");
        }

        @Override
        public Set<Column> supportedColumns() {
            return EnumSet.allOf(Column.class);
        }
    }

    /** Sixty samples, each of which has its value in every row of a column too. */
    private static Samples samplesWith(Column column, Space space) {
        Samples.Builder builder = Samples.in(space);
        double[] values = IntStream.rangeClosed(1, 60).asDoubleStream().toArray();
        Random random = new Random(1);
        for (double value : values) {
            builder.add(50 * random.nextDouble(), 50 * random.nextDouble(), random.nextDouble(), value);
        }
        return builder.build(
                switch (column) {
                    case WEIGHT -> Columns.NONE.withWeights(values);
                    case COVARIATE -> Columns.NONE.withCovariates(values);
                    case GRADIENT -> Columns.NONE.withGradients(values, values, values);
                },
                JOB);
    }

    private static void assertKeeps(Column column, IndexedSamples samples) {
        Columns columns = samples.columns();
        for (int i = 0; i < samples.size(); i++) {
            double entry = switch (column) {
                case WEIGHT -> columns.weight(i);
                case COVARIATE -> columns.covariate(0, i);
                case GRADIENT -> columns.gradient(i).z();
            };
            assertThat(entry).isEqualTo(samples.value(i));
        }
    }

    /** Parallel contours, 10 apart, at the given levels. */
    private static Samples.Builder contours(Space space, double... levels) {
        Samples.Builder builder = Samples.in(space);
        for (int i = 0; i < levels.length; i++) {
            builder.addLine(new double[] {0, 100}, new double[] {10 * i, 10 * i}, new double[] {levels[i], levels[i]});
        }
        return builder;
    }

    static List<String> methods() {
        return Method.names();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aMethodRejectsEachColumnThatItWouldIgnore(String method) {
        boolean takesWeights =
                List.of("auto", "rbf-pum", "idw", "mls", "linear", "quadratic").contains(method);
        for (Column column : takesWeights ? List.of(Column.GRADIENT) : List.of(Column.WEIGHT, Column.GRADIENT)) {
            assertThatThrownBy(() -> Method.parse(method).fit(samplesWith(column, Space.PLANE), JOB))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("does not support " + column.name().toLowerCase(Locale.ROOT));
        }
    }

    @Test
    void whatBuildsOnAMethodRejectsColumnsToo() throws ParseException {
        Samples samples = samplesWith(Column.GRADIENT, Globe.UNIT);
        Method idw = Method.parse("idw");
        Surface surface = Scatter.fit("idw", Globe.UNIT, List.of(new double[] {0, 0, 1}));
        Zones zones = Zones.of(List.of(new WKTReader().read("POLYGON ((0 0, 20 0, 20 20, 0 20, 0 0))")), JOB);
        assertThatThrownBy(() -> CrossValidation.of(idw, samples, JOB))
                .hasMessageContaining("does not support gradients");
        assertThatThrownBy(() -> ExpectedError.of(surface, samples, JOB))
                .hasMessageContaining("does not support gradients");
        assertThatThrownBy(() -> zones.fitSeparately(idw, samples, JOB))
                .hasMessageContaining("does not support gradients");
    }

    @Test
    void linesAndTheVerticalScaleSearchRejectColumns() {
        Columns weights = Columns.NONE.withWeights(new double[] {1});
        assertThatThrownBy(() -> contours(Space.PLANE, 5).add(1, 1, 1).build(weights, JOB))
                .hasMessageContaining("lines does not support weights");
        assertThatThrownBy(() ->
                        samplesWith(Column.GRADIENT, Space.PLANE.withHeights()).bestVerticalScale(JOB))
                .hasMessageContaining("vertical scale does not support gradients");
    }

    @ParameterizedTest
    @EnumSource
    void everyFoldKeepsItsColumns(Column column) {
        Samples samples = samplesWith(column, Space.PLANE);
        Recorder method = new Recorder();
        Residuals.of(method, samples.problem, Folds.apart(samples.indexed(), 4, JOB), JOB);
        assertThat(method.problems).hasSize(4).allSatisfy(fold -> assertKeeps(column, fold.samples()));
    }

    @ParameterizedTest
    @EnumSource
    void aChangeOfVerticalScaleKeepsColumnsAsTheyAre(Column column) {
        assertKeeps(
                column,
                samplesWith(column, Space.PLANE.withHeights())
                        .stretched(64, JOB)
                        .indexed());
    }

    @Test
    void onlyContoursGiveLevels() {
        Samples samples = contours(Space.PLANE, 30, -0.0, 10, 30, 0)
                .addLine(new double[] {0, 50}, new double[] {55, 55}, new double[] {7, 8})
                .addLine(new double[] {3, 3}, new double[] {4, 4}, new double[] {9, 9})
                .add(5, 5, 20)
                .build(JOB);
        assertThat(samples.problem.constraints().contours().levels()).containsExactly(0.0, 10.0, 30.0);
        assertThat(samplesWith(Column.WEIGHT, Space.PLANE).problem.constraints())
                .isEqualTo(Constraints.NONE);
    }

    @Test
    void aChangeOfVerticalScaleKeepsConstraints() {
        Samples samples =
                contours(Space.PLANE.withHeights(), -0.0, 10).build(JOB).stretched(4, JOB);
        assertThat(samples.problem.constraints().contours().levels()).containsExactly(0.0, 10.0);
    }

    @Test
    void aFoldDoesNotKnowTheLevelThatItLeavesOut() {
        Samples samples = contours(Space.PLANE, 0, 10, 20).build(JOB);
        int[] levels = IntStream.range(0, samples.size())
                .map(i -> (int) samples.indexed().value(i) / 10)
                .toArray();
        Recorder method = new Recorder();
        Residuals.of(method, samples.problem, new Folds(levels, 3, "levels"), JOB);
        assertThat(method.problems)
                .map(fold -> fold.constraints().contours().levels())
                .containsExactly(List.of(10.0, 20.0), List.of(0.0, 20.0), List.of(0.0, 10.0));
    }

    @Test
    void aSubsetHasItsOwnSpacing() {
        Samples lattice = Scatter.samples(Space.PLANE, Scatter.LATTICE.rows(1, Scatter.PLANE, 0), JOB);
        Points points = lattice.indexed().points();
        int[] everyOther = IntStream.range(0, points.size)
                .filter(i -> points.x[i] % 69 == 0 && points.y[i] % 69 == 0)
                .toArray();
        // Gaps are rounded to two digits.
        assertThat(lattice.problem.subset(everyOther, JOB).spacing().typicalGap())
                .isCloseTo(2 * lattice.problem.spacing().typicalGap(), withinPercentage(5));
    }
}
