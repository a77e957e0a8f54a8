package org.geoshepard.io.png;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.util.List;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.grid.IntGrid;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymbologiesTest {

    private static Symbology symbologyOf(String name, String crs, float... cells) {
        return new Symbologies(Rasters.row(name, crs, cells)).choose();
    }

    private static List<String> labelsOf(Symbology symbology) {
        return symbology.axis().ticks(9).stream()
                .map(tick -> String.join(" ", tick.lines()))
                .toList();
    }

    private static boolean isBlue(int colour) {
        return new Color(colour).getBlue() > Math.max(new Color(colour).getGreen(), new Color(colour).getRed());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dem     | EPSG:26911+6360 |             | 1 | Height (US ft)
            dem     | EPSG:2229       |             | 1 | Height (US ft, assumed)
            dem     | none            |             | 1 | Height
            dem     | EPSG:32611      | Elev_ft     | 1 | Elev_ft
            dem     | EPSG:32611+5715 |             | -1 | Depth (m)
            dem     | EPSG:32611      | rainfall    | 0 | rainfall
            surface | EPSG:4326       |             | 1 | Height (m, assumed)
            surface | EPSG:4326       | wave_height | 0 | wave_height
            surface | EPSG:4326       | température | 0 | température
            surface | EPSG:4326       | 気温        | 0 | Value
            error   | EPSG:32611      | rainfall    | 0 | Expected error of rainfall
            error   | EPSG:32611      |             | 0 | Expected error (unit of z)
            slope   | EPSG:32611      | elev        | 0 | Slope (degrees)
            hand    | EPSG:32611+5703 |             | 0 | Height above drainage (m)
            field   | EPSG:32611      |             | 0 | Value
            """)
    void onlyHeightsAreDrawnAsRelief(String name, String crs, @Nullable String quantity, int relief, String title) {
        GridCoverage2D raster = Rasters.row(name, crs, 1, 2, 3);
        Symbology symbology =
                new Symbologies(quantity == null ? raster : Coverages.withQuantity(raster, quantity)).choose();
        assertThat(symbology.relief()).isEqualTo(relief);
        assertThat(symbology.title()).isEqualTo(title);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            ocean and land,   EPSG:4326,       -4000, 2000, true
            harbour,          EPSG:32611,        -25,   -2, true
            polder,           EPSG:32631,         -6,   -1, false
            Dead Sea,         EPSG:4326,        -430,  800, false
            Dead Sea in feet, EPSG:32636+8228, -1410, 2600, false
            """)
    void negativeHeightsAreWaterOnlyWhereTheyCannotBeLand(
            String place, String crs, float low, float high, boolean isWater) {
        Symbology symbology = symbologyOf("dem", crs, low, high);
        assertThat(isBlue(symbology.colourOf(low))).isEqualTo(isWater);
        assertThat(isBlue(symbology.colourOf(high))).isEqualTo(isWater && high < 0);
    }

    @Test
    void theCoastIsAtZero() {
        Symbology world = symbologyOf("dem", "EPSG:4326", -9000, 5000);
        assertThat(isBlue(world.colourOf(-0.1))).isTrue();
        assertThat(isBlue(world.colourOf(0))).isFalse();
    }

    @Test
    void accumulationIsLogarithmic() {
        Symbology symbology = symbologyOf("accumulation", "none", 1, 3, 10_000);
        assertThat(symbology.axis().positionOf(100)).isCloseTo(0.5, within(1e-12));
        assertThat(labelsOf(symbology)).containsExactly("1", "10", "100", "1,000", "10,000");
    }

    @Test
    void curvatureDivergesFromZero() {
        Symbology symbology = symbologyOf("plan-curvature", "none", -0.0001f, 0.0004f);
        assertThat(symbology.axis().positionOf(0)).isEqualTo(0.5);
        assertThat(labelsOf(symbology)).startsWith("-4e-4").contains("0").endsWith("4e-4");
    }

    @Test
    void aDirectionHasOneColourAsAspectCodeAndAngle() {
        Symbology aspect = symbologyOf("aspect", "none", 0);
        Symbology angle = symbologyOf("direction", "none", 0);
        IntGrid codes = IntGrid.wrap(new GridSpec(0, 1, 1, 1, 1, 1), new int[] {1});
        Symbology d8 = new Symbologies(Coverages.of("direction", codes, Rasters.crs("none"), "d8")).choose();

        assertThat(aspect.colourOf(359.9)).isEqualTo(aspect.colourOf(0));
        assertThat(d8.colourOf(64)).isEqualTo(aspect.colourOf(0)).isEqualTo(angle.colourOf(Math.PI / 2));
        assertThat(d8.colourOf(4)).isEqualTo(aspect.colourOf(180)).isEqualTo(angle.colourOf(3 * Math.PI / 2));
        assertThat(d8.colourOf(16)).isEqualTo(aspect.colourOf(270)).isEqualTo(angle.colourOf(Math.PI));
        assertThat(labelsOf(d8)).containsExactly("1 E", "2 SE", "4 S", "8 SW", "16 W", "32 NW", "64 N", "128 NE");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            236     | 1076    | 300 400 500 600 700 800 900 1,000
            0.1     | 0.5     | 0.1 0.15 0.2 0.25 0.3 0.35 0.4 0.45 0.5
            -3e30   | 3e30    | -3e30 -2e30 -1e30 0 1e30 2e30 3e30
            7.25    | 7.25    | 7.25
            """)
    void ticksAreRoundNumbers(float low, float high, String labels) {
        assertThat(labelsOf(symbologyOf("field", "none", low, high))).containsExactly(labels.split(" "));
    }
}
