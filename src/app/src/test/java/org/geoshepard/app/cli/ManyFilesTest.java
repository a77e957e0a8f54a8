package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManyFilesTest {

    private Workspace here;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        here = new Workspace(folder);
        here.write("in/a.csv", "x,y,z\n0,0,1\n90,10,2\n10,90,3\n");
        here.write("in/b.txt", "100 100 4\n50 40 5\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "in",
                "in/",
                "in/*",
                "in/[ab].{csv,txt}",
                "**/?.*",
                "in/a.csv in/b.txt",
                "in/a.csv --data in/b.txt",
                "in in/../in/a.csv"
            })
    void everyWayOfNamingTheFilesReadsEachOnce(String data) {
        assertThat(here.samplesOf(data)).hasSize(5);
    }

    @Test
    void theTwoPointCloudsOfADeliveryAreReadWithTheirClasses() throws IOException {
        here.copySamples("f6.las", "f7.las");
        int both = here.samplesOf("f6.las#all").size()
                + here.samplesOf("f7.las#all").size();

        assertThat(here.samplesOf("*.las#all")).hasSize(both);
    }

    @ParameterizedTest
    @ValueSource(strings = {"t1.tif t2.tif", "t?.tif", "m.vrt", "."})
    void tilesMakeAMosaic(String dem) throws IOException {
        here.copySamples("t1.tif", "t2.tif", "m.vrt");

        assertThat(here.succeed("condition-dem -o in/out.tif --dem " + dem).out())
                .contains("(50 x 40 cells): cell size 10 m, EPSG:32611, values from 500 to 635.612");
    }

    @Test
    void aFolderSkipsOnlyHiddenFilesAndSidecarsInSilence() throws IOException {
        here.write("in/._a.csv", "\0\0");
        here.write("in/c.prj", "");
        here.write("in/README.txt", "Surveyed in May 2020.\nAsk the office.\n");
        here.write("in/ground.asc", Workspace.GRID);

        assertThat(here.succeed("cross-validate --method idw --data in").err())
                .contains("in stands for in/a.csv, in/b.txt.", "not a vector file: in/ground.asc, in/README.txt.")
                .doesNotContain("._a", ".prj", "Warning");
    }

    @Test
    void whatMayBeDataIsSkippedWithAWarningOrReadIfAGlobAsksForIt() throws IOException {
        here.write("in/c.pts", "1 2 3\n7 5 6\n4 9 9\n");
        here.write("in/later/d.xyz", "30 30 3\n");

        assertThat(here.succeed("cross-validate --method idw --quiet --data in")
                        .err()
                        .lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("Warning: ").contains("in/c.pts"),
                        line -> assertThat(line).startsWith("Warning: ").contains("in/later", "\"in/**\""));
        assertThat(here.samplesOf("in/*.pts")).hasSize(3);
        assertThat(here.samplesOf("in/**")).hasSize(6);
    }

    @Test
    void theExpansionOfAShellMayIncludeSidecarsAndDocuments() throws IOException {
        here.write("in/a.prj", "");
        here.write("in/notes.md", "Notes");

        assertThat(here.succeed("cross-validate --method idw -q --data in/a.csv in/a.prj in/b.txt in/notes.md")
                        .err())
                .hasLineCount(1)
                .contains("Warning: --data: skipped in/notes.md");
    }

    @Test
    void anEarlierOutputIsNeverReadWithoutAWord() throws IOException {
        String command = "cross-validate --method idw -o in/out.csv --data ";
        assertThat(here.succeed(command + "in").err()).contains("in will include in/out.csv");
        String first = Files.readString(here.resolve("in/out.csv"));

        assertThat(here.succeed(command + "in").err()).contains("Warning: --data: skipped in/out.csv");
        assertThat(here.resolve("in/out.csv")).hasContent(first);
        assertThat(here.resolve("in/out.csv.bak")).hasContent(first);
        assertThat(here.run(command + "in/a.csv in/out.csv").err())
                .contains("Warning: --data: in/out.csv is also an output");
    }

    @Test
    void columnsApplyToTextWithoutAHeader() throws IOException {
        here.write("p.txt", "1,4000000,500000,7,TOP\n2,4000050,500010,8,TOP\n3,4000020,500060,9,TOE\n");

        assertThat(here.samplesOf("p.txt --columns PNEZD").get(0).getDefaultGeometry())
                .hasToString("POINT (500000 4000000)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reconstruct-dem --data in/*.laz                 | in/*.laz matches no file
            reconstruct-dem --data in/[a                    | is not a file, or a valid pattern
            reconstruct-dem --data .                        | are in subfolders
            reconstruct-dem --data in/a.csv in/absent.csv   | Cannot read in/absent.csv
            reconstruct-dem --data in/a.csv#2               | has no layers or classes
            reconstruct-dem --data in --boundary in         | --boundary takes one file, not 2
            condition-dem --dem in                          | there is no raster in in, only in/a.csv, in/b.txt
            condition-dem --dem in/a.csv --columns PNEZD    | --columns applies to points in text
            """)
    void rejects(String command, String message) {
        assertThat(here.fail(command + " -o out.tif")).contains(message);
    }

    @Test
    void aHashInANameIsNotAPart() throws IOException {
        Files.move(here.resolve("in"), here.resolve("lot#2_[old]"));

        assertThat(here.samplesOf("lot#2_[old]/a.csv")).hasSize(3);
        assertThat(here.samplesOf("lot#2_[old]/*")).hasSize(5);
    }

    @Test
    void aMistypedFlagAfterTheFilesIsAUsageError() {
        Call call = here.run("reconstruct-dem --data in --cel-size 3 -o out.tif");

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("--cel-size");
        assertThat(here.run("reconstruct-dem --data -o out.tif").err()).contains("--data needs a file");
    }
}
