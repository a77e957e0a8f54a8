package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import org.geoshepard.io.RasterFiles;
import org.geotools.coverage.grid.GridCoverage2D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** DEMs on which release 0.1.0 gave a wrong result without a word. */
class TerrainFaultsTest {
    private static final Path FAULTS = Call.ROOT.resolve("src/app/src/test/resources/faults");
    private static final Path DEGREES = FAULTS.resolve("raster-no-crs/a_geo.asc");
    private static final Path FEET = FAULTS.resolve("vertical-unit/cmp_utm_ftz.tif");
    private static final Path SINUSOIDAL = FAULTS.resolve("sinusoidal-grid/sinus.tif");

    @TempDir
    Path folder;

    private GridCoverage2D result(String command, Path dem, String... options) throws IOException {
        Path output = folder.resolve("result.tif");
        Call call = Call.of(Stream.concat(Stream.of(command, "--dem", dem, "-o", output), Stream.of(options))
                .toArray());
        assertThat(call.status()).as(call.err()).isZero();
        return RasterFiles.read(output);
    }

    private static DoubleSummaryStatistics statisticsOf(GridCoverage2D coverage) {
        Raster cells = coverage.getRenderedImage().getData();
        return Arrays.stream(cells.getSamples(0, 0, cells.getWidth(), cells.getHeight(), 0, (double[]) null))
                .summaryStatistics();
    }

    @Test
    void degreesWithoutACrsGetAWarning() {
        assertThat(Call.of("terrain-derivative", "--dem", DEGREES, "-o", folder.resolve("slope.tif"))
                        .err())
                .contains("look like degrees", "--source-crs EPSG:4326");
    }

    @Test
    void sourceCrsServesARaster() throws IOException {
        assertThat(statisticsOf(result("terrain-derivative", DEGREES, "--source-crs", "EPSG:4326"))
                        .getMax())
                .isBetween(1.0, 10.0);
    }

    @Test
    void slopesHonourTheVerticalUnit() throws IOException {
        // From gdaldem, which leaves out the edges.
        assertThat(statisticsOf(result("terrain-derivative", FEET)).getAverage())
                .isCloseTo(3.96, within(0.03));
        Path metres = FAULTS.resolve("vertical-unit/cmp_ft_mz.tif");
        assertThat(statisticsOf(result("terrain-derivative", metres)).getAverage())
                .isCloseTo(
                        statisticsOf(result("terrain-derivative", metres, "--z-factor", "3.2808333"))
                                .getAverage(),
                        within(1e-4));
    }

    @Test
    @Tag("slow")
    void slopesOnASinusoidalGridAreTrue() throws IOException {
        DoubleSummaryStatistics slopes = statisticsOf(result("terrain-derivative", SINUSOIDAL));
        assertThat(slopes.getAverage()).isCloseTo(16.699, within(0.01));
        assertThat(statisticsOf(result("terrain-derivative", SINUSOIDAL, "--derivative", "aspect"))
                        .getAverage())
                .isCloseTo(180, within(0.05));
        assertThat(statisticsOf(result("flow-accumulation", SINUSOIDAL, "--unit", "area"))
                        .getMin())
                .isCloseTo(900, within(0.1));
    }
}
