package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geoshepard.app.cli.Cases.cells;
import static org.geoshepard.app.cli.Cases.features;
import static org.geoshepard.app.cli.Cases.number;
import static org.geoshepard.app.cli.Cases.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Point;

/**
 * Checks the accuracy of the default settings on cases cut from {@code testdata}, so that every clone tests it.
 * <p>Each limit on an RMSE is the score of release 0.1.0 with a margin. The comment above it gives the scores of
 * {@code rbf-pum:kernel=thin-plate:shape=0.01} and {@code idw}, to show what the limit rules out.
 */
class AccuracyTest {
    /**
     * Results are deterministic, so the margin only leaves room for retuning auto. It is a judgement: a plain thin-plate spline, 2.4 % worse in resampling, should fail.
     */
    private static final double MARGIN = 1.02;

    private static final Path TESTDATA = Call.ROOT.resolve("testdata");
    private static final ReferenceDem JACKSBORO = ReferenceDem.read(TESTDATA.resolve("jacksboro-dem.tif"));

    /** About 13 by 17 km of ridges and valleys. */
    private static final ReferenceDem HILLS = JACKSBORO.window(100, 80, 180, 180);

    /** A random tenth of the cells. */
    private static final Set<Integer> SCATTERED = new Random(1)
            .ints(0, HILLS.width * HILLS.height)
            .distinct()
            .limit(HILLS.width * HILLS.height / 10)
            .boxed()
            .collect(Collectors.toSet());

    @TempDir
    Path folder;

    @Test
    void reconstructsFromScatteredPoints() throws IOException {
        Path dem = reconstruct(samplesAt(SCATTERED::contains));
        // Thin-plate spline 16.1 m, idw 25.3 m.
        assertThat(HILLS.rmse(dem, cell -> !SCATTERED.contains(cell))).isLessThan(MARGIN * 15.51);
    }

    @Test
    void reconstructsFromTracks() throws IOException {
        Path dem = reconstruct(samplesAt(AccuracyTest::isOnTrack));
        // Thin-plate spline 31.8 m, idw 44.5 m.
        assertThat(HILLS.rmse(dem, cell -> !isOnTrack(cell))).isLessThan(MARGIN * 29.95);
    }

    @Test
    @Tag("slow")
    void reconstructsFromContours() throws IOException {
        Path dem = reconstruct(contours(100));
        // Thin-plate spline 22.8 m, which passes, and idw 34.8 m.
        assertThat(HILLS.rmse(dem, cell -> true)).isLessThan(MARGIN * 22.66);
    }

    @Test
    @Tag("slow")
    void predictsWorldReliefOnTheSphere() throws IOException {
        List<String> lines = Files.readAllLines(TESTDATA.resolve("world-relief.csv"));
        Path known = write(
                "known.csv",
                IntStream.range(1, lines.size()).filter(i -> i % 4 == 0).mapToObj(lines::get));
        Path check = write(
                "check.csv",
                IntStream.range(1, lines.size()).filter(i -> i % 4 == 2).mapToObj(lines::get));
        Path values = folder.resolve("values.csv");
        run("interpolate-points", "--data", known, "--targets", check, "-o", values);

        double meanSquare = features(values).stream()
                .mapToDouble(point -> number(point, "value")
                        - ((Point) point.getDefaultGeometry()).getCoordinate().getZ())
                .map(residual -> residual * residual)
                .average()
                .orElseThrow();
        // Thin-plate spline 1,055 m, idw 687 m.
        assertThat(Math.sqrt(meanSquare)).isLessThan(MARGIN * 615.8);
    }

    @Test
    void fillsVoids() throws IOException {
        Path filled = folder.resolve("filled.tif");
        run("fill-voids", "--dem", HILLS.withVoids().write(folder.resolve("voids.tif")), "-o", filled);
        assertThat(HILLS.rmse(filled, cell -> !HILLS.isVoid(cell))).isZero();
        // Thin-plate spline 62.3 m, idw 75.5 m.
        assertThat(HILLS.rmse(filled, HILLS::isVoid)).isLessThan(MARGIN * 59.10);
    }

