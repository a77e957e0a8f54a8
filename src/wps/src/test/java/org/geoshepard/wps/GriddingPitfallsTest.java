package org.geoshepard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.geoshepard.wps.Layers.box;
import static org.geoshepard.wps.Request.at;
import static org.geoshepard.wps.Request.cells;
import static org.geoshepard.wps.Request.dem;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** Kinds of input on which other gridders have failed their users. */
class GriddingPitfallsTest {

    private static final String UTM = "EPSG:32633";
    private static final String LATITUDE_FIRST = "urn:ogc:def:crs:EPSG::4326";

    private static double hills(double x, double y) {
        return 30 * Math.sin(x / 70) * Math.cos(y / 90);
    }

    @Test
    void axisOrderChangesNothing() {
        SimpleFeatureCollection data = Layers.of(
                "EPSG:4326",
                "POINT (16 48)",
                1,
                "POINT (16.9 48.1)",
                5,
                "POINT (16.2 48.4)",
                2,
                "POINT (16.7 48.5)",
                9,
                "POINT (16.4 48.2)",
                4);
        SimpleFeatureCollection swapped = Layers.of(
                LATITUDE_FIRST,
                "POINT (48 16)",
                1,
                "POINT (48.1 16.9)",
                5,
                "POINT (48.4 16.2)",
                2,
                "POINT (48.5 16.7)",
                9,
                "POINT (48.2 16.4)",
                4);
        GridCoverage2D expected = dem(data)
                .with("outputBBOX", box("EPSG:4326", 16, 48, 17, 48.5))
                .with("cellSize", 0.01)
                .raster();
        assertThat(at(expected, 16.401, 48.201)).isCloseTo(4, within(0.1));
        for (SimpleFeatureCollection layer : List.of(data, swapped)) {
            GridCoverage2D actual = dem(layer)
                    .with("outputBBOX", box(LATITUDE_FIRST, 48, 16, 48.5, 17))
                    .with("cellSize", 0.01)
                    .raster();
            assertThat(actual.getGridGeometry()).isEqualTo(expected.getGridGeometry());
            assertThat(cells(actual, 0, 0, 100)).containsExactly(cells(expected, 0, 0, 100));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {LATITUDE_FIRST, "urn:ogc:def:crs:EPSG::31467"})
    void aNorthFirstCrsWithoutACodeIsSwappedToo(String code) throws Exception {
        CoordinateReferenceSystem anonymous =
                CRS.parseWKT(Layers.crs(code).toWKT().replaceAll(",\\s*AUTHORITY\\[[^]]*]", ""));
        double[] place = {9, 50};
        double[] expected = new double[2];
        CRS.findMathTransform(Layers.crs("EPSG:4326"), anonymous, true).transform(place, 0, expected, 0, 1);
        CRS.findMathTransform(Layers.crs("EPSG:4326"), Crs.eastFirst(anonymous), true)
                .transform(place, 0, place, 0, 1);
        assertThat(place).containsExactly(new double[] {expected[1], expected[0]}, within(1e-6));
    }

    @Test
    void aGridAcrossTheAntimeridianHoldsOnlyItsValueOrNoData() {
        SimpleFeatureCollection data = Layers.random(
                2000,
                box("EPSG:4326", -180, -10, 180, 10),
                (x, y) -> Math.abs(x) < 170 || Math.hypot(180 - Math.abs(x), y) < 4 ? Double.NaN : 100);
        GridCoverage2D dem =
                dem(data).with("cellSize", 0.5).with("maxDistance", 150_000).raster();
        assertThat((Object) dem.getEnvelope2D()).isEqualTo(box("EPSG:4326", 170, -10, 190, 10));
        assertThat(cells(dem, 0, 0, 40)).containsOnly(100, Grid.NO_DATA);
        assertThat(at(dem, 180.1, 0.1)).isEqualTo(Grid.NO_DATA);
        assertThat(at(dem, 180.1, 8)).isEqualTo(100);
    }

    @Test
    void tilesEqualTheWholeEvenWithoutPointsOfTheirOwn() {
        SimpleFeatureCollection data =
                Layers.random(200, box(UTM, 0, 0, 512, 512), (x, y) -> x > 256 && y > 256 ? Double.NaN : hills(x, y));
        GridCoverage2D whole = dem(data)
                .with("outputBBOX", box(UTM, 0, 0, 512, 512))
                .with("cellSize", 1)
                .raster();
        for (int left = 0; left < 512; left += 256) {
            for (int top = 0; top < 512; top += 256) {
                float[] tile = dem(data)
                        .with("outputBBOX", box(UTM, left, 256 - top, left + 256, 512 - top))
                        .with("outputWidth", 256)
                        .with("outputHeight", 256)
                        .cells();
                assertThat(tile).isEqualTo(cells(whole, left, top, 256));
            }
        }
    }

    @Test
    void aTileBesideTheSurveyIsEmptyAndSaysSo() {
        Request request = dem(Layers.random(200, box(UTM, 0, 0, 512, 512), GriddingPitfallsTest::hills))
                .with("outputBBOX", box(UTM, 700, 0, 800, 100))
                .with("cellSize", 10);
        assertThat(request.cells()).containsOnly(Grid.NO_DATA);
        assertThat(request.notes).anyMatch(note -> note.startsWith("No cell has a value"));
    }

    @Test
    void aWindowOnContoursEqualsTheFullGrid() {
        List<Object> rings = new ArrayList<>();
        for (int radius = 20; radius <= 100; radius += 20) {
            rings.addAll(
                    List.of(Layers.geometry("POINT (100 100)").buffer(radius).getBoundary(), 200 - radius));
        }
        SimpleFeatureCollection data = Layers.of(UTM, rings.toArray());
        GridCoverage2D full = dem(data)
                .with("outputBBOX", box(UTM, 0, 0, 200, 200))
                .with("cellSize", 2)
                .raster();
        assertThat(dem(data)
                        .with("outputBBOX", box(UTM, 60, 120, 100, 160))
                        .with("cellSize", 2)
                        .cells())
                .isEqualTo(cells(full, 30, 20, 20));
    }

    @Test
    void untidyContoursGiveASurface() {
        SimpleFeatureCollection data = Layers.of(
                UTM,
                "LINESTRING (0 0, 50 0, 50 0, 100 0)",
                10,
                "LINESTRING (0 30, 50 30, 60 70, 100 30)",
                20,
                "LINESTRING (0 60, 50 30, 100 60)",
                30,
                "LINESTRING (40 80, 40 80)",
                35,
                "MULTILINESTRING Z ((0 100 40, 50 100 40), (50 100 40, 100 100 40))",
                40);
        GridCoverage2D dem = dem(data).with("cellSize", 2).raster();
        for (float cell : cells(dem, 0, 0, 50)) {
            assertThat(cell).isBetween(0f, 50f);
        }
        assertThat(at(dem, 10, 1)).isCloseTo(10, within(2.0));
        assertThat(at(dem, 10, 99)).isCloseTo(40, within(2.0));
    }

    @Test
    void aGridThatCannotFitIsRefusedBeforeAnyFitting() {
        Request request = dem(Layers.of(UTM, "POINT (0 0)", 1, "POINT (22000 0)", 2, "POINT (0 45000)", 3))
                .with("cellSize", 0.5);
        assertThatThrownBy(request::result)
                .hasMessageContainingAll("3,960,000,000 cells", "the limit is 500,000,000", "cellSize");
        assertThat(request.notes).noneMatch(note -> note.startsWith("Method"));
    }

    @Test
    void theGapInACorridorSurveyCanBeLeftEmpty() {
        String corridor = "POLYGON ((0 0, 500 0, 500 500, 400 500, 400 100, 100 100, 100 500, 0 500, 0 0))";
        Geometry inside = Layers.geometry(corridor);
        SimpleFeatureCollection data = Layers.random(
                600,
                box(UTM, 0, 0, 500, 500),
                (x, y) -> inside.contains(Layers.geometry("POINT (" + x + " " + y + ")")) ? 5 : Double.NaN);
        assertThat(at(dem(data).raster(), 250, 300)).isEqualTo(5);
        for (Request request :
                List.of(dem(data).with("maxDistance", 40), dem(data).with("boundary", Layers.of(UTM, corridor, 0)))) {
            GridCoverage2D dem = request.raster();
            assertThat(at(dem, 250, 300)).isEqualTo(Grid.NO_DATA);
            assertThat(at(dem, 50, 300)).isEqualTo(5);
        }
    }

    @Test
    void aBoundaryMayBeInvalidAndInAnotherCrs() {
        SimpleFeatureCollection data = Layers.random(50, box(UTM, 490_000, 5_300_000, 510_000, 5_320_000), (x, y) -> 5);
        SimpleFeatureCollection bowTie =
                Layers.of(LATITUDE_FIRST, "POLYGON ((47.9 14.9, 48 15.1, 47.9 15.1, 48 14.9, 47.9 14.9))", 0);
        GridCoverage2D dem = dem(data).with("boundary", bowTie).raster();
        assertThat(at(dem, 495_000, 5_310_700)).isEqualTo(5);
        assertThat(at(dem, 500_000, 5_315_000)).isEqualTo(Grid.NO_DATA);
    }

    @Test
    @Tag("slow")
    void allOfManyPointsInACellContribute() {
        Random noise = new Random(1);
        ReferencedEnvelope area = box(UTM, 0, 0, 100.5, 102.2);
        GridCoverage2D dem = dem(Layers.random(10 * 101 * 103, area, (x, y) -> x + noise.nextGaussian()))
                .with("outputBBOX", area)
                .with("cellSize", 1)
                .raster();
        assertThat(dem.getEnvelope2D().boundsEquals2D(box(UTM, 0, -0.8, 101, 102.2), 1e-9))
                .isTrue();
        // One point per cell would leave an error of 1.
        double squares = IntStream.range(0, 100)
                .mapToDouble(x -> Math.pow(at(dem, x + 0.5, 50) - (x + 0.5), 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(squares)).isLessThan(1 / Math.sqrt(10));
    }

    @Test
    void progressRisesToTheEnd() {
        Request request = dem(Layers.random(3000, box(UTM, 0, 0, 512, 512), GriddingPitfallsTest::hills));
        request.resultOnOneThread();
        assertThat(request.percents).isSorted().hasSizeGreaterThan(20).endsWith(100f);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 20, 50, 75})
    @Tag("slow")
    void aDismissedJobStops(int percent) {
        Request request =
                new Request(
                        "ReconstructDem", Layers.random(3000, box(UTM, 0, 0, 512, 512), GriddingPitfallsTest::hills)) {
                    @Override
                    public boolean isCanceled() {
                        return !percents.isEmpty() && percents.get(percents.size() - 1) >= percent;
                    }
                };
        assertThatThrownBy(request.with("cellSize", 0.25)::resultOnOneThread).hasMessage("The job was cancelled.");
        assertThat(request.percents).filteredOn(reported -> reported >= percent).hasSize(1);
    }
}
