package org.geoshepard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.geoshepard.wps.Layers.box;

import java.util.List;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.Reprojection;
import org.geoshepard.wps.internal.referencing.UnsupportedCrs;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/** Several layers, their units and missing values, and the grid, as a WPS request gives them. */
class SampleInputsTest {
    private static final String UTM = "EPSG:26911";
    private static final double FOOT = 1200.0 / 3937;
    private static final ReferencedEnvelope WEST = box(UTM, 380_000, 3_800_000, 380_500, 3_801_000);
    private static final ReferencedEnvelope EAST = box(UTM, 380_500, 3_800_000, 381_000, 3_801_000);

    /** A gradient of 0.1, in metres. */
    private static double ramp(double x, double y) {
        return 500 + 0.1 * (x - 380_000);
    }

    /** Samples of the ramp in a CRS and in its unit of height, with the values in z or in an attribute. */
    private static ListFeatureCollection layer(
            ReferencedEnvelope area, String horizontal, String vertical, String attribute) {
        CoordinateReferenceSystem crs = horizontal == null
                ? null
                : VerticalCrs.combine(
                        Crs.eastFirst(Layers.crs(horizontal)),
                        vertical == null
                                ? null
                                : VerticalCrs.withEpsgCode(vertical.replace("EPSG:", ""))
                                        .orElseThrow());
        SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
        type.setName("ramp");
        type.add("geom", Point.class, crs);
        type.add(attribute, Double.class);
        type.add("rank", Integer.class);
        ListFeatureCollection layer = new ListFeatureCollection(type.buildFeatureType());
        for (SimpleFeature feature : Layers.random(60, area, SampleInputsTest::ramp)) {
            Point point = (Point) feature.getDefaultGeometry();
            double[] x = {point.getX()};
            double[] y = {point.getY()};
            Reprojection.between(Layers.crs(UTM), Crs.eastFirst(crs)).locate(x, y);
            double height =
                    ramp(point.getX(), point.getY()) / VerticalCrs.unitOf(crs).orElse(1);
            Point placed = point.getFactory()
                    .createPoint(new Coordinate(x[0], y[0], attribute.equals("unused") ? height : Double.NaN));
            layer.add(SimpleFeatureBuilder.build(
                    layer.getSchema(), new Object[] {placed, height, layer.size()}, feature.getID()));
        }
        return layer;
    }

    private static Request request(String process, SimpleFeatureCollection... layers) {
        return new Request(process, null).with("data", List.of(layers)).with("method", "rbf-pum");
    }

    private static Request dem(SimpleFeatureCollection... layers) {
        return request("ReconstructDem", layers).with("cellSize", "50");
    }

    private static double cellWidthOf(GridCoverage2D coverage) {
        return coverage.getEnvelope2D().getWidth() / coverage.getRenderedImage().getWidth();
    }

    @Test
    void layersAreConvertedToTheCrsAndUnitOfTheFirst() {
        Request request = dem(layer(WEST, UTM, "EPSG:6360", "elev"), layer(EAST, "EPSG:4269", "EPSG:5703", "unused"));
        GridCoverage2D dem = request.raster();
        assertThat(Request.at(dem, 380_725, 3_800_525) * FOOT).isCloseTo(572.5, within(1e-3));
        assertThat(Crs.nameOf(Coverages.crsOf(dem))).isEqualTo("EPSG:26911+6360");
        assertThat(request.notes).noneMatch(note -> note.contains("datums"));
    }

    @Test
    void theOrderOfLayersInOneCrsChangesNothing() {
        SimpleFeatureCollection west = layer(WEST, UTM, null, "elev");
        SimpleFeatureCollection east = layer(EAST, UTM, null, "h");
        assertThat(dem(west, east).with("valueAttr", "elev, h").cells())
                .isEqualTo(dem(east, Layers.of(UTM), west)
                        .with("valueAttr", "h,elev")
                        .cells());
    }

    @Test
    void mixedDatumsAndAMissingCrsGetWarnings() {
        Request request = dem(
                layer(WEST, null, null, "elev"),
                layer(WEST, UTM, "EPSG:5703", "elev"),
                layer(EAST, UTM, "EPSG:5773", "elev"));
        assertThat(Crs.nameOf(Coverages.crsOf(request.raster()))).isEqualTo("EPSG:26911+5703");
        assertThat(request.notes)
                .anyMatch(note -> note.startsWith("There is no CRS in layer 1"))
                .anyMatch(note -> note.startsWith("The vertical datums differ") && note.contains("layer 3"));
    }

