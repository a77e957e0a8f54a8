package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.testing.CsvRows;
import org.junit.jupiter.api.Tag;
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
            String method, List<Vector> samples, List<Vector> targets, ToDoubleFunction<Vector> field) {
        return Scatter.rmse(Scatter.fit(method, Globe.UNIT, Globe.rows(samples, field)), Globe.rows(targets, field));
    }

    @ParameterizedTest
    @CsvSource({"1000, 5.39e-4, 2.06e-4, 1.02e-4", "4000, 4.79e-5, 1.85e-5, 8.89e-6", "16000, 2.99e-6, 9.90e-7, 4.97e-7"
    })
    void zonalShepard(int count, double multiquadricLinear, double logarithmicLinear, double logarithmicSines) {
        String method = "zonal:shape=0.7:blend=nearest:kernel=";
        List<Vector> samples = Globe.halton(count);
        List<Vector> targets = Globe.spiral(600);
        assertThat(rmse(method + "inverse-multiquadric", samples, targets, PublishedErrorsTest::linear))
                .isCloseTo(multiquadricLinear, withinPercentage(15));
        assertThat(rmse(method + "logarithmic", samples, targets, PublishedErrorsTest::linear))
                .isCloseTo(logarithmicLinear, withinPercentage(15));
        assertThat(rmse(method + "logarithmic", samples, targets, PublishedErrorsTest::sines))
                .isCloseTo(logarithmicSines, withinPercentage(15));
    }

    @ParameterizedTest
    @CsvSource({"idw:neighbors=2000, 7.73e-3", "triangular:triangulation=delaunay, 4.02e-5"})
    void shepardOnAnOctant(String method, double expected) {
        Predicate<Vector> inOctant = p -> p.x() >= 0 && p.y() >= 0 && p.z() >= 0;
        List<Vector> samples = Globe.halton(8 * 1119).stream().filter(inOctant).toList();
        List<Vector> targets = Globe.spiral(8 * 600).stream().filter(inOctant).toList();
        assertThat(rmse(method, samples, targets, PublishedErrorsTest::exponentials))
                .isCloseTo(expected, withinPercentage(15));
    }

    private static double waves(Vector p) {
        return 2 * Math.cos(10 * p.x()) * Math.sin(10 * p.y()) + Math.sin(10 * p.x() * p.y());
    }

    private static double rmseOnFranke(String method, Domain domain, List<Vector> samples, int side) {
        ToDoubleFunction<Vector> truth = Franke.in(domain);
        return Domain.rmse(domain.fit(method, samples, truth), domain.lattice(side), truth);
    }

    @ParameterizedTest
    @CsvSource({
        "triangular,                                  SQUARE, 10000,  51, 2.86e-4",
        "triangular,                                  SQUARE, 40000,  51, 7.31e-5",
        "tetrahedral,                                 CUBE,   10000,  21, 2.89e-3",
        "rbf-pum:cover=grid:kernel=matern2:shape=10,  SQUARE,  4225, 300, 1.41e-4",
        "rbf-pum:cover=grid:kernel=matern4:shape=10,  SQUARE,  4225, 300, 1.71e-5",
        "rbf-pum:cover=grid:kernel=matern2:shape=10,  SQUARE, 16641, 300, 2.26e-5",
        "rbf-pum:cover=grid:kernel=matern4:shape=10,  SQUARE, 16641, 300, 1.54e-6",
        "rbf-pum:cover=grid:cells=16:shape=2.6,       CUBE,   35937,  11, 1.60e-5"
    })
    @Tag("slow")
    void frankesFunctionOnHaltonPoints(String method, Domain domain, int count, int side, double expected) {
        assertThat(rmseOnFranke(method, domain, domain.halton(count), side)).isCloseTo(expected, withinPercentage(15));
    }

    @ParameterizedTest
    @CsvSource({"10000, 4.23e-3", "40000, 1.07e-3"})
    void triangularShepardOnWaves(int count, double expected) {
        ScalarField field = Domain.SQUARE.fit("triangular", Domain.SQUARE.halton(count), PublishedErrorsTest::waves);
        assertThat(Domain.rmse(field, Domain.SQUARE.lattice(51), PublishedErrorsTest::waves))
                .isCloseTo(expected, withinPercentage(15));
    }

    /** These figures were not recomputed, and are the paper's own. */
    @ParameterizedTest
    @CsvSource({
        "rbf-pum:cover=grid:trend=none:kernel=matern2, 3.20e-5",
        "rbf-pum:cover=grid:trend=none, 2.34e-6",
        "rbf-pum, 2.34e-6"
    })
    @Tag("slow")
    void partitionOfUnityWithAShapePerPatch(String method, double published) {
        assertThat(rmseOnFranke(method, Domain.SQUARE, Domain.SQUARE.halton(16_641), 300))
                .isLessThan(published);
    }

    /** The paper's random points are lost, hence the factor of 2. Its c^2 = 0.1 is a shape of sqrt(10). */
    @ParameterizedTest
    @CsvSource({"quadratic, 9.4e-6", "rbf-shepard:shape=3.1623, 5.6e-7", "rbf-shepard, 5.6e-7"})
    void modifiedShepardOnRandomPoints(String method, double published) {
        assertThat(rmseOnFranke(method, Domain.SQUARE, Domain.SQUARE.random(16_000, 1), 51))
                .isBetween(published / 2, published * 2);
    }

    /** The paper's D = 3 is a shape of 1 / sqrt(3). */
    @ParameterizedTest
    @CsvSource({"2, 2.75e-2", "4, 2.62e-3", "6, 7.80e-4"})
    void approximateMovingLeastSquares(int order, double expected) {
        ScalarField field = Domain.SQUARE.fit(
                "amls:shape=0.57735:iterations=0:normalize=false:order=" + order,
                Domain.SQUARE.lattice(65),
                Franke::mollified);
        assertThat(Domain.maxError(field, Domain.SQUARE.lattice(257), Franke::mollified))
                .isCloseTo(expected, withinPercentage(15));
    }

    @Test
    void quadraticShepardOnTheExampleOfQshep3() {
        Path file =
                Path.of(System.getProperty("geoshepard.root")).resolveSibling("shared/reference/qshep3-example.csv");
        assumeTrue(Files.exists(file), "The data in ../shared is absent.");
        Map<Vector, Double> samples = new HashMap<>();
        CsvRows.read(file).forEach(row -> samples.put(new Vector(row[0], row[1], row[2]), row[3]));
        ScalarField field =
                Domain.CUBE.fit("quadratic", List.copyOf(samples.keySet()), p -> samples.getOrDefault(p, Double.NaN));
        List<Vector> diagonal = IntStream.rangeClosed(1, 6)
                .mapToObj(i -> new Vector(i, i, i).times(0.1))
                .toList();
        assertThat(Domain.values(field, diagonal))
                .containsExactly(new double[] {0.2630, 0.1182, 0.0811, 0.1552, 0.3019, 0.5712}, within(1e-4));
    }
}
