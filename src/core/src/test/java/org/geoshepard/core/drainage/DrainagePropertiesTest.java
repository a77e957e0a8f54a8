package org.geoshepard.core.drainage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.geoshepard.core.drainage.Terrains.JOB;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.geoshepard.core.grid.IntGrid;
import org.geoshepard.core.terrain.Dem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.coverage.CoverageValidator;
import org.locationtech.jts.geom.Geometry;

/** What must hold on any DEM, tried on random ones with flats and holes. */
class DrainagePropertiesTest {

    private static final int DEMS = 60;

    private static void forEachDem(Consumer<Dem> check) {
        for (int seed = 0; seed < DEMS; seed++) {
            try {
                check.accept(Terrains.random(seed));
            } catch (AssertionError e) {
                throw new AssertionError("Seed " + seed + ": " + e.getMessage(), e);
            }
        }
    }

    private static PlainDrainage filled(Dem dem) {
        return PlainDrainage.of(Conditioning.FILL.apply(dem, JOB));
    }

    @Test
    void theFillEqualsThePlainOneAndLeavesItsInputAlone() {
        forEachDem(dem -> {
            float[] raw = dem.grid().cells().clone();
            assertThat(filled(dem).heights())
                    .containsExactly(PlainDrainage.of(dem).filled(), within(0f));
            assertThat(dem.grid().cells()).isEqualTo(raw);
        });
    }

    @Test
    void breachingRaisesNothingAndLeavesNothingToFill() {
        forEachDem(dem -> {
            PlainDrainage breached = PlainDrainage.of(Conditioning.BREACH.apply(dem, JOB));
            assertThat(breached.cells()).isEqualTo(PlainDrainage.of(dem).cells());
            assertThat(Arrays.stream(breached.cells()))
                    .allMatch(cell -> breached.heights()[cell] <= dem.grid().cells()[cell]);
            assertThat(breached.heights()).containsExactly(breached.filled(), within(0f));
        });
    }

    @Test
    void slopingCellsTakeTheSteepestWayOnTheGround() {
        forEachDem(dem -> {
            PlainDrainage plain = filled(dem);
            int[] codes = Drainage.of(dem, JOB).directions(JOB).cells();
            for (int cell : plain.cells()) {
                double steepest = IntStream.range(0, 8)
                        .mapToDouble(way -> plain.slope(cell, way))
                        .max()
                        .orElseThrow();
                assertThat(plain.slope(cell, Compass.first(codes[cell])))
                        .isCloseTo(Math.max(0, steepest), within(1e-12));
            }
        });
    }

    @Test
    void flatsDescendTwiceTheStepsToTheExitLessTheStepsFromTheRim() {
        forEachDem(dem -> {
            PlainDrainage plain = filled(dem);
            float[] z = plain.heights();
            int[] toExit = plain.stepsTo(
                    cell -> Arrays.stream(plain.around(cell)).anyMatch(n -> z[n] == z[cell] && !plain.isFlat(n)));
            int[] fromRim =
                    plain.stepsTo(cell -> Arrays.stream(plain.around(cell)).anyMatch(n -> z[n] > z[cell]));
            int[] codes = Drainage.of(dem, JOB).directions(JOB).cells();
            Arrays.stream(plain.cells()).filter(cell -> toExit[cell] > 1).forEach(cell -> {
                IntToDoubleFunction descent = way -> {
                    int next = plain.beside(cell, way);
                    int drop = 2 * (toExit[cell] - toExit[next]) - (fromRim[cell] - fromRim[next]);
                    return toExit[next] == 0 ? 0 : drop / plain.distance(way);
                };
                assertThat(descent.applyAsDouble(Compass.first(codes[cell])))
                        .isPositive()
                        .isCloseTo(
                                IntStream.range(0, 8).mapToDouble(descent).max().orElseThrow(), within(1e-12));
            });
        });
    }

    @Test
    void everyCellDrainsAndCountsEqualThoseOfWalkingEachPath() {
        forEachDem(dem -> {
            Drainage drainage = Drainage.of(dem, JOB);
            PlainDrainage plain = PlainDrainage.of(dem);
            int[] codes = drainage.directions(JOB).cells();
            int[] counts = Arrays.stream(codes)
                    .map(code -> code == IntGrid.NO_DATA ? code : 0)
                    .toArray();
            Arrays.stream(plain.cells())
                    .forEach(start -> plain.path(start, codes).forEach(cell -> counts[cell]++));
            assertThat(drainage.flow(Routing.D8, JOB).counts(JOB).cells()).isEqualTo(counts);
        });
    }

