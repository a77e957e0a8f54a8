package org.geoshepard.core.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystematicSearchTest {

    @ParameterizedTest
    @CsvSource({"0.001, 10", "0.1, 1000", "0.3, 50", "5, 7"})
    void takesEvenStepsThroughTheSamplesInReach(double radius, int limit) {
        Random random = new Random(1);
        Points points = new Points(2000);
        IntStream.range(0, 2000).forEach(i -> points.add(random.nextDouble(), random.nextDouble(), 0));
        IndexedSamples samples = IndexedSamples.of(Metric.PLANE, points, new double[2000], Job.unmonitored());
        Vector centre = new Vector(0.4, 0.7, 0);
        int[] all = IntStream.range(0, samples.size())
                .filter(sample -> samples.points().squaredDistance(sample, centre) <= radius * radius)
                .toArray();
        int[] expected = new int[Math.min(limit, all.length)];
        Arrays.setAll(expected, i -> all[(2 * i + 1) * all.length / (2 * expected.length)]);

        assertThat(new SystematicSearch(samples).within(centre, radius, limit)).containsExactly(expected);
    }
}
