package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Options that are valid numbers, but that the fit cannot honour. */
class ExtremeOptionsTest {
    private final List<String> warnings = new ArrayList<>();

    private Surface fit(String method) {
        Random random = new Random(1);
        Samples.Builder samples = Samples.in(Space.PLANE);
        for (int i = 0; i < 60; i++) {
            samples.add(1000 * random.nextDouble(), 1000 * random.nextDouble(), 500 + random.nextDouble());
        }
        Job job = Job.on(Runnable::run, 1, new Monitor() {
            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        });
        return Method.parse(method).fit(samples.build(job), job);
    }

    @Test
    void theLargestPowerOfIdwGivesAValueEverywhere() {
        double[] along = IntStream.range(0, 500).mapToDouble(i -> 2 * i).toArray();

        assertThat(Arrays.stream(fit("idw:power=1e18").valuesAt(along, along)))
                .allMatch(value -> value >= 500 && value <= 501);
        assertThatThrownBy(() -> fit("idw:power=1e300")).hasMessageContaining("up to 1e18");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rbf-pum:shape=1e300",
                "rbf-pum:kernel=multiquadric:power=3:shape=1e100",
                "auto:smoothing=1.7e308"
            })
    void aFitThatOverflowsIsRefused(String method) {
        assertThatThrownBy(() -> fit(method))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("overflows");
    }

    @ParameterizedTest
    @CsvSource({
        "rbf-pum:shape=1e-5, was increased",
        "rbf-shepard:shape=1e-5, was increased",
        "rbf-pum:shape=1e-300, miss their samples",
        "rbf-pum:shape=10, a spike",
        "rbf-shepard:shape=10, a spike"
    })
    void aShapeThatCannotServeGetsAWarning(String method, String words) {
        fit(method);

        assertThat(warnings).anyMatch(warning -> warning.contains(words));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "auto:smoothing=0",
                "rbf-pum",
                "rbf-shepard",
                "rbf-pum:shape=0.02",
                "rbf-pum:kernel=multiquadric:shape=10"
            })
    void aSoundShapeGetsNone(String method) {
        fit(method);

        assertThat(warnings).isEmpty();
    }
}
