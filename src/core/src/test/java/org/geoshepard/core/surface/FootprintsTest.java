package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.junit.jupiter.api.Test;

class FootprintsTest {

    private static boolean keeps(Locator locator, double x, double y) {
        double[] xs = {x};
        locator.locate(xs, new double[] {y});
        return xs[0] == x;
    }

    @Test
    void theHullContainsEverySampleAndLittleMore() {
        List<double[]> rows = Scatter.RANDOM.rows(1, Scatter.PLANE, 0);
        rows.removeIf(row -> row[0] + row[1] > 1000);
        Locator hull = Footprints.hullOf(Scatter.samples(Space.PLANE, rows, Job.unmonitored()));
        assertThat(rows).allMatch(row -> keeps(hull, row[0], row[1]));
        assertThat(keeps(hull, 510, 510)).isTrue();
        assertThat(keeps(hull, 550, 550)).isFalse();
    }

    @Test
    void theHullOfSamplesAroundAPoleContainsThePole() {
        Samples.Builder ring = Samples.in(Space.sphere(1));
        IntStream.range(0, 72).forEach(i -> ring.add(5 * i, 80, 1).add(5 * i, 81, 1));
        Locator hull = Footprints.hullOf(ring.build(Job.unmonitored()));
        assertThat(keeps(hull, 0, 90)).isTrue();
        assertThat(keeps(hull, 0, 70)).isFalse();
        assertThat(keeps(hull, 0, -90)).isFalse();
    }

    @Test
    void distanceOnTheSphereIsGeodesic() {
        Locator near =
                Footprints.near(Samples.in(Space.sphere(1)).add(170, 0, 1).build(Job.unmonitored()), Math.PI / 2);
        assertThat(keeps(near, -101, 0)).isTrue();
        assertThat(keeps(near, -99, 0)).isFalse();
    }
}
