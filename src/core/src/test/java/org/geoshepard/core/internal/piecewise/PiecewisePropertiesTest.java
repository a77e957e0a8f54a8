package org.geoshepard.core.internal.piecewise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoshepard.core.internal.piecewise.Site.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.index.IndexedLines;
import org.geoshepard.core.internal.problem.Constraints;
import org.geoshepard.core.internal.problem.Contours;
import org.geoshepard.core.internal.problem.Water;
import org.geoshepard.core.surface.Derivatives;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.core.surface.Space;
import org.geoshepard.core.surface.Surface;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/** What holds for any lines. Theirs are random, on a lattice so that many of them touch, overlap and repeat. */
class PiecewisePropertiesTest {
    private static Site tangle(int seed, boolean isOnSphere) {
        Site site = new Site(Site::hills, 300, isOnSphere).withNoise(0.1);
        Random random = new Random(seed);
        for (int i = 0; i < 12; i++) {
            List<Coordinate> line = line(random.ints(2L * (2 + random.nextInt(3)), 0, 9)
                    .mapToDouble(step -> 25.0 * step)
                    .toArray());
            (i % 3 == 0 ? site.faults : site.breaklines).add(i % 3 == 1 ? site.onGround(line) : line);
        }
        return site;
    }

    /** The positions that are some way from every line. */
    private static Stream<Coordinate> clearOf(Site site, double distance) {
        List<Coordinate[]> lines = Stream.concat(site.faults.stream(), site.breaklines.stream())
                .map(line -> line.toArray(Coordinate[]::new))
                .toList();
        return Site.cells().stream()
                .filter(cell -> lines.stream().allMatch(line -> Distance.pointToSegmentString(cell, line) > distance));
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void noValueIsWildOrMissing(int seed) {
        Site site = tangle(seed, seed % 2 == 0);
        DoubleSummaryStatistics values =
                Arrays.stream(site.valuesOf(site.fit(), Site.cells())).summaryStatistics();

        // The ground lies between 97 and 107, and the straight lines cut through it.
        assertThat(values.getMin()).isGreaterThan(92);
        assertThat(values.getMax()).isLessThan(112);
    }

    @Test
    void theReportedMethodGivesTheSameSurfaceInAnyOrderAndDirection() {
        Site site = tangle(1, false);
        Surface surface = site.fit();
        Collections.reverse(site.samples);
        for (List<List<Coordinate>> layer : List.of(site.breaklines, site.faults)) {
            layer.replaceAll(ArrayList::new);
            layer.forEach(Collections::reverse);
            Collections.reverse(layer);
        }
        Job parallel = Job.unmonitored();
        Surface again = Method.parse(surface.method()).fit(site.constrained(parallel), parallel);
        double[] values = site.valuesOf(surface, Site.cells());

        assertThat(site.valuesOf(again, Site.cells())).isEqualTo(values);
        for (int cell = 0; cell < values.length; cell += 97) {
            assertThat(site.valueOf(surface, 1 + 2 * (cell % 100), 1 + 2 * Math.floorDiv(cell, 100)))
                    .isEqualTo(values[cell]);
        }
    }

    @Test
    void derivativesMatchFiniteDifferences() {
        Site site = tangle(2, false);
        Surface surface = site.fit();
        double step = 1e-4;

        // Off the lattice, since the curvature of a correction jumps abreast of each vertex.
        clearOf(site, 0.5)
                .filter(cell -> (cell.x + cell.y) % 22 == 0)
                .map(site::placed)
                .forEach(cell -> {
                    double x = cell.x + 0.123;
                    double y = cell.y + 0.057;
                    Derivatives exact = surface.derivativesAt(x, y);
                    Derivatives east = surface.derivativesAt(x + step, y);
                    Derivatives west = surface.derivativesAt(x - step, y);
                    assertThat(exact.value()).isCloseTo(surface.valueAt(x, y), within(1e-8));
                    assertThat(exact.dy())
                            .isCloseTo(
                                    (surface.valueAt(x, y + step) - surface.valueAt(x, y - step)) / (2 * step),
                                    within(1e-4));
                    assertThat(exact.dxx()).isCloseTo((east.dx() - west.dx()) / (2 * step), within(1e-4));
                    assertThat(exact.dxy()).isCloseTo((east.dy() - west.dy()) / (2 * step), within(1e-4));
                });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void aFewSamplesAreEnough(int count) {
        Site site =
                new Site((x, y) -> 7, count).withFault(line(0, 100, 200, 90)).withBreakline(line(50, 0, 60, 150));

        assertThat(site.maxError()).isLessThan(1e-6);
    }

    @Test
    @Tag("slow")
    void aFaultGoesRoundTheGlobe() {
        Job job = Job.unmonitored();
        Space sphere = Space.sphere(6_371_000);
        Samples.Builder samples = Samples.in(sphere);
        Random random = new Random(1);
        random.doubles(200, -1, 1)
                .map(sine -> Math.toDegrees(Math.asin(sine)))
                .forEach(latitude -> samples.add(360 * random.nextDouble(), latitude, latitude > 0 ? 30 : 0));
        IndexedLines equator = new IndexedLines(
                sphere
                        .lineThrough(
                                "equator",
                                line(0, 0, 90, 0, 180, 0, -90, 0, 0, 0).toArray(Coordinate[]::new))
                        .stream()
                        .toList());
        Surface surface = Method.parse("auto")
                .fit(
                        samples.build(job)
                                .constrainedBy(new Constraints(
                                        Contours.NONE,
                                        IndexedLines.NONE,
                                        equator,
                                        IndexedLines.NONE,
                                        IndexedLines.NONE,
                                        Water.NONE)),
                        job);

        for (int longitude = -180; longitude < 180; longitude += 5) {
            for (double latitude : new double[] {-90, -20, -0.001, 0.001, 20, 90}) {
                assertThat(surface.valueAt(longitude, latitude)).isCloseTo(latitude > 0 ? 30 : 0, within(1e-6));
            }
        }
    }

    @Tag("slow")
    @Test
    void takesAHundredThousandSegments() {
        Site site = new Site((x, y) -> Site.hills(x, y) + 30 * Math.floor((y - 2 * Math.sin(x / 5)) / 20), 10_000);
        for (int fault = 0; fault <= 10; fault++) {
            int axis = 20 * fault;
            site.withFault(IntStream.rangeClosed(0, 10_000)
                    .mapToObj(i -> new Coordinate(i / 50.0, axis + 2 * Math.sin(i / 250.0)))
                    .toList());
        }
        Surface surface = site.fit();

        for (int x = 1; x < 200; x += 3) {
            for (int axis = 20; axis < 200; axis += 20) {
                double y = axis + 2 * Math.sin(x / 5.0);
                assertThat(site.valueOf(surface, x, y + 0.01) - site.valueOf(surface, x, y - 0.01))
                        .isCloseTo(30, within(0.05));
            }
        }
    }
}
