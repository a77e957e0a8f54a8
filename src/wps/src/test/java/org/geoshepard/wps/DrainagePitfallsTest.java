package org.geoshepard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.geoshepard.wps.Rasters.request;

import java.awt.geom.AffineTransform;
import java.awt.image.DataBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.IntGrid;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.geometry.jts.JTS;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** The kinds of input on which terrain and hydrology tools are known to fail their users. */
class DrainagePitfallsTest {

    private static final float TEN_PERCENT = 5.7106f;

    /** Metres in a degree at 60 N on WGS 84. */
    private static final double DEGREE_EAST = 55_800;

    private static final double DEGREE_NORTH = 111_412;

    private static GridCoverage2D valley(int width, int height) {
        return Rasters.of(
                "EPSG:32611",
                new AffineTransform(10, 0, 0, -10, 500_000, 10.0 * height),
                width,
                height,
                (x, y) -> Math.abs(x - 500_055) + y / 10);
    }

    private static void assertAll(float[] cells, float expected, float tolerance) {
        for (float cell : cells) {
            assertThat(cell).isCloseTo(expected, within(tolerance));
        }
    }

    @Test
    void slopeIsOnTheGroundInDegreesOfLongitudeAndLatitude() {
        AffineTransform placing = new AffineTransform(0.001, 0, 0, -0.001, 10, 60.005);
        for (DoubleBinaryOperator rise : List.<DoubleBinaryOperator>of(
                (x, y) -> 0.1 * DEGREE_EAST * (x - 10), (x, y) -> 0.1 * DEGREE_NORTH * (y - 60))) {
            assertAll(
                    request("TerrainDerivative", Rasters.of("EPSG:4326", placing, 20, 10, rise))
                            .cells(),
                    TEN_PERCENT,
                    0.002f);
        }
    }

    @Test
    void slopeIsOnTheGroundInWebMercator() {
        // At 60 N a metre of this map is half a metre of ground.
        AffineTransform placing = new AffineTransform(20, 0, 0, -20, 0, 8_399_838);
        assertAll(
                request("TerrainDerivative", Rasters.of("EPSG:3857", placing, 10, 10, (x, y) -> 0.05 * x))
                        .cells(),
                TEN_PERCENT,
                0.02f);
    }

    @Test
    void feetGiveTrueSlopesAndAreas() {
        GridCoverage2D dem = Rasters.of(
                "EPSG:2994", new AffineTransform(10, 0, 0, -30, 636_000, 850_000), 4, 3, (x, y) -> 0.1 * (x - 636_000));
        Request slope = request("TerrainDerivative", dem);
        assertAll(slope.cells(), TEN_PERCENT, 1e-4f);
        assertThat(slope.notes).singleElement().asString().contains("zFactor 3.280840");
        assertAll(slope.with("zFactor", "10").cells(), 45, 1e-4f);
        assertThat(request("FlowAccumulation", dem).with("unit", "AREA").cells()[0])
                .isCloseTo(1200 * 0.3048f * 0.3048f, within(1e-4f));
    }

    @Test
    void theCellsOfTheGlobeAddUpToItsArea() {
        GridCoverage2D globe =
                Rasters.of("EPSG:4326", new AffineTransform(10, 0, 0, -0.5, -180, 90), 36, 360, (x, y) -> y);
        double area = Rasters.features(request("Watersheds", globe)).stream()
                .mapToDouble(shed -> (Double) shed.getAttribute("area_km2"))
                .sum();
        assertThat(area).isCloseTo(510_065_622, withinPercentage(0.001));
    }