    @ParameterizedTest
    @EnumSource
    void allThatFallsLeavesTheGrid(Routing routing) {
        forEachDem(dem -> {
            Drainage drainage = Drainage.of(dem, JOB);
            PlainDrainage plain = PlainDrainage.of(dem);
            int[] codes = drainage.directions(JOB).cells();
            float[] areas = drainage.flow(routing, JOB).area(null, JOB).cells();
            double leaving = Arrays.stream(plain.cells())
                    .filter(cell -> plain.beside(cell, Compass.first(codes[cell])) < 0)
                    .mapToDouble(cell -> areas[cell])
                    .sum();
            // Totals are rounded to single precision at the end.
            assertThat(leaving).isCloseTo(plain.cells().length * dem.sizes().area(0), withinPercentage(1e-4));
        });
    }

    @Test
    void watershedsAreValidTileTheDemAndMatchTheirLinks() {
        forEachDem(dem -> {
            Drainage drainage = Drainage.of(dem, JOB);
            double threshold = Math.min(
                            6,
                            Arrays.stream(drainage.flow(Routing.D8, JOB)
                                            .counts(JOB)
                                            .cells())
                                    .max()
                                    .orElseThrow())
                    * dem.sizes().area(0);
            List<Watershed> sheds = drainage.watersheds(threshold, JOB);
            Geometry[] shapes = sheds.stream().map(Watershed::shape).toArray(Geometry[]::new);
            assertThat(sheds)
                    .allMatch(shed -> shed.shape().isValid() && shed.shape().getArea() == shed.area());
            assertThat(sheds.stream().mapToDouble(Watershed::area).sum()).isEqualTo(drainage.area());
            assertThat(CoverageValidator.isValid(shapes)).isTrue();
            for (StreamLink link : drainage.streams(threshold, JOB)) {
                Watershed shed = sheds.get(link.id() - 1);
                assertThat(shed.totalArea()).isEqualTo(link.area());
                assertThat(shed.downstream()).isEqualTo(link.downstream());
                assertThat(shed.shape().contains(link.line().getStartPoint())).isTrue();
            }
        });
    }

    @Test
    void linksJoinEndToStartAndTheirOrdersFollowTheDefinitions() {
        forEachDem(dem -> {
            List<StreamLink> links = Drainage.of(dem, JOB).streams(dem.sizes().area(0), JOB);
            Map<Integer, List<StreamLink>> inflows =
                    links.stream().collect(Collectors.groupingBy(StreamLink::downstream));
            for (StreamLink link : links) {
                List<StreamLink> above = inflows.getOrDefault(link.id(), List.of());
                int highest =
                        above.stream().mapToInt(StreamLink::strahler).max().orElse(0);
                boolean hasOneMainStem = above.stream()
                                .filter(other -> other.strahler() == highest)
                                .count()
                        == 1;
                assertThat(above.size()).isNotEqualTo(1);
                assertThat(above)
                        .allMatch(other -> other.line().getEndPoint().equals((Geometry)
                                link.line().getStartPoint()));
                assertThat(link.strahler()).isEqualTo(hasOneMainStem ? highest : highest + 1);
                assertThat(link.shreve())
                        .isEqualTo(Math.max(
                                1, above.stream().mapToInt(StreamLink::shreve).sum()));
                assertThat(link.length()).isCloseTo(link.line().getLength(), within(1e-9));
                assertThat(link.slope()).isNotNegative();
            }
        });
    }

    @Test
    void theThreadCountMakesNoDifference() {
        ExecutorService pool = Executors.newFixedThreadPool(3);
        try {
            forEachDem(dem -> {
                Function<Job, float[]> run =
                        job -> Drainage.of(dem, job).wetness(Routing.DINF, job).cells();
                assertThat(run.apply(Job.on(pool, 4, Monitor.NONE)))
                        .isEqualTo(run.apply(Job.on(pool, 1, Monitor.NONE)));
            });
        } finally {
            pool.shutdown();
        }
    }
}
