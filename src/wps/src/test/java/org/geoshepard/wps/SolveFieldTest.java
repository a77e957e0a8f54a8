package org.geoshepard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.geoshepard.core.grid.Grid;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;

class SolveFieldTest {
    private static final String UTM = "EPSG:32611";
    private static final String STRIP =
            "POLYGON ((500000 4000000, 502000 4000000, 502000 4001000, 500000 4001000, 500000 4000000))";

    /** From triples of well-known text, a kind and a value. */
    private static SimpleFeatureCollection conditions(String crs, Object... triples) {
        SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
        type.setName("lines");
        type.add("geom", Geometry.class, Layers.crs(crs));
        type.add("KIND", String.class);
        type.add("value", Object.class);
        ListFeatureCollection layer = new ListFeatureCollection(type.buildFeatureType());
        for (int i = 0; i < triples.length; i += 3) {
            Object[] attributes = {Layers.geometry((String) triples[i]), triples[i + 1], triples[i + 2]};
            layer.add(SimpleFeatureBuilder.build(layer.getSchema(), attributes, "lines." + (i / 3 + 1)));
        }
        return layer;
    }

    private static Request request(String crs, String domain, SimpleFeatureCollection conditions) {
        return new Request("SolveField", null)
                .with("valueAttr", null)
                .with("domain", Layers.of(crs, domain, 0))
                .with("conditions", conditions);
    }

    @Test
    void warnsOfASourceWhereHeadsAreInFeet() {
        Request request = request(
                        UTM,
                        STRIP,
                        conditions(UTM, "LINESTRING Z (500000 4000000 100, 500000 4001000 100)", "value", null))
                .with("sourceCRS", Layers.crs("EPSG:6360"))
                .with("spacing", "100")
                .with("cellSize", "500");

        request.result();
        assertThat(request.notes).noneMatch(note -> note.contains("multiplied"));
        request.with("equation", "poisson:source=4e-7").result();
        assertThat(request.notes).anyMatch(note -> note.endsWith("must be multiplied by 3.280833."));
    }

    /** Eleven terms of the series are within 0.01 of it as a root mean square, and the corners hold most of that. */
    @Test
    @Tag("slow")
    void solvesTheMotzProblemWithDefaultSettings() {
        double[] series = {
            401.1624537,
            87.6559202,
            17.2379151,
            -8.0712153,
            1.4402727,
            0.3310549,
            0.2754373,
            -0.086933,
            0.0336049,
            0.0153844,
            0.0073023
        };
        Request request = request(
                UTM,
                STRIP,
                conditions(
                        UTM,
                        "LINESTRING (500000 4000000, 501000 4000000)",
                        "value",
                        0,
                        "LINESTRING (502000 4000000, 502000 4001000)",
                        "value",
                        500));
        float[] cells = request.cells();
        assertThat(cells).hasSize(200 * 100);
        double squares = IntStream.range(0, cells.length)
                .mapToDouble(cell -> {
                    double x = (cell % 200 + 0.5) / 100 - 1;
                    double y = 1 - (Math.floorDiv(cell, 200) + 0.5) / 100;
                    return Math.pow(
                            cells[cell]
                                    - IntStream.range(0, series.length)
                                            .mapToDouble(i -> series[i]
                                                    * Math.pow(Math.hypot(x, y), i + 0.5)
                                                    * Math.cos((i + 0.5) * Math.atan2(y, x)))
                                            .sum(),
                            2);
                })
                .sum();
        assertThat(Math.sqrt(squares / cells.length)).isLessThan(0.05);
        assertThat(request.notes).anyMatch(note -> note.contains("1 singular points"));
    }

    /** At 60 degrees north, 0.1 degrees of longitude are 5,580 m on the ellipsoid. */
    @ParameterizedTest
    @CsvSource({"10, 10.1", "179.95, -179.95"})
    void measuresLongitudeAndLatitudeOnTheGround(double west, double east) {
        String box = "POLYGON ((W 59.98, E 59.98, E 60.02, W 60.02, W 59.98))"
                .replace("W", "" + west)
                .replace("E", "" + east);
        SimpleFeatureCollection river =
                conditions("EPSG:4326", "LINESTRING Z (W 59.98 7, W 60.02 7)".replace("W", "" + west), null, null);
        GridCoverage2D result = request("EPSG:4326", box, river)
                .with("equation", "poisson:source=1e-6")
                .with("spacing", "400")
                .with("outputWidth", "1")
                .with("outputHeight", "1")
                .raster();
        assertThat(Request.cells(result, 0, 0, 1)[0]).isCloseTo(7 + 1e-6f * 5580 * 5580 * 3 / 8, within(0.005f));
    }

    @Test
    @Tag("slow")
    void sourceCrsOverridesTheLabelOfBothLayers() {
        SimpleFeatureCollection lines = conditions(
                "EPSG:4326", "LINESTRING (0 0, 0 50)", "value", "3", "LINESTRING (80 0, 80 50)", "Flux", 0.1);
        GridCoverage2D result = request(
                        "EPSG:4326", "POLYGON ((0 0, 80 0, 80 50, 0 50, 0 0), (10 20, 10 21, 11 20, 10 20))", lines)
                .with("sourceCRS", Layers.crs(UTM))
                .with("spacing", "6")
                .with("cellSize", "0.5")
                .raster();
        assertThat(Request.at(result, 40.25, 10.25)).isCloseTo(7.025, within(0.01));
        assertThat(Request.at(result, 10.25, 20.25)).isEqualTo(Grid.NO_DATA);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "LINESTRING (500000 4000000, 500000 4001000) | head  | 1    | must be value or flux, not head",
                "LINESTRING (500000 4000000, 500000 4001000) | value | high | must be a number, not high",
                "LINESTRING (500000 4000000, 500000 4001000) | value |      | lines.1 has no value",
                "LINESTRING (500000 4e6 7, 500000 4001000 8) | value | 0    | both a value of 0",
                "POINT (500500 4000500)                      | value | 1    | lines.1 is not a line"
            })
    void namesTheConditionThatItCannotRead(String shape, String kind, String value, String message) {
        assertThatThrownBy(request(UTM, STRIP, conditions(UTM, shape, kind, value))::result)
                .hasMessageContaining(message);
    }
}
