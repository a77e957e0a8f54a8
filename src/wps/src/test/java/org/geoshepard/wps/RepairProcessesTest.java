package org.geoshepard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.AffineTransform;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.geoshepard.core.grid.Grid;
import org.geotools.coverage.grid.GridCoverage2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepairProcessesTest {
    /** Saves the search where the default method is not what is tested. */
    private static final String PINNED = "rbf-pum:kernel=multiquadric:shape=0.03";

    private static double hills(double x, double y) {
        return 300 + 40 * Math.sin(x / 90) * Math.cos(y / 70);
    }

    /** 40 x 30 cells of 10 m, from the origin. */
    private static GridCoverage2D dem(DoubleBinaryOperator field) {
        return Rasters.of(null, new AffineTransform(10, 0, 0, -10, 0, 300), 40, 30, field);
    }

    private static GridCoverage2D withHole(DoubleBinaryOperator field) {
        return dem((x, y) -> Math.hypot(x - 200, y - 150) < 60 ? Rasters.NO_DATA : field.applyAsDouble(x, y));
    }

    @Test
    void resamplingHalvesTheCellsAndKeepsVoids() {
        GridCoverage2D fine = Rasters.request("ResampleDem", withHole(RepairProcessesTest::hills))
                .raster();
        assertThat(fine.getRenderedImage().getWidth()).isEqualTo(80);
        assertThat(fine.getRenderedImage().getHeight()).isEqualTo(60);
        // Bilinear resampling is 0.1 off here.
        assertThat(Request.at(fine, 132.5, 217.5)).isCloseTo(hills(132.5, 217.5), within(0.01));
        assertThat(Request.at(fine, 200, 150)).isEqualTo(Grid.NO_DATA);
    }

    @Test
    void resamplingToTheSameCellsChangesNothingAndAWiderBoxAddsNoValues() {
        Random random = new Random(1);
        GridCoverage2D rough =
                Rasters.of(null, new AffineTransform(10, 0, 0, -10, 0, 120), 40, 4, (x, y) -> 100 + random.nextInt(10));
        GridCoverage2D same = Rasters.request("ResampleDem", rough)
                .with("outputBBOX", Layers.box(null, -50, 80, 400, 120))
                .with("cellSize", "10")
                .raster();
        for (int x = 5; x < 400; x += 10) {
            assertThat(Request.at(same, x, 105)).isCloseTo(Request.at(rough, x, 105), within(1e-4));
        }
        assertThat(Request.at(same, -5, 105)).isEqualTo(Grid.NO_DATA);
    }

    @ParameterizedTest
    @ValueSource(strings = {"FillVoids", "ResampleDem"})
    void aGridAcrossTheAntimeridianGivesOnlyItsValueOrNoData(String process) {
        GridCoverage2D grid = Rasters.of(
                "EPSG:4326",
                new AffineTransform(1, 0, 0, -1, 170, 10),
                20,
                20,
                (x, y) -> Math.hypot(x - 180, y) < 3 ? Rasters.NO_DATA : 100);
        Request request = Rasters.request(process, grid).with("method", PINNED);
        if (process.equals("FillVoids")) {
            assertThat(request.cells()).containsOnly(100);
        } else {
            assertThat(request.with("outputBBOX", Layers.box("EPSG:4326", -180, -10, -170, 10))
                            .cells())
                    .hasSize(20 * 40)
                    .containsOnly(100, Grid.NO_DATA);
        }
    }

    @Test
    void fillingKeepsEveryValueAndContinuesTheSlopes() {
        Request request = Rasters.request("FillVoids", withHole(RepairProcessesTest::hills));
        float[] filled = request.cells();
        for (int cell = 0; cell < filled.length; cell++) {
            double x = 5 + 10 * (cell % 40);
            double y = 295 - 10 * Math.floorDiv(cell, 40);
            float tolerance = Math.hypot(x - 200, y - 150) < 60 ? 0.5f : 0;
            assertThat(filled[cell]).isCloseTo((float) hills(x, y), within(tolerance));
        }
        assertThat(request.notes).contains("Filled 112 of 112 NoData cells.");
    }

    @Test
    void aMethodThatSmoothsLeavesNoStepAtTheEdge() {
        DoubleBinaryOperator dome = (x, y) -> -(Math.pow(x - 200, 2) + Math.pow(y - 150, 2)) / 1000;
        GridCoverage2D filled = Rasters.request("FillVoids", withHole(dome))
                .with("method", "rbf-pum:kernel=multiquadric:shape=0.01:smoothing=1000")
                .raster();
        // So much smoothing leaves little but a plane, some 5 below the edge. The dome itself rises 1.2 in this step.
        assertThat(Request.at(filled, 255, 155)).isCloseTo(Request.at(filled, 265, 155), within(1.2));
    }

    @Test
    void maxDistanceLeavesTheMiddleOfAVoid() {
        GridCoverage2D filled = Rasters.request("FillVoids", withHole(RepairProcessesTest::hills))
                .with("method", PINNED)
                .with("maxDistance", "25")
                .raster();
        assertThat(Request.at(filled, 245, 155)).isCloseTo(hills(245, 155), within(0.5));
        assertThat(Request.at(filled, 235, 155)).isEqualTo(Grid.NO_DATA);
    }

    @Test
    void noVoidsAndNoValuesAreBothReported() {
        Request whole = Rasters.request("FillVoids", Rasters.of(2, 1, 2, 3, 4));
        assertThat(whole.cells()).containsExactly(1, 2, 3, 4);
        assertThat(whole.notes).anyMatch(note -> note.startsWith("dem has no voids"));
        assertThatThrownBy(Rasters.request("FillVoids", Rasters.of(1, Rasters.NO_DATA))::result)
                .hasMessageContaining("no cell with a value");
        assertThat(Rasters.request("FillVoids", Rasters.of(2, 7, Rasters.NO_DATA))
                        .cells())
                .containsExactly(7, 7);
    }
}
