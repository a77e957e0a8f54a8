package org.geoshepard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.geoshepard.wps.Layers.box;
import static org.geoshepard.wps.Request.at;
import static org.geoshepard.wps.Request.dem;

import java.util.stream.Stream;
import org.geoshepard.core.grid.Grid;
import org.geotools.api.feature.type.Name;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.ProcessException;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReconstructDemTest {

    private static final String UTM = "EPSG:32633";
    private static final ReferencedEnvelope FIELD = box(UTM, 500_000, 5_300_000, 501_000, 5_301_000);

    private static double slope(double x, double y) {
        return (x - 500_000) / 10 + (y - 5_300_000) / 100;
    }

    @Test
    void isFoundAndRunThroughProcessors() {
        Name name = new NameImpl("shepard", "ReconstructDem");
        assertThat(Processors.getParameterInfo(name).keySet())
                .containsExactly(
                        "data",
                        "valueAttr",
                        "sourceCRS",
                        "method",
                        "noData",
                        "errorAttr",
                        "covariate",
                        "covariateAttr",
                        "minValue",
                        "maxValue",
                        "outputBBOX",
                        "cellSize",
                        "outputWidth",
                        "outputHeight",
                        "outputCRS",
                        "boundary",
                        "maxDistance",
                        "timeAttr",
                        "times",
                        "breaklines",
                        "faults",
                        "lakes",
                        "centerlines",
                        "streams",
                        "drainage",
                        "sinks");

        GridCoverage2D dem = dem(Layers.random(300, FIELD, ReconstructDemTest::slope))
                .with("outputBBOX", FIELD)
                .with("cellSize", 10)
                .raster();
        assertThat((Object) dem.getEnvelope2D()).isEqualTo(FIELD);
        assertThat(at(dem, 500_301, 5_300_601)).isCloseTo(slope(500_305, 5_300_605), within(1e-4));
        assertThat(dem.getSampleDimension(0).getNoDataValues()).containsExactly(Grid.NO_DATA);
    }

    @Test
    void takesValuesFromZOfPointsMultipointsAndLines() {
        SimpleFeatureCollection data = Layers.of(
                UTM,
                "POINT Z (0 0 0)",
                null,
                "MULTIPOINT Z ((100 0 10), (0 100 20))",
                null,
                "LINESTRING Z (100 50 20, 100 100 30)",
                null);
        assertThat(at(dem(data).with("valueAttr", null).with("cellSize", 20).raster(), 50, 50))
                .isCloseTo(15, within(1e-4));
    }

    @Test
    void defaultsToARoundCellOverTheSamples() {
        GridCoverage2D dem = dem(Layers.random(40_000, FIELD, ReconstructDemTest::slope))
                .with("method", "idw")
                .raster();
        assertThat((Object) dem.getEnvelope2D()).isEqualTo(FIELD);
        assertThat(dem.getRenderedImage().getWidth()).isEqualTo(500);
    }

    @Test
    void oneCountOfCellsKeepsThemSquare() {
        GridCoverage2D dem = dem(Layers.random(20, FIELD, ReconstructDemTest::slope))
                .with("outputBBOX", box(null, 500_000, 5_300_000, 501_000, 5_300_500))
                .with("outputHeight", "30")
                .raster();
        assertThat(dem.getRenderedImage().getWidth()).isEqualTo(60);
    }

    @Test
    void aSingleSampleGivesAGrid() {
        assertThat(at(dem(Layers.of(UTM, "POINT (5 5)", 7)).raster(), 5, 5)).isEqualTo(7);
    }

    @Test
    void theResultTakesTheCrsOfTheBox() throws Exception {
        GridCoverage2D dem = dem(Layers.random(300, FIELD, ReconstructDemTest::slope))
                .with("outputBBOX", FIELD.transform(Layers.crs("EPSG:4326"), true))
                .with("outputWidth", 201)
                .with("outputHeight", 201)
                .raster();
        assertThat(at(dem, dem.getEnvelope2D().getMedian(0), dem.getEnvelope2D().getMedian(1)))
                .isCloseTo(55, within(0.1));
    }

    /** The second number is how many of the CRS's units make 1,000 m on the ground, to the east of the sample. */
    @ParameterizedTest
    @CsvSource({
        "EPSG:32633, 500000, 6650000, 1000",
        "EPSG:2994, 636000, 849000, 3281",
        "EPSG:3857, 0, 8399738, 2000",
        "EPSG:4326, 0, 60, 0.01799",
        "EPSG:4807, 0, 66.6667, 0.01999"
    })
    void maxDistanceIsMetresOnTheGround(String crs, double x, double y, double kilometre) {
        GridCoverage2D dem = dem(Layers.of(crs, "POINT (" + x + " " + y + ")", 7))
                .with("outputBBOX", box(crs, x, y - kilometre / 100, x + 2 * kilometre, y + kilometre / 100))
                .with("outputWidth", 200)
                .with("outputHeight", 1)
                .with("maxDistance", 1000)
                .raster();
        assertThat(at(dem, x + 0.985 * kilometre, y)).isEqualTo(7);
        assertThat(at(dem, x + 1.015 * kilometre, y)).isEqualTo(Grid.NO_DATA);
    }

    @Test
    void sourceCrsOverridesAWrongLabel() {
        SimpleFeatureCollection data = Layers.of("EPSG:4326", "POINT (500000 5300000)", 1, "POINT (500100 5300100)", 2);
        assertThat(dem(data).with("sourceCRS", Layers.crs(UTM)).raster().getCoordinateReferenceSystem())
                .isEqualTo(Layers.crs(UTM));
    }

    @Test
    void reportsWhatItSkipsAndChooses() {
        Request request = dem(Layers.of(
                null,
                "POINT (0 0)",
                " 1.5",
                "POINT (9 9)",
                2,
                "POINT (1 1)",
                "NA",
                "POINT (2 2)",
                -Float.MAX_VALUE,
                null,
                3,
                "POLYGON ((0 0, 1 0, 1 1, 0 0))",
                4));
        request.raster();
        assertThat(String.join("\n", request.notes))
                .contains(
                        "1 without a position",
                        "2 without a value",
                        "1 with polygon geometry",
                        "no CRS",
                        "Method: rbf-pum:");
    }

    static Stream<Arguments> badInput() {
        SimpleFeatureCollection good = Layers.of(UTM, "POINT (0 0)", 1, "POINT (90 10)", 2, "POINT (10 90)", 3);
        return Stream.of(
                Arguments.of(dem(Layers.of(UTM)), "data has no features"),
                Arguments.of(
                        dem(Layers.of(UTM, "POLYGON ((0 0, 1 0, 1 1, 0 0))", 4)),
                        "data has no usable samples: 1 with polygon geometry"),
                Arguments.of(dem(Layers.of(UTM, "POINT (0 0)", null)), "valueAttr \"elev\" is empty in every feature"),
                Arguments.of(
                        dem(good).with("valueAttr", null),
                        "no z values, so name an attribute with valueAttr. Numeric attributes: rank."),
                Arguments.of(
                        dem(good).with("valueAttr", "height"), "no attribute \"height\". Numeric attributes: rank."),
                Arguments.of(
                        dem(Layers.of(UTM, "POINT (0 0)", 1, "POINT (1 1)", "12 m")),
                        "not a number in 1 of 2 features (first: \"12 m\" in survey.2)"),
                Arguments.of(dem(Layers.of("EPSG:4326", "POINT (36 120)", 1)), "the axes may be swapped"),
                Arguments.of(
                        dem(good).with("outputCRS", Layers.crs("EPSG:5703")), "EPSG:5703 has no horizontal component"),
                Arguments.of(dem(good).with("method", "kriging"), "Unknown method \"kriging\""),
                Arguments.of(dem(good).with("cellSize", "1O"), "cellSize must be a number above 0"),
                Arguments.of(dem(good).with("maxDistance", "-5"), "maxDistance must be a number above 0"),
                Arguments.of(dem(good).with("outputWidth", "2.7"), "outputWidth must be a whole number"),
                Arguments.of(dem(good).with("cellSize", 1).with("outputWidth", 9), "not both"),
                Arguments.of(dem(good).with("outputBBOX", box(UTM, 5, 5, 5, 9)), "outputBBOX 5,5,5,9 has no area"),
                Arguments.of(dem(good).with("outputBBOX", FIELD), "No cell has a value"),
                Arguments.of(dem(good).with("boundary", good), "boundary has no polygons"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("badInput")
    void anErrorNamesTheInputAndTheFix(Request request, String message) {
        assertThatThrownBy(request::result)
                .isInstanceOf(ProcessException.class)
                .hasMessageContaining(message)
                .hasNoCause()
                .message()
                .doesNotContain("'", "<", ">");
    }
}
