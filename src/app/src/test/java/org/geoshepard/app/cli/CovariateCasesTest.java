package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Covariates on the command line. */
class CovariateCasesTest {
    private static final Path COLORADO = Cases.SHARED.resolve("surveys/climate-colorado");
    private static final Path WORLD = Cases.SHARED.resolve("data/sphere-stations/jma_world_climate_normals.csv");

    @TempDir
    Path folder;

    /** Of a grid of 20 x 20 degrees from the origin. */
    private static double heightOf(int column, int row) {
        return 100 + 150 * ((7 * column + 3 * row * row) % 13);
    }

    private Path dem(double factor, double offset) throws IOException {
        StringBuilder text = new StringBuilder("ncols 20\nnrows 20\nxllcorner 0\nyllcorner 0\ncellsize 1\n");
        for (int cell = 0; cell < 400; cell++) {
            text.append(factor * heightOf(cell % 20, 19 - cell / 20) + offset).append(cell % 20 == 19 ? "\n" : " ");
        }
        return Files.writeString(folder.resolve("dem.asc"), text);
    }

    /** Stations in 37 cells, at which it is 30 degrees less 6 for each kilometre of height. The first has no height. */
    private List<Object> stations() throws IOException {
        StringBuilder text = new StringBuilder("lon,lat,elev,t\n");
        for (int cell = 0; cell < 400; cell += 11) {
            double height = heightOf(cell % 20, cell / 20);
            text.append(String.format(
                    Locale.ROOT,
                    "%d.5,%d.5,%s,%.3f%n",
                    cell % 20,
                    cell / 20,
                    cell == 0 ? "" : height,
                    30 - 0.006 * height));
        }
        return List.of(
                "--data",
                Files.writeString(folder.resolve("stations.csv"), text),
                "--value-attr",
                "t",
                "--source-crs",
                "EPSG:4326");
    }

    private String failure(String command, Object... more) throws IOException {
        Call call = Call.of(Stream.of(
                        List.of(command, "-o", folder.resolve(command.contains("dem") ? "x.tif" : "x.csv")),
                        stations(),
                        List.of(more))
                .flatMap(List::stream)
                .toArray());
        assertThat(call.status()).as(call.err()).isEqualTo(1);
        return call.err();
    }

    private static double rmseOf(Path validated) {
        return Math.sqrt(Cases.features(validated).stream()
                .filter(station -> station.getAttribute("residual") != null)
                .mapToDouble(station -> Math.pow(Cases.number(station, "residual"), 2))
                .average()
                .orElseThrow());
    }

    @Test
    void targetsAtOnePlaceDifferByTheirHeights() throws IOException {
        Path targets = Files.writeString(folder.resolve("mast.csv"), "lon,lat,elev\n9,9,500\n9,9,1500\n9,9,\n");
        Path result = folder.resolve("values.geojson");
        Path report = folder.resolve("report.json");
        String notes = Cases.run(
                "interpolate-points",
                stations(),
                "--covariate-attr",
                "elev",
                "--targets",
                targets,
                "-o",
                result,
                "--report",
                report);
        List<SimpleFeature> values = Cases.features(result);

        assertThat(Cases.number(values.get(0), "value")).isCloseTo(27, within(1e-6));
        assertThat(Cases.number(values.get(1), "value")).isCloseTo(21, within(1e-6));
        assertThat(values.get(2).getAttribute("value")).isNull();
        assertThat(notes)
                .contains("The coefficient of the covariate is -0.006000")
                .doesNotContain("Warning");
        assertThat(Files.readString(report))
                .contains("\"gain\"", "\"skippedWithoutCovariate\": 1", "\"targetsWithoutCovariate\": 1");
    }

    @Test
    void aTermThatIsAskedForAndCannotBeEstimatedIsAWarning() throws IOException {
        Path three = Files.writeString(folder.resolve("three.csv"), "x,y,elev,t\n0,0,100,9\n50,0,900,4\n0,50,500,7\n");

        assertThat(Cases.run(
                        "cross-validate",
                        List.of("--data", three, "--value-attr", "t", "--covariate-attr", "elev"),
                        List.of("--method", "idw:covariate=true", "-o", folder.resolve("x.csv"))))
                .contains("Warning: The method asks for a term in the covariate, and has none");
    }

    @Test
    void samplesAtOnePlaceAreCrossValidatedWithTheirOwnHeights() throws IOException {
        List<Object> stations = stations();
        Files.writeString(folder.resolve("stations.csv"), "9,9,500,27\n9,9,1500,21\n", StandardOpenOption.APPEND);
        Cases.run(
                "cross-validate",
                stations,
                "--covariate-attr",
                "elev",
                "--method",
                "idw",
                "-o",
                folder.resolve("checked.geojson"));

        assertThat(rmseOf(folder.resolve("checked.geojson"))).isLessThan(1e-6);
    }

    @Test
    @Tag("slow")
    void aZoneWithOneStationTakesTheCoefficientOfTheSurvey() throws IOException {
        Path zones = Files.writeString(
                folder.resolve("zones.csv"), "wkt,name\n\"POLYGON ((0 0, 3 0, 3 1, 0 1, 0 0))\",corner\n");
        Path result = folder.resolve("zones.tif");
        String notes = Cases.run(
                "spherical-shepard",
                stations(),
                "--covariate-attr",
                "elev",
                "--covariate",
                dem(1, 0),
                "--zones",
                zones,
                "--zone-mode",
                "separate",
                "--output-bbox",
                "0,0,3,1",
                "--cell-size",
                1,
                "-o",
                result);

        assertThat(notes).contains("Took the covariate of 1 samples from the raster", "inverse distance weighting");
        assertThat(Cases.cells(result)).containsExactly(new float[] {29.4f, 23.1f, 28.5f}, within(1e-4f));
    }

