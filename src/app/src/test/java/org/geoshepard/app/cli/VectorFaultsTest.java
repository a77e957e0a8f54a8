package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.Raster;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geoshepard.core.Monitor;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.io.FeatureFiles;
import org.geoshepard.io.RasterFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Vector files that were once misread, or that lost something on their way to the output. */
class VectorFaultsTest {

    private static final Path FAULTS = Call.ROOT.resolve("src/app/src/test/resources/faults");

    @TempDir
    Path folder;

    private Call dem(String data, String options) {
        Stream<Object> common = Stream.of(
                "reconstruct-dem",
                "--data",
                FAULTS.resolve(data),
                "--method",
                "idw",
                "--cell-size",
                50,
                "-o",
                folder.resolve("o.tif"));
        return Call.of(Stream.concat(
                        common, Pattern.compile(" ").splitAsStream(options).filter(word -> !word.isEmpty()))
                .toArray());
    }

    private DoubleSummaryStatistics heights() {
        Raster cells =
                RasterFiles.read(folder.resolve("o.tif")).getRenderedImage().getData();
        return Arrays.stream(cells.getSamples(0, 0, cells.getWidth(), cells.getHeight(), 0, (double[]) null))
                .filter(height -> height != Grid.NO_DATA)
                .summaryStatistics();
    }

    private Call interpolate(String data, String targets, String valueAttr, Path output) {
        return Call.of(
                "interpolate-points",
                "--data",
                FAULTS.resolve(data),
                "--value-attr",
                valueAttr,
                "--targets",
                FAULTS.resolve(targets),
                "--method",
                "idw",
                "-o",
                output);
    }

    @Test
    void aSurveyWithoutAHeaderIsRefused() {
        Call call = dem("pnezd/pnezd.csv", "");

        assertThat(call.status()).isEqualTo(1);
        assertThat(call.err()).contains("point numbers", "--columns");
    }

    @ParameterizedTest
    @CsvSource({"pnezd.csv, --columns PNEZD", "pnezd_head.csv, ''", "pnezd_long.csv, ''"})
    void aSurveyIsReadByItsColumnsOrItsHeader(String file, String options) {
        Call call = dem("pnezd/" + file, options);

        assertThat(call.status()).as(call.err()).isZero();
        assertThat(List.of(heights().getMin(), heights().getMax())).allMatch(height -> height > 100 && height < 134);
        assertThat(RasterFiles.read(folder.resolve("o.tif")).getEnvelope2D().contains(500_250, 4_100_200))
                .isTrue();
    }

    @Test
    void contoursAreReadFromWkt() {
        Call call = dem("missing-formats/c_wkt.csv", "--value-attr elev");

        assertThat(call.status()).as(call.err()).isZero();
        assertThat(heights().getAverage()).isBetween(500.0, 600.0);
    }

    @Test
    void targetsKeepTheirIds() {
        Path output = folder.resolve("o.geojson");
        interpolate("geojson-id-dropped/pts.geojson", "geojson-id-dropped/wells.geojson", "elev", output);

        assertThat(output)
                .content()
                .containsSubsequence("\"id\":\"BH-0\",\"properties\"", "\"id\":\"BH-1\",\"properties\"");
    }

    @Test
    void integersStayIntegersInAGeoPackageThatKeepsItsOtherLayers() {
        String wells = "gpkg-integers-become-real/w.shp";
        Path file = folder.resolve("survey.gpkg");
        interpolate(wells, wells, "well", folder.resolve("survey.gpkg#wells"));
        Call call = interpolate(wells, file + "#wells", "well", file);

        assertThat(call.status()).as(call.err()).isZero();
        for (String layer : List.of("wells", "survey")) {
            assertThat(FeatureFiles.read(file, layer, Monitor.NONE)
                            .getSchema()
                            .getType("well")
                            .getBinding())
                    .isEqualTo(Integer.class);
        }
    }
}
