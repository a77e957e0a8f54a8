package org.geoshepard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.geoshepard.wps.Layers.box;
import static org.geoshepard.wps.Request.at;

import java.util.List;
import java.util.stream.Stream;
import org.geoshepard.core.grid.Grid;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.JTS;
import org.geotools.process.ProcessException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class SphericalProcessesTest {

    private static final String DEGREES = "EPSG:4326";
    private static final String WEST = "POLYGON ((0 0, 20 0, 20 40, 0 40, 0 0))";
    private static final String EAST = "POLYGON ((20 0, 40 0, 40 40, 20 40, 20 0))";

    private static double field(double longitude, double latitude) {
        return 100 * Math.sin(Math.toRadians(latitude))
                + 10 * Math.cos(Math.toRadians(latitude)) * Math.sin(Math.toRadians(longitude));
    }

    private static SimpleFeatureCollection stations(double west) {
        return Layers.random(1500, box(DEGREES, west, -90, west + 360, 90), SphericalProcessesTest::field);
    }

    private static List<SimpleFeature> features(Request request) {
        return DataUtilities.list((SimpleFeatureCollection) request.result());
    }

    private static double number(SimpleFeature feature, String attribute) {
        return ((Number) feature.getAttribute(attribute)).doubleValue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-180, 0, 20})
    @Tag("slow")
    void coversTheGlobeWhateverTheRangeOfLongitudes(double west) {
        GridCoverage2D surface = new Request("SphericalShepard", stations(west))
                .with("cellSize", 2)
                .raster();
        assertThat((Object) surface.getEnvelope2D()).isEqualTo(box(DEGREES, -180, -90, 180, 90));
        assertThat(at(surface, -179, 31)).isCloseTo(field(-179, 31), within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:3413, 0, 0, 0, 90",
        "EPSG:3031, 1e6, 0, 90, -80.8153",
        "EPSG:3857, 21150703, 0, 190, 0",
        "EPSG:4326, 190, 10, 190, 10"
    })
    @Tag("slow")
    void theResultMayBeInAnyCrs(String crs, double x, double y, double longitude, double latitude) {
        Request request = new Request("SphericalShepard", stations(-180))
                .with("outputBBOX", box(crs, x - 1, y - 1, x + 1, y + 1))
                .with("outputWidth", 1);
        assertThat((double) request.cells()[0]).isCloseTo(field(longitude, latitude), within(1e-2));
    }

    @Test
    void projectedSamplesGoOntoTheSphere() {
        SimpleFeatureCollection data = Layers.random(200, box("EPSG:3031", -2e6, -2e6, 2e6, 2e6), (x, y) -> x / 1e5);
        GridCoverage2D surface = new Request("SphericalShepard", data)
                .with("outputBBOX", box(DEGREES, 89, -81.8153, 91, -79.8153))
                .with("cellSize", 2)
                .raster();
        assertThat(at(surface, 90, -81)).isCloseTo(10, within(0.01));
    }

    @Test
    void clipCutsOneSurfaceAndSeparateLetsNothingAcrossABorder() {
        SimpleFeatureCollection data = Layers.random(200, box(DEGREES, 0, 0, 40, 40), (x, y) -> x < 20 ? 10 : 50);
        Request request = new Request("SphericalShepard", data)
                .with("zones", Layers.of(DEGREES, WEST, 0, EAST, 0))
                .with("outputBBOX", box(DEGREES, -5, 0, 45, 50))
                .with("cellSize", 1);
        GridCoverage2D clipped = request.raster();
        assertThat(at(clipped, 19.5, 20.5)).isStrictlyBetween(11.0, 49.0);
        assertThat(at(clipped, -0.5, 20.5)).isEqualTo(Grid.NO_DATA);
        GridCoverage2D separate = request.with("zoneMode", "Separate").raster();
        assertThat(Request.cells(separate, 0, 0, 50)).containsOnly(10, 50, Grid.NO_DATA);
        assertThat(List.of(at(separate, 19.5, 20.5), at(separate, 20.5, 20.5))).containsExactly(10.0, 50.0);
    }

    @Test
    void zonesWithTooFewSamplesFollowTheRuleAndAreReported() {
        SimpleFeatureCollection data = Layers.of(DEGREES, "POINT (5 5)", 1, "POINT (6 6)", 3);
        Request request = new Request("ZonalSummary", data)
                .with("zones", Layers.of(DEGREES, WEST, 0, EAST, 0))
                .with("zoneMode", "separate");
        List<SimpleFeature> zones = features(request);
        assertThat(List.of(number(zones.get(0), "min"), number(zones.get(0), "max"), number(zones.get(0), "samples")))
                .containsExactly(1.0, 3.0, 2.0);
        assertThat(zones.get(1).getAttribute("mean")).isNull();
        assertThat(String.join("\n", request.notes))
                .contains(
                        "1 of 2 zones contain fewer than 12 samples",
                        "contain no sample, and get no values (features 2)");
    }

    @Test
    void aSummaryKeepsTheZonesAndTheirAttributes() {
        SimpleFeature zone = features(new Request("ZonalSummary", stations(0))
                        .with("zones", Layers.of(DEGREES, "POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))", "Gulf")))
                .get(0);
        assertThat(zone.getAttribute("elev")).isEqualTo("Gulf");
        assertThat(zone.getID()).isEqualTo("survey.1");
        assertThat(number(zone, "mean")).isCloseTo(field(0.5, 0.5), within(1e-3));
        // On WGS 84. A sphere would give 12,364.
        assertThat(number(zone, "area_km2")).isCloseTo(12_308.46, within(0.01));
    }

    @Test
    void aSummaryOfASummaryKeepsTheOldValuesUnderNewNames() {
        Object first = new Request("ZonalSummary", stations(0))
                .with("zones", Layers.of(DEGREES, WEST, 0))
                .result();
        SimpleFeature zone = features(
                        new Request("ZonalSummary", Layers.of(DEGREES, "POINT (5 5)", 7)).with("zones", first))
                .get(0);
        assertThat(number(zone, "mean")).isCloseTo(7, within(1e-9));
        assertThat(number(zone, "mean_in")).isGreaterThan(30);
    }

    /** The first two projections are equal-area, so the true area is the projected one. The last is the band between 45 N and S. */
    @ParameterizedTest
    @CsvSource({
        "EPSG:3571, 1e6, 1e6, 4e6",
        "EPSG:5070, 1e6, 2e6, 8e6",
        "EPSG:3857, 20037508.342789244, 5621521.486, 359863400"
    })
    @Tag("slow")
    void zonesMayBeProjectedAroundAPoleOrAroundTheWorld(String crs, double x, double y, double area) {
        Geometry square = JTS.toGeometry(new Envelope(-x, x, -y, y));
        SimpleFeature zone = features(new Request("ZonalSummary", stations(0)).with("zones", Layers.of(crs, square, 0)))
                .get(0);
        assertThat(number(zone, "area_km2")).isCloseTo(area, withinPercentage(0.01));
    }

    @Test
    void pointsGetValuesAndGradientsOnTheSphere() {
        SimpleFeatureCollection targets = Layers.of("urn:ogc:def:crs:EPSG::4326", "POINT (60 180)", "a", WEST, "b");
        Request request = new Request("InterpolatePoints", stations(0)).with("targets", targets);
        List<SimpleFeature> found = features(request);
        assertThat(number(found.get(0), "value")).isCloseTo(field(180, 60), within(1e-3));
        assertThat(number(found.get(0), "gradient_x")).isCloseTo(-10 / 6_371_009.0, withinPercentage(0.1));
        assertThat(number(found.get(0), "gradient_y")).isCloseTo(50 / 6_371_009.0, withinPercentage(0.1));
        assertThat(found.get(1).getAttribute("value")).isNull();
        assertThat(request.notes).anyMatch(note -> note.startsWith("1 of 2 targets are not valid points"));
    }

    @ParameterizedTest
    @CsvSource({"EPSG:2994, 636000, 849000, 1000, 3.28084", "EPSG:4326, 10, 59.5, 1, 1.7986e-5"})
    void pointsInThePlaneHaveGradientsPerMetre(String crs, double x, double y, double side, double gradient) {
        SimpleFeatureCollection data =
                Layers.random(300, box(crs, x, y, x + side, y + side), (east, north) -> east - x);
        SimpleFeatureCollection targets = Layers.of(null, "POINT (" + (x + side / 2) + " " + (y + side / 3) + ")", 0);
        SimpleFeature found = features(new Request("InterpolatePoints", data)
                        .with("targets", targets)
                        .with("space", "plane"))
                .get(0);
        assertThat(number(found, "value")).isCloseTo(side / 2, within(1e-6));
        assertThat(number(found, "gradient_x")).isCloseTo(gradient, withinPercentage(0.1));
    }

    static Stream<Arguments> badInput() {
        SimpleFeatureCollection one = Layers.of(DEGREES, "POINT (5 5)", 7);
        return Stream.of(
                Arguments.of(
                        new Request("SphericalShepard", Layers.of(null, "POINT (36 120)", 1)),
                        "the axes may be swapped"),
                Arguments.of(new Request("SphericalShepard", one).with("zoneMode", "separate"), "there are no zones"),
                Arguments.of(
                        new Request("SphericalShepard", one).with("zoneMode", "cut"),
                        "zoneMode must be one of clip, separate"),
                Arguments.of(
                        new Request("SphericalShepard", one)
                                .with("zones", Layers.of(DEGREES, EAST, 0))
                                .with("zoneMode", "separate"),
                        "No zone contains a sample"),
                Arguments.of(new Request("ZonalSummary", one).with("zones", one), "zones has no polygons"),
                Arguments.of(
                        new Request("ZonalSummary", one)
                                .with("zones", Layers.of(DEGREES, "POLYGON ((0 0, 9 120, 9 0, 0 0))", 0)),
                        "zones has a latitude beyond 90"),
                Arguments.of(
                        new Request("InterpolatePoints", one).with("targets", Layers.of(DEGREES, WEST, 0)),
                        "targets has no valid points"),
                Arguments.of(
                        new Request("InterpolatePoints", one)
                                .with("targets", one)
                                .with("space", "torus"),
                        "space must be one of plane, sphere"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("badInput")
    void anErrorNamesTheInputAndTheFix(Request request, String message) {
        assertThatThrownBy(request::result)
                .isInstanceOf(ProcessException.class)
                .hasMessageContaining(message)
                .hasNoCause();
    }
}
