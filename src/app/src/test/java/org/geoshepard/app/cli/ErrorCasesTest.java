package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geoshepard.app.cli.Cases.SHARED;
import static org.geoshepard.app.cli.Cases.features;
import static org.geoshepard.app.cli.Cases.number;
import static org.geoshepard.app.cli.Cases.run;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geoshepard.io.RasterFiles;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.coverage.grid.GridCoverage2D;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/** Checks expected errors, outlier flags and volumes on the real data in {@code ../shared}. */
@Tag("slow")
class ErrorCasesTest {

    private static final Pattern GRID =
            Pattern.compile("\"crs\": \"(.*?)\", \"bbox\": \\[(.*?)], \"cellSize\": (.*?),");

    @TempDir
    Path folder;

    @BeforeEach
    void needsTheCases() {
        Cases.assumeSharedData();
    }

    private static Matcher gridOf(Path folder) throws IOException {
        Matcher grid = GRID.matcher(Files.readString(folder.resolve("grid.json")));
        assertThat(grid.find()).isTrue();
        return grid;
    }

    /** Where a case has contour lines, they are the samples. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "hills-tracks",
                "lidar-urban",
                "lowland-random",
                "mountain-contours",
                "mountain-random",
                "rain-gauges",
                "ship-soundings",
                "world-relief",
                "world-temperature",
                "alpine-clustered",
                "alpine-contours",
                "cliff-contours",
                "dune-profiles",
                "gullies-contours",
                "lakes-contours",
                "map-contours",
                "rain-daily",
                "river-sections",
                "valley-contours",
                "village-blunders",
                "village-random"
            })
    void twiceTheExpectedErrorCoversMostCheckPoints(String name) throws IOException {
        Path source = SHARED.resolve(Files.isDirectory(SHARED.resolve("cases/" + name)) ? "cases" : "hard-cases")
                .resolve(name);
        Path lines = source.resolve("lines.geojson");
        List<Object> points =
                Files.exists(lines) ? List.of(lines, "--value-attr", "z") : List.of(source.resolve("points.csv"));
        Matcher grid = gridOf(source);
        Path map = folder.resolve("error.tif");
        Path values = folder.resolve("values.csv");
        String notes = run(
                "surface-error",
                "--data",
                points,
                "--source-crs",
                grid.group(1),
                "--output-bbox",
                grid.group(2),
                "--cell-size",
                grid.group(3),
                "-o",
                map);
        String method = notes.replaceFirst("(?s).*Method: (\\S+).*", "$1");
        run(
                "interpolate-points",
                "--data",
                points,
                "--source-crs",
                grid.group(1),
                "--method",
                method,
                "--targets",
                source.resolve("check.csv"),
                "-o",
                values);

        GridCoverage2D errors = RasterFiles.read(map);
        double percent = 100
                * features(values).stream()
                        .mapToDouble(check -> {
                            Coordinate at = ((Point) check.getDefaultGeometry()).getCoordinate();
                            double x = name.startsWith("world") ? (at.x + 180) % 360 - 180 : at.x;
                            double error = errors.evaluate(new Point2D.Double(x, at.y), (double[]) null)[0];
                            return Math.abs(number(check, "value") - at.getZ()) <= 2 * error ? 1 : 0;
                        })
                        .average()
                        .orElseThrow();
        System.out.printf(Locale.ROOT, "%s: %.1f %% within twice the expected error%n", name, percent);
        assertThat(percent).isBetween(90.0, 98.0);
    }

    /** Every hundredth sample is moved up or down by about 15 times the RMSE of the case. */
    @ParameterizedTest
    @CsvSource({"lowland-random, 1.2", "world-temperature, 28"})
    void injectedBlundersAreFlagged(String name, double size) throws IOException {
        Path source = SHARED.resolve("cases/" + name);
        List<SimpleFeature> samples = features(source.resolve("points.csv"));
        StringJoiner rows = new StringJoiner("\n", "x,y,z\n", "\n");
        for (int i = 0; i < samples.size(); i++) {
            Coordinate at = ((Point) samples.get(i).getDefaultGeometry()).getCoordinate();
            rows.add(at.x + "," + at.y + "," + (at.getZ() + (i % 200 == 0 ? size : i % 100 == 0 ? -size : 0)));
        }
        Path residuals = folder.resolve("residuals.csv");
        run(
                "cross-validate",
                "--data",
                Files.writeString(folder.resolve("injected.csv"), rows.toString()),
                "--source-crs",
                gridOf(source).group(1),
                "-o",
                residuals);

        List<String> results = Files.readAllLines(residuals);
        Map<Boolean, Double> flagged = IntStream.range(0, samples.size())
                .boxed()
                .collect(Collectors.partitioningBy(
                        i -> i % 100 == 0,
                        Collectors.averagingDouble(i -> results.get(i + 1).endsWith(",true") ? 100 : 0)));
        System.out.printf(
                Locale.ROOT,
                "%s: flagged %.1f %% of blunders and %.2f %% of the rest%n",
                name,
                flagged.get(true),
                flagged.get(false));
        assertThat(flagged.get(true)).isGreaterThan(95);
        assertThat(flagged.get(false)).isLessThan(2);
    }

    /** Every choice, including the vertical scale, is made without the boreholes that are predicted. */
    @Test
    void autoBeatsIdwOnBoreholesThatAreLeftOutWhole() throws IOException {
        List<String> lines =
                Files.readAllLines(SHARED.resolve("data/3d-babbitt/babbitt_vertical_holes_cu_xyz_derived.csv"));
        Function<String, String> holeOf = line -> line.substring(0, line.indexOf(','));
        List<String> holes = lines.stream().skip(1).map(holeOf).distinct().toList();
        Map<String, Double> squares = new TreeMap<>();
        Path output = folder.resolve("values.csv");
        for (int fold = 0; fold < 5; fold++) {
            int heldOut = fold;
            Predicate<String> isHeader = lines.get(0)::equals;
            Predicate<String> isHeldOut = line -> holes.indexOf(holeOf.apply(line)) % 5 == heldOut;
            Path known = Files.write(
                    folder.resolve("known.csv"),
                    lines.stream().filter(isHeldOut.negate()).toList());
            Path targets = Files.write(
                    folder.resolve("targets.csv"),
                    lines.stream().filter(isHeader.or(isHeldOut)).toList());
            for (String method : List.of("auto", "idw")) {
                run(
                        "interpolate-points",
                        "--data",
                        known,
                        "--value-attr",
                        "cu",
                        "--space",
                        "volume",
                        "--method",
                        method,
                        "--targets",
                        targets,
                        "-o",
                        output);
                features(output)
                        .forEach(sample -> squares.merge(
                                method,
                                Math.pow(number(sample, "value") - number(sample, "cu"), 2) / (lines.size() - 1),
                                Double::sum));
            }
        }
        squares.forEach((method, square) ->
                System.out.printf(Locale.ROOT, "Babbitt, %s: RMSE %.4f%n", method, Math.sqrt(square)));
        assertThat(squares.get("auto")).isLessThan(squares.get("idw"));
    }
}
