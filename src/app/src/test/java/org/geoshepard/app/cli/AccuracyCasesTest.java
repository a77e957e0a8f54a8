package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares the defaults with the scores of established gridders, on the real data in {@code ../shared}. */
@Tag("slow")
class AccuracyCasesTest {

    private static final Path CASES = Cases.SHARED.resolve("cases");

    @TempDir
    Path folder;

    @BeforeEach
    void needsTheCases() {
        Cases.assumeSharedData();
    }

    @Test
    void demsBeatTheBestPeerOverallAndAreWithinFivePercentOfItInEachCase() throws IOException {
        List<Double> ratios = new ArrayList<>();
        for (String name : List.of(
                "hills-tracks",
                "lidar-urban",
                "lowland-random",
                "mountain-contours",
                "mountain-random",
                "rain-gauges",
                "ship-soundings")) {
            ratios.add(ratio("reconstruct-dem", name));
        }
        assertThat(ratios).allMatch(ratio -> ratio <= 1.05);
        assertThat(geometricMean(ratios)).isLessThanOrEqualTo(1);
    }

    @Test
    void globalFieldsBeatTheBestPeer() throws IOException {
        List<Double> ratios =
                List.of(ratio("spherical-shepard", "world-relief"), ratio("spherical-shepard", "world-temperature"));
        assertThat(ratios).allMatch(ratio -> ratio <= 1);
        assertThat(geometricMean(ratios)).isLessThanOrEqualTo(0.97);
    }

    @Test
    void contourLinesBeatTheBestPeerOverallAndAreWithinTenPercentOfItInEachCase() throws IOException {
        List<Double> ratios = new ArrayList<>();
        for (String name : List.of("alpine", "cliff", "gullies", "lakes", "map", "valley")) {
            Path lines = Cases.SHARED.resolve("hard-cases/" + name + "-contours/lines.geojson");
            ratios.add(ratio(List.of("reconstruct-dem", "--value-attr", "z"), lines));
        }
        assertThat(ratios).allMatch(ratio -> ratio <= 1.1);
        assertThat(geometricMean(ratios)).isLessThanOrEqualTo(0.95);
    }

    @Test
    void hardCasesBeatTheBestPeerOverallAndAreWithinThreePercentOfItInEachCase() throws IOException {
        List<Double> ratios = new ArrayList<>();
        for (String name :
                List.of("alpine-clustered", "dune-profiles", "rain-daily", "river-sections", "village-random")) {
            ratios.add(ratio(List.of("reconstruct-dem"), Cases.SHARED.resolve("hard-cases/" + name + "/points.csv")));
        }

        assertThat(ratios).allMatch(ratio -> ratio <= 1.03);
        assertThat(geometricMean(ratios)).isLessThanOrEqualTo(0.97);
    }

    private double ratio(String command, String name) throws IOException {
        return ratio(List.of(command), CASES.resolve(name + "/points.csv"));
    }

    private static double geometricMean(List<Double> ratios) {
        return Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow());
    }

    /** The RMSE at the check points divided by that of the best peer. The whole box is filled, as it is for the peers. */
    private double ratio(List<String> command, Path data) throws IOException {
        String name = data.getName(data.getNameCount() - 2).toString();
        String grid = Files.readString(data.resolveSibling("grid.json"));
        Path output = folder.resolve(name + ".tif");
        Cases.run(
                command,
                "--data",
                data,
                "--source-crs",
                member(grid, "crs"),
                "--output-bbox",
                member(grid, "bbox"),
                "--cell-size",
                member(grid, "cellSize"),
                "--max-distance",
                1e8,
                "-o",
                output);

        GridCoverage2D result = new GeoTiffReader(output.toFile()).read(null);
        Raster cells = result.getRenderedImage().getData();
        double size = Double.parseDouble(member(grid, "cellSize"));
        double squares = rowsOf(data.resolveSibling("check.csv")).stream()
                .mapToDouble(row -> {
                    double column = (Double.parseDouble(row.get(0))
                                            - result.getEnvelope2D().getMinX())
                                    / size
                            - 0.5;
                    double line = (result.getEnvelope2D().getMaxY() - Double.parseDouble(row.get(1))) / size - 0.5;
                    return Math.pow(bilinear(cells, column, line) - Double.parseDouble(row.get(2)), 2);
                })
                .average()
                .orElseThrow();
        return Math.sqrt(squares)
                / rowsOf(data.resolveSibling("../peer-rmse.csv")).stream()
                        .filter(row -> row.get(0).equals(name) && !row.get(2).equals("failed"))
                        .mapToDouble(row -> Double.parseDouble(row.get(2)))
                        .min()
                        .orElseThrow();
    }

    static double bilinear(Raster cells, double column, double row) {
        double sum = 0;
        for (int x = (int) Math.floor(column); x <= Math.floor(column) + 1; x++) {
            for (int y = (int) Math.floor(row); y <= Math.floor(row) + 1; y++) {
                double value = cells.getSampleDouble(
                        Math.max(0, Math.min(x, cells.getWidth() - 1)),
                        Math.max(0, Math.min(y, cells.getHeight() - 1)),
                        0);
                sum += value * (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
            }
        }
        return sum;
    }

    private static String member(String json, String name) {
        Matcher member = Pattern.compile('"' + name + "\": (\\[[^]]*|[^,]*)").matcher(json);
        assertThat(member.find()).isTrue();
        return member.group(1).replaceAll("[\\[\"]", "");
    }

    private static List<List<String>> rowsOf(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }
}
