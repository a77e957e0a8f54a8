package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.io.RasterFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Samples and grids on which release 0.1.0 gave a wrong result without a word. */
class SampleFaultsTest {
    private static final Path FAULTS = Call.ROOT.resolve("src/app/src/test/resources/faults");
    private static final Path SPOTS = Call.ROOT.resolve("testdata/jacksboro-spot-heights.csv");
    private static final Path CONTOURS = FAULTS.resolve("contours-with-spot-height");
    private static final Path UNITS = FAULTS.resolve("vertical-unit");

    @TempDir
    Path folder;

    private Call run(String command, Path data, Object... options) {
        return Call.of(Stream.concat(
                        Stream.of(command, "--data", data, "-o", folder.resolve("result.tif")), Stream.of(options))
                .toArray());
    }

    private Call dem(Path data, Object... options) {
        return run(
                "reconstruct-dem",
                data,
                Stream.concat(Stream.of("--method", "idw"), Stream.of(options)).toArray());
    }

    private double[] cellsOf(Call call) throws IOException {
        assertThat(call.status()).as(call.err()).isZero();
        Raster cells = RasterFiles.read(folder.resolve("result.tif"))
                .getRenderedImage()
                .getData();
        return Arrays.stream(cells.getSamples(0, 0, cells.getWidth(), cells.getHeight(), 0, (double[]) null))
                .filter(cell -> cell != Grid.NO_DATA)
                .toArray();
    }

    private void assertCellsBetween(Call call, double min, double max) throws IOException {
        assertThat(Arrays.stream(cellsOf(call))).isNotEmpty().allMatch(cell -> cell >= min && cell <= max);
    }

    private static void assertRefused(Call call, String... words) {
        assertThat(call.status()).isNotZero();
        assertThat(call.err()).contains(words);
    }

    @Test
    void aSentinelIsNamedAndSkipped() throws IOException {
        Call call = dem(FAULTS.resolve("sentinel-9999/nodata.csv"), "--cell-size", 20);
        assertCellsBetween(call, 460, 540);
        assertThat(call.err()).contains("20 values of -9999");
    }

    @Test
    void aStrayRowIsNamedAndDoesNotSetTheGrid() throws IOException {
        Call call = dem(FAULTS.resolve("far-outlier/outlier.csv"), "--source-crs", "EPSG:32611", "--cell-size", 10);
        assertCellsBetween(call, 460, 540);
        assertThat(cellsOf(call)).hasSizeBetween(9_900, 10_000);
        assertThat(call.err()).contains("line 2002 of outlier.csv");
    }

    @Test
    void aCellSizeInDegreesIsRefused() {
        assertRefused(dem(SPOTS, "--cell-size", 30), "is in degrees", "30m");
        assertRefused(
                Call.of(
                        "resample-dem",
                        "--dem",
                        SPOTS.resolveSibling("jacksboro-dem.tif"),
                        "--cell-size",
                        10,
                        "-o",
                        folder.resolve("fine.tif")),
                "is in degrees",
                "10m");
        assertRefused(dem(SPOTS, "--source-crs", "EPSG:32611", "--cell-size", 15), "relabels", "does not reproject");
    }

    @ParameterizedTest
    @CsvSource({"1, lie on one line", "0, lie at one point"})
    void samplesThatSpanNoAreaAreRefused(double step, String cause) throws IOException {
        Stream<String> rows = IntStream.range(0, 500)
                .mapToObj(i -> String.format(
                        Locale.ROOT, "%.2f,%.2f,%d", 380_000 + 0.737 * step * i, 3_800_000 + 0.311 * step * i, i));
        assertRefused(
                dem(Files.write(
                        folder.resolve("rows.csv"),
                        Stream.concat(Stream.of("x,y,z"), rows).toList())),
                cause);
    }

    @Test
    void twoLayersGiveWhatTheirUnionGives() throws IOException {
        double[] merged = cellsOf(dem(CONTOURS.resolve("both.geojson"), "--value-attr", "h", "--cell-size", 20));
        assertThat(cellsOf(dem(
                        CONTOURS.resolve("hill.geojson"),
                        "--data",
                        CONTOURS.resolve("top.geojson"),
                        "--value-attr",
                        "h",
                        "--cell-size",
                        20)))
                .isEqualTo(merged);
    }

    @Test
    void aZOfZeroPointsToTheAttributeThatVaries() {
        assertThat(dem(CONTOURS.resolve("z0.geojson"), "--cell-size", 50).err())
                .contains("are equal", "Attributes that vary: h.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"utm_zfeet.las", "ft_zmetre.las", "feet_code.las"})
    void slopesOfPointCloudsHonourTheVerticalUnit(String file) throws IOException {
        // The files hold a gradient of 0.1, with heights rounded to hundredths.
        assertCellsBetween(run("terrain-derivative", UNITS.resolve(file), "--cell-size", 20), 5.705, 5.715);
    }

    @Test
    void heightsInFeetStaySoInAGridInMetres() throws IOException {
        Path dem = folder.resolve("utm.tif");
        Call.of(
                "reconstruct-dem",
                "--data",
                UNITS.resolve("feet_code.las"),
                "--output-bbox",
                "389130,3786470,389200,3786530,EPSG:26911",
                "--cell-size",
                5,
                "--method",
                "rbf-pum",
                "-o",
                dem);
        assertCellsBetween(Call.of("terrain-derivative", "--dem", dem, "-o", folder.resolve("result.tif")), 5.69, 5.73);
    }
}