    private static ListFeatureCollection negated(ListFeatureCollection layer, String attribute) {
        layer.forEach(feature -> feature.setAttribute(attribute, -(Double) feature.getAttribute(attribute)));
        return layer;
    }

    @Test
    void aLayerWithoutAVerticalCrsHoldsHeightsBesideOneOfDepths() {
        SimpleFeatureCollection heights = layer(WEST, UTM, null, "elev");
        SimpleFeatureCollection depths = negated(layer(EAST, UTM, "EPSG:5715", "elev"), "elev");
        Request up = dem(heights, depths);
        Request down = dem(depths, heights);

        assertThat(Request.at(up.raster(), 380_725, 3_800_525)).isCloseTo(572.5, within(1e-3));
        assertThat(VerticalCrs.isDepth(Coverages.crsOf(up.raster()))).isFalse();
        assertThat(Request.at(down.raster(), 380_225, 3_800_525)).isCloseTo(-522.5, within(1e-3));
        assertThat(down.notes).anyMatch(note -> note.contains("no vertical CRS is declared in layer 2"));
    }

    @Test
    void anAttributeCalledDepthIsNotNegatedUnlessItsCrsSaysSo() {
        SimpleFeatureCollection undeclared = layer(WEST, UTM, null, "depth");
        Request alike = dem(undeclared, layer(EAST, UTM, "EPSG:5715", "depth")).with("valueAttr", "depth");
        Request mixed = dem(undeclared, layer(EAST, UTM, null, "elev")).with("valueAttr", "elev,depth");

        assertThat(Request.at(alike.raster(), 380_725, 3_800_525)).isCloseTo(572.5, within(1e-3));
        assertThat(alike.notes).noneMatch(note -> note.contains("layer"));
        mixed.result();
        assertThat(mixed.notes).anyMatch(note -> note.startsWith("\"depth\" is positive in layer 1"));
    }

    @Test
    void aFarClusterIsKeptWithAWarningIfItSetsTheGrid() {
        SimpleFeatureCollection survey = layer(WEST, UTM, null, "elev");
        SimpleFeatureCollection far = Layers.random(8, box(UTM, 420_000, 3_800_000, 420_500, 3_801_000), (x, y) -> 500);
        Request whole = dem(survey, far).with("method", "idw").with("cellSize", "500");
        Request window = dem(survey, far).with("method", "idw").with("outputBBOX", WEST);

        assertThat(whole.raster().getEnvelope2D().getMaxX()).isEqualTo(420_500);
        assertThat(whole.notes).anyMatch(note -> note.contains("farthest: at 420"));
        window.result();
        assertThat(window.notes).noneMatch(note -> note.contains("far from"));
    }

    @Test
    void anOutputCrsFarFromItsZoneIsRefused() {
        assertThatThrownBy(dem(layer(WEST, UTM, null, "elev")).with("outputCRS", Layers.crs("EPSG:26917"))::result)
                .hasMessageContaining("outside the valid area of outputCRS EPSG:26917");
    }

    @Test
    void aSurveyAroundAPoleSpansAllLongitudes() {
        GridCoverage2D dem = dem(Layers.random(60, box("EPSG:3031", -2e5, -2e5, 3e5, 3e5), (x, y) -> x))
                .with("outputCRS", Layers.crs("EPSG:4326"))
                .with("cellSize", "0.5")
                .raster();

        assertThat(dem.getEnvelope2D().getWidth()).isEqualTo(360);
        assertThat(dem.getEnvelope2D().getMinY()).isEqualTo(-90);
    }

    @Test
    void kilometresGivenForDegreesOnTheGlobeGetAWarning() {
        Request request = request("SphericalShepard", layer(WEST, "EPSG:4269", null, "elev"))
                .with("method", "idw")
                .with("cellSize", "250");
        request.result();

        assertThat(request.notes).anyMatch(note -> note.startsWith("cellSize 250 is in degrees"));
    }

    @Test
    void anAspectInAnotherCrsNamesItsNorth() {
        Request request = request("TerrainDerivative", layer(WEST, UTM, null, "elev"))
                .with("derivative", "aspect")
                .with("outputCRS", Layers.crs("EPSG:3310"))
                .with("cellSize", "200");
        request.result();

        assertThat(request.notes).anyMatch(note -> note.contains("from north in EPSG:26911"));
    }

