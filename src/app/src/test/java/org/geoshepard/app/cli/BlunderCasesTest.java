package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Blunders from a file to the report. */
@Tag("slow")
class BlunderCasesTest {

    private static final Path VILLAGE = Cases.SHARED.resolve("hard-cases");

    @TempDir
    Path folder;

    /** The RMSE against the true DEM. */
    private double errorOn(String name) {
        Path dem = folder.resolve(name + ".tif");
        Cases.run(
                List.of(
                        "reconstruct-dem",
                        "--data",
                        VILLAGE.resolve(name + "/points.csv"),
                        "--source-crs",
                        "EPSG:3794"),
                List.of(
                        "--output-bbox",
                        "564350,146550,564650,146850",
                        "--cell-size",
                        1,
                        "--max-distance",
                        1000,
                        "-o",
                        dem));
        float[] cells = Cases.cells(dem);
        float[] truth = Cases.cells(VILLAGE.resolve("village-random/truth.tif"));
        return Math.sqrt(IntStream.range(0, cells.length)
                .mapToDouble(i -> Math.pow(cells[i] - truth[i], 2))
                .average()
                .orElseThrow());
    }

    @Test
    void blundersAddLittleToTheErrorOfAVillage() {
        Cases.assumeSharedData();
        assertThat(errorOn("village-blunders")).isLessThanOrEqualTo(1.15 * errorOn("village-random"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hard-cases/village-random",
                "hard-cases/rain-daily",
                "hard-cases/alpine-clustered",
                "cases/rain-gauges"
            })
    void cleanSurveysKeepEverySample(String name) {
        Cases.assumeSharedData();
        assertThat(grid(Cases.SHARED.resolve(name + "/points.csv"), "--source-crs", "EPSG:32633"))
                .doesNotContain("blunder", "robust");
    }

    /** Samples that rise by 1 for each 100 of {@code elev}, one of which is 50 too high. */
    private Path survey(double west, double south, double side) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("x,y,z,elev,v\n");
        for (int i = 0; i < 200; i++) {
            double east = i == 0 ? 0.5 : random.nextDouble();
            double north = i == 0 ? 0.5 : random.nextDouble();
            double elev = i == 0 ? 40 : 100 * random.nextDouble();
            double value = 100 + 2 * east + elev / 100 + (i == 0 ? 50 : 0.01 * random.nextGaussian());
            text.append(String.format(
                    Locale.ROOT, "%f,%f,%f,%f,%f%n", west + side * east, south + side * north, elev, elev, value));
        }
        return Files.writeString(folder.resolve("survey.csv"), text);
    }

    private String grid(Path data, Object... arguments) {
        return Cases.run(
                "reconstruct-dem",
                "--data",
                data,
                List.of(arguments),
                "--output-width",
                10,
                "-o",
                folder.resolve("out.tif"));
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:2263, 1000000, 200000, 1000, 1000500, 200500",
        "EPSG:3857, 1000000, 7000000, 1000, 1000500, 7000500",
        "EPSG:4326, 10, 50, 1, 10.5, 50.5"
    })
    void theReportGivesThePlaceInTheCrsOfTheSamples(
            String crs, double west, double south, double side, String x, String y) throws IOException {
        Path report = folder.resolve("report.json");
        assertThat(grid(survey(west, south, side), "--value-attr", "v", "--source-crs", crs, "--report", report))
                .contains("Gave no weight to 1 of the 200 samples", "151.4 at " + x);
        assertThat(Files.readString(report))
                .containsIgnoringWhitespaces(
                        "\"blunders\":[{\"x\":" + x + ",\"y\":" + y + ",\"value\":151.4,\"expected\":101.",
                        "\"blunders\":1");
    }

    @Test
    void aBlunderInAVolumeHasAHeight() throws IOException {
        assertThat(Cases.run(
                        List.of(
                                "interpolate-volume",
                                "--data",
                                survey(10, 50, 0.01),
                                "--source-crs",
                                "EPSG:4326",
                                "--value-attr",
                                "v"),
                        List.of(
                                "--levels",
                                50,
                                "--vertical-scale",
                                8,
                                "--output-width",
                                10,
                                "-o",
                                folder.resolve("out.tif"))))
                .contains("151.4 at 10.005000, 50.005000, 40.00 (expected 101.");
    }

    @Test
    void crossValidationPredictsAndFlagsABlunderAndReportsMeasuredValuesUnderACovariate() throws IOException {
        Path points = folder.resolve("points.geojson");
        String notes = Cases.run(
                List.of("cross-validate", "--data", survey(500_000, 5_000_000, 1000), "--source-crs", "EPSG:32633"),
                List.of("--value-attr", "v", "--covariate-attr", "elev", "-o", points));
        SimpleFeature blunder = Cases.features(points).get(0);

        assertThat(notes).contains("151.4 at 500500.00, 5000500.00 (expected 101.");
        assertThat(blunder.getAttribute("outlier")).isEqualTo(true);
        assertThat(Cases.number(blunder, "predicted")).isBetween(101.3, 101.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"resample-dem", "fill-voids"})
    void noCellOfARasterIsABlunder(String command) throws IOException {
        StringBuilder text =
                new StringBuilder("ncols 12\nnrows 12\nxllcorner 0\nyllcorner 0\ncellsize 10\nNODATA_value -9999\n");
        for (int cell = 0; cell < 144; cell++) {
            text.append(cell == 66 ? -9999 : cell == 64 ? 900 : 100 + cell % 12 + Math.sin(cell) / 10)
                    .append('\n');
        }
        List<Object> call = List.of(
                command, "--dem", Files.writeString(folder.resolve("dem.asc"), text), "-o", folder.resolve("out.tif"));
        assertThat(Cases.run(call, "--method", "auto")).doesNotContain("blunder");
        assertThat(Cases.run(call, "--method", "auto:robust=true")).contains("900 at ");
    }
}