    @Test
    void everyWayToStoreAGridGivesTheSameResult() {
        DoubleBinaryOperator hills = (x, y) -> 100 * Math.sin(x * 9) * Math.cos(y * 7) + x;
        double cell = 1 / 16.0;
        float[] expected = request(
                        "FlowAccumulation",
                        Rasters.of("EPSG:4326", new AffineTransform(cell, 0, 0, -cell, 10, 46), 32, 16, hills))
                .cells();
        for (GridCoverage2D stored : List.of(
                Rasters.of("EPSG:4326", new AffineTransform(cell, 0, 0, cell, 10, 45), 32, 16, hills),
                Rasters.of("EPSG:4326", new AffineTransform(-cell, 0, 0, -cell, 12, 46), 32, 16, hills),
                Rasters.of("EPSG:4326", new AffineTransform(0, cell, cell, 0, 10, 45), 16, 32, hills),
                Rasters.of(
                        "urn:ogc:def:crs:EPSG::4326",
                        new AffineTransform(0, cell, -cell, 0, 46, 10),
                        32,
                        16,
                        (y, x) -> hills.applyAsDouble(x, y)))) {
            Request request = request("FlowAccumulation", stored);
            assertThat(request.cells()).isEqualTo(expected);
            assertThat(Crs.describe(request.raster().getEnvelope2D())).isEqualTo("10,45,12,46");
        }
    }

    @Test
    void aRotatedGridAndWeightsOnAnotherGridAreRejected() {
        GridCoverage2D rotated =
                Rasters.of("EPSG:32611", new AffineTransform(10, 1, 1, -10, 500_000, 0), 4, 4, (x, y) -> y);
        assertThatThrownBy(request("Streams", rotated)::result).hasMessageContaining("dem is a rotated");
        GridCoverage2D shifted =
                Rasters.of("EPSG:32611", new AffineTransform(10, 0, 0, -10, 500_005, 40), 4, 4, (x, y) -> 1);
        assertThatThrownBy(request("FlowAccumulation", valley(4, 4)).with("weights", shifted)::result)
                .hasMessageContainingAll("weights has 4 x 4 cells over 500005,0", "Resample");
    }

    @Test
    void weightsAreAddedUpAndNoDataIsZero() {
        Request request = request("FlowAccumulation", Rasters.of(3, 3, 2, 1))
                .with("weights", Rasters.of(3, 0.5f, Rasters.NO_DATA, 2));
        assertThat(request.cells()).containsExactly(0.5f, 0.5f, 2.5f);
    }

    @Test
    void anOutletBesideTheStreamSnapsToItFromAnyCrs() throws Exception {
        Geometry beside = Layers.geometry("POINT (500065 105)");
        for (String crs : List.of("EPSG:32611", "EPSG:4326", "urn:ogc:def:crs:EPSG::4326")) {
            Geometry outlet = JTS.transform(beside, CRS.findMathTransform(Layers.crs("EPSG:32611"), Layers.crs(crs)));
            Request request = request("Watersheds", valley(11, 20)).with("outlets", Layers.of(crs, outlet, 0));
            assertThat(Rasters.features(request).get(0).getAttributes().subList(1, 7))
                    .containsExactly(1, null, 0.011, 0.011, 500_055.0, 105.0);
            assertThat(Rasters.features(request.with("snapDistance", "0"))
                            .get(0)
                            .getAttribute("area_km2"))
                    .isEqualTo(0.0005);
        }
    }

    @Test
    void projectedOutletsThatAreLabelledAsDegreesStillFit() {
        Request request =
                request("Watersheds", valley(11, 20)).with("outlets", Layers.of("EPSG:4326", "POINT (500055 5)", 0));
        assertThat(Rasters.features(request).get(0).getAttribute("area_km2")).isEqualTo(0.022);
    }

    @Test
    void integersFillToTheirSpillLevelAndDrain() {
        GridCoverage2D dem = Rasters.of(4, 250, 260, 265, 270, 240, 200, 200, 210, 230, 220, 225, 205);
        assertThat(request("ConditionDem", dem).cells())
                .containsExactly(250, 260, 265, 270, 240, 205, 205, 210, 230, 220, 225, 205);
        GridCoverage2D counts = request("FlowAccumulation", dem).raster();
        assertThat(counts.getRenderedImage().getSampleModel().getDataType()).isEqualTo(DataBuffer.TYPE_INT);
        assertThat(Request.at(counts, 500_035, 5)).isEqualTo(12);
    }

