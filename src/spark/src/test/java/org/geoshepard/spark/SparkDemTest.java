package org.geoshepard.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.Monitor;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.io.FeatureFiles;
import org.geoshepard.io.RasterFiles;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.crs.WellKnownText;
import org.geoshepard.io.flag.Flags;
import org.geoshepard.io.flag.ResultSummary;
import org.geoshepard.io.format.OpenOptions;
import org.geoshepard.wps.ShepardProcessFactory;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.grid.DrainageInputs;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.report.CellStatistics;
import org.geoshepard.wps.internal.sample.ConstraintInputs;
import org.geoshepard.wps.internal.sample.CovariateInputs;
import org.geoshepard.wps.internal.sample.ErrorAttribute;
import org.geoshepard.wps.internal.time.TimeInputs;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the command makes of valid input, beside what {@code reconstruct-dem} makes of it. */
@Tag("slow")
class SparkDemTest extends LocalSpark {

    private static final String SINUSOIDAL =
            "PROJCS[\"World\",GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],"
                    + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]],PROJECTION[\"Sinusoidal\"],"
                    + "PARAMETER[\"central_meridian\",-90],UNIT[\"metre\",1]]";

    @Test
    void aFolderOfAllFormatsGivesTheCellsAndDerivativesOfReconstructDem() throws IOException {
        Path data = Files.createDirectories(folder.resolve("survey/deeper")).getParent();
        SurveyFiles.csv(data.resolve("a.csv"), ROWS.subList(0, 500));
        SurveyFiles.las(data.resolve("deeper/b.las"), ROWS.subList(500, 1000), 2);
        SurveyFiles.parquet(data.resolve("c.parquet"), ROWS.subList(1000, 1500));
        SurveyFiles.las(data.resolve("water.las"), ROWS.subList(0, 7), 9);
        Files.writeString(data.resolve("notes.md"), "Flown in May.");

        Outcome outcome = succeed(
                "--data",
                data,
                "--source-crs",
                UTM,
                "--cell-size",
                10,
                "--tile-size",
                40,
                "-o",
                vrt("dem"),
                "--slope",
                vrt("slope"),
                "--hillshade",
                vrt("shade"));

        GridCoverage2D dem = reconstruct(
                SurveyFiles.csv(folder.resolve("all.csv"), ROWS),
                Map.of("sourceCRS", CrsText.decode("", UTM), "cellSize", "10"));
        assertThat(VrtCells.of(vrt("dem"))).isEqualTo(VrtCells.of(dem)).contains(Grid.NO_DATA);
        assertThat(VrtCells.of(vrt("slope"))).isEqualTo(derivative(dem, "slope"));
        assertThat(VrtCells.of(vrt("shade"))).isEqualTo(derivative(dem, "hillshade"));
        assertThat(outcome.err())
                .contains(
                        "Method: " + dem.getProperty("geoshepard:method"),
                        "Skipped 7 points",
                        "Dropped 7 water returns (class 9): spark-dem cannot level lakes",
                        "1 of 4 files have no points of the selected classes",
                        "Skipped samples: 1 without a value",
                        "notes.md",
                        "duplicate points");
        assertThat(folder.resolve("dem/r0000_c0002.tif"))
                .as("a tile outside the convex hull")
                .doesNotExist();
    }

    @Test
    void jitteredStationsGiveTheCellsOfReconstructDemAndAreReportedOnce() throws IOException {
        Random random = new Random(1);
        List<double[]> readings = ROWS.subList(0, 40).stream()
                .flatMap(row -> Stream.generate(() -> new double[] {
                            row[0] + 0.02 * random.nextGaussian(),
                            row[1] + 0.02 * random.nextGaussian(),
                            row[2] + random.nextGaussian()
                        })
                        .limit(8))
                .toList();
        Path points = SurveyFiles.csv(folder.resolve("points.csv"), readings);
        Path report = folder.resolve("report.json");

        succeed("--data", points, "--cell-size", 50, "--tile-size", 16, "-o", vrt("dem"), "--report", report);

        assertThat(VrtCells.of(vrt("dem"))).isEqualTo(VrtCells.of(reconstruct(points, Map.of("cellSize", "50"))));
        assertThat(report).content().containsOnlyOnce("into 40 stations").contains("mergeDistance");
    }

    @Test
    void realContoursGiveTheCellsOfReconstructDem() throws IOException {
        Path points = Path.of(System.getProperty("geoshepard.root"), "../shared/cases/mountain-contours/points.csv");
        assumeTrue(Files.exists(points), "The data in ../shared is absent.");

        succeed("--data", points, "--cell-size", 60, "--tile-size", 128, "-o", vrt("dem"));

        assertThat(VrtCells.of(vrt("dem"))).isEqualTo(VrtCells.of(reconstruct(points, Map.of("cellSize", "60"))));
    }

    @Test
    void longitudesAcrossTheAntimeridianWorkOnAnotherFileSystem() throws IOException {
        List<double[]> rows = ROWS.stream()
                .limit(600)
                .map(row -> new double[] {
                    ((row[0] - 500_000) / 100 + 355) % 360 - 180, (row[1] - 4_000_000) / 100 + 50, row[2]
                })
                .toList();
        Path points = SurveyFiles.csv(mounted.resolve("points.csv"), "lon,lat,z", rows);
        Path boundary = Files.writeString(mounted.resolve("land.geojson"), """
                {"type": "Polygon", "coordinates": [[[176, 51], [183, 51], [177, 58], [176, 51]]]}""");
        String remote = "viewfs://test/mounted/";

        succeed(
                "--data",
                remote + "p*.csv",
                "--boundary",
                remote + "land.geojson",
                "--max-distance",
                40_000,
                "--method",
                PINNED,
                "--output-width",
                50,
                "--tile-size",
                32,
                "-o",
                remote + "dem.vrt",
                "--slope",
                remote + "slope.vrt");

        GridCoverage2D dem = reconstruct(
                points,
                Map.of(
                        "boundary",
                        FeatureFiles.read(boundary),
                        "maxDistance",
                        "40000",
                        "method",
                        PINNED,
                        "outputWidth",
                        "50"));
        assertThat(VrtCells.of(mounted.resolve("dem.vrt"))).isEqualTo(VrtCells.of(dem));
        assertThat(VrtCells.of(mounted.resolve("slope.vrt"))).isEqualTo(derivative(dem, "slope"));
    }

    @Test
    void aRerunRedoesOnlyWhatIsMissingOrStale() throws IOException {
        Path points = SurveyFiles.csv(folder.resolve("points.csv"), ROWS.subList(0, 300));
        Object[] arguments = {
            "--data", points, "--method", PINNED, "--cell-size", 20, "--tile-size", 32, "-o", vrt("dem")
        };
        succeed(arguments);
        float[] first = VrtCells.of(vrt("dem"));
        Path untouched = folder.resolve("dem/r0001_c0001.tif");
        FileTime written = Files.getLastModifiedTime(untouched);

        Files.delete(folder.resolve("dem/r0000_c0000.tif"));
        Files.writeString(folder.resolve("dem/r0001_c0000.tif"), "damaged");
        assertThat(succeed(arguments).err()).contains("The index is up to date", "2 of 4 tiles are up to date");
        assertThat(VrtCells.of(vrt("dem"))).isEqualTo(first);
        assertThat(Files.getLastModifiedTime(untouched)).isEqualTo(written);

        Path overviews = Files.writeString(folder.resolve("dem.vrt.ovr"), "of the first surface");
        Files.writeString(folder.resolve("dem.work/index/0.pages"), "damaged");
        assertThat(succeed(arguments).err()).contains("Indexing", "4 of 4 tiles are up to date");
        assertThat(overviews).exists();

        SurveyFiles.csv(
                points,
                ROWS.subList(0, 600).stream().filter(row -> row[1] < 4_000_500).toList());
        assertThat(succeed(arguments).err()).doesNotContain("up to date");
        assertThat(VrtCells.of(vrt("dem")))
                .isEqualTo(VrtCells.of(reconstruct(points, Map.of("method", PINNED, "cellSize", "20"))));
        assertThat(untouched).as("a tile that the smaller grid lacks").doesNotExist();
        assertThat(overviews).doesNotExist();
        assertThat(folder.resolve("dem.work/dem.checkpoint")).exists();
    }

    @Test
    void aFaultyDeliveryGivesTheCellsAndWarningsOfReconstructDem() throws IOException {
        List<double[]> sentinels = IntStream.range(0, 3)
                .mapToObj(i -> new double[] {500_900 + 200 * i, 4_000_900, -9999})
                .toList();
        Path parts = Files.createDirectory(folder.resolve("parts"));
        Path named = SurveyFiles.csv(parts.resolve("a.csv"), "x,y,ground", ROWS.subList(0, 150));
        // This file alone would not show that its values are sentinels.
        Path missing = SurveyFiles.csv(parts.resolve("b.csv"), sentinels);
        Files.writeString(parts.resolve("_SUCCESS"), "");
        SurveyFiles.csv(parts.resolve("_old.csv"), List.of(new double[] {500_100, 4_000_100, 700}));
        Path pnezd = Files.write(
                folder.resolve("crew.txt"),
                Stream.concat(
                                ROWS.subList(150, 300).stream()
                                        .map(row -> "7," + row[1] + "," + row[0] + "," + row[2] + ",GND"),
                                Stream.of("8,0,0,0,GND"))
                        .toList());
        Path parquet = SurveyFiles.parquet(folder.resolve("c.parquet"), ROWS.subList(300, 400));
        Path report = folder.resolve("report.json");
        List<Object> arguments = List.of(
                "--data",
                parts + "/*",
                "--data",
                pnezd,
                parquet,
                "--columns",
                "PNEZD",
                "--value-attr",
                "top,ground",
                "--source-crs",
                "EPSG:26911+6360",
                "--method",
                PINNED,
                "--cell-size",
                "100ft",
                "--tile-size",
                20,
                "-o",
                vrt("dem"),
                "--slope",
                vrt("slope"),
                "--report",
                report);

        Outcome first = succeed(arguments.toArray());

        OpenOptions columns = OpenOptions.DEFAULT.withColumns("PNEZD");
        List<SimpleFeatureCollection> layers = FeatureFiles.readAll(
                Stream.of(named, missing, pnezd, SurveyFiles.csv(folder.resolve("c.csv"), ROWS.subList(300, 400)))
                        .map(file -> new FeatureFiles.Request(file, columns))
                        .toList(),
                Monitor.NONE);
        GridCoverage2D dem = execute(
                "ReconstructDem",
                Map.of(
                        "data",
                        layers,
                        "valueAttr",
                        "top,ground",
                        "sourceCRS",
                        CrsText.decode("", "EPSG:26911+6360"),
                        "method",
                        PINNED,
                        "cellSize",
                        "100ft"));
        assertThat(VrtCells.of(vrt("dem"))).isEqualTo(VrtCells.of(dem));
        assertThat(VrtCells.of(vrt("slope"))).isEqualTo(derivative(dem, "slope"));
        assertThat(first.warnings())
                .satisfiesExactly(
                        sentinel -> assertThat(sentinel).contains("3 values of -9999", "--no-data"),
                        stray -> assertThat(stray).contains("Skipped 1 sample", "line 151 of crew.txt"));
        assertThat(first.err()).contains("Skipped 1 hidden files");
        assertThat(first.out())
                .contains("Wrote " + vrt("dem") + " " + ResultSummary.of(dem), "30.48 m, EPSG:26911+6360");
        assertThat(vrt("dem")).content().contains("EPSG:26911+6360", "US survey foot");
        assertThat(vrt("slope")).content().doesNotContain("6360", "foot");
        assertThat(Crs.nameOf(Coverages.crsOf(RasterFiles.read(folder.resolve("dem/r0000_c0000.tif")))))
                .isEqualTo("EPSG:26911+6360");

        Files.delete(report);
        Outcome again = succeed(with(arguments, "--quiet"));
        assertThat(again.out()).isEmpty();
        assertThat(again.err().lines()).containsExactlyElementsOf(first.warnings());
        assertThat(report)
                .content()
                .contains(
                        "The index is up to date",
                        "line 151 of crew.txt",
                        "\"sentinelValues\": 3",
                        "\"strayPoints\": 1",
                        "\"cellsWithValue\": " + CellStatistics.of(dem).cellsWithValue(),
                        "\"verticalCrs\": \"EPSG:6360\"");

        // The stray point is kept, so the grid reaches the origin of the CRS.
        Outcome kept = run(with(arguments, "--no-data", "-9999,none"));
        assertThat(kept.err())
                .contains(
                        "Indexing", "Kept 1 sample", "3 with a value that --no-data lists", "tiles, and the limit is");
    }

    @Test
    void aDeclaredVerticalUnitSurvivesReprojectionToAShearedGrid() throws IOException {
        Path points = Path.of(System.getProperty("geoshepard.root"), "src/spark/src/test/resources/utm_zfeet.las");

        succeed(
                "--data",
                points,
                "--output-crs",
                SINUSOIDAL,
                "--method",
                PINNED,
                "--cell-size",
                40,
                "--tile-size",
                16,
                "-o",
                vrt("dem"),
                "--slope",
                vrt("slope"));

        GridCoverage2D dem = reconstruct(
                points, Map.of("outputCRS", CrsText.decode("", SINUSOIDAL), "method", PINNED, "cellSize", "40"));
        assertThat(VrtCells.of(vrt("dem"))).isEqualTo(VrtCells.of(dem));
        float[] slopes = VrtCells.of(vrt("slope"));
        assertThat(slopes).isEqualTo(derivative(dem, "slope"));
        // The ground rises by 1 in 10, and the heights are rounded to 0.01 ft.
        double[] sorted = IntStream.range(0, slopes.length)
                .mapToDouble(i -> slopes[i])
                .filter(slope -> slope != Grid.NO_DATA)
                .sorted()
                .toArray();
        assertThat(sorted[sorted.length / 2]).isCloseTo(5.711, within(0.05));
        assertThat(vrt("dem")).content().contains("<UnitType>US survey foot");
    }

    @Test
    void keepsAnUnsupportedCrsAndNoticesAChangedPrj() throws IOException {
        SurveyFiles.wkt(
                folder.resolve("points.csv"), SINUSOIDAL.replace("Sinusoidal", "Unheard_Of"), ROWS.subList(0, 40));
        List<Object> arguments =
                List.of("--data", folder + "/points.*", "--method", PINNED, "--cell-size", 100, "-o", vrt("dem"));

        assertThat(succeed(arguments.toArray()).warnings())
                .singleElement()
                .asString()
                .contains("points.csv", "unsupported");
        assertThat(vrt("dem")).content().contains("Unheard_Of");

        Files.writeString(folder.resolve("points.prj"), WellKnownText.of(CrsText.decode("", UTM)));
        Outcome declared = succeed(arguments.toArray());
        assertThat(declared.warnings()).isEmpty();
        assertThat(declared.out()).contains(UTM);

        // An empty grid beside the samples is legal, as it may be part of a larger job.
        Outcome relabelled = succeed(
                with(arguments, "--source-crs", "EPSG:32612", "--output-bbox", "501200,4000000,501500,4000300"));
        assertThat(relabelled.warnings())
                .satisfiesExactly(
                        crs -> assertThat(crs).contains("--source-crs EPSG:32612 contradicts " + UTM, "points.csv"),
                        empty -> assertThat(empty).contains("No cell has a value"));
    }

    @Test
    void warnsOfAChangedShapeEvenIfNoTileIsFittedAgain() throws IOException {
        Path points = SurveyFiles.csv(folder.resolve("points.csv"), ROWS.subList(0, 60));
        Object[] arguments = {
            "--data",
            points,
            "--method",
            "rbf-pum:kernel=gaussian:shape=1e-5:smoothing=0",
            "--cell-size",
            50,
            "--tile-size",
            16,
            "-o",
            vrt("dem")
        };

        List<String> warnings = succeed(arguments).warnings();

        assertThat(warnings).doesNotHaveDuplicates().anyMatch(warning -> warning.contains("shape parameter"));
        assertThat(succeed(arguments).warnings()).isEqualTo(warnings);
    }

    @Test
    void takesEveryInputOfReconstructDemButThoseThatNeedTheWholeSurvey() {
        List<String> refused = Stream.of(
                        ConstraintInputs.GROUP,
                        DrainageInputs.GROUP,
                        TimeInputs.GROUP,
                        List.<Input<?>>of(ErrorAttribute.INPUT, CovariateInputs.RASTER, CovariateInputs.ATTRIBUTE))
                .flatMap(List::stream)
                .map(input -> Flags.of(input.name()))
                .toList();

        assertThat(run("--help").out())
                .contains(new ShepardProcessFactory()
                        .getParameterInfo(new NameImpl("shepard", "ReconstructDem")).keySet().stream()
                                .map(Flags::of)
                                .filter(flag -> !refused.contains(flag))
                                .toList())
                .contains("--columns", "--report", "--quiet", "Example:");
        assertThat(refused)
                .allSatisfy(flag -> assertThat(run("--data", "a.csv", "-o", "dem.vrt", flag, "any")
                                .err())
                        .contains(flag + " is not supported by spark-dem"));
    }

    private static GridCoverage2D reconstruct(Path points, Map<String, Object> others) {
        Map<String, Object> inputs = new HashMap<>(others);
        inputs.put("data", FeatureFiles.read(points));
        return execute("ReconstructDem", inputs);
    }

    private static float[] derivative(GridCoverage2D dem, String kind) {
        return VrtCells.of(execute("TerrainDerivative", Map.of("dem", dem, "derivative", kind)));
    }

    private static GridCoverage2D execute(String process, Map<String, Object> inputs) {
        return (GridCoverage2D) new ShepardProcessFactory()
                .create(new NameImpl("shepard", process))
                .execute(inputs, null)
                .get("result");
    }
}
