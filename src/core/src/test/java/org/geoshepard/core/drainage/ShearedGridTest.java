package org.geoshepard.core.drainage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleBinaryOperator;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.terrain.CellSizes;
import org.geoshepard.core.terrain.Dem;
import org.geoshepard.core.terrain.Derivative;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells of 10 m by 12 m whose columns lean 30 degrees to either side. */
class ShearedGridTest {
    private static final Job JOB = Job.unmonitored();
    private static final GridSpec SPEC = new GridSpec(0, 0, 1, 1, 9, 9);
    private static final int CENTRE = 40;

    /** A function of metres east and north of the centre. */
    private static Dem dem(double cosine, DoubleBinaryOperator field) {
        float[] cells = new float[SPEC.cellCount()];
        for (int cell = 0; cell < cells.length; cell++) {
            double up = 12 * (4 - Math.floorDiv(cell, 9));
            cells[cell] =
                    (float) field.applyAsDouble(10 * (cell % 9 - 4) + up * cosine, up * Math.sqrt(1 - cosine * cosine));
        }
        return new Dem(Grid.wrap(SPEC, cells), CellSizes.sheared(SPEC, row -> 10, row -> 12, row -> cosine), 1);
    }

    @ParameterizedTest
    @EnumSource(Derivative.class)
    void derivativesOfAQuadricAreThoseOnASquareGrid(Derivative derivative) {
        DoubleBinaryOperator quadric = (x, y) -> 0.2 * x - 0.3 * y + 0.002 * x * x + 0.003 * x * y - 0.004 * y * y;
        float expected = derivative.of(dem(0, quadric), JOB).cells()[CENTRE];

        for (double cosine : new double[] {-0.5, 0.5}) {
            assertThat(derivative.of(dem(cosine, quadric), JOB).cells()[CENTRE])
                    .isCloseTo(expected, within(1e-4f * Math.abs(expected)));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.5, 0.5})
    void dInfinityFollowsAPlaneInEveryDirection(double cosine) {
        for (double angle = 0.1; angle < 2 * Math.PI; angle += 0.2) {
            double east = Math.cos(angle);
            double north = Math.sin(angle);
            Drainage drainage = Drainage.of(dem(cosine, (x, y) -> -east * x - north * y), JOB);

            assertThat((double) drainage.angles(JOB).cells()[CENTRE]).isCloseTo(angle, within(1e-5));
        }
    }

    @Test
    void aStreamAlongADiagonalHasItsGroundLength() {
        // The diagonal to the north-east goes 16 m east and 10.4 m north.
        double diagonal = Math.sqrt(364);
        Drainage drainage = Drainage.of(dem(0.5, (x, y) -> -16 * x - Math.sqrt(108) * y), JOB);
        double cell = 120 * Math.sqrt(0.75);

        assertThat(drainage.area()).isCloseTo(81 * cell, within(1e-6));
        assertThat(drainage.directions(JOB).cells()[CENTRE]).isEqualTo(128);
        assertThat(drainage.streams(cell / 2, JOB))
                .anySatisfy(link -> assertThat(link.length()).isCloseTo(8 * diagonal, within(1e-6)));
    }
}
