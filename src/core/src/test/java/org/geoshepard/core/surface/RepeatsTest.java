package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.repeat.Jitter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stations count by their readings, whether or not their coordinates jitter. */
class RepeatsTest {
    private static final Job JOB = Job.unmonitored();

    private static double field(double x, double y) {
        return 5 * Math.sin(x / 2500) * Math.cos(y / 3000);
    }

    /** Rows of x, y and value at stations over 10 km, with a noise of 1. Only the positions depend on the jitter. */
    static List<double[]> readings(int stations, IntUnaryOperator visits, double jitter) {
        Random random = new Random(1);
        List<double[]> rows = new ArrayList<>();
        for (int station = 0; station < stations; station++) {
            double x = 10_000 * random.nextDouble();
            double y = 10_000 * random.nextDouble();
            for (int visit = visits.applyAsInt(station); visit > 0; visit--) {
                rows.add(new double[] {
                    x + jitter * random.nextGaussian(),
                    y + jitter * random.nextGaussian(),
                    field(x, y) + random.nextGaussian()
                });
            }
        }
        return rows;
    }

    private static List<double[]> truth() {
        return IntStream.range(0, 100)
                .mapToObj(i -> new double[] {1400 + 800 * (i % 10), 1400 + 800 * Math.floorDiv(i, 10)})
                .map(at -> new double[] {at[0], at[1], field(at[0], at[1])})
                .toList();
    }

    private static OptionalDouble mergeDistanceOf(List<double[]> rows) {
        return Jitter.mergeDistanceOf(Scatter.samples(Space.PLANE, rows, JOB).problem, JOB);
    }

    /** Thirty sites, each with samples at some offsets, and values that depend on those. */
    private static List<double[]> sites(int each, BiFunction<Integer, Random, double[]> offsetAndValue) {
        Random random = new Random(2);
        return readings(30, station -> 1, 0).stream()
                .flatMap(site -> IntStream.range(0, each)
                        .mapToObj(i -> offsetAndValue.apply(i, random))
                        .map(own -> new double[] {site[0] + own[0], site[1] + own[1], site[2] + own[2]}))
                .toList();
    }

    @Test
    void stationsWithManyReadingsCountForMore() {
        List<double[]> rows = readings(150, station -> station % 3 == 0 ? 30 : 1, 0);
        Surface weighted = Scatter.fit("auto", rows);
        Surface plain = Scatter.fit("auto:repeats=0", rows);
        assertThat(weighted.method()).contains(":repeats=1");
        assertThat(plain.method()).doesNotContain("repeats");
        assertThat(Scatter.rmse(weighted, truth())).isLessThan(0.8 * Scatter.rmse(plain, truth()));
    }

    @Test
    void readingsThatShareTheErrorOfTheirStationCountAsOne() {
        List<double[]> once = readings(300, station -> 1, 0);
        List<double[]> copied = IntStream.range(0, once.size())
                .mapToObj(station -> Collections.nCopies(station % 4 == 0 ? 50 : 1, once.get(station)))
                .flatMap(List::stream)
                .toList();
        Surface surface = Scatter.fit("auto", copied);
        assertThat(Scatter.rmse(surface, truth())).isLessThan(1.02 * Scatter.rmse(Scatter.fit("auto", once), truth()));
        assertThat(Scatter.valuesAt(Scatter.fit(surface.method(), copied), truth()))
                .isEqualTo(Scatter.valuesAt(surface, truth()));
    }

