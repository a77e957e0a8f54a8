package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.geoshepard.core.surface.Globe.UNIT;
import static org.geoshepard.core.surface.Scatter.column;
import static org.geoshepard.core.surface.Scatter.fit;
import static org.geoshepard.core.surface.Scatter.rmse;
import static org.geoshepard.core.surface.Scatter.valuesAt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Frame;
import org.geoshepard.core.internal.geometry.Sphere;
import org.geoshepard.core.internal.geometry.Vector;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpherePropertiesTest {

    private static final List<double[]> TARGETS = Globe.rows(Globe.spiral(500), Globe::waves);

    static Stream<String> methods() {
        return Stream.of(
                "auto",
                "rbf-pum",
                "zonal",
                "zonal:harmonics=2",
                "idw",
                "quadratic",
                "triangular",
                "triangular:triangulation=delaunay");
    }

    static Stream<Arguments> seeded() {
        return methods().flatMap(method -> LongStream.of(1, 2).mapToObj(seed -> Arguments.of(method, seed)));
    }

    private static List<Vector> random(long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> Globe.at(2 * Math.PI * random.nextDouble(), 2 * random.nextDouble() - 1))
                .limit(1200)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("seeded")
    @Tag("slow")
    void hasNoSeamAndOneValuePerPole(String method, long seed) {
        Surface surface = fit(method, UNIT, Globe.rows(random(seed), Globe::waves));
        for (int latitude = -85; latitude < 90; latitude += 10) {
            assertThat(surface.valueAt(180 - 1e-7, latitude))
                    .isCloseTo(surface.valueAt(-180 + 1e-7, latitude), within(1e-6));
            assertThat(surface.valueAt(370, latitude)).isEqualTo(surface.valueAt(10, latitude));
        }
        for (int longitude = -180; longitude <= 180; longitude += 45) {
            for (int pole : new int[] {-90, 90}) {
                assertThat(surface.valueAt(longitude, pole)).isEqualTo(surface.valueAt(0, pole));
                assertThat(surface.valueAt(longitude, pole * (1 - 1e-9)))
                        .isCloseTo(surface.valueAt(0, pole), within(1e-6));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeded")
    @Tag("slow")
    void aRotationChangesNoMoreThanTheMethodsError(String method, long seed) {
        Frame frame = new Sphere(1).frameAt(random(seed + 10).get(0)).rotated((double) seed);
        UnaryOperator<Vector> rotate = p -> new Vector(p.dot(frame.east()), p.dot(frame.north()), p.dot(frame.up()));
        ToDoubleFunction<Vector> rotatedWaves = p -> Globe.waves(frame.east()
                .times(p.x())
                .plus(frame.north().times(p.y()))
                .plus(frame.up().times(p.z())));
        Surface surface = fit(method, UNIT, Globe.rows(random(seed), Globe::waves));
        Surface rotated =
                fit(method, UNIT, Globe.rows(random(seed).stream().map(rotate).toList(), rotatedWaves));

        List<double[]> rotatedTargets =
                Globe.rows(Globe.spiral(500).stream().map(rotate).toList(), rotatedWaves);
        // Each method's error at this spacing, with a margin. The waves span 4.
        double error = switch (method.split(":", 2)[0]) {
            case "auto" -> 1e-5;
            case "idw" -> 0.1;
            case "triangular" -> 0.03;
            case "quadratic" -> 3e-3;
            default -> 1e-3;
        };
        assertThat(rmse(surface, TARGETS)).isLessThan(error);
        double[] unrotated = valuesAt(surface, TARGETS);
        IntStream.range(0, unrotated.length).forEach(i -> rotatedTargets.get(i)[2] = unrotated[i]);
        assertThat(rmse(rotated, rotatedTargets)).isLessThan(error);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aLatticeWithBothSeamsAndFullPolarRowsGivesOneSurface(String method) {
        List<Surface> surfaces = new ArrayList<>();
        for (int west : new int[] {-180, 0}) {
            List<double[]> rows = new ArrayList<>();
            for (int longitude = west; longitude <= west + 360; longitude += 30) {
                for (int latitude = -90; latitude <= 90; latitude += 30) {
                    rows.add(new double[] {
                        longitude, latitude, Globe.waves(new Sphere(1).positionOf(longitude, latitude))
                    });
                }
            }
            assertThat(Scatter.samples(UNIT, rows, Job.unmonitored()).size()).isEqualTo(12 * 5 + 2);
            surfaces.add(fit(method, UNIT, rows));
        }
        assertThat(valuesAt(surfaces.get(0), TARGETS)).containsExactly(valuesAt(surfaces.get(1), TARGETS));
        assertThat(rmse(surfaces.get(0), TARGETS)).isLessThan(0.3);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void derivativesAreThoseAlongGreatCircles(String method) {
        Surface surface = fit(method, UNIT, Globe.rows(random(1), Globe::waves));
        double h = 2e-4;
        for (Vector p : random(3).subList(0, 10)) {
            Frame frame = new Sphere(1).frameAt(p);
            Derivatives at = surface.derivativesAt(Sphere.longitudeOf(p), Sphere.latitudeOf(p));
            double[] v = valuesAt(
                    surface,
                    Globe.rows(
                            Stream.of(
                                            frame.east().times(h),
                                            frame.east().times(-h),
                                            frame.north().times(h),
                                            frame.north().times(-h),
                                            Vector.ZERO)
                                    .map(p::plus)
                                    .toList(),
                            q -> 0));
            assertThat(new double[] {at.value(), at.dx(), at.dy()})
                    .containsExactly(
                            new double[] {v[4], (v[0] - v[1]) / (2 * h), (v[2] - v[3]) / (2 * h)}, within(2e-3));
            assertThat(at.dxx())
                    .isCloseTo((v[0] + v[1] - 2 * v[4]) / (h * h), within(0.05 + 0.01 * Math.abs(at.dxx())));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gaussian",
                "multiquadric",
                "cubic-multiquadric",
                "inverse-multiquadric",
                "poisson",
                "logarithmic",
                "wendland2",
                "wendland4"
            })
    @Tag("slow")
    void everyZonalKernelFindsItsShapeAndPassesThroughTheSamples(String kernel) {
        List<double[]> rows = Globe.rows(random(1), Globe::waves);
        Surface surface = fit("zonal:kernel=" + kernel, UNIT, rows);
        assertThat(valuesAt(surface, rows)).containsExactly(column(rows, 2), within(1e-6));
        assertThat(rmse(surface, TARGETS)).isLessThan(3e-3);
        assertThat(valuesAt(fit(surface.method(), UNIT, rows), TARGETS)).containsExactly(valuesAt(surface, TARGETS));
        assertThat(surface.derivativesAt(20, 0).dx())
                .isCloseTo(
                        (surface.valueAt(20.01, 0) - surface.valueAt(19.99, 0)) / Math.toRadians(0.02), within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void harmonicsOfTheGivenDegreeAreReproduced(int degree) {
        ToDoubleFunction<Vector> harmonic = p -> Math.pow(1 + p.x() - 2 * p.y() + 3 * p.z(), degree);
        Surface surface = fit("zonal:shape=0.9:harmonics=" + degree, UNIT, Globe.rows(random(1), harmonic));
        assertThat(rmse(surface, Globe.rows(Globe.spiral(500), harmonic))).isLessThan(1e-8);
    }

    @Test
    void onlyThePapersBlendJumps() {
        List<double[]> rows = Globe.rows(random(1), Globe::waves);
        double[] x = IntStream.range(0, 40_000).mapToDouble(i -> i / 1000.0).toArray();
        ToDoubleFunction<String> maxSecondDifference = blend -> {
            double[] v = fit("zonal:shape=0.7:blend=" + blend, UNIT, rows).valuesAt(x, new double[x.length]);
            return IntStream.range(2, v.length)
                    .mapToDouble(i -> Math.abs(v[i] - 2 * v[i - 1] + v[i - 2]))
                    .max()
                    .orElseThrow();
        };
        assertThat(maxSecondDifference.applyAsDouble("continuous"))
                .isLessThan(maxSecondDifference.applyAsDouble("nearest") / 100);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void samplesOfOneRegionGiveAValueEverywhere(String method) {
        List<double[]> region = Scatter.RANDOM.rows(1, Scatter.HILLS, 0).stream()
                .map(row -> new double[] {row[0] / 100, 40 + row[1] / 100, row[2]})
                .toList();
        assertThat(Arrays.stream(valuesAt(fit(method, UNIT, region), TARGETS))).allMatch(Double::isFinite);
    }

    @Test
    void autoExtrapolatesNoSlopeAroundTheGlobe() {
        List<double[]> region = Scatter.RANDOM.rows(1, (x, y) -> x / 100, 0).stream()
                .map(row -> new double[] {row[0] / 100, row[1] / 100, row[2]})
                .toList();
        assertThat(Arrays.stream(valuesAt(fit("auto", UNIT, region), TARGETS)))
                .allMatch(value -> value >= -10 && value <= 20);
    }

    @Test
    void zonalCopesWithValuesFarFromZero() {
        ToDoubleFunction<Vector> radius = p -> 3_390_000 + Globe.waves(p);
        assertThat(rmse(fit("zonal", UNIT, Globe.rows(random(1), radius)), Globe.rows(Globe.spiral(500), radius)))
                .isLessThan(1e-3);
    }

    @Test
    void flatBarycentricCoordinatesKeepAConstant() {
        assertThat(fit("triangular:barycentric=flat", UNIT, Globe.rows(random(1), p -> 288))
                        .valueAt(1, 2))
                .isCloseTo(288, within(1e-9));
    }

    @Test
    void methodsSayWhatWouldWorkWhereTheyDoNot() {
        List<double[]> equator = List.of(new double[] {0, 0, 1}, new double[] {10, 0, 2}, new double[] {20, 0, 3});
        assertThatThrownBy(() -> fit("zonal", equator)).hasMessageContaining("on the sphere only. Use auto");
        assertThatThrownBy(() -> fit("triangular", UNIT, equator)).hasMessageContaining("not collinear. Use auto");
        assertThatThrownBy(() -> Method.parse("zonal:shape=1")).hasMessageContaining("between 0 and 1");
    }
}
