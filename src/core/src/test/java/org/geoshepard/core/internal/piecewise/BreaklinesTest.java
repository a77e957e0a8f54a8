package org.geoshepard.core.internal.piecewise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoshepard.core.internal.piecewise.Site.line;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.geoshepard.core.surface.Surface;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;

class BreaklinesTest {
    /** The toes and the edges of the crest of a levee that is 4 m high, by their distance from its axis. */
    private static final double[] OFFSETS = {-14, -2, 2, 14};

    private static double levee(double x, double across) {
        return 10 + 0.01 * x + Math.max(0, Math.min(4, (14 - Math.abs(across)) / 3));
    }

    /** A levee through the middle, whose lines end at the edge of the survey. */
    private static Site straightLevee(double degrees, boolean hasHeights, boolean isBare, boolean isOnSphere) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        DoubleBinaryOperator across = (x, y) -> (y - 100) * cos - (x - 100) * sin;
        Site site = new Site((x, y) -> levee(x, across.applyAsDouble(x, y)), hasHeights ? 300 : 1000, isOnSphere);
        site.samples.removeIf(sample -> isBare && Math.abs(across.applyAsDouble(sample.x, sample.y)) < 14);
        GeometryFactory factory = new GeometryFactory();
        for (double offset : OFFSETS) {
            double x = 100 - offset * sin;
            double y = 100 + offset * cos;
            Coordinate[] ends = new LineSegment(x - 200 * cos, y - 200 * sin, x + 200 * cos, y + 200 * sin)
                    .toGeometry(factory)
                    .intersection(factory.toGeometry(new Envelope(0, Site.SIDE, 0, Site.SIDE)))
                    .getCoordinates();
            List<Coordinate> line = line(ends[0].x, ends[0].y, ends[1].x, ends[1].y);
            site.withBreakline(hasHeights ? site.onGround(line) : line);
        }
        return site;
    }

    /** A valley whose floor bends, in noisy samples. */
    private static Site valley() {
        return new Site((x, y) -> Site.hills(x, y) + 0.3 * Math.abs(y - 100 - 0.25 * Math.abs(x - 100)), 400)
                .withNoise(0.2);
    }

    private static final List<Coordinate> FLOOR = line(20, 120, 100, 100, 180, 120);

    @ParameterizedTest
    @CsvSource({
        "0, true, false, false",
        "63, true, true, false",
        "90, true, true, false",
        "29, false, false, false",
        "131, true, true, true",
        "90, false, false, true"
    })
    @Tag("slow")
    void reproducesAPlanarLevee(double degrees, boolean hasHeights, boolean isBare, boolean isOnSphere) {
        Site site = straightLevee(degrees, hasHeights, isBare, isOnSphere);

        // Exact in theory, but for the difference between the sphere and its map.
        assertThat(site.maxError()).isLessThan(0.01);
        assertThat(site.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void reproducesACurvedLevee(boolean hasHeights) {
        Site site = new Site((x, y) -> levee(x, Math.hypot(x + 20, y + 30) - 170), hasHeights ? 400 : 1500);
        site.samples.removeIf(sample -> hasHeights && Math.abs(Math.hypot(sample.x + 20, sample.y + 30) - 170) < 14);
        for (double offset : OFFSETS) {
            List<Coordinate> arc = IntStream.rangeClosed(0, 80)
                    .mapToObj(i -> new Coordinate(
                            (170 + offset) * Math.cos(i / 50.0) - 20, (170 + offset) * Math.sin(i / 50.0) - 30))
                    .toList();
            site.withBreakline(hasHeights ? site.onGround(arc) : arc);
        }

        assertThat(site.maxError()).isLessThan(0.1);
    }

    @Test
    void linesThatEndOnAnotherDoNotReachBeyondIt() {
        // A mound with four planar slopes, whose hips end on the rings of its toe and its crest.
        Site site = new Site(
                (x, y) -> 10 + Math.max(0, Math.min(4, Math.min(70 - Math.abs(x - 100), 15 - Math.abs(y - 100)) / 3)),
                400);
        List<Coordinate> toe = site.onGround(line(30, 85, 170, 85, 170, 115, 30, 115, 30, 85));
        List<Coordinate> crest = site.onGround(line(42, 97, 158, 97, 158, 103, 42, 103, 42, 97));
        site.withBreakline(toe).withBreakline(crest);
        IntStream.range(0, 4).forEach(corner -> site.withBreakline(List.of(toe.get(corner), crest.get(corner))));

        assertThat(site.maxError()).isLessThan(0.01);
    }

    @Test
    void smallGapsBetweenThePartsOfALineAreClosed() {
        Site site = straightLevee(20, true, true, false);
        List<List<Coordinate>> whole = List.copyOf(site.breaklines);
        site.breaklines.clear();
        for (List<Coordinate> line : whole) {
            LineSegment segment = new LineSegment(line.get(0), line.get(1));
            site.withBreakline(site.onGround(List.of(segment.p0, segment.pointAlong(0.333))));
            site.withBreakline(site.onGround(List.of(segment.pointAlong(0.334), segment.p1)));
        }

        assertThat(site.maxError()).isLessThan(0.01);
    }

    @Test
    void aDitchDoesNotDragDownTheSamplesOfALevelField() {
        Site site = new Site((x, y) -> 50, 400)
                .withNoise(0.03)
                .withBreakline(List.of(new Coordinate(0, 100, 49), new Coordinate(200, 100, 49)));
        site.samples.removeIf(sample -> Math.abs(sample.y - 100) < 3);

        assertThat(Arrays.stream(site.valuesOf(site.fit(), site.samples)).boxed())
                .allSatisfy(value -> assertThat(value).isCloseTo(50, within(0.15)));
    }

    @Test
    void linesMayEndOnAFaultAtDifferentHeights() {
        Site site = new Site((x, y) -> 0.3 * Math.abs(y - 90) + (x > 110 ? 30 : 0), 400)
                .withBreakline(List.of(new Coordinate(0, 90, 0), new Coordinate(110, 90, 0)))
                .withBreakline(List.of(new Coordinate(110, 90, 30), new Coordinate(200, 90, 30)))
                .withFault(line(110, 0, 110, 200));

        assertThat(site.maxError()).isLessThan(0.01);
        assertThat(site.warnings).isEmpty();
    }

    @Test
    void aSlopeWithOneRowOfSamplesTakesItsToeFromTheGroundBesideIt() {
        Site site = straightLevee(90, false, false, false);
        site.samples.clear();
        IntStream.range(0, 441).forEach(i -> site.samples.add(site.onGround(10 * (i % 21), 10 * Math.floorDiv(i, 21))));

        assertThat(site.maxError()).isLessThan(0.01);
    }

    @Test
    void samplesAtTheEndsOfLinesDoNotCloseThemAtTheEdgeOfTheSurvey() {
        Site site = straightLevee(25, true, true, false);
        site.breaklines.stream()
                .flatMap(List::stream)
                .forEach(end -> site.samples.add(site.onGround(end.x + Math.signum(end.x - 100) / 1000, end.y)));

        assertThat(site.maxError()).isLessThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "auto:smoothing=1000", "rbf-pum:kernel=matern4:shape=local"})
    void passesThroughALineBetweenItsVerticesWhateverTheSmoothing(String method) {
        Site site = valley();
        List<Coordinate> floor = site.onGround(FLOOR);
        Surface surface = site.withBreakline(floor).fit(method);

        for (double fraction = 0; fraction <= 1; fraction += 1.0 / 64) {
            double x = 20 + 80 * fraction;
            double y = 120 - 20 * fraction;
            double height = floor.get(0).z + fraction * (floor.get(1).z - floor.get(0).z);
            assertThat(site.valueOf(surface, x, y)).isCloseTo(height, within(1e-6));
            assertThat(site.valueOf(surface, x, y + 0.001)).isCloseTo(height, within(0.01));
            assertThat(site.valueOf(surface, x, y - 0.001)).isCloseTo(height, within(0.01));
        }
    }

    @Test
    void passesThroughALineThatCrossesTheValleyOfAStream() {
        Site site = valley().withBreakline(List.of(new Coordinate(70, 80, 105), new Coordinate(70, 130, 105)));
        site.streams.add(FLOOR);
        Surface surface = site.fit("auto:valleys=15");

        for (double y = 80; y <= 130; y += 0.7) {
            assertThat(site.valueOf(surface, 70, y)).isCloseTo(105, within(1e-6));
        }
    }

    @Test
    void aLineWithHeightsOnPartOfItIsACreaseWithoutAStep() {
        Site site = valley();
        Surface surface = site.withBreakline(
                        List.of(site.onGround(20, 120), site.onGround(60, 110), FLOOR.get(1), FLOOR.get(2)))
                .fit();

        for (double x = 35; x < 165; x += 0.7) {
            double y = 100 + 0.25 * Math.abs(x - 100);
            double left = site.valueOf(surface, x, y + 0.001);
            double right = site.valueOf(surface, x, y - 0.001);
            assertThat(left).isCloseTo(right, within(0.005));
            // The slope changes by 0.6 in truth. That of a smooth surface would change by almost nothing in 10 cm.
            assertThat((site.valueOf(surface, x, y + 0.1) - left + site.valueOf(surface, x, y - 0.1) - right) / 0.1)
                    .isGreaterThan(0.25);
        }
    }

    @Test
    void stillInterpolatesTheSamplesWithoutSmoothing() {
        Site site = valley().withBreakline(FLOOR);
        site.samples.add(new Coordinate(60, 110, 97));

        assertThat(site.valuesOf(site.fit("auto:smoothing=0"), site.samples))
                .containsExactly(
                        site.samples.stream().mapToDouble(sample -> sample.z).toArray(), within(1e-4));
    }

    @Test
    void warnsOfLinesThatCrossAtDifferentHeightsAndTakesTheMean() {
        Site site = new Site((x, y) -> 10, 200)
                .withBreakline(List.of(new Coordinate(50, 100, 10), new Coordinate(150, 100, 10)))
                .withBreakline(List.of(new Coordinate(90, 50, 11), new Coordinate(90, 150, 11)));
        Surface surface = site.fit();

        assertThat(site.warnings).singleElement().asString().contains("1.00", "line 0", "line 1", "500090");
        assertThat(site.valueOf(surface, 90, 100)).isCloseTo(10.5, within(1e-6));
        assertThat(site.valueOf(surface, 90, 140)).isCloseTo(11, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"3.2808, feet", "0, datum"})
    void warnsOfHeightsThatAreFarFromTheSamples(double factor, String hint) {
        Site site = new Site(Site::hills, 200);
        List<Coordinate> line = site.onGround(FLOOR);
        line.forEach(vertex -> vertex.z *= factor);
        site.withBreakline(line).fit();

        assertThat(site.warnings).singleElement().asString().contains("line 0", hint);
    }

    @Test
    void aLineCrossesAFaultWithoutClosingIt() {
        Site site = new Site((x, y) -> 0.3 * Math.abs(y - 90) + (x > 110 ? 30 : 0), 400)
                .withBreakline(line(0, 90, 200, 90))
                .withFault(line(110, 0, 110, 200));

        assertThat(site.maxError()).isLessThan(0.01);
    }

    @Test
    void warnsOfHeightsAlongAFaultAndKeepsTheStep() {
        Site site = new Site((x, y) -> x >= 110 ? 30 : 0, 200).withFault(line(110, 0, 110, 200));
        site.withBreakline(site.onGround(line(110, 20, 110, 180)));

        assertThat(site.maxError()).isLessThan(0.01);
        assertThat(site.warnings).singleElement().asString().contains("runs along a fault");
    }
}