    @Test
    void aLayerWithNeitherTheAttributeNorZIsRefused() {
        assertThatThrownBy(dem(layer(WEST, UTM, null, "elev"), layer(EAST, UTM, null, "h"))::result)
                .hasMessageContainingAll("layer 2", "no z values", "h, rank");
    }

    @Test
    void aSentinelIsFoundBeforeItsUnitIsConverted() {
        ListFeatureCollection feet = layer(EAST, UTM, "EPSG:6360", "elev");
        feet.iterator().next().setAttribute("elev", -9999.0);
        Request request = dem(layer(WEST, UTM, "EPSG:5703", "elev"), feet);
        assertThat(Request.at(request.raster(), 380_725, 3_800_525)).isCloseTo(572.5, within(1e-3));
        assertThat(request.notes).anyMatch(note -> note.contains("1 value of -9999"));
    }

    @Test
    void noDataListsValuesAndNoneKeepsAll() {
        ListFeatureCollection layer = layer(WEST, UTM, null, "elev");
        layer.iterator().next().setAttribute("elev", 0.0);
        assertThat(Request.at(dem(layer).with("noData", "0").raster(), 380_225, 3_800_525))
                .isCloseTo(522.5, within(1e-3));
        Request kept =
                dem(layer, Layers.of(UTM, "POINT (390000 3800000)", -9999)).with("noData", "none");
        assertThat(kept.raster().getEnvelope2D().getMaxX()).isEqualTo(390_000);
        assertThat(kept.notes).anyMatch(note -> note.startsWith("Kept 1 sample") && note.contains("survey.1"));
    }

    @Test
    void onlyHeightsCarryTheVerticalCrs() {
        SimpleFeatureCollection cloud = layer(WEST, UTM, "EPSG:6360", "unused");
        assertThat(VerticalCrs.of(
                        Coverages.crsOf(dem(cloud).with("valueAttr", "rank").raster())))
                .isEmpty();
        GridCoverage2D moved = dem(cloud)
                .with("valueAttr", null)
                .with("outputCRS", Layers.crs("EPSG:3310"))
                .raster();
        assertThat(Crs.nameOf(Coverages.crsOf(moved))).isEqualTo("EPSG:3310+6360");
    }

    @Test
    void slopesHonourTheDeclaredUnitUnlessZFactorIsGiven() {
        Request slope = request("TerrainDerivative", layer(WEST, UTM, "EPSG:6360", "ground"))
                .with("valueAttr", "ground")
                .with("cellSize", "50");
        assertThat(Request.at(slope.raster(), 380_225, 3_800_525)).isCloseTo(5.711, within(1e-3));
        assertThat(Request.at(slope.with("zFactor", "1").raster(), 380_225, 3_800_525))
                .isCloseTo(18.164, within(1e-3));
    }

    @Test
    void aVerticalGradientIsPerMetreWhereZIsInFeet() {
        ListFeatureCollection holes = layer(WEST, UTM, "EPSG:6360", "unused");
        for (SimpleFeature feature : holes) {
            double z = 10.0 * ((Integer) feature.getAttribute("rank") % 7);
            ((Point) feature.getDefaultGeometry()).getCoordinate().setZ(z);
            feature.setAttribute("unused", z * FOOT);
        }
        Object result = request("InterpolatePoints", holes)
                .with("valueAttr", "unused")
                .with("space", "volume")
                .with("targets", Layers.of(UTM, "POINT Z (380250 3800500 30)", 0))
                .result();
        SimpleFeature target = DataUtilities.first((SimpleFeatureCollection) result);
        assertThat((Double) target.getAttribute("value")).isCloseTo(30 * FOOT, within(1e-4));
        assertThat((Double) target.getAttribute("gradient_z")).isCloseTo(1, within(1e-4));
    }

