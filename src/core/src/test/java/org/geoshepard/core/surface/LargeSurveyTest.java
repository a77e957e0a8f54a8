package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.junit.jupiter.api.Test;

/** Over 100,000 samples, most patches are fitted on their own samples alone. */
class LargeSurveyTest {
    private static final int COUNT = 110_000;
    private static final String METHOD = "rbf-pum:kernel=multiquadric:power=3:shape=0.5";

    private static double hills(double x, double y) {
        return 40 * Math.sin(x / 90) * Math.cos(y / 70);
    }

    private static Surface fit(double[] x, double[] y) {
        Samples.Builder samples = Samples.in(Space.PLANE).expect(COUNT);
        IntStream.range(0, COUNT).forEach(i -> samples.add(x[i], y[i], hills(x[i], y[i])));
        return Method.parse(METHOD).fit(samples.build(Job.unmonitored()), Job.unmonitored());
    }

    private static double maxError(Surface surface, double[] x, double[] y) {
        return IntStream.range(0, 2000)
                .mapToDouble(i -> Math.abs(surface.valueAt(x[i], y[i]) - hills(x[i], y[i])))
                .max()
                .orElseThrow();
    }

    private static double[] random(int seed, double from, double to) {
        return new Random(seed).doubles(COUNT, from, to).toArray();
    }

    @Test
    void uniformSamplesAreInterpolatedAndTheSurfaceBetweenThemIsAccurate() {
        double[] x = random(1, 0, 1000);
        double[] y = random(2, 0, 1000);
        Surface surface = fit(x, y);

        assertThat(maxError(surface, x, y)).isLessThan(1e-6);
        // Triangles between samples 3 m apart would be off by up to about 0.03, five times this.
        assertThat(maxError(surface, random(3, 20, 980), random(4, 20, 980))).isLessThan(0.006);
    }

    @Test
    void aPatchOnOneTrackAlsoUsesTheNext() {
        double[] y = Arrays.stream(random(2, 0, 50))
                .map(track -> 20 * Math.floor(track) + track % 1)
                .toArray();
        Surface surface = fit(random(1, 0, 1000), y);

        // Tracks are 20 m apart, over which the ground rises by up to 11 m.
        assertThat(maxError(surface, random(3, 20, 980), random(4, 20, 960))).isLessThan(0.3);
    }
}
