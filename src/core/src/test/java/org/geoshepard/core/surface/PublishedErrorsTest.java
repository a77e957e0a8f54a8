package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.space.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The errors that the methods' papers give, as an independent implementation of their text recomputed them. */
class PublishedErrorsTest {

    private static double linear(Vector p) {
        return (1 + 2 * p.x() + 3 * p.y() + 4 * p.z()) / 6;
    }

    private static double sines(Vector p) {
        return Math.sin(p.x()) * Math.sin(p.y()) * Math.sin(p.z());
    }

    private static double exponentials(Vector p) {
        return 0.1 * (Math.exp(p.x()) + Math.exp(p.y() + p.z()));
    }

    private static double rmse(
            String method, List<Vector> samples, List<Vector> places, ToDoubleFunction<Vector> field) {
        return Scatter.rmse(Scatter.fit(method, Globe.UNIT, Globe.rows(samples, field)), Globe.rows(places, field));
    }

    @ParameterizedTest
    @CsvSource({"1000, 5.39e-4, 2.06e-4, 1.02e-4", "4000, 4.79e-5, 1.85e-5, 8.89e-6", "16000, 2.99e-6, 9.90e-7, 4.97e-7"
    })
    void zonalShepard(int count, double multiquadricLinear, double logarithmicLinear, double logarithmicSines) {
        String method = "zonal:shape=0.7:blend=nearest:kernel=";
        List<Vector> samples = Globe.halton(count);
        List<Vector> places = Globe.spiral(600);
        assertThat(rmse(method + "inverse-multiquadric", samples, places, PublishedErrorsTest::linear))
                .isCloseTo(multiquadricLinear, withinPercentage(15));
        assertThat(rmse(method + "logarithmic", samples, places, PublishedErrorsTest::linear))
                .isCloseTo(logarithmicLinear, withinPercentage(15));
        assertThat(rmse(method + "logarithmic", samples, places, PublishedErrorsTest::sines))
                .isCloseTo(logarithmicSines, withinPercentage(15));
    }

    @ParameterizedTest
    @CsvSource({"idw:neighbors=2000, 7.73e-3", "triangular:triangulation=delaunay, 4.02e-5"})
    void shepardOnAnOctant(String method, double expected) {
        Predicate<Vector> inOctant = p -> p.x() >= 0 && p.y() >= 0 && p.z() >= 0;
        List<Vector> samples = Globe.halton(8 * 1119).stream().filter(inOctant).toList();
        List<Vector> places = Globe.spiral(8 * 600).stream().filter(inOctant).toList();
        assertThat(rmse(method, samples, places, PublishedErrorsTest::exponentials))
                .isCloseTo(expected, withinPercentage(15));
    }

    @Test
    void triangularShepardInThePlane() {
        DoubleBinaryOperator waves = (x, y) -> 2 * Math.cos(10 * x) * Math.sin(10 * y) + Math.sin(10 * x * y);
        Function<double[], double[]> valued = at -> new double[] {at[0], at[1], waves.applyAsDouble(at[0], at[1])};
        List<double[]> samples = IntStream.rangeClosed(1, 10_000)
                .mapToObj(i -> new double[] {Globe.radicalInverse(i, 2), Globe.radicalInverse(i, 3)})
                .map(valued)
                .toList();
        List<double[]> grid = IntStream.range(0, 51 * 51)
                .mapToObj(i -> new double[] {i % 51 / 50.0, Math.floorDiv(i, 51) / 50.0})
                .map(valued)
                .toList();
        assertThat(Scatter.rmse(Scatter.fit("triangular", samples), grid)).isCloseTo(4.23e-3, withinPercentage(15));
    }
}
