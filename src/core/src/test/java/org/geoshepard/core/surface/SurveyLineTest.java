package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.geoshepard.core.Job;
import org.junit.jupiter.api.Test;

class SurveyLineTest {

    /** Nested squares, with each side cut into this many segments. */
    private static Surface pyramid(int cuts) {
        return pyramid(cuts, Samples.in(Space.PLANE));
    }

    private static Surface pyramid(int cuts, Samples.Builder samples) {
        double[][] corners = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}, {-1, -1}, {1, -1}};
        for (int size = 100; size <= 500; size += 100) {
            double[][] ring = new double[3][4 * cuts + 1];
            for (int i = 0; i <= 4 * cuts; i++) {
                double fraction = (double) (i % cuts) / cuts;
                for (int axis = 0; axis < 2; axis++) {
                    ring[axis][i] =
                            size * ((1 - fraction) * corners[i / cuts][axis] + fraction * corners[i / cuts + 1][axis]);
                }
                ring[2][i] = 600 - size;
            }
            samples.addLine(ring[0], ring[1], ring[2]);
        }
        return Method.parse("auto").fit(samples.build(Job.unmonitored()), Job.unmonitored());
    }

    @Test
    void digitisingDensityDoesNotMatter() {
        List<double[]> targets = Scatter.RANDOM.rows(1, Scatter.PLANE, 0).stream()
                .map(row -> new double[] {row[0] - 500, row[1] - 500})
                .toList();
        assertThat(Scatter.valuesAt(pyramid(777), targets))
                .containsExactly(Scatter.valuesAt(pyramid(1), targets), within(1e-6));
    }

    @Test
    void theMiddleOfALongSegmentCounts() {
        assertThat(pyramid(1).valueAt(300, 0)).isCloseTo(300, within(2.0));
    }

    @Test
    void aDistantLineDoesNotCoarsenTheOthers() {
        Samples.Builder samples =
                Samples.in(Space.PLANE).addLine(new double[] {1e6, 1e6}, new double[] {0, 100}, new double[] {0, 0});
        Surface surface = pyramid(1, samples);
        for (int y = -200; y <= 200; y += 25) {
            assertThat(surface.valueAt(300, y)).isCloseTo(300, within(3.0));
        }
    }

    @Test
    void everyVertexOfATrackIsAMeasurement() {
        double[] x = {0, 1, 2, 50, 100};
        double[] y = {0, 0.5, 0, 40, 0};
        double[] depths = {-5, -9, -4, -20, -8};
        Samples track = Samples.in(Space.PLANE).addLine(x, y, depths).build(Job.unmonitored());
        assertThat(Method.parse("auto:smoothing=0")
                        .fit(track, Job.unmonitored())
                        .valuesAt(x, y))
                .containsExactly(depths, within(1e-6));
    }

    @Test
    void linesWithoutLengthArePoints() {
        Samples samples = Samples.in(Space.PLANE)
                .addLine(new double[] {2, 2}, new double[] {3, 3}, new double[] {9, 9})
                .build(Job.unmonitored());
        assertThat(samples.size()).isEqualTo(1);
    }
}
