package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Compares the errors of means with those from a known field, which has detail on every scale down to a third of the spacing. */
class ZoneErrorsTest {
    private static final Job JOB = Job.unmonitored();
    private static final Space EARTH = Space.sphere(6.371e6);
    private static final double SIDE = 8;
    private static final String METHOD = "rbf-pum:kernel=multiquadric:power=1:shape=0.0002:smoothing=0.4";

    /** The wave numbers, amplitude and phase of each wave. */
    private static final List<double[]> WAVES = waves();

    private static List<double[]> waves() {
        Random random = new Random(1);
        return IntStream.range(0, 200)
                .mapToObj(i -> {
                    double number = 0.3 * Math.pow(200, i / 200.0);
                    double direction = random.nextDouble(2 * Math.PI);
                    return new double[] {
                        number * Math.cos(direction),
                        number * Math.sin(direction),
                        0.1 / Math.sqrt(number),
                        random.nextDouble(2 * Math.PI)
                    };
                })
                .toList();
    }

    /** The mean over a square, which for a side of 0 is the value at its centre. */
    private static double meanOf(double x, double y, double side) {
        return WAVES.stream()
                .mapToDouble(wave -> wave[2]
                        * sinc(wave[0] * side / 2)
                        * sinc(wave[1] * side / 2)
                        * Math.cos(wave[0] * x + wave[1] * y + wave[3]))
                .sum();
    }

    private static double sinc(double x) {
        return x == 0 ? 1 : Math.sin(x) / x;
    }

    /** The noise is that of the index of a sample. */
    private static Samples samples(int count, IntToDoubleFunction noise, boolean statesErrors) {
        Random random = new Random(2);
        Samples.Builder samples = Samples.in(EARTH);
        for (int i = 0; i < count; i++) {
            double x = random.nextDouble(SIDE);
            double y = random.nextDouble(SIDE) - SIDE / 2;
            samples.describeNext(statesErrors ? noise.applyAsDouble(i) : Double.NaN, Double.NaN)
                    .add(x, y, meanOf(x, y, 0) + noise.applyAsDouble(i) * random.nextGaussian());
        }
        return samples.build(JOB);
    }

    private static Geometry square(double x, double y, double side) {
        return new GeometryFactory().toGeometry(new Envelope(x - side / 2, x + side / 2, y - side / 2, y + side / 2));
    }

    private static ZoneErrors errorsOf(List<Geometry> shapes, Samples samples) {
        Zones zones = Zones.of(shapes, JOB);
        Surface surface = Method.parse(METHOD).fit(samples, JOB);
        return ZoneErrors.of(zones, surface, samples, zones.statisticsOf(surface, samples, JOB), false, JOB);
    }

    /** The root mean square of the true error over the expected one, among squares at the centres of a grid. */
    private static double calibration(Samples samples, double side, ZoneFit fit, boolean isInSeries) {
        int across = (int) Math.min(12, SIDE / side);
        List<Geometry> squares = IntStream.range(0, across * across)
                .mapToObj(i -> square(
                        SIDE * (i % across + 0.5) / across,
                        SIDE * (Math.floorDiv(i, across) + 0.5) / across - SIDE / 2,
                        side))
                .toList();
        Zones zones = Zones.of(squares, JOB);
        Surface surface = fit == ZoneFit.SEPARATE
                ? zones.fitSeparately(Method.parse(METHOD), samples, JOB)
                : Method.parse(METHOD).fit(samples, JOB);
        List<ZoneStatistics> statistics = zones.statisticsOf(surface, samples, JOB);
        ZoneErrors errors = ZoneErrors.of(zones, surface, samples, statistics, isInSeries, JOB);
        assertThat(IntStream.range(0, squares.size()).filter(zone -> fit == ZoneFit.CLIP && errors.isRemote(zone)))
                .as("remote zones")
                .isEmpty();
        return Math.sqrt(IntStream.range(0, squares.size())
                .filter(zone -> !Double.isNaN(statistics.get(zone).summary().mean()))
                .mapToDouble(zone -> {
                    Coordinate centre = squares.get(zone).getEnvelopeInternal().centre();
                    return Math.pow(
                            (statistics.get(zone).summary().mean() - meanOf(centre.x, centre.y, side))
                                    / errors.error(zone),
                            2);
                })
                .average()
                .orElseThrow());
    }

    enum ZoneFit {
        CLIP,
        SEPARATE
    }