    @Test
    void resamplesFromEveryFourthCell() throws IOException {
        ReferenceDem truth = HILLS.withinCoarsened();
        Path coarse = HILLS.coarsened().write(folder.resolve("coarse.tif"));
        Path fine = folder.resolve("fine.tif");
        run("resample-dem", "--dem", coarse, truth.gridFlags(), "-o", fine);
        // Thin-plate spline 13.71 m, idw 19.3 m.
        assertThat(truth.rmse(fine, cell -> true)).isLessThan(MARGIN * 13.40);
    }

    @Test
    @Tag("slow")
    void theExpectedErrorCoversAndRanksTheTrueErrors() throws IOException {
        Path samples = samplesAt(AccuracyTest::isOnTrack);
        Path dem = reconstruct(samples);
        Path map = folder.resolve("error.tif");
        run("surface-error", "--data", samples, HILLS.gridFlags(), "-o", map);
        float[] values = cells(dem);
        float[] expected = cells(map);
        List<Integer> ranked = HILLS.cells()
                .filter(cell -> !isOnTrack(cell))
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> expected[cell]))
                .toList();

        double coverage = ranked.stream()
                .collect(Collectors.averagingDouble(
                        cell -> Math.abs(values[cell] - HILLS.at(cell)) <= 2 * expected[cell] ? 1 : 0));
        Set<Integer> lowest = Set.copyOf(ranked.subList(0, ranked.size() / 3));
        Set<Integer> highest = Set.copyOf(ranked.subList(2 * ranked.size() / 3, ranked.size()));
        // The promise is about 95 %, and 0.1.0 has 95.7 %. Errors scaled by 0.8 give 90.4 %, and by 1.25 give 98.6 %.
        assertThat(coverage).isBetween(0.92, 0.98);
        // The RMSE is 3.1 times as high in the highest third. A map with no information would give 1.
        assertThat(HILLS.rmse(dem, highest::contains) / HILLS.rmse(dem, lowest::contains))
                .isGreaterThan(2);
    }

    @Test
    void flowFollowsTheSteepestDescentOnTheGround() throws IOException {
        Path dem = HILLS.write(folder.resolve("hills.tif"));
        float[] filled = resultOf("condition-dem", dem);
        float[] codes = resultOf("flow-direction", dem);
        IntPredicate isSteepest = cell -> {
            double steepest = neighbourhoodOf(cell, HILLS)
                    .filter(other -> other != cell)
                    .mapToDouble(other -> slope(filled, cell, other))
                    .max()
                    .orElseThrow();
            // The shape of the cells varies by 0.2 % over the window.
            return slope(filled, cell, receiverOf(cell, codes)) >= 0.995 * steepest;
        };
        assertThat(HILLS.cells().filter(AccuracyTest::isInterior).filter(isSteepest.negate()))
                .isEmpty();
    }

    /** The oracle follows the directions from every cell to the edge. */
    @Test
    void accumulationCountsTheCellsUpstream() throws IOException {
        Path dem = HILLS.write(folder.resolve("hills.tif"));
        float[] codes = resultOf("flow-direction", dem);
        float[] counts = new float[codes.length];
        HILLS.cells()
                .forEach(source -> IntStream.iterate(source, cell -> cell >= 0, cell -> receiverOf(cell, codes))
                        .limit(codes.length)
                        .forEach(cell -> counts[cell]++));
        assertThat(resultOf("flow-accumulation", dem)).isEqualTo(counts);
    }

    /** The oracle floods the DEM and lowers each cell to its lowest neighbour until nothing changes. */
    @Test
    void depressionsAreFilledExactlyToTheirSpillLevels() {
        float[] levels = new float[JACKSBORO.width * JACKSBORO.height];
        Arrays.fill(levels, Float.MAX_VALUE);
        int[][] neighbourhoods = JACKSBORO
                .cells()
                .mapToObj(cell -> neighbourhoodOf(cell, JACKSBORO).toArray())
                .toArray(int[][]::new);
        for (boolean isChanged = true; isChanged; ) {
            isChanged = false;
            for (int cell = 0; cell < levels.length; cell++) {
                boolean isOnEdge = neighbourhoods[cell].length < 9;
                float spill = isOnEdge ? -Float.MAX_VALUE : Float.MAX_VALUE;
                for (int neighbour : neighbourhoods[cell]) {
                    spill = Math.min(spill, levels[neighbour]);
                }
                float level = Math.max((float) JACKSBORO.at(cell), spill);
                isChanged |= level < levels[cell];
                levels[cell] = level;
            }
        }
        assertThat(JACKSBORO.cells().filter(cell -> levels[cell] > JACKSBORO.at(cell)))
                .as("Depressions")
                .isNotEmpty();
        assertThat(resultOf("condition-dem", TESTDATA.resolve("jacksboro-dem.tif")))
                .isEqualTo(levels);
    }

    /** Winding east-west lines ten cells apart, with a few tie lines across them. */
    private static boolean isOnTrack(int cell) {
        int column = cell % HILLS.width;
        int row = cell / HILLS.width;
        return Math.floorMod(row + Math.round(3 * Math.sin(column / 15.0)), 10) == 0 || column % 60 == 30;
    }

    private Path samplesAt(IntPredicate isSample) throws IOException {
        return write(
                "samples.csv",
                HILLS.cells()
                        .filter(isSample)
                        .mapToObj(
                                cell -> sample(cell % HILLS.width, Math.floorDiv(cell, HILLS.width), HILLS.at(cell))));
    }

    /** The points where contours cross the lines between cell centres. No level equals a height, as those are whole. */
    private Path contours(int interval) throws IOException {
        List<String> vertices = new ArrayList<>();
        for (double level = 0.5; level < 1100; level += interval) {
            for (int row = 0; row < HILLS.height - 1; row++) {
                for (int column = 0; column < HILLS.width - 1; column++) {
                    int cell = row * HILLS.width + column;
                    double east = (level - HILLS.at(cell)) / (HILLS.at(cell + 1) - HILLS.at(cell));
                    double south = (level - HILLS.at(cell)) / (HILLS.at(cell + HILLS.width) - HILLS.at(cell));
                    if (east > 0 && east < 1) {
                        vertices.add(sample(column + east, row, level));
                    }
                    if (south > 0 && south < 1) {
                        vertices.add(sample(column, row + south, level));
                    }
                }
            }
        }
        return write("contours.csv", vertices.stream());
    }

    private static String sample(double column, double row, double height) {
        return HILLS.x(column) + "," + HILLS.y(row) + "," + height;
    }

    private Path write(String name, Stream<String> samples) throws IOException {
        return Files.writeString(folder.resolve(name), samples.collect(Collectors.joining("\n", "lon,lat,z\n", "\n")));
    }

    /** Fills every cell, including those outside the convex hull. */
    private Path reconstruct(Path samples) {
        Path dem = folder.resolve("dem.tif");
        run("reconstruct-dem", "--data", samples, HILLS.gridFlags(), "--max-distance", 1e5, "-o", dem);
        return dem;
    }

    private float[] resultOf(String command, Path dem) {
        Path result = folder.resolve(command + ".tif");
        run(command, "--dem", dem, "-o", result);
        return cells(result);
    }

    private static boolean isInterior(int cell) {
        return neighbourhoodOf(cell, HILLS).count() == 9;
    }

    /** The cell to which an ESRI code points, or -1 outside the grid. */
    private static int receiverOf(int cell, float[] codes) {
        double angle = Math.PI / 4 * Integer.numberOfTrailingZeros((int) codes[cell]);
        int column = cell % HILLS.width + (int) Math.round(Math.cos(angle));
        int row = cell / HILLS.width + (int) Math.round(Math.sin(angle));
        return column < 0 || column >= HILLS.width || row < 0 || row >= HILLS.height ? -1 : row * HILLS.width + column;
    }

    /** At this latitude, 3 arc seconds are 74.6 m to the east and 92.5 m to the south. */
    private static double slope(float[] heights, int from, int to) {
        int columns = to % HILLS.width - from % HILLS.width;
        int rows = to / HILLS.width - from / HILLS.width;
        return (heights[from] - heights[to]) / Math.hypot(74.6 * columns, 92.5 * rows);
    }

    /** A cell and its neighbours, of which there are eight away from the edge. */
    private static IntStream neighbourhoodOf(int cell, ReferenceDem dem) {
        return IntStream.range(0, 9)
                .map(i -> cell + (i / 3 - 1) * dem.width + i % 3 - 1)
                .filter(other -> other >= 0
                        && other < dem.width * dem.height
                        && Math.abs(other % dem.width - cell % dem.width) <= 1);
    }
}
