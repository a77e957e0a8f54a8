package org.geoshepard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.geoshepard.wps.internal.rendering.RenderingTransformation;
import org.geoshepard.wps.internal.rendering.SurfaceCache;
import org.geotools.coverage.grid.GridCoverage2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Rasters as covariates, in the forms in which a server passes them. */
class CovariateRasterTest {
    /** Between 0 and 2,000, and periodic in longitude. */
    private static double relief(double lon, double lat) {
        return 1000 + 1000 * Math.sin(Math.toRadians(12 * lon + 40)) * Math.cos(Math.toRadians(10 * lat));
    }

    /** With a coefficient of 1, one sample gives the raster itself but for a constant. */
    private static Request atTargets(GridCoverage2D covariate, String... targets) {
        Object[] pairs = Arrays.stream(targets)
                .flatMap(at -> Stream.of("POINT (" + at + ")", 0))
                .toArray();
        return new Request("InterpolatePoints", Layers.of("CRS:84", "POINT (179 3)", relief(179, 3)))
                .with("method", "idw:coefficient=1")
                .with("covariate", covariate)
                .with("targets", Layers.of("CRS:84", pairs));
    }

    private static List<Double> valuesOf(Request request) {
        return Rasters.features(request).stream()
                .map(target -> (Double) target.getAttribute("value"))
                .toList();
    }

    static Stream<GridCoverage2D> globes() {
        DoubleUnaryOperator latitude = y -> Math.toDegrees(Math.atan(Math.sinh(y / 6_378_137)));
        return Stream.of(
                Rasters.of("CRS:84", new AffineTransform(1, 0, 0, -1, -180, 10), 360, 20, CovariateRasterTest::relief),
                Rasters.of("CRS:84", new AffineTransform(1, 0, 0, 1, 0, -10), 360, 20, CovariateRasterTest::relief),
                Rasters.of(
                        "CRS:84", new AffineTransform(1, 0, 0, -1, -180.5, 10), 361, 20, CovariateRasterTest::relief),
                Rasters.of("CRS:84", new AffineTransform(1, 0, 0, -1, 170, 10), 20, 20, CovariateRasterTest::relief),
                Rasters.of(
                        "urn:ogc:def:crs:EPSG::4326",
                        new AffineTransform(0, 1, -1, 0, 10, -180),
                        360,
                        20,
                        (lat, lon) -> relief(lon, lat)),
                Rasters.of(
                        "EPSG:3832",
                        new AffineTransform(1e5, 0, 0, -1e5, 2e6, 1e6),
                        30,
                        20,
                        (x, y) -> relief(
                                150 + Math.toDegrees(x / 6_378_137), latitude.applyAsDouble(y) / (1 - 0.00669))));
    }

    @ParameterizedTest
    @MethodSource("globes")
    void anyGridGivesTheSameValuesAcrossTheAntimeridian(GridCoverage2D covariate) {
        List<Double> values = valuesOf(atTargets(covariate, "179.9 2", "-179.9 2", "-175 -6"));

        // Twice the error of bilinear interpolation, at the sample and at the target.
        assertThat(values.get(0)).isCloseTo(relief(179.9, 2), within(15.0));
        assertThat(values.get(1)).isCloseTo(relief(-179.9, 2), within(15.0));
        assertThat(values.get(2)).isCloseTo(relief(-175, -6), within(15.0));
    }

    @Test
    void onlyPlacesInCellsWithoutAValueGetNone() {
        GridCoverage2D holed = Rasters.of(
                "CRS:84",
                new AffineTransform(1, 0, 0, -1, 170, 10),
                10,
                10,
                (lon, lat) -> lon == 172.5 && lat == 5.5 ? Rasters.NO_DATA : 50);
        Request request = atTargets(holed, "172.9 5.1", "173.1 5.1", "170.01 9.99", "169.99 9.99");
        double level = relief(179, 3);

        assertThat(valuesOf(request).stream().map(value -> value != null && Math.abs(value - level) < 1e-9))
                .containsExactly(false, true, true, false);
        assertThat(request.notes).anyMatch(note -> note.contains("2 targets have no covariate"));
    }

    @Test
    void aPlaneOnDegreesFindsItsPlaceInTheRaster() {
        GridCoverage2D globe = globes().findFirst().orElseThrow();

        assertThat(valuesOf(atTargets(globe, "-175 -6").with("space", "plane")).get(0))
                .isCloseTo(valuesOf(atTargets(globe, "-175 -6")).get(0), within(1e-6));
    }

    @Test
    void aLiveMapKeepsItsOwnCopyOfEachRaster() {
        List<Float> cells = new ArrayList<>();
        for (float east : new float[] {30, 30, 50}) {
            GridCoverage2D covariate = Rasters.of(2, 10, east, 10, east);
            cells.add(Request.dem(new RenderingTransformation.Layer(Layers.of("EPSG:32611", "POINT (500005 5)", 0)))
                    .with("method", "idw:coefficient=1")
                    .with("covariate", covariate)
                    .with("outputBBOX", Layers.box("EPSG:32611", 500_000, 0, 500_020, 20))
                    .with("cellSize", "10")
                    .with("maxDistance", "100")
                    .cells()[1]);
            covariate.dispose(true);
        }
        SurfaceCache.clear();

        assertThat(cells).containsExactly(20f, 20f, 40f);
    }
}
