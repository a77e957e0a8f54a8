package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.geoshepard.core.surface.Domain.CUBE;
import static org.geoshepard.core.surface.Domain.SQUARE;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.internal.blend.MultinodeBlend;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.geometry.Vector;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The papers' methods on samples that the papers did not have in mind: tracks, boreholes, too few and degenerate. */
@Tag("slow")
class UnevenSamplesTest {

    private static double truth(Vector p) {
        return Math.sin(2 * p.x() + p.y() + p.z());
    }

    /** Straight lines along x, with samples twenty times as close along them as the lines are to one another. */
    private static List<Vector> lines(Domain domain) {
        return domain.lattice(5).stream()
                .filter(p -> p.x() == 0)
                .flatMap(p -> IntStream.rangeClosed(0, 80).mapToObj(i -> p.with(0, i / 80.0)))
                .toList();
    }

    /** A fit that saw one line only would be level across it, like idw. */
    @ParameterizedTest
    @CsvSource({
        "linear, SQUARE", "quadratic, SQUARE", "multinode, SQUARE", "rbf-shepard, SQUARE", "mls, SQUARE",
        "linear, CUBE", "quadratic, CUBE", "tetrahedral, CUBE", "rbf-shepard, CUBE", "multinode:degree=2, CUBE"
    })
    void fitsReachAcrossTracksAndBoreholes(String method, Domain domain) {
        List<Vector> targets = domain.random(300, 1);
        ToDoubleFunction<String> error = name -> Domain.rmse(
                domain.fit(name, lines(domain), UnevenSamplesTest::truth), targets, UnevenSamplesTest::truth);
        assertThat(error.applyAsDouble(method)).isLessThan(error.applyAsDouble("idw") / 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"quadratic", "multinode", "mls"})
    void termsThatTwoLinesLeaveUndeterminedDoNoHarm(String method) {
        List<Vector> two = lines(SQUARE).stream().filter(p -> p.y() % 1 == 0).toList();
        ToDoubleFunction<Vector> plane = p -> p.x() + 2 * p.y();
        // Of a range of 3. Moving least squares is free to bend between the lines.
        assertThat(Domain.maxError(SQUARE.fit(method, two, plane), SQUARE.random(100, 1), plane))
                .isLessThan(method.equals("mls") ? 1 : 1e-6);
    }

    /** Each of the thousand stencils on the line needs the one sample off it. */
    @Test
    void aSampleInManyStencilsDoesNotBringThemAllIntoTheSum() {
        List<Vector> samples = new ArrayList<>(List.of(new Vector(0.5, 0.3, 0)));
        IntStream.range(0, 1000).forEach(i -> samples.add(new Vector(i / 1000.0, 0, 0)));
        MultinodeBlend blend = (MultinodeBlend) SQUARE.fit("multinode:degree=1", samples, UnevenSamplesTest::truth);
        assertThat(blend.weights().normalisedAt(samples.get(0))).hasSizeLessThan(100);
        assertThat(blend.jetAt(samples.get(0)).value()).isCloseTo(truth(samples.get(0)), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"amls", "mls:neighbors=100", "rbf-pum:smoothing=0.01"})
    void smoothersComeNearerToTheTruthThanTheSamplesAre(String method) {
        Random random = new Random(1);
        ScalarField field = SQUARE.fit(method, SQUARE.halton(1000), p -> truth(p) + 0.1 * random.nextGaussian());
        assertThat(Domain.rmse(field, SQUARE.random(300, 1), UnevenSamplesTest::truth))
                .isLessThan(0.05);
    }

    @Test
    void amlsIteratesOnExactSamplesAndStopsEarlyOnNoisyOnes() {
        String exact =
                Scatter.fit("amls", Scatter.RANDOM.rows(1, Scatter.HILLS, 0)).method();
        String noisy =
                Scatter.fit("amls", Scatter.RANDOM.rows(1, Scatter.HILLS, 30)).method();
        assertThat(exact).matches(".*iterations=(16|32):.*");
        assertThat(noisy).matches(".*iterations=[0-2]:.*");
    }

