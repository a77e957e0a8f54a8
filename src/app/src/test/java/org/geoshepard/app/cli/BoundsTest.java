package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.geoshepard.core.grid.Grid;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoundsTest {
    private static final Path RAIN = Call.ROOT.resolve("src/app/src/test/resources/faults/negative-rain/rain.csv");
    private static final String DATA = " --data rain.csv --value-attr mm --source-crs EPSG:32633";
    private static final String GRID = "reconstruct-dem --cell-size 2000 -o rain.tif" + DATA;

    private Workspace workspace;

    @BeforeEach
    void copyTheGauges(@TempDir Path folder) throws IOException {
        workspace = new Workspace(folder);
        Files.copy(RAIN, workspace.resolve("rain.csv"));
    }

    private DoubleSummaryStatistics cells() {
        float[] cells = Cases.cells(workspace.resolve("rain.tif"));
        return IntStream.range(0, cells.length)
                .filter(i -> cells[i] != Grid.NO_DATA)
                .mapToDouble(i -> cells[i])
                .summaryStatistics();
    }

    @Test
    void autoInfersZeroReportsItAndPinsIt() {
        String notes = workspace.succeed(GRID).err();
        float[] inferred = Cases.cells(workspace.resolve("rain.tif"));
        assertThat(cells().getMin()).isZero();
        assertThat(notes).contains("lower bound of 0", ":min=0");

        workspace.succeed(GRID + " --method " + notes.replaceAll("(?s).*(rbf-pum\\S*\\w).*", "$1"));
        assertThat(Cases.cells(workspace.resolve("rain.tif"))).isEqualTo(inferred);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--min-value none", "--method auto:min=0 --min-value NONE", "--method rbf-pum"})
    void theBoundCanBeLiftedAndOnlyAutoInfersIt(String options) {
        assertThat(workspace.succeed(GRID + " " + options).err()).doesNotContain("bound");
        assertThat(cells().getMin()).isNegative();
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "idw", "mls", "quadratic"})
    void givenBoundsHoldWithEveryMethodAndSamplesBeyondThemAreAWarning(String method) {
        String notes = workspace
                .succeed(GRID + " --min-value 1 --max-value 20 --method " + method)
                .err();
        assertThat(cells().getMin()).isEqualTo(1);
        assertThat(cells().getMax()).isEqualTo(20);
        assertThat(notes).contains("--min-value 1 keeps", "--max-value 20 keeps");
    }

    @Test
    void anInterpolatingFitStillPassesThroughEverySample() {
        workspace.succeed("interpolate-points --targets rain.csv --method auto:smoothing=0 -o at.geojson" + DATA);
        assertThat(Cases.features(workspace.resolve("at.geojson")))
                .hasSize(120)
                .allSatisfy(gauge ->
                        assertThat(Cases.number(gauge, "value")).isCloseTo(Cases.number(gauge, "mm"), within(1e-5)));
    }

    @Test
    void crossValidationPredictsWithinTheBounds() {
        workspace.succeed("cross-validate -o at.geojson" + DATA);
        assertThat(Cases.features(workspace.resolve("at.geojson")))
                .hasSize(120)
                .allSatisfy(
                        gauge -> assertThat(Cases.number(gauge, "predicted")).isNotNegative());
    }

    @Test
    void aTransitionAppliesToTheBoundOfAnInputUnlessItWasChosenForAnother() {
        assertThat(workspace
                        .succeed(GRID + " --method idw:transition=0.5 --min-value 0")
                        .err())
                .contains(":min=0:transition=0.5");
        assertThat(workspace
                        .succeed(GRID + " --method idw:min=0:transition=0.5 --min-value none")
                        .err())
                .doesNotContain("transition");
        assertThat(workspace
                        .succeed(GRID + " --method idw:transition=0 --min-value 273")
                        .err())
                .contains("Warning: The samples range", "all lie below");
        assertThat(workspace.fail(GRID + " --method idw:transition=0.5")).contains("needs a bound");
    }

    @Test
    void anInferredBoundIsRoundedOnlyWhereZerosFillAnArea() throws IOException {
        assertThat(workspace.succeed(GRID).err()).contains(":transition=1.3");

        StringBuilder beach = new StringBuilder("x,y,mm\n");
        for (int i = 0; i < 100; i++) {
            beach.append(i % 10 * 1000 + "," + i / 10 * 200 + "," + i % 10 + "\n");
        }
        workspace.write("rain.csv", beach.toString());
        assertThat(workspace.succeed(GRID).err()).contains(":min=0:transition=0.0009");
    }

    @Test
    void aLakeKeepsItsLevelBesideABoundAndWarnsBeyondIt() throws IOException {
        Path outline = workspace.write(
                "lake.csv",
                "wkt\n\"POLYGON Z ((450000 5050000 0.3, 459000 5050000 0.3, 450000 5059000 0.3, 450000 5050000 0.3))\"\n");
        String lake = GRID + " --method idw --lakes " + outline + " --min-value ";
        workspace.succeed(lake + "0");
        assertThat(Cases.cells(workspace.resolve("rain.tif"))).contains(0.3f);
        assertThat(workspace.succeed(lake + "1").err()).contains("has the value 0.3, and the bounds hold it at 1");
    }

    @Test
    void impossibleBoundsAreRefused() {
        assertThat(workspace.run(GRID + " --min-value 5 --max-value 5").err()).contains("must be below --max-value");
        assertThat(workspace.run(GRID + " --max-value lots").err()).contains("--max-value must be a number or none");
        assertThat(workspace.fail(GRID + " --min-value 273")).contains("all lie below --min-value");
        assertThat(workspace.names()).containsExactly("rain.csv");
    }

    @Test
    @Tag("slow")
    void noCountryHasNegativeRainfall() {
        Cases.assumeSharedData();
        Path data = Cases.SHARED.resolve("data");
        Path result = workspace.resolve("countries.geojson");
        Cases.run(
                "zonal-summary",
                List.of("--data", data.resolve("sphere-stations/jma_world_climate_normals.csv")),
                List.of("--zones", data.resolve("zones-naturalearth/ne_110m_admin_0_countries.geojson")),
                List.of("--value-attr", "p_jul_mm", "-o", result));
        assertThat(Cases.features(result))
                .hasSize(177)
                .allSatisfy(country ->
                        assertThat(Cases.number(country, "min")).isBetween(0.0, Cases.number(country, "mean")));
    }
}
