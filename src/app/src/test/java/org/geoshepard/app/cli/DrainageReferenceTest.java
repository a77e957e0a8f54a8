package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geoshepard.app.cli.Cases.cells;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.IntGrid;
import org.geoshepard.io.RasterFiles;
import org.geotools.coverage.util.CoverageUtilities;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares terrain and drainage with the results of TauDEM, RichDEM and GDAL, on the data in {@code ../shared}. */
@Tag("slow")
class DrainageReferenceTest {

    private static final Path DATA = Cases.SHARED.resolve("data");
    private static final Path ENO = DATA.resolve("hydro-taudem-eno");
    private static final Path RICHDEM = DATA.resolve("hydro-richdem");

    @TempDir
    Path folder;

    @BeforeEach
    void needsTheData() {
        Cases.assumeSharedData();
    }

    private float[] run(Object... arguments) {
        Path output = folder.resolve("result.tif");
        Cases.run(List.of(arguments), "-o", output);
        return cells(output);
    }

    private static double percent(String name, int[] cells, IntPredicate agrees) {
        double percent = 100.0 * Arrays.stream(cells).filter(agrees).count() / cells.length;
        System.out.printf(Locale.ROOT, "%s: %.4f %% of %,d cells%n", name, percent, cells.length);
        return percent;
    }

    /** The cells with a lower neighbour, away from the border, where TauDEM gives no direction. */
    private static int[] slopingOnTheEno() {
        int width = 715;
        float[] z = cells(ENO.resolve("eno_filled.tif"));
        float[] codes = cells(ENO.resolve("eno_d8_direction.tif"));
        return IntStream.range(0, z.length)
                .filter(cell -> codes[cell] > 0
                        && IntStream.range(0, 9).anyMatch(i -> z[cell + (i / 3 - 1) * width + i % 3 - 1] < z[cell]))
                .toArray();
    }

    @Test
    void theFillEqualsTauDemsInEveryCell() {
        assertThat(run("condition-dem", "--dem", ENO.resolve("eno_dem.tif")))
                .isEqualTo(cells(ENO.resolve("eno_filled.tif")));
    }

    @Test
    void directionsAgreeWithTauDemOnSlopes() {
        int[] sloping = slopingOnTheEno();
        float[] codes = run("flow-direction", "--dem", ENO.resolve("eno_dem.tif"));
        float[] theirCodes = cells(ENO.resolve("eno_d8_direction.tif"));
        assertThat(percent("D8", sloping, cell -> codes[cell] == 1 << (9 - (int) theirCodes[cell]) % 8))
                .isGreaterThan(99.9);

        float[] angles = run("flow-direction", "--dem", ENO.resolve("eno_dem.tif"), "--routing", "dinf");
        float[] theirs = cells(ENO.resolve("eno_dinf_angle.tif"));
        assertThat(percent(
                        "D-infinity angle within 0.001",
                        sloping,
                        cell -> Math.abs(Math.IEEEremainder(angles[cell] - theirs[cell], 2 * Math.PI)) < 1e-3))
                .isGreaterThan(99.9);
    }

    @Test
    void tauDemsDirectionsGiveItsAccumulation() {
        float[] ours =
                run("flow-accumulation", "--directions", ENO.resolve("eno_d8_direction.tif"), "--encoding", "TauDEM");
        float[] theirs = cells(ENO.resolve("eno_d8_accumulation.tif"));
        int[] known = IntStream.range(0, theirs.length)
                .filter(cell -> theirs[cell] > 0)
                .toArray();
        assertThat(percent("D8 accumulation", known, cell -> ours[cell] == theirs[cell]))
                .isEqualTo(100);
    }

    /** TauDEM routes flow across flats differently, which changes the area on them and downstream. */
    @Test
    void dInfinityAreaAgreesWithTauDemInMostCells() {
        float[] areas =
                run("flow-accumulation", "--dem", ENO.resolve("eno_dem.tif"), "--routing", "dinf", "--unit", "area");
        float[] theirs = cells(ENO.resolve("eno_dinf_specific_area.tif"));
        int[] known = IntStream.range(0, theirs.length)
                .filter(cell -> theirs[cell] > 0)
                .toArray();
        // TauDEM counts each cell as its width, so a cell that drains only itself differs by the cell's height.
        double cellHeight = 10.274;
        assertThat(percent(
                        "D-infinity area within 1 %",
                        known, cell -> Math.abs(areas[cell] / cellHeight / theirs[cell] - 1) < 0.01))
                .isGreaterThan(98);
    }

    @Test
    void theFillEqualsRichDems() {
        assertThat(run("condition-dem", "--dem", RICHDEM.resolve("depressions/testdem1.dem")))
                .isEqualTo(withNoData(RICHDEM.resolve("depressions/testdem1.all.out"), Grid.NO_DATA));
    }

    @Test
    void accumulationEqualsRichDems() throws IOException {
        List<Path> cases;
        try (Stream<Path> files = Files.list(RICHDEM.resolve("flow_accum"))) {
            cases = files.filter(file -> file.toString().endsWith(".d8"))
                    .sorted()
                    .toList();
        }
        assertThat(cases).hasSize(24).allSatisfy(file -> {
            // RichDEM numbers the directions clockwise from west.
            StringJoiner text = new StringJoiner("\n");
            Files.readAllLines(file).stream().limit(5).forEach(text::add);
            for (float code : withNoData(file, -9999)) {
                text.add(Integer.toString(code > 0 ? 1 << ((int) code + 3) % 8 : (int) code));
            }
            assertThat(run(
                            "flow-accumulation",
                            "--directions",
                            Files.writeString(folder.resolve("esri.asc"), text.toString())))
                    .as(file.toString())
                    .isEqualTo(withNoData(Path.of(file.toString().replaceFirst("d8$", "out")), IntGrid.NO_DATA));
        });
    }

    private static float[] withNoData(Path file, float noData) {
        double declared = CoverageUtilities.getBackgroundValues(RasterFiles.read(file))[0];
        float[] cells = cells(file);
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = cells[cell] == declared ? noData : cells[cell];
        }
        return cells;
    }

    @ParameterizedTest
    @ValueSource(strings = {"slope", "aspect"})
    void derivativesMatchGdaldem(String derivative) throws InterruptedException {
        Path dem = DATA.resolve("dem-bigtujunga/bigtujunga_30m_utm11.tif");
        Path reference = folder.resolve("gdal.tif");
        Cases.gdal("gdaldem", derivative, "-q", dem, reference);
        float[] theirs = cells(reference);
        float[] ours = run("terrain-derivative", "--dem", dem, "--derivative", derivative);
        double worst = IntStream.range(0, theirs.length)
                .filter(cell -> theirs[cell] >= 0)
                .mapToDouble(cell ->
                        ours[cell] == Grid.NO_DATA ? 360 : Math.abs(Math.IEEEremainder(ours[cell] - theirs[cell], 360)))
                .max()
                .orElseThrow();
        System.out.printf(Locale.ROOT, "Largest difference in %s: %.2g degrees%n", derivative, worst);
        assertThat(worst).isLessThan(0.01);
    }
}
