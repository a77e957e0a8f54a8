package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoshepard.core.surface.Scatter.HILLS;
import static org.geoshepard.core.surface.Scatter.PLANE;
import static org.geoshepard.core.surface.Scatter.column;
import static org.geoshepard.core.surface.Scatter.fit;
import static org.geoshepard.core.surface.Scatter.valuesAt;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds of every surface, on each kind of scatter and for several seeds. */
class SurfacePropertiesTest {

    private static final double STEP = 1.0 / 256;
    private static final String PINNED = "rbf-pum:kernel=matern2:shape=0.01";
    private static final List<double[]> TARGETS = Scatter.RANDOM.rows(99, PLANE, 0);

    private static final Map<List<Object>, Surface> FITTED = new HashMap<>();

    private static Surface noisyHills(String method, Scatter scatter, long seed) {
        return FITTED.computeIfAbsent(List.of(method, scatter, seed), key -> fit(method, scatter.rows(seed, HILLS, 1)));
    }

    static Stream<Arguments> radial() {
        return cases("auto", PINNED);
    }

    static Stream<Arguments> interpolating() {
        return Stream.concat(
                cases("auto:smoothing=0", PINNED, "idw", "triangular"),
                hardCases("rbf-pum:shape=local", "rbf-shepard", "quadratic", "linear", "multinode"));
    }

    static Stream<Arguments> common() {
        return cases("auto", PINNED, "idw", "triangular");
    }

    static Stream<Arguments> all() {
        return Stream.concat(
                common(),
                hardCases(
                        "rbf-pum:shape=local",
                        "rbf-shepard",
                        "quadratic",
                        "linear",
                        "multinode",
                        "mls",
                        "amls:shape=0.7"));
    }

    /** One seed of the scatter with the most uneven neighbourhoods, and of the one with ties. */
    private static Stream<Arguments> hardCases(String... methods) {
        return Arrays.stream(methods)
                .flatMap(method -> Stream.of(Scatter.CLUSTERED, Scatter.LATTICE)
                        .map(scatter -> Arguments.of(method, scatter, 1L)));
    }

    private static Stream<Arguments> cases(String... methods) {
        return Arrays.stream(methods)
                .flatMap(method -> Arrays.stream(Scatter.values())
                        .flatMap(scatter -> LongStream.of(1, 2).mapToObj(seed -> Arguments.of(method, scatter, seed))));
    }

    @ParameterizedTest
    @MethodSource("radial")
    @Tag("slow")
    void reproducesAPlane(String method, Scatter scatter, long seed) {
        Surface surface = fit(method, scatter.rows(seed, PLANE, 0));
        // Exact in theory. The margin is for round-off, magnified where samples nearly coincide.
        assertThat(valuesAt(surface, TARGETS)).containsExactly(column(TARGETS, 2), within(1e-6));
        assertThat(surface.valueAt(-1e5, 3e4)).isCloseTo(PLANE.applyAsDouble(-1e5, 3e4), within(1e-3));
    }

    @ParameterizedTest
    @MethodSource("interpolating")
    @Tag("slow")
    void passesThroughNoisySamples(String method, Scatter scatter, long seed) {
        List<double[]> rows = scatter.rows(seed, HILLS, 1);
        // A ten-thousandth of the noise.
        assertThat(valuesAt(fit(method, rows), rows)).containsExactly(column(rows, 2), within(1e-4));
    }

    /**
     * Along a line, a jump of J gives a third difference of J or more, and a crease of G in slope one of G STEP / 2. A
     * smooth surface gives STEP cubed times its third derivative, which reaches 100 between close noisy samples.
     */
    @ParameterizedTest
    @MethodSource("radial")
    @Tag("slow")
    void hasNoJumpsOrCreases(String method, Scatter scatter, long seed) {
        assertThat(maxThirdDifference(noisyHills(method, scatter, seed))).isLessThan(1e-5);
    }

    /** Simply truncating to the nearest twelve would leave jumps of 0.1 and more. */
    @ParameterizedTest
    @EnumSource
    void idwHasSlightCreasesButNoJumps(Scatter scatter) {
        assertThat(maxThirdDifference(noisyHills("idw", scatter, 1))).isBetween(1e-5, 0.05);
    }