    @ParameterizedTest
    @CsvSource({
        "RANDOM,    shape=local:smoothing=0:cover=grid:cells=11:trend=plane",
        "LATTICE,   shape=local:smoothing=0:cover=grid:cells=11:trend=plane",
        "CLUSTERED, shape=[0-9.e-]+:smoothing=0",
        "TRACKS,    shape=[0-9.e-]+:smoothing=0"
    })
    void rbfPumUsesThePublishedGridOnlyOnUniformSamples(Scatter scatter, String options) {
        assertThat(Scatter.fit("rbf-pum", scatter.rows(1, Scatter.HILLS, 0)).method())
                .matches("rbf-pum:kernel=matern4:" + options);
    }

    @Test
    void theGridBridgesAVoidIfItIsAskedFor() {
        List<Vector> aroundVoid = SQUARE.halton(600).stream()
                .filter(p -> Math.hypot(p.x() - 0.5, p.y() - 0.5) > 0.3)
                .toList();
        ScalarField field = SQUARE.fit("rbf-pum:cover=grid", aroundVoid, p -> p.x() + 2 * p.y());
        assertThat(Domain.valueAt(field, new Vector(0.5, 0.5, 0))).isCloseTo(1.5, within(1e-9));
    }

    /** The third column is the dimension that the samples span. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            quadratic               | SQUARE | 2 | 5  | needs 6 or more samples here, and has 5. Add samples, or use auto
            quadratic               | CUBE   | 3 | 9  | needs 10 or more samples
            multinode:degree=4      | SQUARE | 2 | 14 | multinode:degree=4 needs 15 or more samples
            triangular              | SQUARE | 2 | 2  | needs 3 or more samples
            amls                    | SQUARE | 2 | 1  | needs 2 or more samples
            linear                  | SQUARE | 1 | 50 | not collinear. Use auto or idw
            mls                     | SQUARE | 1 | 50 | not collinear
            multinode               | SQUARE | 1 | 50 | not collinear
            tetrahedral             | CUBE   | 2 | 50 | not coplanar. Use auto or idw
            quadratic               | CUBE   | 1 | 50 | not coplanar
            triangular              | CUBE   | 3 | 50 | Use tetrahedral there
            tetrahedral             | SQUARE | 2 | 50 | Use triangular
            quadratic:nodes=8       | CUBE   | 3 | 50 | nodes of method quadratic must be 9 or more
            multinode:candidates=9  | SQUARE | 2 | 50 | must be 10 or more
            mls:neighbors=5         | SQUARE | 2 | 50 | must be 6 or more
            rbf-pum:cover=grid      | SQUARE | 1 | 50 | Use cover=adaptive
            rbf-pum:cover=grid      | SPHERE | 3 | 50 | Use cover=adaptive
            """)
    void errorsSayWhatWouldWork(String method, Domain domain, int directions, int count, String message) {
        List<Vector> samples = domain.halton(count).stream()
                .map(p -> directions < 2 ? p.with(1, domain == CUBE ? p.x() / 3 : 0) : p)
                .map(p -> directions < 3 && domain == CUBE ? p.with(2, p.x() - p.y()) : p)
                .toList();
        assertThatThrownBy(() -> domain.fit(method, samples, p -> 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"linear, 3", "triangular, 3", "quadratic, 6", "mls, 6", "multinode, 10", "amls, 2", "rbf-shepard, 1"})
    void theMinimumNumberOfSamplesSuffices(String method, int count) {
        assertThat(Domain.valueAt(SQUARE.fit(method, SQUARE.halton(count), p -> 7), new Vector(0.4, 0.4, 0)))
                .isCloseTo(7, within(1e-9));
    }
}
