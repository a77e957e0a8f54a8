package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoshepard.app.cli.Cases.SHARED;
import static org.geoshepard.app.cli.Cases.features;
import static org.geoshepard.app.cli.Cases.number;
import static org.geoshepard.app.cli.Cases.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geoshepard.io.RasterFiles;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.coverage.grid.GridCoverage2D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

class ZoneMeansTest {
    @TempDir
    Path folder;

    /** Stations from 10 to 14 east and 40 to 44 north. */
    private Path stations(int count, DoubleBinaryOperator field) throws IOException {
        Random random = new Random(1);
        StringJoiner rows = new StringJoiner("\n", "lon,lat,z\n", "\n");
        for (int i = 0; i < count; i++) {
            double x = random.nextDouble(10, 14);
            double y = random.nextDouble(40, 44);
            rows.add(x + "," + y + "," + field.applyAsDouble(x, y));
        }
        return Files.writeString(folder.resolve("stations.csv"), rows.toString());
    }

    /** Named "zone 0" and so on, and each with an attribute {@code error}. */
    private Path zones(List<Envelope> boxes) throws IOException {
        StringJoiner rows = new StringJoiner("\n", "code,name,error,WKT\n", "\n");
        for (int i = 0; i < boxes.size(); i++) {
            rows.add("x,zone " + i + ",7,\"" + new GeometryFactory().toGeometry(boxes.get(i)) + "\"");
        }
        return Files.writeString(folder.resolve("zones.csv"), rows.toString());
    }

    private static List<Envelope> squares(double west, double south, int columns, int rows, double step, double side) {
        return IntStream.range(0, columns * rows)
                .mapToObj(i -> new Coordinate(west + step * (i % columns), south + step * Math.floorDiv(i, columns)))
                .map(corner -> new Envelope(corner.x, corner.x + side, corner.y, corner.y + side))
                .toList();
    }

    private String summarise(Path data, Path zones, Object... options) {
        return run(
                "zonal-summary",
                "--data",
                data,
                "--zones",
                zones,
                "-o",
                folder.resolve("means.geojson"),
                List.of(options));
    }

    private List<SimpleFeature> means() {
        return features(folder.resolve("means.geojson"));
    }

    @Test
    void onlyAZoneFarFromTheStationsIsNamedInAWarning() throws IOException {
        Path zones = zones(List.of(
                new Envelope(11, 13, 41, 43), new Envelope(12, 12.001, 42, 42.001), new Envelope(20, 21, 41, 42)));
        String notes = summarise(stations(100, (x, y) -> Math.sin(3 * x) + Math.cos(2 * y)), zones);

        assertThat(notes).contains("Warning: 1 of 3 zones lie far from any sample", ": zone 2 (5");
        assertThat(number(means().get(0), "error")).isLessThan(0.02);
        assertThat(number(means().get(2), "error")).as("as large as the waves").isGreaterThan(1);
        assertThat(number(means().get(0), "error_in")).isEqualTo(7);
    }

    /** Over a thousand small zones are integrated by polynomials, and few have enough stations for a fit of their own. */
    @ParameterizedTest
    @CsvSource({"clip, 40, 0.1", "separate, 4, 1"})
    @Tag("slow")
    void noStatisticCrossesABound(String mode, int across, double side) throws IOException {
        String notes = summarise(
                stations(170, (x, y) -> Math.max(0, Math.sin(3 * x) + Math.cos(2 * y))),
                zones(squares(10, 40, across, across, side, side)),
                "--zone-mode",
                mode,
                "--max-value",
                1.5);

        assertThat(notes).containsOnlyOnce("lower bound of 0").containsOnlyOnce("keeps the surface from reaching");
        assertThat(means().stream().mapToDouble(zone -> number(zone, "min")).min())
                .hasValue(0);
        assertThat(means().stream().mapToDouble(zone -> number(zone, "max")).max())
                .hasValue(1.5);
        assertThat(means())
                .allSatisfy(
                        zone -> assertThat(number(zone, "mean")).isBetween(number(zone, "min"), number(zone, "max")));
    }

    /** Ridges 0.1 degrees apart, far finer than the stations. The raster ends at 14 east. */
    @Test
    void aCovariateIsIntegratedAtItsOwnResolutionAndItsGapsAreReported() throws IOException {
        DoubleUnaryOperator height = x -> 1000 + 500 * Math.sin(20 * Math.PI * x);
        String row = IntStream.range(0, 400)
                .mapToObj(i -> String.valueOf(Math.round(height.applyAsDouble(10.005 + 0.01 * i))))
                .collect(Collectors.joining(" ", "", "\n"));
        Path dem = Files.writeString(
                folder.resolve("dem.asc"),
                "ncols 400\nnrows 400\nxllcorner 10\nyllcorner 40\ncellsize 0.01\n" + row.repeat(400));
        String notes = summarise(
                stations(60, (x, y) -> 20 - 0.006 * height.applyAsDouble(x)),
                zones(List.of(
                        new Envelope(10.5, 12.9, 41, 42),
                        new Envelope(13, 15, 41, 42),
                        new Envelope(14.1, 14.2, 41, 42))),
                "--covariate",
                dem,
                "--source-crs",
                "EPSG:4326");

        assertThat(notes).contains("2 of 3 zones", "zone 2 (100 %), zone 1 (50 %)");
        for (SimpleFeature zone : means().subList(0, 2)) {
            assertThat(number(zone, "mean")).isCloseTo(14, within(0.05));
            assertThat(number(zone, "min")).isCloseTo(11, within(0.2));
            assertThat(number(zone, "error"))
                    .as("that of the surface with its covariate")
                    .isLessThan(0.05);
        }
        assertThat(means().get(2).getAttribute("mean")).isNull();
        assertThat(means().get(2).getAttribute("error")).isNull();
    }

