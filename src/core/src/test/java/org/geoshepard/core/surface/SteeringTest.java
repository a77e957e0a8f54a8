package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.geoshepard.core.surface.Scatter.fit;
import static org.geoshepard.core.surface.Scatter.rmse;
import static org.geoshepard.core.surface.Scatter.valuesAt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fits between cross-sections follow the channel, without a centerline. */
class SteeringTest {

    private static final String PINNED =
            "rbf-pum:kernel=multiquadric:power=1:shape=0.1:smoothing=0.01:nugget=raised:profiles=100";
    private static final List<double[]> SECTIONS = sections(0, 8);
    private static final List<double[]> BETWEEN = sections(45, 7);

    /** A bending channel 40 m wide that crosses the sections obliquely. */
    private static double channel(double x, double y) {
        return 10 - x / 500 - 3 * Math.exp(-Math.pow((y - x / 4 - 15 * Math.sin(x / 200)) / 15, 2));
    }

    private static List<double[]> sections(double first, int count) {
        List<double[]> rows = new ArrayList<>();
        for (int section = 0; section < count; section++) {
            double x = first + 100 * section;
            for (int i = -15; i <= 15; i++) {
                double y = x / 4 + 5 * i;
                rows.add(new double[] {x, y, channel(x, y)});
            }
        }
        return rows;
    }

    private static List<double[]> mapped(List<double[]> rows, UnaryOperator<double[]> map) {
        return rows.stream().map(map).toList();
    }

    @Test
    void autoHalvesTheErrorBetweenSectionsAndPinsItsChoice() {
        Surface surface = fit("auto", SECTIONS);

        assertThat(surface.method()).contains(":profiles=10");
        assertThat(rmse(surface, BETWEEN)).isLessThan(0.5 * rmse(fit("auto:profiles=0", SECTIONS), BETWEEN));
        assertThat(valuesAt(fit(surface.method(), SECTIONS), BETWEEN)).containsExactly(valuesAt(surface, BETWEEN));
    }

    @Test
    void scatteredSamplesAreNotTakenForProfiles() {
        assertThat(fit("auto", Scatter.RANDOM.rows(1, SteeringTest::channel, 0).subList(0, 200))
                        .method())
                .doesNotContain("profiles");
    }

    @Test
    void dependsOnNeitherTheOriginNorTheUnitOfTheValues() {
        UnaryOperator<double[]> moved = row -> new double[] {row[0] + 5e5, row[1] + 5e6, 1000 * row[2]};
        double[] expected = Arrays.stream(valuesAt(fit(PINNED, SECTIONS), BETWEEN))
                .map(value -> 1000 * value)
                .toArray();

        assertThat(valuesAt(fit(PINNED, mapped(SECTIONS, moved)), mapped(BETWEEN, moved)))
                .containsExactly(expected, within(1e-4));
    }

    @Test
    void worksAcrossTheAntimeridian() {
        double degree = Math.toRadians(6.4e6);
        UnaryOperator<double[]> onSphere =
                row -> new double[] {179.995 + 2 * row[0] / degree, 60 + row[1] / degree, row[2]};
        Surface surface = fit(PINNED, Space.sphere(6.4e6), mapped(SECTIONS, onSphere));

        assertThat(rmse(surface, mapped(BETWEEN, onSphere))).isLessThan(1.2 * rmse(fit(PINNED, SECTIONS), BETWEEN));
    }

    @Test
    void passesThroughTheSamplesWithoutSmoothing() {
        assertThat(rmse(fit("auto:smoothing=0:profiles=100", SECTIONS), SECTIONS))
                .isLessThan(1e-6);
    }

    @Test
    void hasExactDerivatives() {
        Surface surface = fit(PINNED, SECTIONS);

        assertThat(surface.derivativesAt(340, 90).dy())
                .isCloseTo((surface.valueAt(340, 90.001) - surface.valueAt(340, 89.999)) / 0.002, within(1e-6));
    }

    @Test
    void reproducesAPlaneAndAConstant() {
        for (DoubleBinaryOperator field : List.<DoubleBinaryOperator>of(Scatter.PLANE, (x, y) -> 7)) {
            UnaryOperator<double[]> valued = row -> new double[] {row[0], row[1], field.applyAsDouble(row[0], row[1])};

            assertThat(rmse(fit(PINNED, mapped(SECTIONS, valued)), mapped(BETWEEN, valued)))
                    .isLessThan(1e-8);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-300", "1", "1e300"})
    void anySpacingGivesASurface(String spacing) {
        assertThat(rmse(fit("auto:profiles=" + spacing, SECTIONS.subList(0, 62)), BETWEEN.subList(0, 31)))
                .isLessThan(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto:profiles=100:anisotropy=2", "rbf-pum:profiles=-1", "rbf-pum:profiles=100:cover=grid"})
    void refusesWhatCannotApply(String method) {
        assertThatThrownBy(() -> Method.parse(method))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("profiles");
    }

    @Test
    void warnsOfASpacingInDegrees() {
        List<String> warnings = new ArrayList<>();
        Job job = Job.on(Runnable::run, 1, new Monitor() {
            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        });
        Samples samples = Scatter.samples(Space.PLANE, SECTIONS, job);

        Method.parse(PINNED).fit(samples, job);
        assertThat(warnings).isEmpty();
        Method.parse(PINNED.replace("profiles=100", "profiles=0.001")).fit(samples, job);
        assertThat(warnings).singleElement().asString().contains("in metres");
    }

    @Test
    void refusesAVolume() {
        Samples.Builder volume = Samples.in(Space.PLANE.withHeights());
        SECTIONS.forEach(row -> volume.add(row[0], row[1], row[2], 1));

        assertThatThrownBy(() -> Method.parse(PINNED).fit(volume.build(Job.unmonitored()), Job.unmonitored()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("not in a volume");
    }
}
