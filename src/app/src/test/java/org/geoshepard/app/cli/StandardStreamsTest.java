package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StandardStreamsTest {

    private Workspace here;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        here = new Workspace(folder);
        here.write("points.csv", POINTS);
    }

    private static final String POINTS = "x,y,z\n0,0,1\n90,10,2\n10,90,3\n";

    private Call pipe(byte[] in, ByteArrayOutputStream out, String command) {
        return Call.piped(in, out, here.argumentsOf(command));
    }

    @Test
    void aPipelineCarriesTheBytesOfTheFilesAndNothingElse() {
        ByteArrayOutputStream dem = new ByteArrayOutputStream();
        ByteArrayOutputStream slope = new ByteArrayOutputStream();

        Call first = pipe(POINTS.getBytes(StandardCharsets.UTF_8), dem, "reconstruct-dem --data - -o - -o dem.tif");
        pipe(dem.toByteArray(), slope, "terrain-derivative --dem - -o -.asc");
        here.succeed("terrain-derivative --dem dem.tif -o slope.asc");

        assertThat(first.err()).contains("Wrote standard output (", "dem.tif (");
        assertThat(here.resolve("dem.tif")).hasBinaryContent(dem.toByteArray());
        assertThat(here.resolve("slope.asc")).hasBinaryContent(slope.toByteArray());
    }

    @Test
    void aTableMakesWayForAFile() {
        Call call = here.succeed("cross-validate --method idw --data points.csv --report -");

        assertThat(call.out().strip()).startsWith("{").endsWith("}");
        assertThat(call.err()).contains("RMSE");
    }

    @Test
    void anErrorNamesStandardInputAndWritesNothing() {
        Call call = pipe(
                "a,b\n1,2\n".getBytes(StandardCharsets.UTF_8),
                new ByteArrayOutputStream(),
                "reconstruct-dem --data - -o -");

        assertThat(call.err()).startsWith("shepard: standard input ");
        assertThat(call.out()).isEmpty();
        assertThat(here.fail("reconstruct-dem --data - -o -")).contains("Standard input is empty");
        assertThat(here.fail("reconstruct-dem --data points.csv -o -.csv")).contains("Cannot tell the format of -.csv");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--data - --boundary - -o a.tif",
                "--data points.csv -o - --report -",
                "--data points.csv -o a.tif --report ./a.tif"
            })
    void twoFilesCannotShareAPlace(String arguments) {
        assertThat(here.run("reconstruct-dem " + arguments).status()).isEqualTo(2);
    }

    @Test
    void quietHidesAllButWarningsAndTheReportKeepsThem() throws IOException {
        here.write("notes.md", "Notes");

        Call call = Call.on(
                true, here.argumentsOf("reconstruct-dem --data points.csv notes.md -o a.tif --quiet --report a.json"));

        assertThat(call.out()).isEmpty();
        assertThat(call.err().lines()).isNotEmpty().allMatch(line -> line.startsWith("Warning: "));
        assertThat(here.resolve("a.json")).content().contains("notes.md, which is a document", "rbf-pum");
    }

    @Test
    void aReportThatCannotBeWrittenFailsBeforeTheWork() {
        assertThat(here.fail("reconstruct-dem --data points.csv -o a.tif --report no/a.json"))
                .contains("no/a.json");
        assertThat(here.resolve("a.tif")).doesNotExist();
    }

    @Test
    void theReportHasWhatIsSaidAfterTheProcess() throws IOException {
        here.write("notes.md", "Notes");
        here.succeed("cross-validate --method idw --data points.csv -o a.gpkg");

        here.succeed("reconstruct-dem --data points.csv --source-crs EPSG:3857 -o -.asc --report a.json");
        here.succeed("cross-validate --method idw,zonal --data points.csv notes.md -o a.gpkg --report b.json");

        assertThat(here.resolve("a.json"))
                .content()
                .containsSubsequence("\"warnings\": [\n", "    \"The CRS is lost", "it.\"\n  ],\n  \"notes\"");
        assertThat(here.resolve("b.json"))
                .content()
                .containsSubsequence(
                        "\"warnings\"", "notes.md", "\",\n    \"Skipped zonal", "\"notes\"", "Replaced the layer a")
                .endsWith(".\"\n  ]\n}\n");
    }
}
