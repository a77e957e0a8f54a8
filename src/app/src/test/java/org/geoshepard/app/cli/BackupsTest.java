package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.FeatureFiles;
import org.geoshepard.io.crs.CrsText;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fault case output-replaces-input, and its kind. */
class BackupsTest {

    private Workspace here;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        here = new Workspace(folder);
        here.copySamples("t1.tif");
        here.write("points.csv", POINTS);
    }

    private static final String POINTS = "x,y,z\n0,0,1\n90,10,2\n10,90,3\n";
    private static final Path ORIGINAL = Workspace.SAMPLES.resolve("t1.tif");

    @Test
    void writingInPlaceKeepsEveryVersionAndSaysSo() throws IOException {
        Call call = here.succeed("terrain-derivative --dem t1.tif -o t1.tif --quiet --report run.json");
        byte[] slopes = Files.readAllBytes(here.resolve("t1.tif"));
        here.succeed("terrain-derivative --dem t1.tif -o t1.tif");

        assertThat(call.err())
                .hasLineCount(1)
                .startsWith("Warning: t1.tif is also an input")
                .contains("t1.tif.bak");
        assertThat(here.resolve("run.json")).content().contains("t1.tif.bak");
        assertThat(here.resolve("t1.tif.bak")).hasSameBinaryContentAs(ORIGINAL);
        assertThat(here.resolve("t1.tif.2.bak")).hasBinaryContent(slopes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"./t1.tif", "soft.tif", "hard.tif", "linked/t1.tif", "m.vrt", "t1.tif t2.tif", "t?.tif"})
    void anInputIsRecognisedByAnyRoute(String dem) throws IOException {
        here.copySamples("t2.tif", "m.vrt");
        Files.createSymbolicLink(here.resolve("soft.tif"), here.resolve("t1.tif"));
        Files.createLink(here.resolve("hard.tif"), here.resolve("t1.tif"));
        Files.createSymbolicLink(here.resolve("linked"), here.folder());

        here.succeed("terrain-derivative -o t1.tif --dem " + dem);

        assertThat(here.resolve("t1.tif.bak")).hasSameBinaryContentAs(ORIGINAL);
    }

    @Test
    void anOutputThatIsNoInputIsSimplyReplaced() throws IOException {
        here.write("slope.tif", "old");

        assertThat(here.succeed("terrain-derivative --dem t1.tif -o slope.tif -q")
                        .err())
                .isEmpty();
        assertThat(here.names()).noneMatch(name -> name.contains("bak"));
    }

    @Test
    void theReportMayBeAnInput() {
        here.succeed("cross-validate --method idw --data points.csv --report points.csv");

        assertThat(here.resolve("points.csv.bak")).hasContent(POINTS);
    }

    @Test
    void aBackupOpensWithTheSidecarsOfTheOriginal() throws IOException {
        here.succeed("condition-dem --dem t1.tif -o dem.asc");
        here.succeed("terrain-derivative --dem dem.asc -o dem.asc");

        assertThat(here.succeed("condition-dem --dem dem.asc.bak -o again.tif").out())
                .contains("EPSG:32611", "from 500");
    }

    @Test
    void aSidecarThatAnOutputSharesWithAnInputIsKept() throws IOException {
        here.write("dem.txt", Workspace.GRID);
        String prj = CrsText.decode("test", "EPSG:32612").toWKT();
        here.write("dem.prj", prj);

        here.succeed("terrain-derivative --dem dem.txt -o dem.asc");

        assertThat(here.resolve("dem.prj.bak")).hasContent(prj);
    }

    @Test
    void aGeoPackageKeepsItsLayersAndIsBackedUp() throws IOException {
        here.succeed("cross-validate --method idw --data points.csv -o survey.gpkg#pts");
        byte[] before = Files.readAllBytes(here.resolve("survey.gpkg"));

        Call call = here.succeed(
                "interpolate-points --method idw --data points.csv --targets survey.gpkg#pts -o survey.gpkg#more");

        assertThat(call.err()).contains("has been changed").doesNotContain("overwritten");
        assertThat(here.resolve("survey.gpkg.bak")).hasBinaryContent(before);
        assertThat(FeatureFiles.read(here.resolve("survey.gpkg"), "pts", Monitor.NONE)
                        .size())
                .isEqualTo(3);
    }

    @Test
    void aFailedRunChangesNothing() throws IOException {
        here.write("dem.asc", Workspace.GRID);
        here.write(
                "dem.shp", "An ASCII grid may not share the .prj of a Shapefile, which is found out as it is written.");
        List<String> before = here.names();

        here.fail("terrain-derivative --dem t1.tif --derivative nonsense -o t1.tif");
        here.fail("terrain-derivative --dem dem.asc -o dem.asc");

        assertThat(here.names()).hasSameElementsAs(before);
        assertThat(here.resolve("t1.tif")).hasSameBinaryContentAs(ORIGINAL);
        assertThat(here.resolve("dem.asc")).hasContent(Workspace.GRID);
    }

    @Test
    void aFailureAfterTheInputIsReplacedKeepsTheBackup() throws IOException {
        here.write("dem.shp", "As above.");

        assertThat(here.fail("terrain-derivative --dem t1.tif -o t1.tif -o dem.asc"))
                .contains("kept as t1.tif.bak");
        assertThat(here.resolve("t1.tif.bak")).hasSameBinaryContentAs(ORIGINAL);
    }
}
