package org.geoshepard.core.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.kernel.ClassicKernel;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.core.surface.Space;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the device with the JVM, and checks that the device did the work. */
@Tag("slow")
class AgreementTest {
    private static final double MILLIMETRE = 1e-3;
    private static final Path CASES =
            Path.of(System.getProperty("geoshepard.root")).resolveSibling("shared/cases");
    private static final Space EARTH = Space.sphere(6_371_000);
    private static final TestPoints CHECKS = TestPoints.random(1000, 2);

    static Stream<String> methods() {
        Stream<String> kernels = Stream.concat(
                Stream.of(ClassicKernel.values())
                        .map(kernel -> kernel.name().toLowerCase(Locale.ROOT).replace('_', '-')),
                DoubleStream.of(-1, 0.7, 1, 1.5, 2.5, 3, 3.2).mapToObj(power -> "multiquadric:power=" + power));
        return Stream.concat(
                kernels.map(kernel -> "rbf-pum:shape=0.02:smoothing=0.001:kernel=" + kernel),
                Stream.of(
                        "auto",
                        "auto:contours=true",
                        "auto:anisotropy=3",
                        "auto:nugget=local",
                        "auto:profiles=100",
                        "rbf-pum",
                        "rbf-pum:kernel=matern2:shape=local:cover=adaptive",
                        "rbf-pum:kernel=matern2:cover=grid",
                        "rbf-pum:cover=grid:shape=0.02:trend=none"));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void inThePlane(String method) {
        assertAgreement(method, TestPoints.random(600, 1).samplesOf(TestPoints.TERRAIN), CHECKS::valuesOf);
    }

    @Test
    void withWeights() {
        TestPoints points = TestPoints.random(600, 1);
        Samples.Builder samples = Samples.in(Space.PLANE);
        for (int i = 0; i < points.x().length; i++) {
            double x = points.x()[i];
            double y = points.y()[i];
            samples.describeNext(1 + i % 3, Double.NaN).add(x, y, TestPoints.TERRAIN.applyAsDouble(x, y) + i % 5);
        }
        assertAgreement("auto", samples.build(Job.unmonitored()), CHECKS::valuesOf);
    }

    @Test
    void inAVolume() {
        TestPoints points = TestPoints.random(500, 1);
        Random random = new Random(3);
        Samples.Builder samples = Samples.in(Space.PLANE.withHeights());
        for (int i = 0; i < points.x().length; i++) {
            double z = random.nextDouble(1000);
            samples.add(
                    points.x()[i],
                    points.y()[i],
                    z,
                    TestPoints.TERRAIN.applyAsDouble(points.x()[i] + z, points.y()[i]));
        }
        assertAgreement(
                "auto", samples.build(Job.unmonitored()), fit -> fit.surface().valuesAt(CHECKS.x(), CHECKS.y(), 400));
    }

    @Test
    void onTheSphere() {
        Random random = new Random(1);
        double[] longitudes = random.doubles(900, -180, 180).toArray();
        double[] latitudes = random.doubles(900, -90, 90).toArray();
        Samples.Builder samples = Samples.in(EARTH);
        for (int i = 0; i < 500; i++) {
            samples.add(longitudes[i], latitudes[i], TestPoints.TERRAIN.applyAsDouble(longitudes[i], 3 * latitudes[i]));
        }
        assertAgreement("auto", samples.build(Job.unmonitored()), new TestPoints(longitudes, latitudes)::valuesOf);
    }

    @Test
    void aKernelTooFlatToSolveForIsLeftToTheJvm() {
        Samples samples = TestPoints.random(200, 1).samplesOf(TestPoints.TERRAIN);
        String method = "rbf-pum:kernel=gaussian:shape=0.0001";
        Fit fit = Fit.of(method, samples, "opencl");
        assertThat(fit.notes()).singleElement().asString().contains("Fitted 0 of", "ill-conditioned");
        assertThat(CHECKS.valuesOf(fit)).isEqualTo(CHECKS.valuesOf(Fit.of(method, samples, "jvm")));
    }

    @Test
    void anotherMethodRunsOnTheJvmAndSaysSo() {
        Fit fit = Fit.of("idw", TestPoints.random(200, 1).samplesOf(TestPoints.TERRAIN), "opencl");
        assertThat(fit.notes()).singleElement().asString().startsWith("This ran on the JVM");
    }

    @Test
    void onRealData() throws IOException {
        try (Stream<Path> entries = Files.list(cases())) {
            List<Path> folders = entries.filter(Files::isDirectory).sorted().toList();
            assertThat(folders).isNotEmpty();
            for (Path folder : folders) {
                assertAgreementOnCase("auto", folder);
            }
        }
    }

    @Test
    void onNearlyCoincidentSoundingsWithoutSmoothing() throws IOException {
        assertAgreementOnCase("rbf-pum:shape=0.000769", cases().resolve("ship-soundings"));
    }

    private static Path cases() {
        assumeTrue(Files.isDirectory(CASES), "The data in ../shared is absent.");
        return CASES;
    }

    /** Compares a lattice over the box of a case, out to its corners, where the samples are far away. */
    private static void assertAgreementOnCase(String method, Path folder) throws IOException {
        Samples.Builder builder = Samples.in(folder.getFileName().toString().startsWith("world") ? EARTH : Space.PLANE);
        try (Stream<String> lines = Files.lines(folder.resolve("points.csv"))) {
            lines.skip(1).map(AgreementTest::numbers).forEach(row -> builder.add(row[0], row[1], row[2]));
        }
        Samples samples = builder.build(Job.unmonitored());
        double[] box = numbers(Files.readString(folder.resolve("grid.json")).replaceAll("(?s).*\\[|].*", ""));
        TestPoints lattice = new TestPoints(new double[100 * 100], new double[100 * 100]);
        Arrays.setAll(lattice.x(), i -> box[0] + (box[2] - box[0]) * (i % 100) / 99);
        Arrays.setAll(lattice.y(), i -> box[1] + (box[3] - box[1]) * Math.floorDiv(i, 100) / 99);
        assertAgreement(method, samples, lattice::valuesOf);
    }

    private static double[] numbers(String list) {
        return Stream.of(list.split(",")).mapToDouble(Double::parseDouble).toArray();
    }

    /** Both backends select the model on the JVM, so the reference fit reuses the selected one. */
    private static void assertAgreement(String method, Samples samples, Function<Fit, double[]> values) {
        Fit device = Fit.of(method, samples, "opencl");
        Fit jvm = Fit.of(device.surface().method(), samples, "jvm");
        assertThat(Fit.maxDifference(values.apply(device), values.apply(jvm)))
                .as(device.surface().method())
                .isLessThan(MILLIMETRE);
        assertThat(device.fractionOnDevice())
                .as("fraction of patches on the device")
                .isGreaterThan(0.75);
    }
}
