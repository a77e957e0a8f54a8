package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.geoshepard.core.surface.Domain.CUBE;
import static org.geoshepard.core.surface.Domain.SPHERE;
import static org.geoshepard.core.surface.Domain.SQUARE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.geometry.Frame;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.method.MethodRegistry;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every method to what the manual claims for it, in every space where it works. */
class MethodClaimsTest {

    /**
     * @param degree that of the polynomials that are reproduced exactly, or -1 for none
     * @param order the power of the spacing with which the error falls, at least
     */
    record Claim(String method, boolean interpolates, int degree, double order, Domain domain) {
        @Override
        public String toString() {
            return method + " in the " + domain;
        }
    }

    private static final List<Claim> CLAIMS = Stream.of(
                    claim("auto:smoothing=0:anisotropy=1", true, 1, 3, SQUARE),
                    claim("idw", true, 0, 1, SQUARE, CUBE, SPHERE),
                    claim("linear", true, 1, 2, SQUARE, CUBE, SPHERE),
                    claim("linear:interpolate=false", false, 1, 2, SQUARE, CUBE, SPHERE),
                    claim("quadratic", true, 2, 3, SQUARE, CUBE, SPHERE),
                    claim("triangular:barycentric=flat", true, 1, 2, SQUARE, SPHERE),
                    claim("triangular:triangulation=delaunay:barycentric=flat", true, 1, 2, SQUARE, SPHERE),
                    claim("tetrahedral", true, 1, 2, CUBE),
                    claim("multinode", true, 3, 4, SQUARE, CUBE, SPHERE),
                    claim("multinode:degree=1", true, 1, 2, SQUARE),
                    claim("multinode:degree=5", true, 5, 6, SQUARE),
                    claim("rbf-shepard:shape=2", true, -1, 3, SQUARE, CUBE, SPHERE),
                    claim("rbf-shepard:kernel=thin-plate:shape=1", true, 1, 2, SQUARE, CUBE, SPHERE),
                    claim("zonal:shape=0.5:harmonics=0", true, 0, 3, SPHERE),
                    claim("rbf-pum", true, 1, 3, SQUARE),
                    claim("rbf-pum:cover=grid:shape=3", true, -1, 3, SQUARE, CUBE),
                    claim("rbf-pum:cover=adaptive:shape=local", true, 1, 3, SQUARE, SPHERE),
                    claim("rbf-pum:shape=3", true, 1, 3, SQUARE, CUBE, SPHERE),
                    claim("rbf-pum:kernel=thin-plate:shape=1:smoothing=1e-4", false, 1, 2, SQUARE),
                    claim("mls:degree=0", false, 0, 1, SQUARE, CUBE, SPHERE),
                    claim("mls:degree=1", false, 1, 2, SQUARE, CUBE, SPHERE),
                    claim("mls", false, 2, 3, SQUARE, CUBE, SPHERE),
                    claim("amls", false, 0, 1, SQUARE),
                    claim("amls:shape=1:iterations=2", false, 0, 1, CUBE, SPHERE),
                    claim("amls:order=6:shape=0.7:iterations=1", false, 0, 1, SQUARE))
            .flatMap(List::stream)
            .toList();

    private static final int COUNT = 400;
    private static final Map<Claim, ScalarField> FITTED = new HashMap<>();

    private static List<Claim> claim(String method, boolean interpolates, int degree, double order, Domain... domains) {
        return Arrays.stream(domains)
                .map(domain -> new Claim(method, interpolates, degree, order, domain))
                .toList();
    }

    static List<Claim> claims() {
        return CLAIMS;
    }

    private static double smooth(Vector p) {
        return 2 + Math.sin(2 * p.x() + p.y()) * Math.cos(2 * p.y() - p.z()) + Math.exp(p.z() - p.x());
    }

    private static ScalarField fitted(Claim claim) {
        return FITTED.computeIfAbsent(
                claim, key -> claim.domain.fit(claim.method, claim.domain.halton(COUNT), MethodClaimsTest::smooth));
    }

