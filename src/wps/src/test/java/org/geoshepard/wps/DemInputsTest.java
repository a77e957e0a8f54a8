package org.geoshepard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.stream.IntStream;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.processing.Operations;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The CRS, vertical unit and missing values of a DEM, as GeoServer passes them. */
class DemInputsTest {
    private static final double ONE_IN_TEN = Math.toDegrees(Math.atan(0.1));

    /** Each file rises 1 m a cell to the east, and is read by GeoTools' own reader. */
    private static GridCoverage2D geoTiff(String name) throws IOException {
        return new GeoTiffReader(DemInputsTest.class.getResource("/geotiff/" + name + ".tif")).read(null);
    }

    private static Request slopeOf(GridCoverage2D dem) {
        return Rasters.request("TerrainDerivative", dem);
    }

    private static GridCoverage2D ramp(CoordinateReferenceSystem crs, AffineTransform geotransform, float step) {
        float[] cells = new float[25];
        IntStream.range(0, 25).forEach(cell -> cells[cell] = step * (cell % 5));
        return Coverages.wrap(new float[][] {cells}, 5, geotransform, crs, Double.NaN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"compound-feet", "band-feet", "z-scale", "band-scale"})
    void theUnitAndScaleOfAGeoTiffAreHonoured(String name) throws IOException {
        assertThat((double) slopeOf(geoTiff(name)).cells()[5]).isCloseTo(ONE_IN_TEN, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"z-scale", "band-scale"})
    void aScaleAndOffsetAreAppliedOnce(String name) throws IOException {
        assertThat(Rasters.request("ConditionDem", geoTiff(name)).cells()).startsWith(500, 501, 502, 503);
    }

    @Test
    void theScaleOfAFileSurvivesCroppingButNotArithmetic() throws IOException {
        GridCoverage2D dem = geoTiff("z-scale");
        ReferencedEnvelope box =
                new ReferencedEnvelope(500_010, 500_040, 4_100_000, 4_100_040, dem.getCoordinateReferenceSystem());

        assertThat(Rasters.request("ConditionDem", (GridCoverage2D) Operations.DEFAULT.crop(dem, box))
                        .cells())
                .startsWith(501, 502);
        assertThat(Rasters.request(
                                "ConditionDem", (GridCoverage2D) Operations.DEFAULT.multiply(dem, new double[] {0.01}))
                        .cells())
                .startsWith(0, 1);
    }

    @Test
    void maskedCellsAreNoData() throws IOException {
        assertThat(Rasters.request("ConditionDem", geoTiff("mask")).cells()).startsWith(0, Grid.NO_DATA, 2, 3, 0, 1);
    }

    @Test
    void zFactorOverridesTheDeclaredUnit() throws IOException {
        Request agreeing = slopeOf(geoTiff("band-feet")).with("zFactor", "0.3048");
        Request contradicting = slopeOf(geoTiff("band-feet")).with("zFactor", "1");

        assertThat((double) agreeing.cells()[5]).isCloseTo(ONE_IN_TEN, within(1e-4));
        assertThat(agreeing.notes).isEmpty();
        assertThat(contradicting.cells()[5]).isCloseTo(18.164f, within(1e-3f));
        assertThat(contradicting.notes).singleElement().asString().contains("overrides the declared vertical unit");
    }

    @Test
    void streamSlopesAndIndicesHonourTheUnit() throws IOException {
        Request streams = Rasters.request("Streams", geoTiff("compound-feet")).with("threshold", "0.0001");
        Request power = Rasters.request("DrainageIndex", geoTiff("compound-feet"))
                .with("index", "spi")
                .with("routing", "d8");

        // Three metres over three and a half cells.
        assertThat((Double) Rasters.features(streams).get(0).getAttribute("slope"))
                .isCloseTo(3 / 35.0, within(1e-6));
        assertThat(power.cells()[3]).isCloseTo(1, within(1e-4f));
    }

    @ParameterizedTest
    @CsvSource({
        "ConditionDem, true",
        "FillVoids, true",
        "TerrainDerivative, false",
        "FlowDirection, false",
        "DrainageIndex, false"
    })
    void onlyHeightsCarryTheVerticalCrs(String process, boolean carries) throws IOException {
        GridCoverage2D result =
                Rasters.request(process, geoTiff("compound-feet")).raster();

        assertThat(Crs.nameOf(Coverages.crsOf(result))).isEqualTo(carries ? "EPSG:26911+6360" : "EPSG:26911");
    }

