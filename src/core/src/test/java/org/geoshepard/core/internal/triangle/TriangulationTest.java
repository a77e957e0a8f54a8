package org.geoshepard.core.internal.triangle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.index.Cloud;
import org.geoshepard.core.internal.space.Metric;
import org.geoshepard.core.internal.space.Points;
import org.geoshepard.core.internal.space.Sphere;
import org.geoshepard.core.internal.space.Vector;
import org.junit.jupiter.api.Test;

class TriangulationTest {

    private static Cloud random(Metric metric, int count) {
        Random random = new Random(1);
        Points points = new Points(count);
        for (int i = 0; i < count; i++) {
            points.add(metric.place(360 * random.nextDouble(), 180 * random.nextDouble() - 90));
        }
        return Cloud.of(metric, points, new double[count], Job.unmonitored());
    }

    @Test
    void delaunayTrianglesCloseTheSphereAndHaveEmptyCircles() {
        Cloud cloud = random(new Sphere(1), 400);
        List<Triangle> triangles = Triangulation.DELAUNAY.of(cloud, Job.unmonitored());
        assertThat(triangles).hasSize(2 * 400 - 4);
        for (Triangle triangle : triangles) {
            Vector a = cloud.points().get(triangle.a());
            Vector normal = cloud.points()
                    .get(triangle.b())
                    .minus(a)
                    .cross(cloud.points().get(triangle.c()).minus(a));
            Vector outwards = normal.times(normal.dot(a)).unit();
            assertThat(IntStream.range(0, 400)
                            .mapToDouble(i -> cloud.points().get(i).minus(a).dot(outwards))
                            .max()
                            .orElseThrow())
                    .isLessThan(1e-9);
        }
    }

    @Test
    void aCompactTriangulationHasFewerTrianglesThanSamplesAndMissesNone() {
        List<Triangle> triangles = Triangulation.COMPACT.of(random(Metric.PLANE, 400), Job.unmonitored());
        assertThat(triangles).hasSizeLessThan(400);
        assertThat(triangles.stream()
                        .flatMap(triangle -> Stream.of(triangle.a(), triangle.b(), triangle.c()))
                        .distinct())
                .hasSize(400);
    }
}
