package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geoshepard.core.surface.Scatter.fit;
import static org.geoshepard.core.surface.Scatter.rmse;
import static org.geoshepard.core.surface.Scatter.valuesAt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.geoshepard.core.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each patch takes the smoothing that its samples call for. */
class LocalNuggetTest {

    @Test
    void aSharpAnomalyAmongQuietNoisyGroundKeepsItsHeight() {
        DoubleBinaryOperator anomaly = peak(100, 45);
        List<double[]> rows = Scatter.RANDOM.rows(1, anomaly, 1);
        List<double[]> truth = Scatter.LATTICE.rows(1, anomaly, 0);
        Surface surface = fit("auto", rows);

        assertThat(surface.method()).contains(":nugget=local");
        assertThat(rmse(surface, truth)).isLessThan(0.85 * rmse(fit("auto:nugget=global", rows), truth));
        assertThat(valuesAt(fit(surface.method(), rows), truth)).containsExactly(valuesAt(surface, truth));
    }

    @Test
    void aSmallAnomalySurvivesAmongSamplesThatAreMostlyNoise() {
        List<double[]> rows = Scatter.RANDOM.rows(5, peak(40, 28), 2);

        assertThat(fit("auto:nugget=raised", rows).valueAt(400, 550)).isLessThan(10);
        assertThat(fit("auto", rows).valueAt(400, 550)).isGreaterThan(15);
    }

    private static DoubleBinaryOperator peak(double height, double radius) {
        return (x, y) -> height * Math.exp(-Math.pow(Math.hypot(x - 400, y - 550) / radius, 2));
    }

    @Test
    void tracksThatDisagreeSideBySideRaiseNoRidgeInTheGap() {
        List<double[]> rows = new ArrayList<>();
        for (int x = 0; x <= 600; x += 10) {
            for (int y = 0; y <= 600; y += 100) {
                rows.add(new double[] {x, y, 0});
            }
            rows.add(new double[] {x + 3, 304, 10});
        }
        String method = "rbf-pum:kernel=multiquadric:power=1.5:shape=0.033:smoothing=0.003";

        assertThat(fit(method, rows).valueAt(300, 340)).isGreaterThan(20);
        assertThat(fit(method + ":nugget=raised", rows).valueAt(300, 340)).isLessThan(12);
    }

    @Test
    void aSmoothingThatIsGivenHoldsEverywhere() {
        assertThat(fit(
                                "auto:smoothing=0.5",
                                Scatter.RANDOM.rows(1, Scatter.HILLS, 1).subList(0, 100))
                        .method())
                .doesNotContain("nugget");
    }

    @ParameterizedTest
    @CsvSource({
        "auto:smoothing=0:nugget=local, smoothing above 0",
        "rbf-pum:nugget=raised, smoothing above 0",
        "rbf-pum:edges=anisotropic, anisotropy above 1"
    })
    void refusesAnOptionWithoutEffect(String method, String fix) {
        assertThatThrownBy(() -> Method.parse(method))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(fix);
    }
}
