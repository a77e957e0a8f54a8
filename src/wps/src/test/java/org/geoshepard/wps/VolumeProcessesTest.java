package org.geoshepard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.Raster;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VolumeProcessesTest {
    private interface Field {
        double at(double x, double y, double z);
    }

    private static final Field LINEAR = (x, y, z) -> z + x / 1000;

    private static String point(double x, double y, double z) {
        return "POINT Z (" + x + " " + y + " " + z + ")";
    }

    /** Holes on a square lattice from the origin, with a sample at every unit of z from 0. */
    private static SimpleFeatureCollection boreholes(String crs, int side, double apart, int depth, Field field) {
        List<Object> pairs = new ArrayList<>();
        for (int hole = 0; hole < side * side; hole++) {
            double x = apart * (hole % side);
            double y = apart * Math.floorDiv(hole, side);
            for (int z = 0; z < depth; z++) {
                pairs.addAll(List.of(point(x, y, z), field.at(x, y, z)));
            }
        }
        return Layers.of(crs, pairs.toArray());
    }

    private static Request at(SimpleFeatureCollection data, String crs, String target) {
        return new Request("InterpolatePoints", data)
                .with("space", "volume")
                .with("targets", Layers.of(crs, target, 0));
    }

    private static double number(SimpleFeature feature, String attribute) {
        return (Double) feature.getAttribute(attribute);
    }

    @Test
    void aLinearFieldComesBackBetweenBoreholesWithABandForEachLevel() {
        Request request = new Request("InterpolateVolume", boreholes(null, 3, 1000, 100, LINEAR))
                .with("levels", "77.5, 0:40:20, 120")
                .with("cellSize", "100");
        GridCoverage2D volume = request.raster();
        Raster cells = volume.getRenderedImage().getData();
        double[] levels = {77.5, 0, 20, 40, 120};
        assertThat(cells.getNumBands()).isEqualTo(levels.length);
        assertThat(volume.getSampleDimension(0).getDescription().toString()).isEqualTo("z=77.5");
        for (int band = 0; band < levels.length; band++) {
            for (int cell = 0; cell < 400; cell++) {
                // Exact but for single precision.
                assertThat(cells.getSampleDouble(cell % 20, cell / 20, band))
                        .isCloseTo(levels[band] + (cell % 20 + 0.5) / 10, within(1e-4));
            }
        }
        assertThat(request.notes)
                .contains(
                        "Chose verticalScale 1.",
                        "1 of 5 levels are extrapolated: the z of the samples ranges from 0 to 99.");
    }

    @ParameterizedTest
    @CsvSource({"EPSG:32611, 1", "EPSG:2994, 0.3048"})
    void gradientsArePerMetreWhateverTheScaleAndUnit(String crs, double unit) {
        SimpleFeature found = Rasters.features(at(boreholes(crs, 3, 1000, 30, LINEAR), crs, point(1400, 700, 12.5))
                        .with("verticalScale", "20"))
                .get(0);
        assertThat(number(found, "value")).isCloseTo(13.9, within(1e-4));
        assertThat(number(found, "gradient_x")).isCloseTo(0.001 / unit, withinPercentage(2));
        assertThat(number(found, "gradient_z")).isCloseTo(1 / unit, within(1e-5));
    }

    @Test
    void autoScalesFlatStrataAndOtherMethodsDoNot() {
        Field layers = (x, y, z) -> Math.sin(z / 3 + x / 4000);
        SimpleFeatureCollection holes = boreholes(null, 4, 500, 40, layers);
        String target = point(750, 750, 14);
        double truth = layers.at(750, 750, 14);
        ToDoubleFunction<Request> error =
                request -> Math.abs(number(Rasters.features(request).get(0), "value") - truth);

        assertThat(error.applyAsDouble(at(holes, null, target))).isLessThan(0.01);
        assertThat(error.applyAsDouble(at(holes, null, target).with("verticalScale", "1")))
                .isGreaterThan(0.1);
        Supplier<Request> idw = () -> at(holes, null, target).with("method", "idw");
        assertThat(error.applyAsDouble(idw.get()))
                .isEqualTo(error.applyAsDouble(idw.get().with("verticalScale", "1")))
                .isNotEqualTo(error.applyAsDouble(idw.get().with("verticalScale", "auto")));
    }

    @Test
    void profilesAllOverTheGlobeHaveNoSeam() {
        Field warmth = (lon, lat, z) -> 20 * Math.cos(Math.toRadians(lat))
                + 2 * Math.cos(Math.toRadians(lat)) * Math.sin(Math.toRadians(lon))
                + z / 100;
        Random random = new Random(1);
        List<Object> pairs = new ArrayList<>();
        for (int profile = 0; profile < 150; profile++) {
            double lon = 360 * random.nextDouble();
            double lat = Math.toDegrees(Math.asin(2 * random.nextDouble() - 1));
            for (int z = 0; z >= -400; z -= 100) {
                pairs.addAll(List.of(point(lon, lat, z), warmth.at(lon, lat, z)));
            }
        }
        List<SimpleFeature> found = Rasters.features(at(Layers.of("EPSG:4326", pairs.toArray()), null, point(0, 0, 0))
                .with("targets", Layers.of("EPSG:4326", point(179.999, 20, -150), 0, point(-179.999, 20, -150), 0)));
        assertThat(number(found.get(0), "value"))
                .isCloseTo(warmth.at(180, 20, -150), within(0.1))
                .isCloseTo(number(found.get(1), "value"), within(1e-3));
        assertThat(number(found.get(0), "gradient_z")).isCloseTo(0.01, withinPercentage(10));
    }

    @Test
    void samplesWithoutAHeightAreCounted() {
        Request request = at(Layers.of(null, point(0, 0, 1), 5, "POINT (3 4)", 6), null, point(1, 1, 1));
        assertThat(number(Rasters.features(request).get(0), "value")).isEqualTo(5);
        assertThat(request.notes).contains("Skipped samples: 1 without a z.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "levels | 1,deep | levels must be numbers",
                "levels | 0:10:0 | levels must be numbers",
                "levels | 0:1e9:1 | more than 10,000 values",
                "levels | 1e20 | too far from the samples",
                "levels | 1:9000:1 | 9,000 levels",
                "verticalScale | 0 | verticalScale must be a number above 0",
                "verticalScale | 1e30 | out of range",
                "valueAttr | ' ' | valueAttr is missing"
            })
    void badInputIsExplained(String input, String value, String message) {
        Request request = new Request("InterpolateVolume", boreholes(null, 2, 10, 2, LINEAR))
                .with("levels", "1")
                .with("outputWidth", "300")
                .with(input, value);
        assertThatThrownBy(request::result).hasMessageContaining(message);
    }

    @Test
    void aVolumeNeedsHeightsAndAScaleNeedsAVolume() {
        SimpleFeatureCollection flat = Layers.of(null, "POINT (0 0)", 1);
        SimpleFeatureCollection holes = boreholes(null, 2, 10, 2, LINEAR);
        assertThatThrownBy(at(flat, null, point(1, 1, 1))::result).hasMessageContaining("data has no z coordinates");
        assertThatThrownBy(at(holes, null, "POINT (1 1)")::result).hasMessageContaining("no valid 3D points");
        assertThatThrownBy(at(holes, null, "POINT (1 1)").with("space", "plane").with("verticalScale", "2")::result)
                .hasMessageContaining("Set space to volume");
    }
}
