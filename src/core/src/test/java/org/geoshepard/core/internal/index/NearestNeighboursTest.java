package org.geoshepard.core.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NearestNeighboursTest {

    /** Points whose distances from one corner span nine orders of magnitude. */
    private static IndexedSamples clustered(Metric metric, Random random) {
        Points points = new Points(0);
        for (int i = 0; i < 3000; i++) {
            double scale = Math.pow(10, -9 * random.nextDouble());
            points.add(
                    scale * random.nextDouble(),
                    scale * random.nextDouble(),
                    metric.axes() == 3 ? scale * random.nextDouble() : 0);
        }
        return IndexedSamples.of(metric, points, new double[points.size], Job.unmonitored());
    }

    static Stream<Metric> metrics() {
        return Stream.of(Metric.PLANE, Metric.VOLUME);
    }

    @ParameterizedTest
    @MethodSource("metrics")
    void agreesWithSortingAllSamples(Metric metric) {
        Random random = new Random(1);
        IndexedSamples samples = clustered(metric, random);
        NearestNeighbours nearest = new NearestNeighbours(samples, 9);
        for (int query = 0; query < 100; query++) {
            Vector position =
                    samples.points().get(random.nextInt(samples.size())).times(1.1);
            nearest.find(position);
            assertThat(IntStream.range(0, 9).map(nearest::sample))
                    .containsExactlyElementsOf(IntStream.range(0, samples.size())
                            .boxed()
                            .sorted(Comparator.comparingDouble(
                                    i -> samples.points().squaredDistance(i, position)))
                            .limit(9)
                            .toList());
        }
    }

    @ParameterizedTest
    @MethodSource("metrics")
    void aSectorSearchFindsAllSamplesInABoxAndFewOthers(Metric metric) {
        IndexedSamples samples = clustered(metric, new Random(1));
        Box box = new Box(new Vector(0.3, 0.3, 0.3 * (metric.axes() - 2)), new Vector(0.2, 0.2, 0.2));
        List<Integer> inside = IntStream.range(0, samples.size())
                .filter(i -> box.bounds().contains(samples.points().x[i], samples.points().y[i], samples.points().z[i]))
                .boxed()
                .toList();
        assertThat(inside).isNotEmpty();
        assertThat(Arrays.stream(new SectorSearch(samples, 0, 2).of(box)))
                .containsAll(inside)
                .doesNotHaveDuplicates()
                .hasSizeLessThanOrEqualTo(inside.size() + 40);
    }
}
