package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.geoshepard.io.RasterFiles;
import org.geoshepard.io.raster.Band;
import org.geoshepard.wps.internal.referencing.Crs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files whose CRS release 0.1.0 misread, lost or refused. */
class CrsFaultsTest {
    private static final Path FAULTS = Call.ROOT.resolve("src/app/src/test/resources/faults");

    @TempDir
    Path folder;

    private Band run(String output, Object... arguments) {
        Path file = folder.resolve(output);
        Call call = Call.of(
                Stream.concat(Stream.of(arguments), Stream.of("-o", file)).toArray());
        assertThat(call.status()).as(call.err()).isZero();
        assertThat(call.err()).doesNotContain("CRS of", "contradicts");
        return Band.allOf(RasterFiles.read(file)).get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "feet-geokeys/metre_code_feet_unit.las, o.tif, EPSG:2229 + height (US survey foot)",
        "feet-geokeys/userdef_feet.las,         o.asc, EPSG:2229",
        "geojson-compound-crs/cmp.geojson,      o.tif, EPSG:26911+5703",
        "las-wkt-bit/both_bit0.las,             o.tif, EPSG:26911",
        "las-wkt-vertcs/nested_vertcs.las,      o.asc, EPSG:2229+6360",
        "las-wkt-vertcs/wkt2_cmpcode.las,       o.tif, EPSG:25832+5941",
        "unreadable-prj-blocks/lo19.shp,        o.tif, EPSG:2048"
    })
    void aDemIsInTheCrsOfItsSamples(String samples, String output, String crs) {
        Band dem = run(
                output, "reconstruct-dem", "--data", FAULTS.resolve(samples), "--method", "idw", "--output-width", "8");
        assertThat(Crs.nameOf(dem.crs())).isEqualTo(crs);
    }

    @Test
    void aProjectionSpelledOutInFeetKeepsItsFalseEasting() {
        Band dem = run("o.asc", "condition-dem", "--dem", FAULTS.resolve("feet-geokeys/ESRI102645.tif"));
        assertThat(Crs.nameOf(dem.crs())).isEqualTo("EPSG:2229");
    }

    @Test
    void slopesAreTrueWhereTheKeysPairACodeInMetresWithFeet() {
        Band slope = run(
                "o.tif",
                "terrain-derivative",
                "--data",
                FAULTS.resolve("feet-geokeys/metre_code_feet_unit.las"),
                "--cell-size",
                "100");
        assertThat(slope.row(1)[1]).isCloseTo(5.711f, within(0.005f));
    }

    @Test
    void aDatumUnderItsArcGisNameKeepsItsShift() throws IOException {
        Path files = FAULTS.resolve("prj-datum-shift-lost");
        Path output = folder.resolve("o.csv");
        Call call = Call.of(
                "interpolate-points",
                "--data",
                files.resolve("psad.shp"),
                "--targets",
                files.resolve("at.csv"),
                "-o",
                output);
        // The values rise by 1 in a kilometre, and the shifts that EPSG lists for the place differ by metres.
        assertThat(Double.parseDouble(Files.readAllLines(output).get(1).split(",", -1)[2]))
                .isCloseTo(110, within(0.01));
        assertThat(call.err()).contains("The datum shift");
    }

    @Test
    void sourceCrsOverridesAPrjFileThatCannotBeRead() throws IOException {
        for (String extension : List.of(".shp", ".shx", ".dbf")) {
            Files.copy(FAULTS.resolve("unreadable-prj-blocks/lo19" + extension), folder.resolve("a" + extension));
        }
        Files.writeString(folder.resolve("a.prj"), "Lo19, I think");
        Band dem = run(
                "o.tif",
                "reconstruct-dem",
                "--data",
                folder.resolve("a.shp"),
                "--source-crs",
                "EPSG:2048",
                "--method",
                "idw",
                "--output-width",
                "8");
        assertThat(Crs.nameOf(dem.crs())).isEqualTo("EPSG:2048");
    }

    @Test
    void aProjectionThatCannotBeComputedIsKeptAndCalledUnsupported() {
        Path output = folder.resolve("o.tif");
        Call call = Call.of("condition-dem", "--dem", FAULTS.resolve("crs-unknown-to-geotools/6933.tif"), "-o", output);
        assertThat(call.err()).contains("Cylindrical Equal Area, which is unsupported");
        assertThat(Crs.nameOf(RasterFiles.read(output).getCoordinateReferenceSystem()))
                .isEqualTo("EPSG:6933");
    }

    @Test
    void aSourceCrsThatContradictsTheFileGetsAWarning() {
        Call call = Call.of(
                "condition-dem",
                "--dem",
                FAULTS.resolve("feet-geokeys/ESRI102645.tif"),
                "--source-crs",
                "EPSG:2230",
                "-o",
                folder.resolve("o.tif"));
        assertThat(call.err()).contains("EPSG:2230 contradicts EPSG:2229");
    }
}