    private static double maxThirdDifference(Surface surface) {
        double[] x = IntStream.range(0, (int) (1600 / STEP))
                .mapToDouble(i -> i * STEP - 300)
                .toArray();
        double[] v = surface.valuesAt(
                x, Arrays.stream(x).map(east -> 130 + 0.7 * east).toArray());
        return IntStream.range(3, v.length)
                .mapToDouble(i -> Math.abs(v[i] - 3 * v[i - 1] + 3 * v[i - 2] - v[i - 3]))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("common")
    @Tag("slow")
    void derivativesMatchFiniteDifferences(String method, Scatter scatter, long seed) {
        Surface surface = noisyHills(method, scatter, seed);
        // A shorter step crosses fewer of the creases of the triangles, and a longer one suffers less from round-off.
        double h = method.equals("triangular") ? 1e-4 : 1e-3;
        for (double[] target : TARGETS.subList(0, 40)) {
            double x = target[0];
            double y = target[1];
            Derivatives at = surface.derivativesAt(x, y);
            Derivatives east = surface.derivativesAt(x + h, y);
            Derivatives west = surface.derivativesAt(x - h, y);
            Derivatives north = surface.derivativesAt(x, y + h);
            Derivatives south = surface.derivativesAt(x, y - h);
            assertThat(new double[] {at.value(), at.dx(), at.dy(), at.dxx(), at.dxy(), at.dyy()})
                    .containsExactly(
                            new double[] {
                                surface.valueAt(x, y),
                                (east.value() - west.value()) / (2 * h),
                                (north.value() - south.value()) / (2 * h),
                                (east.dx() - west.dx()) / (2 * h),
                                (north.dx() - south.dx()) / (2 * h),
                                (north.dy() - south.dy()) / (2 * h)
                            },
                            within(2e-4));
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void doesNotDependOnTheWindow(String method, Scatter scatter, long seed) {
        Surface surface = noisyHills(method, scatter, seed);
        double[] oneByOne = TARGETS.stream()
                .mapToDouble(target -> surface.valueAt(target[0], target[1]))
                .toArray();
        assertThat(valuesAt(surface, TARGETS)).containsExactly(oneByOne);
    }

    @ParameterizedTest
    @MethodSource("all")
    @Tag("slow")
    void doesNotDependOnThreadsOrRowOrder(String method, Scatter scatter, long seed) {
        List<double[]> rows = scatter.rows(seed, HILLS, 1);
        rows.addAll(scatter.rows(seed, HILLS, 2).subList(0, 50));
        rows.addAll(scatter.rows(seed, HILLS, 3).subList(0, 50));
        double[] expected = valuesOn(1, method, rows);
        Collections.shuffle(rows, new Random(seed));
        assertThat(valuesOn(5, method, rows)).containsExactly(expected);
    }

    private static double[] valuesOn(int threads, String method, List<double[]> rows) {
        Job job = Job.on(task -> new Thread(task).start(), threads, Monitor.NONE);
        return valuesAt(Method.parse(method).fit(Scatter.samples(Space.PLANE, rows, job), job), TARGETS);
    }

    @ParameterizedTest
    @MethodSource("all")
    @Tag("slow")
    void doesNotDependOnTheOrigin(String method, Scatter scatter, long seed) {
        List<double[]> rows = scatter.rows(seed, HILLS, 1);
        // Coordinates this large are only stored to about 1e-9, which an interpolant magnifies between close samples.
        assertThat(valuesAt(fit(method, shifted(rows)), shifted(TARGETS)))
                .containsExactly(valuesAt(noisyHills(method, scatter, seed), TARGETS), within(1e-3));
    }

    private static List<double[]> shifted(List<double[]> rows) {
        return rows.stream()
                .map(row -> new double[] {row[0] + 512_345.678, row[1] + 5_432_109.876, row[2]})
                .toList();
    }

    @ParameterizedTest
    @MethodSource("all")
    void theReportedMethodGivesTheSameSurface(String method, Scatter scatter, long seed) {
        List<double[]> rows = scatter.rows(seed, HILLS, 1);
        Surface chosen = noisyHills(method, scatter, seed);
        assertThat(valuesAt(fit(chosen.method(), rows), TARGETS)).containsExactly(valuesAt(chosen, TARGETS));
    }
}
