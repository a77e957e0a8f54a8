package org.geoshepard.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.io.FeatureFiles;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.flag.Flags;
import org.geoshepard.wps.ShepardProcessFactory;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.feature.NameImpl;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command in local mode, with tasks so small that a few thousand points need many shards and pieces. */
@Tag("slow")
class SparkDemTest {

    private static final String UTM = "EPSG:32611";
    private static final String PINNED = "rbf-pum:kernel=multiquadric:power=1.5:shape=0.1:smoothing=0.01";
    private static final List<double[]> ROWS = SurveyFiles.rows(1500);

    private static JavaSparkContext spark;

    @TempDir
    static Path mounted;

    @TempDir
    Path folder;

    private record Outcome(int status, String out, String err) {}

    @BeforeAll
    static void startSpark() {
        spark = new JavaSparkContext(new SparkConf()
                .setMaster("local[2]")
                .setAppName("test")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.ui.enabled", "false")
                .set(
                        "spark.hadoop.fs.viewfs.mounttable.test.link./mounted",
                        mounted.toUri().toString())
                .set(MosaicJob.SAMPLES_PER_TASK, "400"));
    }

    @AfterAll
    static void stopSpark() {
        spark.close();
    }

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
        assertThat(outcome.err)
                .contains(
                        "Method: " + dem.getProperty("geoshepard:method"),
                        "Skipped 7 points",
                        "Skipped 1 rows",
                        "notes.md",
                        "duplicate points");
        assertThat(folder.resolve("dem/r0000_c0002.tif"))
                .as("a tile outside the convex hull")
                .doesNotExist();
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
        assertThat(succeed(arguments).err).contains("The index is up to date", "2 of 4 tiles are up to date");
        assertThat(VrtCells.of(vrt("dem"))).isEqualTo(first);
        assertThat(Files.getLastModifiedTime(untouched)).isEqualTo(written);

        Files.writeString(folder.resolve("dem.work/index/0.pages"), "damaged");
        assertThat(succeed(arguments).err).contains("Indexing", "4 of 4 tiles are up to date");

        SurveyFiles.csv(
                points,
                ROWS.subList(0, 600).stream().filter(row -> row[1] < 4_000_500).toList());
        assertThat(succeed(arguments).err).doesNotContain("up to date");
        assertThat(VrtCells.of(vrt("dem")))
                .isEqualTo(VrtCells.of(reconstruct(points, Map.of("method", PINNED, "cellSize", "20"))));
        assertThat(untouched).as("a tile that the smaller grid lacks").doesNotExist();
    }

    @Test
    void namesEveryFileThatCannotBeRead() throws IOException {
        Path data = Files.createDirectory(folder.resolve("survey"));
        SurveyFiles.csv(data.resolve("good.csv"), ROWS.subList(0, 20));
        Path truncated = SurveyFiles.las(data.resolve("cut.las"), ROWS.subList(0, 20), 2);
        Files.write(truncated, Arrays.copyOf(Files.readAllBytes(truncated), 300));
        Files.writeString(data.resolve("text.parquet"), "x,y,z\n1,2,3\n4,5,6\n");
        Files.writeString(data.resolve("flat.csv"), "x,y\n1,2\n");

        Outcome outcome = run("--data", data, "-o", vrt("dem"));

        assertThat(outcome.status).isEqualTo(1);
        assertThat(outcome.err)
                .contains(truncated.toString(), "text.parquet", "flat.csv")
                .doesNotContain("good.csv");
        assertThat(vrt("dem")).doesNotExist();
    }

    @Test
    void rejectsFilesWithDifferentCrs() throws IOException {
        SurveyFiles.csv(folder.resolve("a.csv"), ROWS.subList(0, 20));
        Files.writeString(folder.resolve("b.csv"), "lon,lat,z\n1,2,3\n");

        assertThat(run("--data", folder, "-o", vrt("dem")).err)
                .contains("a.csv has no CRS", "b.csv has the CRS", "--source-crs");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--method|idw|1|needs all samples on one machine",
                "--tile-size|2|1|--tile-size must be",
                "--cell-size|-1|1|--cell-size",
                "--slope|slope.tif|1|--slope must be a name that ends in .vrt",
                "--value-attr|z|1|there is no such file or folder",
                "--tiles|3|2|Unknown option"
            })
    void explainsAnInvalidArgument(String flag, String value, int status, String message) {
        Outcome outcome = run("--data", folder.resolve("absent"), "-o", vrt("dem"), flag, value);

        assertThat(outcome.err).contains(message);
        assertThat(outcome.status).isEqualTo(status);
    }

    @Test
    void takesEveryInputOfReconstructDem() {
        assertThat(run("--help").out)
                .contains(new ShepardProcessFactory()
                        .getParameterInfo(new NameImpl("shepard", "ReconstructDem")).keySet().stream()
                                .map(Flags::of)
                                .toList());
    }

    private Path vrt(String name) {
        return folder.resolve(name + ".vrt");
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

    private static Outcome succeed(Object... arguments) {
        Outcome outcome = run(arguments);
        assertThat(outcome.status).as(outcome.err).isZero();
        return outcome;
    }

    private static Outcome run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = SparkDem.run(
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                (request, work) -> work.accept(spark),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Outcome(status, out.toString(), err.toString());
    }
}