    @ParameterizedTest
    @ValueSource(floats = {Rasters.NO_DATA, Float.NaN})
    void noDataInsideStaysSoAndIsAnOutlet(float hole) {
        GridCoverage2D dem = Rasters.of(4, 250, 260, 265, 270, 240, 200, hole, 210, 230, 220, 225, 205);
        assertThat(Arrays.copyOfRange(request("ConditionDem", dem).cells(), 5, 7))
                .containsExactly(200, Grid.NO_DATA);
        assertThat(Arrays.copyOfRange(request("FlowDirection", dem).cells(), 5, 7))
                .containsExactly(1, IntGrid.NO_DATA);
    }

    private static Request accumulate(GridCoverage2D directions) {
        return request("FlowAccumulation", null).with("directions", directions);
    }

    @Test
    void unknownCodesAndCyclesAreReported() {
        assertThatThrownBy(accumulate(Rasters.of(3, 1, 3, 255))::result)
                .hasMessageContaining("2 cells with a code unknown to the esri encoding (first: 3 at 500015.0, 5.0)");
        assertThatThrownBy(accumulate(Rasters.of(3, 1, 1, 16))::result)
                .hasMessageContaining("cycle through 2 cells (first: at 500015.0");
    }

    @Test
    void aWindingChannelOfAHundredThousandCellsNeedsNoStack() {
        float[] codes = new float[100_000];
        for (int cell = 0; cell < codes.length; cell++) {
            boolean runsEast = cell / 100 % 2 == 0;
            codes[cell] = cell % 100 == (runsEast ? 99 : 0) ? 64 : runsEast ? 1 : 16;
        }
        assertThat(Request.at(accumulate(Rasters.of(100, codes)).raster(), 500_995, 9995))
                .isEqualTo(100_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TerrainDerivative | derivative   | curvature | one of slope, aspect, profile-curvature, plan-curvature, mean-curvature, hillshade
            TerrainDerivative | cellSize     | 5         | dem gives the result its own grid
            ConditionDem      | mode         | carve     | mode must be one of fill, breach
            FlowDirection     | routing      | mfd       | routing must be one of d8, dinf, not
            DrainageIndex     | index        | wet       | index must be one of twi, spi, ls, hand
            Streams           | threshold    | 1000      | no cell drains more than 0.02200 km2
            Watersheds        | snapDistance | -1        | snapDistance must be 0 or
            """)
    void anInvalidInputIsNamedWithItsFix(String process, String input, String value, String message) {
        assertThatThrownBy(request(process, valley(11, 20)).with(input, value)::result)
                .hasMessageContaining(message);
    }

    @Test
    void slopeComesStraightFromSamples() {
        Request request = new Request(
                        "TerrainDerivative",
                        Layers.random(200, Layers.box("EPSG:32611", 500_000, 0, 501_000, 1000), (x, y) -> 0.1 * y))
                .with("outputBBOX", Layers.box("EPSG:32611", 500_200, 200, 500_800, 800))
                .with("cellSize", "100");
        assertAll(request.cells(), TEN_PERCENT, 1e-4f);
        assertAll(request.with("derivative", "Aspect").cells(), 180, 1e-3f);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "TerrainDerivative",
                "ConditionDem",
                "FlowDirection",
                "FlowAccumulation",
                "DrainageIndex",
                "Streams",
                "Watersheds"
            })
    void progressRisesAndADismissedJobStops(String process) {
        Request request = new Request(process, null) {
            @Override
            public boolean isCanceled() {
                return !percents.isEmpty() && percents.get(percents.size() - 1) > 15;
            }
        };
        assertThatThrownBy(request.with("valueAttr", null).with("dem", valley(300, 400))::resultOnOneThread)
                .hasMessageContaining("cancelled");
        assertThat(request.percents).hasSizeGreaterThan(5).isSorted().allMatch(percent -> percent < 100);
    }
}