    @Test
    void exactValuesAtJitteredPositionsAreMergedToo() {
        List<double[]> rows = readings(30, station -> 20, 0.01);
        rows.forEach(row -> row[2] = field(row[0], row[1]));
        assertThat(mergeDistanceOf(rows)).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"idw", "mls", "rbf-pum:kernel=multiquadric:shape=0.001:smoothing=1"})
    void otherMethodsCountReadingsOnlyIfAsked(String method) {
        List<double[]> once = readings(40, station -> 1, 0);
        List<double[]> repeated = new ArrayList<>(once);
        repeated.addAll(Collections.nCopies(5, once.get(0)));
        double[] expected = Scatter.valuesAt(Scatter.fit(method, once), truth());
        assertThat(Scatter.valuesAt(Scatter.fit(method, repeated), truth())).isEqualTo(expected);
        assertThat(Scatter.valuesAt(Scatter.fit(method + ":repeats=1", repeated), truth()))
                .isNotEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0.01, 20", "3, 20", "0.01, 1", "3, 1"})
    void jitteredVisitsGiveWhatExactRepeatsGive(double jitter, int fewestVisits) {
        IntUnaryOperator visits = station -> station % 2 == 0 ? 20 + station * (20 - fewestVisits) / 10 : fewestVisits;
        List<double[]> rows = readings(30, visits, jitter);
        Surface surface = Scatter.fit("auto", rows);
        double[] values = Scatter.valuesAt(surface, truth());
        // A centre is off by up to the jitter, on slopes of up to 1 in 500.
        assertThat(values)
                .containsExactly(Scatter.valuesAt(Scatter.fit("auto", readings(30, visits, 0)), truth()), within(0.03));
        assertThat(surface.method()).contains(":merge=");

        Collections.reverse(rows);
        assertThat(Scatter.valuesAt(Scatter.fit(surface.method(), rows), truth()))
                .isEqualTo(values);
    }

    @Test
    void jitteredVisitsAreMergedAcrossTheAntimeridian() {
        List<double[]> rows = readings(30, station -> 20, 0.02);
        double antimeridian = rows.get(0)[0];
        rows.replaceAll(row ->
                new double[] {Math.IEEEremainder(180 + (row[0] - antimeridian) / 500, 360), 60 + row[1] / 500, row[2]});
        Samples samples = Scatter.samples(Space.sphere(6.4e6), rows, JOB);
        IndexedSamples stations = samples.stationsOf(
                        Method.parse("auto").fit(samples, JOB).method(), JOB)
                .indexed();
        assertThat(stations.size()).isEqualTo(30);
        assertThat(stations.points().get(0).length()).isCloseTo(6.4e6, within(1e-6));
    }

    @Test
    void readingsOfOneVisitAndVisitsOfOneStationAreMergedAlike() {
        Random random = new Random(3);
        List<double[]> rows = readings(30, station -> 6, 3).stream()
                .flatMap(visit -> Stream.generate(() -> new double[] {
                            visit[0] + 0.01 * random.nextGaussian(),
                            visit[1] + 0.01 * random.nextGaussian(),
                            visit[2] + random.nextGaussian()
                        })
                        .limit(5))
                .toList();
        assertThat(mergeDistanceOf(rows).orElseThrow()).isBetween(8.0, 40.0);
    }

    @Test
    void aStationIsHeldOutWholeAndTheMaskIsThatOfTheStations() {
        Samples exact = Scatter.samples(Space.PLANE, readings(30, station -> 20, 0), JOB);
        Samples jittered = Scatter.samples(Space.PLANE, readings(30, station -> 20, 0.01), JOB);
        Method auto = Method.parse("auto");
        double[] at = readings(30, station -> 20, 0.01).get(0);
        assertThat(CrossValidation.of(auto, jittered, JOB)
                        .verdictOn(at[0], at[1], 0, at[2])
                        .predicted())
                .isCloseTo(
                        CrossValidation.of(auto, exact, JOB)
                                .verdictOn(at[0], at[1], 0, at[2])
                                .predicted(),
                        within(1e-3));
        double[] middle = {5000};
        assertThat(ExpectedError.of(auto.fit(jittered, JOB), jittered, JOB).valuesAt(middle, middle)[0])
                .isCloseTo(
                        ExpectedError.of(auto.fit(exact, JOB), exact, JOB).valuesAt(middle, middle)[0],
                        withinPercentage(1));
        assertThat(Footprints.hullMargin(jittered)).isEqualTo(Footprints.hullMargin(exact));
    }

    @Test
    void aReadingIsAnOutlierByTheScatterOfReadingsAndNotOfTheirMeans() {
        List<double[]> rows = readings(30, station -> 20, 1);
        rows.get(0)[2] += 20;
        CrossValidation validation =
                CrossValidation.of(Method.parse("auto"), Scatter.samples(Space.PLANE, rows, JOB), JOB);

        assertThat(rows)
                .filteredOn(
                        row -> validation.verdictOn(row[0], row[1], 0, row[2]).isOutlier())
                .containsExactly(rows.get(0));
    }

    @ParameterizedTest
    @EnumSource
    void scatteredSamplesAndTracksAreNotMerged(Scatter scatter) {
        assertThat(mergeDistanceOf(scatter.rows(1, Scatter.HILLS, 1))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 20, 200})
    void plotsThatSlopeAreNotMerged(int each) {
        assertThat(mergeDistanceOf(sites(each, (i, random) -> {
                    double x = 10 * random.nextDouble();
                    return new double[] {x, 10 * random.nextDouble(), 0.3 * x + 0.3 * random.nextGaussian()};
                })))
                .isEmpty();
    }

    @Test
    void plotsKeepTheirReliefAmongFarHigherHills() {
        List<double[]> rows = readings(30, station -> 25, 3);
        rows.forEach(row -> row[2] = 100 * field(row[0], row[1]));

        assertThat(mergeDistanceOf(rows)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 3, 4, 5})
    void plotsWithRipplesAreNotMerged(double wavelength) {
        assertThat(mergeDistanceOf(sites(100, (i, random) -> {
                    double x = 10 * random.nextDouble();
                    return new double[] {x, 10 * random.nextDouble(), Math.cos(2 * Math.PI * (x - 5) / wavelength)};
                })))
                .isEmpty();
    }

    @Test
    void aFewSmallPlotsAreNotMerged() {
        List<double[]> rows = sites(5, (i, random) -> {
            double x = 100 * random.nextDouble();
            return new double[] {x, 100 * random.nextDouble(), x};
        });

        assertThat(mergeDistanceOf(rows.subList(0, 25))).isEmpty();
    }

    @Test
    void aSmoothingOfZeroPassesThroughEveryReading() {
        List<double[]> rows = readings(30, station -> 3, 1);

        assertThat(mergeDistanceOf(rows)).isPresent();
        assertThat(Scatter.rmse(Scatter.fit("auto:smoothing=0", rows), rows)).isLessThan(1e-3);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 20})
    void sectionsOfAChannelAreNotMerged(int each) {
        assertThat(mergeDistanceOf(sites(each, (i, random) ->
                        new double[] {6.0 * i / each, 8.0 * i / each, Math.abs(2.0 * i / (each - 1) - 1)})))
                .isEmpty();
    }

    @Test
    void oneDensePatchWithASignalIsNotMergedWithTheStations() {
        Random random = new Random(4);
        List<double[]> rows = readings(30, station -> 20, 3);
        for (int i = 0; i < 100; i++) {
            double x = 10 * random.nextDouble();
            rows.add(new double[] {-500 + x, 10 * random.nextDouble(), x});
        }
        assertThat(mergeDistanceOf(rows)).isEmpty();
    }

    @Test
    void aGivenDistanceMergesPairsButNoTrack() {
        List<double[]> rows =
                new ArrayList<>(List.of(new double[] {0, 50, 1}, new double[] {0, 50, 1}, new double[] {3, 50, 4}));
        IntStream.range(0, 100).forEach(i -> rows.add(new double[] {i, 0, i}));
        assertThat(Scatter.samples(Space.PLANE, rows, JOB)
                        .stationsOf("idw:merge=5", JOB)
                        .size())
                .isEqualTo(101);
        assertThat(Scatter.valuesAt(Scatter.fit("idw:merge=5", rows), List.of(new double[] {1, 50})))
                .containsExactly(2);
    }

    @Test
    void aMethodThatTakesNoWeightsHasNoOptionForThem() {
        assertThatThrownBy(() -> Method.parse("triangular:repeats=1")).hasMessageContaining("no option \"repeats\"");
    }
}
