package org.geoshepard.io.png;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.io.raster.Band;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleBarTest {

    private static Optional<ScaleBar> barOf(String crs, double west, double north, double cellSize) {
        GridSpec spec = new GridSpec(west, north, cellSize, cellSize, 200, 100);
        return ScaleBar.of(Band.onlyOf(Rasters.level(spec, crs), "PNG"), 100, 1);
    }

    /** UTM has a scale of 0.9996 on its meridian, a degree of longitude at 60 N is 55,800 m, and a US foot is 0.3048006 m. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            EPSG:32611, 497000,  4000000, 30,   30.012,  2 km,          ''
            EPSG:2229,  6561666, 1900000, 10,   3.048,   200 m,         ''
            EPSG:3857,  0,       8404738, 100,  50.126,  5 km,          ''
            EPSG:4326,  10,      60.05,   0.001, 55.8,   5 km,          east-west
            EPSG:4326,  178,     62,      0.04, 2232,    200 km,        east-west at centre
            none,       0,       0,       3,    3,       200 map units, ''
            """)
    @Tag("slow")
    void isTrueOnTheGroundAtTheCentre(
            String crs,
            double west,
            double north,
            double cellSize,
            double groundCellWidth,
            String label,
            String caveat) {
        ScaleBar bar = barOf(crs, west, north, cellSize).orElseThrow();
        double length = Double.parseDouble(label.substring(0, label.indexOf(' '))) * (label.endsWith("km") ? 1000 : 1);
        assertThat(bar.label()).isEqualTo(label);
        assertThat(bar.caveat()).isEqualTo(caveat);
        // The expected widths have four digits.
        assertThat(length / bar.cells() / groundCellWidth).isCloseTo(1, within(2e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:4326, -180, 90, 1.8",
        "EPSG:4326, 0, 90, 0.1",
        "EPSG:3857, -2e7, 1e7, 2e5",
        "EPSG:4326, 0, 5000, 1"
    })
    void isAbsentWhereNoOneScaleHolds(String crs, double west, double north, double cellSize) {
        assertThat(barOf(crs, west, north, cellSize)).isEmpty();
    }
}
