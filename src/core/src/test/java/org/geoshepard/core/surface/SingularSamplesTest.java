package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.geoshepard.core.surface.Scatter.fit;

import java.util.ArrayList;
import java.util.List;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Samples on which a textbook system has no solution. */
class SingularSamplesTest {

    @ParameterizedTest
    @ValueSource(strings = {"auto", "rbf-pum", "rbf-pum:kernel=thin-plate", "idw"})
    void oneSampleGivesAConstantSurface(String method) {
        assertThat(fit(method, List.of(new double[] {3, 4, 7})).valueAt(-20, 90))
                .isEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "rbf-pum"})
    void collinearSamplesGiveASurfaceThatIsLevelAcrossThem(String method) {
        Surface surface =
                fit(method, List.of(new double[] {0, 0, 10}, new double[] {10, 10, 20}, new double[] {30, 30, 40}));
        assertThat(surface.valueAt(25, 15)).isCloseTo(30, within(1e-9));
    }

    @Test
    void duplicatePointsAreAveragedAndCounted() {
        List<String> notes = new ArrayList<>();
        Job job = Job.on(Runnable::run, 1, new Monitor() {
            @Override
            public void note(String message) {
                notes.add(message);
            }
        });
        Samples samples = Samples.in(Space.PLANE)
                .add(0, 0, 10)
                .add(5, 1, 3)
                .add(0, 0, 12)
                .add(1, 6, 4)
                .build(job);
        assertThat(Method.parse("auto").fit(samples, job).valueAt(0, 0)).isCloseTo(11, within(1e-9));
        assertThat(notes).containsExactly("Merged 1 duplicate point among 4 samples by averaging.");
    }

    @Test
    void twoTracksAThousandSpacingsApartBothShapeTheGap() {
        List<double[]> rows = new ArrayList<>();
        for (int x = 0; x <= 2000; x++) {
            rows.add(new double[] {x, 0, 10 + Math.sin(x / 20.0)});
            rows.add(new double[] {x, 1000, 110 + Math.cos(x / 20.0)});
        }
        Surface surface = fit("auto", rows);
        for (int y = 0; y <= 1000; y += 10) {
            assertThat(surface.valueAt(1000, y)).isCloseTo(10 + y / 10.0, within(5.0));
        }
    }

    @Test
    void aConstantFieldStaysConstant() {
        assertThat(fit("auto", Scatter.TRACKS.rows(1, (x, y) -> 100, 0)).valueAt(333, 444))
                .isEqualTo(100);
    }

    @Test
    void densitiesAMillionTimesApartAreBothFitted() {
        List<double[]> rows = Scatter.RANDOM.rows(1, Scatter.HILLS, 0);
        Scatter.RANDOM
                .rows(2, Scatter.HILLS, 0)
                .forEach(row -> rows.add(new double[] {
                    row[0] / 1e6, row[1] / 1e6, Scatter.HILLS.applyAsDouble(row[0] / 1e6, row[1] / 1e6)
                }));
        assertThat(Scatter.rmse(fit("auto", rows), rows)).isLessThan(0.01);
    }

    @Test
    void rejectsEmptyOrInvalidSamples() {
        assertThatThrownBy(() -> Samples.in(Space.PLANE).build(Job.unmonitored()))
                .hasMessageContaining("no samples");
        assertThatThrownBy(() -> Samples.in(Space.PLANE).add(0, 0, Double.NaN)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> Samples.in(Space.sphere(1)).add(0, 91, 1)).isInstanceOf(BadInputException.class);
    }
}
