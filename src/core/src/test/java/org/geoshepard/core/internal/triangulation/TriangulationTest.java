package org.geoshepard.core.internal.triangulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Sphere;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TriangulationTest {

    private static IndexedSamples random(Metric metric, int count) {
        Random random = new Random(1);
        Points points = new Points(count);
        for (int i = 0; i < count; i++) {
            points.add(metric.positionOf(360 * random.nextDouble(), 180 * random.nextDouble() - 90));
        }
        return IndexedSamples.of(metric, points, new double[count], Job.unmonitored());
    }

    @Test
    void delaunayTrianglesCloseTheSphereAndHaveEmptyCircles() {
        IndexedSamples samples = random(new Sphere(1), 400);
        List<Simplex> triangles = Triangulation.DELAUNAY.of(samples, Job.unmonitored());
        assertThat(triangles).hasSize(2 * 400 - 4);
        for (Simplex triangle : triangles) {
            Vector a = samples.points().get(triangle.vertices()[0]);
            Vector normal = samples.points()
                    .get(triangle.vertices()[1])
                    .minus(a)
                    .cross(samples.points().get(triangle.vertices()[2]).minus(a));
            Vector outwards = normal.times(normal.dot(a)).unit();
            assertThat(IntStream.range(0, 400)
                            .mapToDouble(i -> samples.points().get(i).minus(a).dot(outwards))
                            .max()
                            .orElseThrow())
                    .isLessThan(1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({"2e-2, 3", "2e-4, 2"})
    void aSliverAlongANearlyStraightEdgeIsLeftOut(double dent, int triangles) {
        Points points = new Points(4);
        points.add(0, 0, 0);
        points.add(1, dent, 0);
        points.add(2, 0, 0);
        points.add(1, 10, 0);
        IndexedSamples samples = IndexedSamples.of(Metric.PLANE, points, new double[4], Job.unmonitored());
        assertThat(Triangulation.DELAUNAY.of(samples, Job.unmonitored())).hasSize(triangles);
    }

    @Test
    void aCompactTriangulationHasFewerTrianglesThanSamplesAndUsesEverySample() {
        List<Simplex> triangles = Triangulation.COMPACT.of(random(Metric.PLANE, 400), Job.unmonitored());
        assertThat(triangles).hasSizeLessThan(400);
        assertThat(triangles.stream()
                        .flatMap(triangle -> Arrays.stream(triangle.vertices()).boxed())
                        .distinct())
                .hasSize(400);
    }
}