    @Test
    void everyMethodHasClaims() {
        assertThat(CLAIMS.stream().map(claim -> claim.method.split(":", 2)[0]).distinct())
                .containsExactlyInAnyOrderElementsOf(MethodRegistry.names());
    }

    @ParameterizedTest
    @MethodSource("claims")
    void passesThroughRoughSamplesOrSmoothsThem(Claim claim) {
        List<Vector> samples = claim.domain.random(COUNT / 2, 1);
        ToDoubleFunction<Vector> rough = p -> smooth(p) + 0.1 * Math.sin(1e5 * p.x());
        double maxResidual = Domain.maxError(claim.domain.fit(claim.method, samples, rough), samples, rough);
        assertThat(maxResidual).isBetween(claim.interpolates ? 0 : 1e-3, claim.interpolates ? 1e-6 : 2);
    }

    /** Polynomials on a tangent plane are not those of space, so on the sphere only constants are claimed. */
    @ParameterizedTest
    @MethodSource("claims")
    void reproducesPolynomialsOfItsDegreeAndNoHigher(Claim claim) {
        if (claim.degree >= 0) {
            assertThat(errorOnPolynomial(claim, claim.domain == SPHERE ? 0 : claim.degree))
                    .isLessThan(1e-6);
        }
        if (claim.domain != SPHERE) {
            assertThat(errorOnPolynomial(claim, claim.degree + 1)).isGreaterThan(1e-10);
        }
    }

    private static double errorOnPolynomial(Claim claim, int degree) {
        ToDoubleFunction<Vector> polynomial =
                p -> Math.pow(p.x() - 0.7 * p.y() + 0.4 * p.z(), degree) + Math.pow(0.2 + 0.8 * p.y(), degree);
        ScalarField field = claim.domain.fit(claim.method, claim.domain.random(COUNT / 2, 2), polynomial);
        return Domain.maxError(field, claim.domain.random(200, 3), polynomial);
    }

    /** The spacing is halved once, and at these sizes the slope is within 15 % of its limit. */
    @ParameterizedTest
    @MethodSource("claims")
    @Tag("slow")
    void convergesAtItsOrder(Claim claim) {
        Domain domain = claim.domain;
        List<Vector> targets = domain.random(600, 4);
        ScalarField fine =
                domain.fit(claim.method, domain.halton(COUNT << domain.metric.dimension()), MethodClaimsTest::smooth);
        double gain = Domain.rmse(fitted(claim), targets, MethodClaimsTest::smooth)
                / Domain.rmse(fine, targets, MethodClaimsTest::smooth);
        assertThat(Math.log(gain) / Math.log(2)).isGreaterThan(0.85 * claim.order);
    }

    /** Between samples, at them, and beyond them. At a sample, a singular weight leaves no second derivative. */
    @ParameterizedTest
    @MethodSource("claims")
    @Tag("slow")
    void derivativesMatchFiniteDifferences(Claim claim) {
        ScalarField field = fitted(claim);
        List<Vector> between = claim.domain.random(8, 5);
        List<Vector> targets = new ArrayList<>(between);
        targets.addAll(claim.domain.halton(3));
        between.subList(0, 4).forEach(p -> targets.add(claim.domain.metric.project(p.times(1.6))));
        for (Vector target : targets) {
            Frame frame = claim.domain.metric.frameAt(target);
            Jet jet = field.jetAt(target);
            assertThat(jet.value()).isCloseTo(Domain.valueAt(field, target), within(1e-7));
            for (Vector along :
                    List.of(frame.east(), frame.north(), frame.up()).subList(0, claim.domain.metric.dimension())) {
                double slope = difference(p -> Domain.valueAt(field, p), target, along, 2e-5);
                assertThat(jet.gradient().dot(along)).isCloseTo(slope, within(1e-3));
                if (between.contains(target)) {
                    // The long step may cross a crease, and the short one may be swamped by the round-off of a flat
                    // kernel.
                    double second = jet.second(along, frame.east());
                    assertThat(DoubleStream.of(2e-5, 1e-6)
                                    .map(step -> difference(
                                            p -> field.jetAt(p).gradient().dot(frame.east()), target, along, step)))
                            .anyMatch(measured -> Math.abs(measured - second) < 1e-2 * (1 + Math.abs(second)));
                }
            }
        }
    }