    @Test
    void heightAboveDrainageKeepsTheUnitButNotTheDatum() throws IOException {
        GridCoverage2D hand = Rasters.request("DrainageIndex", geoTiff("compound-feet"))
                .with("index", "hand")
                .raster();

        assertThat(VerticalCrs.unitNameOf(Coverages.crsOf(hand))).contains("US survey foot");
        assertThat(VerticalCrs.of(Coverages.crsOf(hand)).filter(VerticalCrs::hasKnownDatum))
                .isEmpty();
    }

    @Test
    void sentinelsAndListedValuesAreMissing() {
        GridCoverage2D dem = Rasters.of(2, 500, -32_768, 0, 502);
        Request detected = Rasters.request("ConditionDem", dem).with("noData", "0");

        assertThat(detected.cells()).containsExactly(500, Grid.NO_DATA, Grid.NO_DATA, 502);
        assertThat(detected.notes).anyMatch(note -> note.contains("1 value of -32768"));
        assertThat(Rasters.request("ConditionDem", dem).with("noData", "none").cells())
                .contains(-32_768);
    }

    @ParameterizedTest
    @CsvSource({"-117, 37, 0.00028, 0, true", "10, 50, 0.1, 20, true", "0, 2, 0.01, 0.001, false", "0, 5, 1, 20, false"
    })
    void coordinatesThatLookLikeDegreesGetAWarning(double west, double north, double cell, float step, boolean warns) {
        Request request = slopeOf(
                ramp(DefaultEngineeringCRS.GENERIC_2D, new AffineTransform(cell, 0, 0, -cell, west, north), step));
        request.result();

        assertThat(request.notes).singleElement().asString().contains(warns ? "look like degrees" : "taken as metres");
    }

    @Test
    void theAxisOrderOfSourceCrsDoesNotTransposeARaster() {
        AffineTransform degrees = new AffineTransform(0.001, 0, 0, -0.001, 10, 60);
        Request given = slopeOf(ramp(DefaultEngineeringCRS.GENERIC_2D, degrees, 5))
                .with("sourceCRS", Layers.crs("urn:ogc:def:crs:EPSG::4326"));

        assertThat(given.cells())
                .isEqualTo(slopeOf(ramp(Crs.wgs84(), degrees, 5)).cells());
        assertThat(given.notes).isEmpty();
    }

    @Test
    void mildShearIsAllowedFor() throws FactoryException, TransformException {
        // In Iceland the European equal-area grid is within 2 % of true scale, but its axes are 1.6 degrees off square.
        CoordinateReferenceSystem europe = CRS.decode("EPSG:3035", true);
        MathTransform toDegrees = CRS.findMathTransform(europe, Crs.wgs84(), true);
        float[] cells = new float[25];
        for (int cell = 0; cell < cells.length; cell++) {
            double[] at = {2_950_000 + 30 * (cell % 5 + 0.5), 4_950_000 - 30 * (Math.floorDiv(cell, 5) + 0.5)};
            toDegrees.transform(at, 0, at, 0, 1);
            // A degree of the meridian is 111,495 m there.
            cells[cell] = (float) (0.3 * 111_495 * (at[1] - 65));
        }
        Request slope = slopeOf(Coverages.wrap(
                new float[][] {cells},
                5,
                new AffineTransform(30, 0, 0, -30, 2_950_000, 4_950_000),
                europe,
                Double.NaN));

        assertThat(slope.cells()[12]).isCloseTo(16.699f, within(0.01f));
        assertThat(slope.notes).isEmpty();
    }

    @Test
    void shearThatVariesAlongARowGetsAWarning() throws FactoryException {
        CoordinateReferenceSystem sinusoidal =
                CRS.parseWKT("PROJCS[\"Sinusoidal\", " + Crs.wgs84().toWKT()
                        + ", PROJECTION[\"Sinusoidal\"], PARAMETER[\"central_meridian\", 0], UNIT[\"m\", 1]]");
        Request slope = slopeOf(ramp(sinusoidal, new AffineTransform(200_000, 0, 0, -200_000, -500_000, 5_500_000), 1));
        slope.result();

        assertThat(slope.notes).singleElement().asString().contains("along a row");
    }

    @Test
    void theCellOnAPoleHasItsTrueSize() {
        Request slope = slopeOf(ramp(Layers.crs("EPSG:3413"), new AffineTransform(100, 0, 0, -100, -250, 250), 10));

        assertThat(slope.cells()[12]).isCloseTo(slope.cells()[2], within(1e-3f));
    }
}