    @Test
    @Tag("slow")
    void mistakesAreNamed() throws IOException {
        assertThat(failure("reconstruct-dem", "--covariate-attr", "elev")).contains("--covariate is needed for a grid");

        assertThat(failure("cross-validate", "--covariate-attr", "alt")).contains("no attribute \"alt\"", "elev");
        assertThat(failure("reconstruct-dem", "--covariate-attr", "elev", "--covariate", dem(1 / 0.3048, 0)))
                .contains("in feet");
        assertThat(failure("reconstruct-dem", "--covariate-attr", "elev", "--covariate", dem(1, -9000)))
                .contains("disagree");
        assertThat(Cases.run(
                        "cross-validate",
                        stations(),
                        "--method",
                        "idw",
                        "--covariate-attr",
                        "elev",
                        "--covariate",
                        dem(-1, 2000),
                        "-o",
                        folder.resolve("x.csv")))
                .contains("Warning: --covariate and --covariate-attr disagree");
        assertThat(failure(
                        "reconstruct-dem", "--covariate", Files.writeString(folder.resolve("far.asc"), Workspace.GRID)))
                .contains("has no value at any sample");
        assertThat(failure(
                        "interpolate-points",
                        "--covariate-attr",
                        "elev",
                        "--targets",
                        Files.writeString(folder.resolve("t.csv"), "lon,lat\n9,9\n")))
                .contains("targets has no attribute");
    }

    @Test
    @Tag("slow")
    void coloradoIsCrossValidatedWithinThreeQuartersOfADegreeAndItsMapShowsTheMountains() {
        Cases.assumeSharedData();
        List<Object> stations = List.of(
                "--data",
                COLORADO.resolve("colorado_stations.csv"),
                "--source-crs",
                "EPSG:4326",
                "--value-attr",
                "spring_tmax",
                "--covariate-attr",
                "elev");
        Path dem = COLORADO.resolve("colorado_elevation_4km.tif");
        Cases.run("cross-validate", stations, "-o", folder.resolve("checked.geojson"));
        String notes = Cases.run(
                "spherical-shepard",
                stations,
                "--covariate",
                dem,
                "--output-bbox",
                "-109.520832,36.520834,-100.979165,41.479168",
                "--output-width",
                205,
                "--output-height",
                119,
                "-o",
                folder.resolve("map.tif"));
        float[] heights = Cases.cells(dem);
        float[] map = Cases.cells(folder.resolve("map.tif"));

        assertThat(rmseOf(folder.resolve("checked.geojson"))).isLessThan(0.75);
        assertThat(notes).doesNotContain("Warning");
        assertThat(IntStream.range(1, map.length)
                        .filter(cell -> cell % 205 > 0 && Math.abs(heights[cell] - heights[cell - 1]) > 300)
                        .mapToDouble(cell -> 1000 * (map[cell] - map[cell - 1]) / (heights[cell] - heights[cell - 1])))
                .hasSizeGreaterThan(100)
                .allMatch(lapseRate -> lapseRate > -9 && lapseRate < -6);
    }

    @Test
    @Tag("slow")
    void worldTemperaturesHaveRegionalLapseRatesAndIgnoreTheSeaFloor() {
        Cases.assumeSharedData();
        Path map = folder.resolve("july.tif");
        String notes = Cases.run(
                "spherical-shepard",
                "--data",
                WORLD,
                "--source-crs",
                "EPSG:4326",
                "--value-attr",
                "t_jul_c",
                "--covariate",
                Cases.SHARED.resolve("data/global-etopo/etopo_20min.tif"),
                "--cell-size",
                2,
                "-o",
                map);
        float[] cells = Cases.cells(map);

        assertThat(notes).contains("by region", "The covariate is below 0 at");
        assertThat(IntStream.range(0, cells.length).mapToDouble(cell -> cells[cell]))
                .allMatch(value -> value > -60 && value < 42);
    }

    @Test
    @Tag("slow")
    void worldRainDoesWithoutHeightsThatHelpOnlyWhereItIsDry() {
        Cases.assumeSharedData();
        String notes = Cases.run(
                "interpolate-points",
                List.of("--data", WORLD, "--targets", WORLD, "--value-attr", "p_jul_mm"),
                List.of("--covariate-attr", "alt_m", "--method", "idw", "-o", folder.resolve("rain.csv")));

        assertThat(notes).contains("The covariate is not used");
    }

    @Test
    @Tag("slow")
    void swissRainDoesWithoutTheDem() {
        Cases.assumeSharedData();
        String notes = Cases.run(
                "reconstruct-dem",
                "--data",
                Cases.SHARED.resolve("data/sic97/sic97_train_100.csv"),
                "--value-attr",
                "rainfall",
                "--covariate",
                Cases.SHARED.resolve("surveys/sic97-dem/sic97_dem_1km.tif"),
                "-o",
                folder.resolve("rain.tif"));

        assertThat(notes).contains("The covariate is not used", ":covariate=false");
    }
}