    private static double difference(ToDoubleFunction<Vector> function, Vector target, Vector along, double step) {
        return (function.applyAsDouble(target.plus(along.times(step)))
                        - function.applyAsDouble(target.minus(along.times(step))))
                / (2 * step);
    }

    /** Zooming in on the largest change along a path ends on any jump in it. The path runs far beyond the samples. */
    @ParameterizedTest
    @MethodSource("claims")
    void hasAValueEverywhereAndNoJumps(Claim claim) {
        Vector direction = new Vector(1, 0.8, claim.domain == SQUARE ? 0 : 0.6);
        double from = -1;
        double step = 2e-3;
        for (int count : new int[] {1500, 30, 30, 30, 30, 30}) {
            double start = from;
            double length = step;
            double[] v = Domain.values(
                    fitted(claim),
                    IntStream.rangeClosed(0, count)
                            .mapToObj(i -> claim.domain.metric.project(
                                    direction.times(start + i * length).plus(Vector.Y.times(0.1))))
                            .toList());
            assertThat(Arrays.stream(v)).allMatch(Double::isFinite);
            IntToDoubleFunction kink = i -> Math.abs(v[i + 3] - 3 * v[i + 2] + 3 * v[i + 1] - v[i]);
            int worst = IntStream.range(0, count - 2)
                    .boxed()
                    .max(Comparator.comparingDouble(kink::applyAsDouble))
                    .orElseThrow();
            // Slopes stay far below 100.
            assertThat(kink.applyAsDouble(worst)).isLessThan(100 * step);
            from += worst * step;
            step /= 10;
        }
    }

    /**
     * A wave is sampled beyond the check points, on a lattice or on a smooth image of one, whose spacing varies by
     * half.
     */
    @ParameterizedTest
    @CsvSource({"2, 0", "4, 0", "6, 0", "2, 0.2"})
    void thePlainSumOfAmlsConvergesAtItsOrderOnLattices(int order, double warp) {
        ToDoubleFunction<Vector> wave = p -> Math.sin(9 * p.x() + 12 * p.y());
        List<Vector> targets = SQUARE.random(50, 7).stream()
                .map(p -> p.times(0.2).plus(new Vector(0.4, 0.4, 0)))
                .toList();
        ToDoubleFunction<Integer> error = side -> {
            List<Vector> lattice = SQUARE.lattice(side).stream()
                    .map(p -> new Vector(p.x() * (1 - warp + warp * p.x()), p.y() * (1 - warp + warp * p.y()), 0))
                    .toList();
            return Domain.rmse(
                    SQUARE.fit("amls:shape=0.6:iterations=0:normalize=false:order=" + order, lattice, wave),
                    targets,
                    wave);
        };
        assertThat(Math.log(error.applyAsDouble(33) / error.applyAsDouble(65)) / Math.log(2))
                .isCloseTo(order, within(0.2));
    }

    @ParameterizedTest
    @CsvSource({"linear", "linear:interpolate=false"})
    void theGradientOfLinearConvergesAtOrderOne(String method) {
        ToDoubleFunction<Integer> error = count -> {
            ScalarField field = SQUARE.fit(method, SQUARE.halton(count), p -> Math.sin(3 * p.x() + p.y()));
            return SQUARE.random(500, 6).stream()
                    .mapToDouble(p -> Math.abs(field.jetAt(p).gradient().y() - Math.cos(3 * p.x() + p.y())))
                    .sum();
        };
        assertThat(error.applyAsDouble(400) / error.applyAsDouble(6400)).isCloseTo(4, withinPercentage(25));
    }
}
