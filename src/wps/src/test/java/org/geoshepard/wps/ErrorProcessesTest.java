package org.geoshepard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorProcessesTest {
    private static double waves(double x, double y) {
        return 10 * Math.sin(3 * x) * Math.cos(4 * y);
    }

    @Test
    void everyFeatureIsReturnedAndOnlyUsableOnesGetAResidual() {
        Request request = new Request(
                        "CrossValidate",
                        Layers.of(
                                null,
                                "POINT (0 0)",
                                10,
                                "POINT (5 0)",
                                null,
                                "POLYGON ((0 0, 1 0, 1 1, 0 0))",
                                3,
                                "LINESTRING (10 0, 10 0)",
                                14))
                .with("sourceCRS", Layers.crs("EPSG:32611"));
        List<SimpleFeature> samples = Rasters.features(request);
        assertThat(samples).extracting(sample -> sample.getAttribute("rank")).containsExactly(0, 1, 2, 3, 3);
        assertThat(samples)
                .extracting(sample -> sample.getAttribute("predicted"))
                .containsExactly(14.0, null, null, 10.0, 10.0);
        assertThat(samples)
                .extracting(sample -> sample.getAttribute("residual"))
                .containsExactly(-4.0, null, null, 4.0, 4.0);
        assertThat(samples)
                .extracting(sample -> sample.getAttribute("outlier"))
                .containsExactly(false, null, null, false, false);
        assertThat(samples.get(0).getFeatureType().getCoordinateReferenceSystem())
                .isEqualTo(Layers.crs("EPSG:32611"));
        assertThat(request.notes)
                .contains(
                        "Split 1 lines or multipoints into their vertices.",
                        "RMSE 4.0000, MAE 4.0000, bias 1.3333; 0 of 3 samples are outliers.");
    }

    @Test
    void aBlunderInTheZOfLatitudeFirstPointsIsFlagged() {
        Random random = new Random(1);
        List<Object> pairs = new ArrayList<>();
        for (int i = 0; i < 250; i++) {
            double lat = 48 + random.nextDouble();
            double lon = 116 + random.nextDouble();
            double z = waves(lon, lat) + 0.1 * random.nextGaussian() + (i == 17 ? 5 : 0);
            pairs.addAll(List.of("POINT Z (" + lat + " " + lon + " " + z + ")", 0));
        }
        List<SimpleFeature> samples =
                Rasters.features(new Request("CrossValidate", Layers.of("urn:ogc:def:crs:EPSG::4326", pairs.toArray()))
                        .with("valueAttr", null)
                        .with("method", "auto:anisotropy=1"));
        assertThat((Double) samples.get(17).getAttribute("residual")).isCloseTo(5, within(0.5));
        assertThat(samples)
                .filteredOn(sample -> (Boolean) sample.getAttribute("outlier"))
                .contains(samples.get(17))
                .hasSizeLessThan(4);
    }

    @Test
    void aWindowOfTheErrorMapEqualsTheWhole() {
        SimpleFeatureCollection data = Layers.random(200, Layers.box(null, 0, 0, 2, 2), ErrorProcessesTest::waves);
        Function<Double, Request> upTo = edge -> new Request("SurfaceError", data)
                .with("method", "idw")
                .with("outputBBOX", Layers.box(null, 0, 2 - edge, edge, 2))
                .with("cellSize", "0.125");
        float[] window = upTo.apply(1.0).cells();
        assertThat(Request.cells(upTo.apply(2.0).raster(), 0, 0, 8)).isEqualTo(window);
        assertThat(IntStream.range(0, window.length)).allMatch(i -> window[i] > 0 && window[i] < 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"CrossValidate", "SurfaceError"})
    void progressRisesAndDismissalStopsTheWork(String process) {
        Request request =
                new Request(process, Layers.random(300, Layers.box(null, 0, 0, 2, 2), ErrorProcessesTest::waves)) {
                    @Override
                    public boolean isCanceled() {
                        return percents.stream().anyMatch(percent -> percent > 50);
                    }
                };
        assertThatThrownBy(request.with("method", "idw")::resultOnOneThread).hasMessageContaining("cancelled");
        assertThat(request.percents).isSorted().hasSizeGreaterThan(10).allMatch(percent -> percent < 60);
    }
}