    @Test
    void crossValidationMergesLayersAndKeepsIdsAndTypes() {
        Request request = request(
                "CrossValidate",
                layer(WEST, UTM, "EPSG:5703", "elev"),
                layer(EAST, "EPSG:4269", "EPSG:6360", "h"),
                Layers.of(UTM, "POINT (0 0)", 0));
        List<SimpleFeature> rows = DataUtilities.list(
                (SimpleFeatureCollection) request.with("valueAttr", "elev,h").result());
        assertThat(rows).hasSize(121);
        assertThat(List.of(rows.get(0).getID(), rows.get(60).getID())).containsExactly("survey.1", "survey.1_2");
        assertThat(rows.get(61).getAttribute("rank")).isEqualTo(1);
        assertThat(rows.get(120).getAttribute("predicted")).isNull();
        assertThat(rows.subList(0, 120)).allSatisfy(row -> {
            Point at = (Point) row.getDefaultGeometry();
            assertThat((Double) row.getAttribute("predicted")).isCloseTo(ramp(at.getX(), at.getY()), within(0.01));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:26911, 0.1km, 100",
        "EPSG:26911, 100 ft, 30.48",
        "EPSG:2229, 100ft, 100",
        "EPSG:2229, 30m, 98.425",
        // At 34.34 N a degree of longitude is 92.0 km, and Web Mercator enlarges by 1.21.
        "EPSG:4326, 92m, 0.001",
        "EPSG:3857, 100m, 121.3"
    })
    void aCellSizeWithAUnitIsALengthOnTheGround(String crs, String size, double width) {
        GridCoverage2D dem = dem(layer(WEST, UTM, null, "elev"))
                .with("outputCRS", Layers.crs(crs))
                .with("cellSize", size)
                .raster();
        assertThat(cellWidthOf(dem)).isCloseTo(width, within(width * 1e-3));
    }

    @Test
    void aRasterIsResampledToOutputCrs() {
        GridCoverage2D dem = dem(layer(WEST, UTM, "EPSG:6360", "elev")).raster();
        GridCoverage2D moved = new Request("ResampleDem", null)
                .with("dem", dem)
                .with("method", "idw")
                .with("outputCRS", Layers.crs("EPSG:2229"))
                .with("cellSize", "200ft")
                .raster();
        assertThat(Crs.nameOf(Coverages.crsOf(moved))).isEqualTo("EPSG:2229+6360");
        assertThat(cellWidthOf(moved)).isCloseTo(200, within(1e-6));
    }

    @Test
    void anOutputCrsThatCannotApplyIsRefused() {
        assertThatThrownBy(dem(layer(WEST, null, null, "elev")).with("outputCRS", Layers.crs(UTM))::result)
                .hasMessageContaining("no CRS to reproject from");
        CoordinateReferenceSystem metres = VerticalCrs.combine(Layers.crs(UTM), Layers.crs("EPSG:5703"));
        assertThatThrownBy(dem(layer(WEST, UTM, "EPSG:6360", "elev")).with("outputCRS", metres)::result)
                .hasMessageContaining("heights are not converted");
        assertThatThrownBy(dem(layer(WEST, UTM, null, "elev")).with("cellSize", "30 parsecs")::result)
                .hasMessageContaining("30m, 100ft or 1km");
    }

    @Test
    void degreesWithoutACrsGetAWarningAndALocalGridNone() {
        Request degrees = Request.dem(Layers.of(null, "MULTIPOINT (-84.4 36.5, -84.2 36.5, -84.3 36.7)", 1))
                .with("outputWidth", 4);
        Request local = Request.dem(Layers.of(null, "MULTIPOINT (10 10, 30 10, 20 40)", 1))
                .with("outputWidth", 4);
        List.of(degrees, local).forEach(Request::result);
        assertThat(degrees.notes).anyMatch(note -> note.contains("looks like degrees"));
        assertThat(local.notes).noneMatch(note -> note.contains("degrees"));
    }

    @Test
    void aCrsThatCannotBeComputedIsNotPlacedOnTheSphere() {
        Request request = request("SphericalShepard", layer(WEST, UTM, null, "elev"))
                .with("sourceCRS", UnsupportedCrs.unreadable("nonsense"));
        assertThatThrownBy(request::result).hasMessageContaining("cannot be placed on the sphere");
    }

    @Test
    void aLineOfSamplesMayStillFillAGivenBox() {
        Request request = dem(Layers.random(
                        30, box(UTM, 380_000, 3_800_525, 380_500, 3_800_525), SampleInputsTest::ramp))
                .with("method", "idw")
                .with("outputBBOX", WEST);
        assertThat(Request.at(request.raster(), 380_225, 3_800_525)).isBetween(515.0, 530.0);
        assertThat(request.notes).anyMatch(note -> note.startsWith("The samples lie on one line"));
    }
}
