package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorAttributeTest {
    private static final String AT_ORIGIN =
            "interpolate-points --targets at.csv -o at.geojson --error-attr Sigma,sd --data ";

    private Workspace workspace;

    @BeforeEach
    void writeTheTarget(@TempDir Path folder) throws IOException {
        workspace = new Workspace(folder);
        workspace.write("at.csv", "x,y\n0,0\n");
    }

    private double predicted() {
        return ((Number) Cases.features(workspace.resolve("at.geojson")).get(0).getAttribute("value")).doubleValue();
    }

    /** Four samples at the same distance from the origin, so that idw gives their weighted mean there. */
    private String meanOfFour(String lastError) throws IOException {
        workspace.write("four.csv", "x,y,z,sd\n1,0,0,1\n0,1,0,2\n-1,0,0,2\n0,-1,7," + lastError + "\n");
        return AT_ORIGIN + "four.csv --method idw --no-data 99";
    }

    @Test
    void weightsAreInverseVariances() throws IOException {
        assertThat(workspace.succeed(meanOfFour("1")).err()).doesNotContain("error");
        assertThat(predicted()).isCloseTo(7 / 2.5, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"'', gives no error", "NA, gives no error", "99, gives no error", "-1, is negative"})
    void anUnknownErrorIsTheMedianAndAWarning(String error, String warning) throws IOException {
        assertThat(workspace.succeed(meanOfFour(error)).err()).contains(warning, "1 of 4 samples", "line 5");
        assertThat(predicted()).isCloseTo(1, within(1e-9));
    }

    @Test
    void anErrorOfZeroIsExact() throws IOException {
        assertThat(workspace.succeed(meanOfFour("0")).err()).contains("taken as exact");
        assertThat(predicted()).isGreaterThan(6.5);
    }

    @Test
    void textIsRefusedWithItsPlace() throws IOException {
        assertThat(workspace.fail(meanOfFour("poor")))
                .contains("--error-attr \"sd\" is not a number", "\"poor\" in line 5");
    }

    @Test
    void aMistypedNameIsRefused() throws IOException {
        assertThat(workspace.fail(meanOfFour("1").replace("Sigma,sd", "se"))).contains("no attribute \"se\"", "sd");
    }

    @Test
    void aMethodWithoutWeightsNamesTheInput() throws IOException {
        assertThat(workspace.fail(meanOfFour("1").replace("idw", "triangular"))).contains("Leave out --error-attr");
    }

    private static String layer(String crs, String geometry, String attribute) {
        return """
                {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "%s"}},
                 "features": [{"type": "Feature", "geometry": %s, "properties": {%s}}]}""".formatted(crs, geometry, attribute);
    }

    private static String point(String coordinates) {
        return "{\"type\": \"Point\", \"coordinates\": [" + coordinates + "]}";
    }

    @Test
    void errorsAreConvertedWithTheirHeights() throws IOException {
        workspace.write("metres.geojson", layer("EPSG:26911+5703", point("1, 0, 0"), "\"sigma\": 0.3048"));
        workspace.write("feet.geojson", layer("EPSG:26911+8228", point("-1, 0, 10"), "\"sd\": 1"));
        workspace.succeed(AT_ORIGIN + "metres.geojson feet.geojson --method idw");
        assertThat(predicted()).isCloseTo(1.524, within(1e-6));
    }

    @Test
    void aLineTakesTheErrorOfItsFeature() throws IOException {
        String line = "{\"type\": \"LineString\", \"coordinates\": [[-50, %1$d, %2$d], [50, %1$d, %2$d]]}";
        workspace.write("good.geojson", layer("EPSG:26911", line.formatted(10, 0), "\"sd\": 1"));
        workspace.write("poor.geojson", layer("EPSG:26911", line.formatted(-10, 10), "\"sd\": 3"));
        workspace.succeed(AT_ORIGIN + "good.geojson poor.geojson --method idw");
        assertThat(predicted()).isCloseTo(1, within(1e-6));
    }

    @Test
    void theTopAndFootOfAWallAreNoReadingsOfOneStation() throws IOException {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("x,y,z,sd\n");
        for (int y = -100; y <= 100; y += 10) {
            for (double x : new double[] {-100 * random.nextDouble(), 0.98, 1.02, 2 + 100 * random.nextDouble()}) {
                rows.append(x + "," + y + "," + (x < 1 ? 10 : 13) + ",0.01\n");
            }
        }
        workspace.write("wall.csv", rows.toString());
        workspace.write(
                "wall.geojson",
                layer("EPSG:26911", "{\"type\": \"LineString\", \"coordinates\": [[1, -110], [1, 110]]}", ""));

        workspace.succeed(AT_ORIGIN + "wall.csv --source-crs EPSG:26911 --faults " + workspace.resolve("wall.geojson"));

        assertThat(predicted()).isCloseTo(10, within(1e-6));
    }
}
