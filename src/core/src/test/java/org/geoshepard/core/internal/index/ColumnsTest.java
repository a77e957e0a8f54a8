package org.geoshepard.core.internal.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnsTest {
    private static final Job JOB = Job.unmonitored();
    private static final double NAN = Double.NaN;

    /** Indexes rows of x, y, value, weight, two covariates and three components of the gradient. */
    private static IndexedSamples index(List<double[]> rows) {
        return index(
                rows,
                Columns.NONE
                        .withWeights(column(rows, 3))
                        .withCovariates(column(rows, 4), column(rows, 5))
                        .withGradients(column(rows, 6), column(rows, 7), column(rows, 8)));
    }

    private static IndexedSamples index(List<double[]> rows, Columns columns) {
        Points points = new Points(rows.size());
        rows.forEach(row -> points.add(row[0], row[1], 0));
        return IndexedSamples.of(Metric.PLANE, points, column(rows, 2), columns, JOB);
    }

    private static double[] column(List<double[]> rows, int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }

    /** The inverse of {@link #index}, as lists that compare bit for bit. */
    private static List<List<Double>> rowsOf(IndexedSamples samples) {
        Columns columns = samples.columns();
        return IntStream.range(0, samples.size())
                .mapToObj(i -> List.of(
                        samples.points().x[i],
                        samples.points().y[i],
                        samples.value(i),
                        columns.weight(i),
                        columns.covariate(0, i),
                        columns.covariate(1, i),
                        columns.gradient(i).x(),
                        columns.gradient(i).y(),
                        columns.gradient(i).z()))
                .toList();
    }

    private static List<Double> boxed(double... row) {
        return Arrays.stream(row).boxed().toList();
    }

    private static List<double[]> randomRows(int count) {
        Random random = new Random(1);
        return Stream.generate(() -> random.doubles(9, 0.1, 1000).toArray())
                .limit(count)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Rows at 25 positions, with a third of the slopes missing. */
    private static List<double[]> duplicatedRows() {
        List<double[]> rows = randomRows(1000);
        for (double[] row : rows) {
            row[0] = Math.floor(row[0] / 200);
            row[1] = Math.floor(row[1] / 200);
            row[6] = row[6] < 333 ? NAN : row[6];
        }
        return rows;
    }

    /** There are enough rows for several parallel batches. */
    @Test
    void everyRowStaysWithItsSample() {
        List<double[]> rows = randomRows(40_000);
        assertThat(Set.copyOf(rowsOf(index(rows))))
                .isEqualTo(rows.stream().map(ColumnsTest::boxed).collect(Collectors.toSet()));
    }

    @Test
    void duplicatesSumTheirWeightsAndTakeWeightedMeansOfWhatTheyHave() {
        IndexedSamples merged = index(List.of(
                new double[] {0, 0, 10, 1, 100, -4, 0.5, NAN, NAN},
                new double[] {9, 9, 77, 2, 300, 5, NAN, 0.25, NAN},
                new double[] {0, 0, 30, 3, 200, 8, 1.5, 2, NAN}));
        assertThat(rowsOf(merged))
                .containsExactly(boxed(0, 0, 25, 4, 175, 5, 1.25, 2, NAN), boxed(9, 9, 77, 2, 300, 5, NAN, 0.25, NAN));
    }

    @Test
    void mergingDoesNotDependOnTheRowOrder() {
        List<double[]> rows = duplicatedRows();
        List<List<Double>> expected = rowsOf(index(rows));
        Collections.shuffle(rows, new Random(2));
        assertThat(rowsOf(index(rows))).hasSize(25).isEqualTo(expected);
    }

    @Test
    void withoutWeightsMeansArePlainAndValuesAreThoseWithoutColumns() {
        List<double[]> rows = duplicatedRows();
        IndexedSamples plain = index(rows, Columns.NONE);
        IndexedSamples samples = index(rows, Columns.NONE.withCovariates(column(rows, 2)));
        for (int i = 0; i < plain.size(); i++) {
            assertThat(samples.value(i)).isEqualTo(plain.value(i));
            assertThat(samples.columns().covariate(0, i)).isEqualTo(plain.value(i));
            assertThat(samples.columns().weight(i)).isEqualTo(1);
        }
    }

    @Test
    void aSubsetKeepsTheRowsOfItsMembers() {
        IndexedSamples all = index(randomRows(300));
        int[] members = IntStream.range(0, 100).map(i -> 299 - 3 * i).toArray();
        assertThat(rowsOf(SampleTransforms.subset(all, members, JOB)))
                .containsExactlyInAnyOrderElementsOf(
                        Arrays.stream(members).mapToObj(rowsOf(all)::get).toList());
    }

    @Test
    void aTransformMergesTheRowsOfSamplesThatComeToCoincide() {
        IndexedSamples two = index(
                List.of(new double[] {5, 0, 10, 1, 0, 0, 4, NAN, NAN}, new double[] {5, 7, 30, 3, 4, 8, 0, 2, NAN}));
        assertThat(rowsOf(SampleTransforms.transformed(two, Metric.PLANE, position -> position.with(1, 0), JOB)))
                .containsExactly(boxed(5, 0, 25, 4, 3, 6, 1, 2, NAN));
    }

    @Test
    void countsAreSummedAndWeightTheMeansOfLaterMerges() {
        IndexedSamples two =
                index(List.of(new double[] {5, 0, 1}, new double[] {5, 0, 3}, new double[] {5, 7, 8}), Columns.NONE);
        IndexedSamples one = SampleTransforms.transformed(two, Metric.PLANE, position -> position.with(1, 0), JOB);
        assertThat(one.value(0)).isEqualTo(4);
        assertThat(one.columns().count(0)).isEqualTo(3);
        assertThat(one.columns().weight(0)).isEqualTo(1);
        assertThat(one.reweighted(weighting -> weighting.withTypicalCount(2))
                        .columns()
                        .weight(0))
                .isEqualTo(1.5);
    }

    @Test
    void absentColumnsStayAbsent() {
        IndexedSamples samples = SampleTransforms.subset(index(randomRows(9), Columns.NONE), new int[] {3, 1}, JOB);
        assertThat(samples.columns()).isSameAs(Columns.NONE);
        assertThat(samples.columns().covariateCount()).isZero();
        assertThat(samples.columns().gradient(0).x()).isNaN();
    }

    @Test
    void pagesRejectColumnsBeforeWritingAnything() {
        ByteArrayOutputStream pages = new ByteArrayOutputStream();
        assertThatThrownBy(() -> Shards.write(0, index(randomRows(2000)), pages))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("A paged index does not support weights or covariates or gradients.");
        assertThat(pages.size()).isZero();
    }

    @Test
    void onlyUnsupportedColumnsAreNamed() {
        Columns columns = index(randomRows(2)).columns();
        assertThatThrownBy(() -> columns.requireOnly(Set.of(Column.WEIGHT, Column.GRADIENT), "This"))
                .hasMessageStartingWith("This does not support covariates.");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, NAN, Double.MAX_VALUE})
    void anInvalidWeightIsRejectedByItsRow(double weight) {
        assertThatThrownBy(() -> Columns.NONE.withWeights(new double[] {1, weight}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("weight of sample 2");
    }

    @Test
    void infiniteCovariatesAndSlopesAreRejected() {
        double[] zero = {0};
        assertThatThrownBy(() -> Columns.NONE.withCovariates(zero, new double[] {Double.POSITIVE_INFINITY}))
                .hasMessageContaining("covariate of sample 1");
        assertThatThrownBy(() -> Columns.NONE.withGradients(zero, zero, new double[] {Double.NEGATIVE_INFINITY}))
                .hasMessageContaining("gradient of sample 1");
    }

    @Test
    void columnsNeedOneRowPerSample() {
        Columns two = Columns.NONE.withWeights(new double[] {1, 1});
        assertThatThrownBy(() -> two.withCovariates(new double[3])).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> index(randomRows(3), two)).isInstanceOf(IllegalArgumentException.class);
    }
}
