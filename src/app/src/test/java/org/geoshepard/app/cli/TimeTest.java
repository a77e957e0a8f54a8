package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.io.RasterFiles;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Long tables of dated readings, from files to bands and rows. */
class TimeTest {
    private static final String DATA = " --data table.csv --value-attr t --time-attr month";
    private static final String GRID = "reconstruct-dem --cell-size 0.2 -o out.tif --report report.json" + DATA;
    private static final int STATIONS = 24;

    private Workspace workspace;

    /** Six months, of which the third lacks station 0, the fifth has two stations and the sixth no values. */
    @BeforeEach
    void writeTheTable(@TempDir Path folder) throws IOException {
        workspace = new Workspace(folder);
        Random random = new Random(3);
        StringBuilder table = new StringBuilder("lon,lat,month,t\n");
        for (int station = 0; station < STATIONS; station++) {
            double lon = 10 + 2 * random.nextDouble();
            double lat = 50 + 2 * random.nextDouble();
            double offset = random.nextGaussian();
            for (int month = 1; month <= 6; month++) {
                boolean isMissing = (month == 3 && station == 0) || (month == 5 && station > 1) || month == 6;
                table.append(lon + "," + lat + ",0" + month + ".2020,"
                        + (isMissing ? "" : 10 * month + offset + 0.05 * random.nextGaussian()) + "\n");
            }
        }
        workspace.write("table.csv", table.toString());
    }

    private float[] band(int index) {
        Raster raster = RasterFiles.read(workspace.resolve("out.tif"))
                .getRenderedImage()
                .getData();
        return raster.getSamples(0, 0, raster.getWidth(), raster.getHeight(), index, (float[]) null);
    }

    private String text(String file) throws IOException {
        return Files.readString(workspace.resolve(file), StandardCharsets.ISO_8859_1);
    }

    @Test
    void givesANamedBandForEachMomentThatTheReportedMethodRepeatsAlone() throws IOException {
        String notes = workspace.succeed(GRID).err();
        assertThat(notes)
                .contains("2020-05: There are few readings", "2020-06: There are no readings")
                .containsOnlyOnce("Method:")
                .containsOnlyOnce("Estimated 23 missing readings");
        assertThat(text("out.tif")).containsSubsequence(">2020-01<", ">2020-02<", ">2020-06<");
        assertThat(text("report.json"))
                .contains("\"time\": \"2020-03\"", "\"readings\": 23", "\"readingsEstimated\": 23");
        assertThat(band(5)).containsOnly(Grid.NO_DATA);
        float[] march = band(2);

        workspace.succeed(
                GRID + " --times 2020-03 --method " + notes.replaceAll("(?s).*Method: (\\S*persistence=\\S*).*", "$1"));
        assertThat(band(0)).isEqualTo(march);
        assertThat(text("out.tif")).contains(">2020-03<");
    }

    @Test
    void aMomentWithoutHelpIsItsRowsAlone() throws IOException {
        String box = " --method idw --output-bbox 10.5,50.5,11.5,51.5";
        workspace.succeed(GRID + box + " --times 2020-03");
        float[] march = band(0);
        workspace.write(
                "table.csv",
                text("table.csv")
                        .lines()
                        .filter(line -> line.contains("month") || line.contains(",03.2020,"))
                        .collect(Collectors.joining("\n")));
        workspace.succeed(GRID.replace(" --time-attr month", "") + box);
        assertThat(band(0)).isEqualTo(march);
    }

    @Test
    void givesARowForEachTargetAndMoment() throws IOException {
        workspace.write("targets.csv", "lon,lat,name\n11,51,a\n11.2,51,b\n");
        workspace.succeed(
                "interpolate-points --targets targets.csv --method idw --times 2020-02,2020-06 -o at.gpkg" + DATA);
        List<SimpleFeature> rows = Cases.features(workspace.resolve("at.gpkg"));
        assertThat(rows)
                .map(row -> row.getAttribute("name") + " " + row.getAttribute("time"))
                .containsExactly("a 2020-02", "a 2020-06", "b 2020-02", "b 2020-06");
        assertThat(Cases.number(rows.get(2), "value")).isBetween(17.0, 23.0);
        assertThat(rows.get(3).getAttribute("value")).isNull();
    }

    @Test
    void crossValidationReturnsEveryRow() {
        workspace.succeed("cross-validate --method idw:persistence=1 --times 2020-02 -o cv.geojson" + DATA);
        assertThat(Cases.features(workspace.resolve("cv.geojson")))
                .hasSize(6 * STATIONS)
                .filteredOn(row -> row.getAttribute("residual") != null)
                .hasSize(STATIONS)
                // Five times the noise, where the offsets of the stations are twenty times.
                .allSatisfy(row -> assertThat(Cases.number(row, "residual")).isBetween(-0.25, 0.25));
    }

    @Test
    void refusesWhatCannotApply() {
        assertThat(workspace.fail(GRID + " --times 2020")).contains("summed or averaged", "2020-01/2020-06");
        assertThat(workspace.fail(GRID + " --method idw --times 2020-06")).contains("2020-06 has too few readings");
        assertThat(workspace.fail(GRID.replace("--time-attr month", "--times 2020-01")))
                .contains("needs --time-attr");
        assertThat(workspace.fail(GRID.replace("month", "day"))).contains("no attribute \"day\"", "month");
        assertThat(workspace.fail("cross-validate --space volume" + DATA)).contains("cannot apply in a volume");
        assertThat(workspace.run("terrain-derivative -o out.tif" + DATA).status())
                .isEqualTo(2);
    }

    @Test
    @Tag("slow")
    void coloradoGivesSixtyBandsAndOtherMonthsHalveTheErrorOfItsReadings() throws IOException {
        Cases.assumeSharedData();
        List<Object> data = List.of(
                "--data",
                Cases.SHARED.resolve("surveys/climate-colorado/colorado_monthly_1993_1997.csv"),
                "--value-attr",
                "tmax",
                "--time-attr",
                "month");
        String notes = Cases.run("reconstruct-dem", data, "--cell-size", 0.25, "-o", workspace.resolve("out.tif"));
        assertThat(RasterFiles.read(workspace.resolve("out.tif")).getNumSampleDimensions())
                .isEqualTo(60);
        assertThat(notes).doesNotContain("Warning");
        assertThat(notes.lines()).hasSizeLessThan(8);

        String method = notes.replaceAll("(?s).*Method: (\\S*).*", "$1");
        Cases.run(
                "cross-validate",
                data,
                "--method",
                method,
                "--times",
                "1995-07",
                "-o",
                workspace.resolve("series.geojson"));
        Cases.run(
                "cross-validate",
                "--data",
                july(data.get(1)),
                "--value-attr",
                "tmax",
                "-o",
                workspace.resolve("alone.geojson"));
        assertThat(rmseOf("series.geojson")).isLessThan(0.5 * rmseOf("alone.geojson"));
    }

    private Path july(Object table) throws IOException {
        return workspace.write(
                "july.csv",
                Files.readString((Path) table)
                        .lines()
                        .filter(line -> line.contains("month") || line.contains("1995-07"))
                        .collect(Collectors.joining("\n")));
    }

    private double rmseOf(String file) {
        return Math.sqrt(Cases.features(workspace.resolve(file)).stream()
                .filter(row -> row.getAttribute("residual") != null)
                .mapToDouble(row -> Math.pow(Cases.number(row, "residual"), 2))
                .average()
                .orElseThrow());
    }
}
