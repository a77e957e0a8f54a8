package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossValidationTest {
    private static final Job JOB = Job.unmonitored();

    private static List<CrossValidation.Verdict> verdicts(String method, List<double[]> rows) {
        Samples samples = Scatter.samples(Space.PLANE, rows, JOB);
        CrossValidation validation = CrossValidation.of(Method.parse(method), samples, JOB);
        return rows.stream()
                .map(row -> validation.verdictOn(row[0], row[1], 0, row[2]))
                .toList();
    }

    private static List<Integer> outliers(List<CrossValidation.Verdict> verdicts) {
        return IntStream.range(0, verdicts.size())
                .filter(i -> verdicts.get(i).isOutlier())
                .boxed()
                .toList();
    }

    private static double residualWithout(int sample, List<double[]> rows) {
        List<double[]> others = new ArrayList<>(rows);
        double[] heldOut = others.remove(sample);
        return heldOut[2] - Scatter.fit("idw", others).valueAt(heldOut[0], heldOut[1]);
    }

    @Test
    void aFewSamplesGetLeaveOneOut() {
        List<double[]> rows = Scatter.RANDOM.rows(1, Scatter.HILLS, 0).subList(0, 40);
        List<CrossValidation.Verdict> verdicts = verdicts("idw", rows);
        for (int sample = 0; sample < rows.size(); sample++) {
            assertThat(verdicts.get(sample).residual()).isCloseTo(residualWithout(sample, rows), within(1e-9));
        }
    }

    @Test
    void foldsComeCloseToLeaveOneOutInAnyRowOrder() {
        List<double[]> rows = Scatter.RANDOM.rows(1, Scatter.HILLS, 0).subList(0, 210);
        double exact = Math.sqrt(IntStream.range(0, rows.size())
                .mapToDouble(sample -> Math.pow(residualWithout(sample, rows), 2))
                .average()
                .orElseThrow());
        CrossValidation.Score score = CrossValidation.Score.of(verdicts("idw", rows));
        assertThat(score.rmse()).isCloseTo(exact, withinPercentage(2));

        Collections.shuffle(rows, new Random(1));
        assertThat(CrossValidation.Score.of(verdicts("idw", rows))).isEqualTo(score);
    }

    @ParameterizedTest
    @CsvSource({
        "RANDOM, auto:anisotropy=1",
        "TRACKS, auto:anisotropy=1",
        "LATTICE, triangular",
        "RANDOM, auto:smoothing=0:anisotropy=1"
    })
    void blundersAreFlaggedAndTheirNeighboursAreNot(Scatter scatter, String method) {
        List<double[]> rows = scatter.rows(1, Scatter.HILLS, 1).subList(0, 450);
        List<Integer> planted = List.of(70, 160, 251, 312, 393);
        planted.forEach(i -> rows.get(i)[2] += i % 2 == 0 ? 40 : -400);
        // A few good samples at the edges, which must be extrapolated, exceed the limit too.
        assertThat(outliers(verdicts(method, rows)))
                .containsAll(planted)
                .hasSizeLessThanOrEqualTo(planted.size() + rows.size() / 100);
    }

    @Test
    void ofTwoDuplicatePointsOnlyTheWrongOneIsFlagged() {
        List<double[]> rows =
                new ArrayList<>(Scatter.RANDOM.rows(1, Scatter.PLANE, 0).subList(0, 50));
        assertThat(outliers(verdicts("auto", rows))).isEmpty();
        rows.add(new double[] {rows.get(5)[0], rows.get(5)[1], -9999});
        assertThat(outliers(verdicts("auto", rows))).containsExactly(50);
    }

    @Test
    void contoursAreLeftOutWholeSoThatTerracesDoNotWin() {
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < 800; i++) {
            rows.add(new double[] {i % 100, 50 * Math.floorDiv(i, 100), 10 * Math.floorDiv(i, 100)});
        }
        assertThat(CrossValidation.Score.of(verdicts("idw", rows)).rmse()).isGreaterThan(3);
        assertThat(CrossValidation.Score.of(verdicts("auto", rows)).rmse()).isLessThan(1);
    }

    @Test
    void tooFewSamplesAreExplained() {
        List<double[]> rows = Scatter.RANDOM.rows(1, Scatter.HILLS, 0);
        assertThatThrownBy(() -> verdicts("idw", rows.subList(0, 1)))
                .hasMessageContaining("Give at least two locations");
        assertThatThrownBy(() -> verdicts("triangular", rows.subList(0, 3)))
                .hasMessageContaining("With only 2 training samples");
        assertThat(verdicts("auto", rows.subList(0, 2)).get(0).predicted()).isCloseTo(rows.get(1)[2], within(1e-9));
    }
}