    @Test
    void eachMomentHasItsOwnRowAndError() throws IOException {
        List<String> stations = Files.readAllLines(stations(40, (x, y) -> 0));
        Random random = new Random(1);
        StringJoiner rows = new StringJoiner("\n", "lon,lat,z,month,rain\n", "\n");
        for (int month = 1; month <= 6; month++) {
            for (String station : stations.subList(1, stations.size())) {
                rows.add(station + ",2020-0" + month + ","
                        + (100 * month + (month == 6 ? 10 : 1) * random.nextGaussian()));
            }
        }
        summarise(
                Files.writeString(folder.resolve("table.csv"), rows.toString()),
                zones(squares(10, 40, 1, 1, 0, 4)),
                "--value-attr",
                "rain",
                "--time-attr",
                "month");

        List<SimpleFeature> means = means();
        assertThat(means).hasSize(6);
        for (int month = 1; month <= 6; month++) {
            SimpleFeature mean = means.get(month - 1);
            double standardError = (month == 6 ? 10 : 1) / Math.sqrt(40);
            assertThat(number(mean, "error") / standardError).isBetween(0.7, 2.5);
            assertThat(number(mean, "mean")).isCloseTo(100 * month, within(3 * number(mean, "error")));
        }
    }

    @Test
    @Tag("slow")
    void antarcticaAloneIsRemoteFromTheStationsOfTheWorld() {
        Cases.assumeSharedData();
        String notes = summarise(
                SHARED.resolve("data/sphere-stations/jma_world_climate_normals.csv"),
                Call.ROOT.resolve("testdata/countries.geojson"),
                "--value-attr",
                "t_jul_c");

        assertThat(notes).containsPattern("Warning: 1 of \\d+ zones lie far from any sample.*Antarctica");
        assertThat(means().stream()
                        .mapToDouble(zone -> number(zone, "error"))
                        .max()
                        .orElseThrow())
                .isGreaterThan(5);
    }

    /** Samples are drawn at random from a DEM, whose cells give the true means of squares of each size. */
    @ParameterizedTest
    @Tag("slow")
    @CsvSource({
        "data/global-etopo/etopo_20min.tif, 4000, 60",
        "surveys/climate-colorado/colorado_elevation_4km.tif, 500, 17"
    })
    void twiceTheErrorCoversMostTrueMeans(String file, int count, int largest) throws IOException {
        Cases.assumeSharedData();
        GridCoverage2D dem = RasterFiles.read(SHARED.resolve(file));
        float[] cells = Cases.cells(SHARED.resolve(file));
        int width = dem.getRenderedImage().getWidth();
        int height = cells.length / width;
        Envelope extent = dem.getEnvelope2D();
        double cell = extent.getWidth() / width;
        DoubleUnaryOperator area = row -> Math.cos(Math.toRadians(extent.getMaxY() - cell * row));
        Random random = new Random(1);
        StringJoiner rows = new StringJoiner("\n", "lon,lat,z\n", "\n");
        random.doubles(0, height)
                .filter(row -> random.nextDouble() < area.applyAsDouble(row))
                .limit(count)
                .forEach(row -> {
                    double column = random.nextDouble(width);
                    rows.add((extent.getMinX() + cell * column) + "," + (extent.getMaxY() - cell * row) + ","
                            + cells[((int) row) * width + (int) column]);
                });
        int[] sides = {1, largest / 4, largest};
        List<Envelope> squares = new ArrayList<>();
        double[] truths = new double[300 * sides.length];
        for (int zone = 0; zone < truths.length; zone++) {
            int side = sides[zone % sides.length];
            int left = random.nextInt(width - side);
            int top = random.nextInt(height - side);
            squares.addAll(squares(
                    extent.getMinX() + cell * left, extent.getMaxY() - cell * (top + side), 1, 1, 0, cell * side));
            truths[zone] = IntStream.range(top, top + side)
                            .mapToDouble(row -> area.applyAsDouble(row + 0.5)
                                    * IntStream.range(left, left + side)
                                            .mapToDouble(column -> cells[row * width + column])
                                            .sum())
                            .sum()
                    / IntStream.range(top, top + side)
                            .mapToDouble(row -> side * area.applyAsDouble(row + 0.5))
                            .sum();
        }
        summarise(Files.writeString(folder.resolve("drawn.csv"), rows.toString()), zones(squares));

        List<SimpleFeature> means = means();
        Map<Integer, Double> covered = IntStream.range(0, truths.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        zone -> sides[zone % sides.length],
                        TreeMap::new,
                        Collectors.averagingDouble(zone -> Math.abs(number(means.get(zone), "mean") - truths[zone])
                                        <= 2 * number(means.get(zone), "error")
                                ? 100
                                : 0)));
        System.out.printf(Locale.ROOT, "%s: %% within twice the error, by the side in cells: %s%n", file, covered);
        assertThat(covered.values()).allSatisfy(percent -> assertThat(percent).isBetween(90.0, 99.5));
    }
}