    /** The zones hold from none to 35 samples. From 25 of them, the ratio is uncertain by 15 %. */
    @ParameterizedTest
    @CsvSource({
        "0.001, 0, CLIP, false",
        "0.4, 0, CLIP, false",
        "1.6, 0, CLIP, false",
        "1.6, 0.3, CLIP, false",
        "0.8, 0.1, CLIP, true",
        "0.6, 0, SEPARATE, false",
        "1.6, 0.1, SEPARATE, false"
    })
    @Tag("slow")
    void theErrorIsThatOfTheTrueMean(double side, double noise, ZoneFit fit, boolean isInSeries) {
        assertThat(calibration(samples(900, sample -> noise, false), side, fit, isInSeries))
                .isBetween(0.65, 1.3);
    }

    @ParameterizedTest
    @CsvSource({"0.001, 2", "1, 2", "0.001, 3", "1, 3"})
    void poorSamplesDoNotCountAsPreciseOnes(double side, int onePreciseIn) {
        Samples samples = samples(900, sample -> sample % onePreciseIn == 0 ? 0.03 : 1, true);
        assertThat(calibration(samples, side, ZoneFit.CLIP, false)).isBetween(0.6, 1.3);
    }

    @Test
    @Tag("slow")
    void oneRefitServesALargeSurvey() {
        Samples samples = samples(25_000, sample -> 0.05, false);
        assertThat(calibration(samples, 0.1, ZoneFit.CLIP, false)).isBetween(0.65, 1.3);
        assertThat(calibration(samples, 0.6, ZoneFit.CLIP, false)).isBetween(0.65, 1.3);
    }

    @Test
    void aZoneFarOutsideTheSurveyIsRemoteAndItsErrorDoesNotAverageOut() {
        ZoneErrors errors = errorsOf(
                List.of(square(4, 0, 0.001), square(4, 0, 6), square(30, 0, 6)), samples(300, sample -> 0, false));
        assertThat(List.of(errors.isRemote(0), errors.isRemote(1), errors.isRemote(2)))
                .containsExactly(false, false, true);
        assertThat(errors.error(1)).isLessThan(errors.error(0) / 5);
        assertThat(errors.error(2)).isGreaterThan(5 * errors.error(0));
        // 22 degrees from the edge of the survey to the centre of the zone.
        assertThat(errors.distance(2)).isCloseTo(22 * 111_195, withinPercentage(2));
    }

    @Test
    void aZoneInPiecesHasTheErrorOfTheWhole() {
        Geometry strips = new GeometryFactory()
                .buildGeometry(IntStream.range(0, 20)
                        .mapToObj(i ->
                                new GeometryFactory().toGeometry(new Envelope(2 + 0.2 * i, 2.199 + 0.2 * i, -2, 2)))
                        .toList());
        ZoneErrors errors = errorsOf(List.of(square(4, 0, 4), strips), samples(300, sample -> 0, false));
        assertThat(errors.error(1)).isCloseTo(errors.error(0), withinPercentage(10));
    }

    @Test
    void everyIslandOfAnArchipelagoCounts() {
        Geometry islands = new GeometryFactory()
                .buildGeometry(IntStream.range(0, 1600)
                        .mapToObj(i -> square(0.2 + 0.4 * Math.floorDiv(i, 40), -3.9 + 0.2 * (i % 40), 0.1 - 1e-6 * i))
                        .toList());
        ZoneErrors errors = errorsOf(
                List.of(new GeometryFactory().toGeometry(new Envelope(0, 16, -4, 4)), islands),
                samples(300, sample -> 0, false));

        // Half of them, and all of the largest, lie among the samples.
        assertThat(errors.distance(1)).isCloseTo(errors.distance(0), withinPercentage(5));
        assertThat(errors.error(1)).isCloseTo(errors.error(0), withinPercentage(10));
    }

    @Test
    void aStationOverseasDoesNotHideARemoteZone() {
        Random random = new Random(2);
        Samples.Builder samples = Samples.in(EARTH).add(-100, 30, 0);
        for (int i = 0; i < 30; i++) {
            samples.add(random.nextDouble(SIDE), random.nextDouble(SIDE), random.nextGaussian());
        }

        ZoneErrors errors = errorsOf(List.of(square(4, 4, 8), square(30, 0, 6)), samples.build(JOB));

        assertThat(List.of(errors.isRemote(0), errors.isRemote(1))).containsExactly(false, true);
    }

    @Test
    void oneSampleGivesNoError() {
        assertThat(errorsOf(List.of(square(4, 0, 6)), samples(1, sample -> 0, false))
                        .error(0))
                .isNaN();
    }
}
