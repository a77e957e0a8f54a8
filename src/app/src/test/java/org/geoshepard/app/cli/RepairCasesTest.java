package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.io.RasterFiles;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.gce.geotiff.GeoTiffWriter;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Envelope;

/** Runs the repair of real DEMs beside GDAL's. The DEMs lie beside the project if anywhere. */
class RepairCasesTest {
    private static final Path DATA = Call.ROOT.resolveSibling("shared/data");
    private static final float NO_DATA = -9999;

    /** Holes are discs, one in each square of this side, with these radii in turn. All are in cells. */
    private static final int SQUARE = 60;

    private static final int[] RADII = {2, 5, 10, 15, 20};

    @TempDir
    Path folder;

    /** Three small ones, and with {@code -Dgeoshepard.allCases=true} two large ones too. */
    static Stream<String> dems() {
        return Stream.of(
                        "dem-jacksboro/jacksboro_fault_3s.tif",
                        "dem-minnesota-1m/minnesota_lidar_1m_utm15.tif",
                        "dem-texas/texas_hydrosheds_3s.tif",
                        "dem-bigtujunga/bigtujunga_30m_utm11.tif",
                        "hydro-taudem-eno/eno_dem.tif")
                .limit(Boolean.getBoolean("geoshepard.allCases") ? 5 : 3);
    }

    @BeforeEach
    void needsTheData() {
        assumeTrue(Files.isDirectory(DATA), "The reference data is absent.");
    }

    @ParameterizedTest
    @MethodSource("dems")
    void resamplingFromEveryFourthCellBeatsCubicConvolution(String name) throws Exception {
        GridCoverage2D dem = RasterFiles.read(DATA.resolve(name));
        Raster truth = dem.getRenderedImage().getData();
        int columns = truth.getWidth() / 4;
        int rows = truth.getHeight() / 4;
        Path coarse = write(
                columns,
                rows,
                boxOf(dem, -1.5, 4 * columns, 4 * rows),
                (column, row) -> truth.getSampleDouble(4 * column, 4 * row, 0));

        // From the first cell that was kept to the last.
        int width = 4 * columns - 3;
        int height = 4 * rows - 3;
        Envelope box = boxOf(dem, 0, width, height);
        Path ours = folder.resolve("ours.tif");
        Path theirs = folder.resolve("theirs.tif");
        gdal(
                "gdalwarp",
                "-r",
                "cubic",
                "-te",
                box.getMinX(),
                box.getMinY(),
                box.getMaxX(),
                box.getMaxY(),
                "-ts",
                width,
                height,
                coarse,
                theirs);
        String edges = box.getMinX() + "," + box.getMinY() + "," + box.getMaxX() + "," + box.getMaxY();
        Call call = Call.of(
                "resample-dem",
                "--dem",
                coarse,
                "--output-bbox",
                edges,
                "--output-width",
                width,
                "--output-height",
                height,
                "-o",
                ours);
        assertThat(call.status()).as(call.err()).isZero();
        assertBetter(
                "resampling " + name,
                rmse(ours, truth, (column, row) -> true),
                rmse(theirs, truth, (column, row) -> true));
    }

    @ParameterizedTest
    @MethodSource("dems")
    void fillingHolesBeatsInverseDistances(String name) throws Exception {
        GridCoverage2D dem = RasterFiles.read(DATA.resolve(name));
        Raster truth = dem.getRenderedImage().getData();
        int width = truth.getWidth() / SQUARE * SQUARE;
        int height = truth.getHeight() / SQUARE * SQUARE;
        BiPredicate<Integer, Integer> isHole =
                (column, row) -> Math.hypot(column % SQUARE - SQUARE / 2.0, row % SQUARE - SQUARE / 2.0)
                        <= RADII[(column / SQUARE + 2 * (row / SQUARE)) % RADII.length];
        Path holed = write(
                width,
                height,
                boxOf(dem, 0, width, height),
                (column, row) -> isHole.test(column, row) ? NO_DATA : truth.getSampleDouble(column, row, 0));

        Path ours = folder.resolve("ours.tif");
        Path theirs = folder.resolve("theirs.tif");
        gdal("gdal_fillnodata.py", holed, theirs);
        Call call = Call.of("fill-voids", "--dem", holed, "-o", ours);
        assertThat(call.status()).as(call.err()).isZero();
        assertThat(rmse(ours, truth, isHole.negate())).isZero();
        assertBetter("filling " + name, rmse(ours, truth, isHole), rmse(theirs, truth, isHole));
    }

    /** A peer that is far off was given the wrong task, and would be no test. */
    private static void assertBetter(String task, double ours, double theirs) {
        System.out.printf(Locale.ROOT, "%s: RMSE %.4g, GDAL %.4g%n", task, ours, theirs);
        assertThat(ours).isLessThan(theirs).isGreaterThan(theirs / 10);
    }

    /** A box of so many cells of a DEM, whose corner lies some cells east and south of the DEM's. */
    private static ReferencedEnvelope boxOf(GridCoverage2D dem, double offset, int columns, int rows) {
        ReferencedEnvelope whole = dem.getEnvelope2D();
        double across = whole.getWidth() / dem.getRenderedImage().getWidth();
        double down = whole.getHeight() / dem.getRenderedImage().getHeight();
        double west = whole.getMinX() + offset * across;
        double north = whole.getMaxY() - offset * down;
        return new ReferencedEnvelope(
                west, west + columns * across, north - rows * down, north, whole.getCoordinateReferenceSystem());
    }

    private Path write(int width, int height, ReferencedEnvelope box, ToDoubleBiFunction<Integer, Integer> cells) {
        float[][] matrix = new float[height][width];
        for (int cell = 0; cell < width * height; cell++) {
            matrix[cell / width][cell % width] = (float) cells.applyAsDouble(cell % width, cell / width);
        }
        Map<String, Object> properties = new HashMap<>();
        CoverageUtilities.setNoDataProperty(properties, Double.valueOf(NO_DATA));
        GridCoverageFactory factory = new GridCoverageFactory();
        RenderedImage image = factory.create("dem", matrix, box).getRenderedImage();
        Path file = folder.resolve("input.tif");
        try {
            GeoTiffWriter writer = new GeoTiffWriter(file.toFile());
            writer.write(factory.create("dem", image, box, null, null, properties), null);
            writer.dispose();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }

    private static void gdal(Object... command) throws InterruptedException {
        try {
            Process process = new ProcessBuilder(
                            Arrays.stream(command).map(String::valueOf).toList())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            assertThat(process.waitFor()).isZero();
        } catch (IOException e) {
            assumeTrue(false, command[0] + " is not installed.");
        }
    }

    private static double rmse(Path file, Raster truth, BiPredicate<Integer, Integer> counts) {
        Raster cells = RasterFiles.read(file).getRenderedImage().getData();
        int width = cells.getWidth();
        return Math.sqrt(IntStream.range(0, width * cells.getHeight())
                .filter(cell -> counts.test(cell % width, cell / width))
                .mapToDouble(cell -> Math.pow(
                        cells.getSampleDouble(cell % width, cell / width, 0)
                                - truth.getSampleDouble(cell % width, cell / width, 0),
                        2))
                .average()
                .orElseThrow());
    }
}
