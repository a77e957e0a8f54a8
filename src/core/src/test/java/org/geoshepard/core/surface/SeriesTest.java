package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesTest {
    private static final int STATIONS = 40;
    private static final int MOMENTS = 8;
    private static final Job JOB = Job.unmonitored();
    private static final String PINNED = "rbf-pum:kernel=multiquadric:power=1:shape=1:persistence=0.9:lagpower=1";

    private final Random random = new Random(7);
    private final double[] x = random.doubles(STATIONS, 0, 100).toArray();
    private final double[] y = random.doubles(STATIONS, 0, 100).toArray();
    private final double[] offsets =
            DoubleStream.generate(random::nextGaussian).limit(STATIONS).toArray();

    /** A plane that changes with the moment, with the offsets of the stations and noise in some proportion. */
    private double[][] readings(double offset, double noise) {
        double[][] values = new double[MOMENTS][STATIONS];
        for (int moment = 0; moment < MOMENTS; moment++) {
            for (int i = 0; i < STATIONS; i++) {
                values[moment][i] = 10 * Math.sin(moment)
                        + 0.002 * moment * x[i]
                        + offset * offsets[i]
                        + noise * random.nextGaussian();
            }
        }
        return values;
    }

    private Series seriesOf(double[][] values, double jitter, String method) {
        List<Samples> moments = new ArrayList<>();
        for (double[] moment : values) {
            Samples.Builder samples = Samples.in(Space.PLANE);
            IntStream.range(0, STATIONS)
                    .filter(i -> !Double.isNaN(moment[i]))
                    .forEach(i -> samples.add(
                            x[i] + jitter * random.nextGaussian(), y[i] + jitter * random.nextGaussian(), moment[i]));
            moments.add(samples.build(JOB));
        }
        return Series.of(moments, Method.parse(method), JOB);
    }

    private double valueAt(Series series, int moment, int station) {
        return series.method().fit(series.completed(moment, JOB), JOB).valueAt(x[station], y[station]);
    }

    private int mostOffset() {
        return IntStream.range(0, STATIONS)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(offsets[i])))
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.001})
    void aMissingStationKeepsItsDepartureEvenIfItsPositionJitters(double jitter) {
        double[][] values = readings(2, 0.05);
        int station = mostOffset();
        double truth = values[3][station];
        values[3][station] = Double.NaN;
        Series series = seriesOf(values, jitter, "idw:persistence=auto");
        assertThat(series.completed(3, JOB).size()).isEqualTo(STATIONS);
        // The offset is over 4. What remains is noise, and the tilt of the plane between neighbours.
        assertThat(valueAt(series, 3, station)).isCloseTo(truth, within(0.3));
    }

    @Test
    void aBlunderSpreadsNeitherFromAnotherMomentNorFromANeighbour() {
        double[][] values = readings(2, 0.05);
        double truth = values[3][0];
        values[3][0] = Double.NaN;
        values[2][0] += 100;
        int nearest = IntStream.range(1, STATIONS)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.hypot(x[i] - x[0], y[i] - y[0])))
                .orElseThrow();
        values[3][nearest] += 100;
        assertThat(valueAt(seriesOf(values, 0, "idw:persistence=1"), 3, 0)).isCloseTo(truth, within(0.3));
    }

    @Test
    void addsNothingWhereDeparturesDoNotPersist() {
        double[][] values = readings(0, 1);
        values[3][0] = Double.NaN;
        Series series =
                seriesOf(values, 0, "rbf-pum:kernel=multiquadric:power=1:shape=1:smoothing=1000:persistence=auto");
        assertThat(series.options()).isEmpty();
        assertThat(series.completed(3, JOB).size()).isEqualTo(STATIONS - 1);
    }

    @Test
    void autoKeepsLocalOffsetsWithoutOvershootBetweenCloseStations() {
        x[1] = x[0] + 0.05;
        y[1] = y[0];
        offsets[0] = 1;
        offsets[1] = -1;
        double[][] values = readings(2, 0.05);
        double truth = values[3][0];
        values[3][0] = Double.NaN;
        Series series = seriesOf(values, 0, "auto");
        Surface surface = series.method().fit(series.completed(3, JOB), JOB);
        assertThat(surface.valueAt(x[0], y[0])).isCloseTo(truth, within(0.3));
        assertThat(surface.valueAt(x[0] - 0.5, y[0])).isBetween(values[3][1], truth);
    }

    @Test
    void aMomentWithoutNoiseIsNotSmoothedForTheNoiseOfOthers() {
        double[][] values = readings(0, 1);
        Arrays.setAll(values[3], i -> Math.sin(x[i] / 40) + Math.cos(y[i] / 50));
        double truth = values[3][0];
        values[3][0] = Double.NaN;
        Series series = seriesOf(values, 0, "auto");
        assertThat(series.method() + series.options()).isEqualTo("auto:persistence=0");
        // A hundredth of the noise of the other moments.
        assertThat(valueAt(series, 3, 0)).isCloseTo(truth, within(0.01));
    }

    @Test
    void aReadingThatIsHeldOutIsPredictedAsIfItWereMissing() {
        double[][] values = readings(2, 0.3);
        values[3][5] += 1;
        double predicted = seriesOf(values, 0, PINNED)
                .crossValidate(3, JOB)
                .verdictOn(x[5], y[5], 0, values[3][5])
                .predicted();
        values[3][5] = Double.NaN;
        assertThat(predicted).isCloseTo(valueAt(seriesOf(values, 0, PINNED), 3, 5), within(1e-9));
    }

    @Test
    void infersABoundFromAllMomentsTogether() {
        double[][] values = readings(1, 0);
        for (int moment = 0; moment < MOMENTS; moment++) {
            Arrays.setAll(values[moment], i -> 1 + random.nextDouble());
            values[moment][moment] = 0;
        }
        assertThat(seriesOf(values, 0, "auto:persistence=0").method().toString())
                .contains(":min=0");
        values[0][1] = -1;
        assertThat(seriesOf(values, 0, "auto:persistence=0").method().toString())
                .doesNotContain(":min");
    }

    @Test
    void refusesPersistenceWithoutOtherMoments() {
        Samples samples = Samples.in(Space.PLANE).add(0, 0, 1).build(JOB);
        assertThatThrownBy(() -> Method.parse(PINNED).fit(samples, JOB)).hasMessageContaining("Give timeAttr");
        assertThatThrownBy(() -> Series.of(List.of(samples), Method.parse(PINNED), JOB))
                .hasMessageContaining("several moments");
        assertThatThrownBy(() -> Method.parse("auto:halflife=3")).hasMessageContaining("need a persistence");
    }
}
