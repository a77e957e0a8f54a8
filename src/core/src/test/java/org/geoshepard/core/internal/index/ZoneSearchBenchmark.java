package org.geoshepard.core.internal.index;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Sphere;
import org.geoshepard.core.internal.geometry.Vector;

/** Times {@link ZoneSearch} beside {@link NearestNeighbours}, on one thread, for the ten samples nearest to each cell of a global grid. */
public final class ZoneSearchBenchmark {

    static final Sphere SPHERE = new Sphere(1);

    enum Spread {
        EVEN,
        /** The ground track of a satellite in an inclined orbit. */
        TRACKS,
        /** As stations are: nine in ten on a fiftieth of the globe. */
        CLUSTERED;

        IndexedSamples cloud(int count) {
            Random random = new Random(1);
            Points points = new Points(count);
            for (int i = 0; i < count; i++) {
                double angle = 2 * Math.PI * 127.3 * i / count;
                if (this == TRACKS) {
                    points.add(SPHERE.place(
                            Math.toDegrees(Math.atan2(0.4 * Math.sin(angle), Math.cos(angle)) - angle / 12.7),
                            Math.toDegrees(Math.asin(0.917 * Math.sin(angle)))));
                } else if (this == CLUSTERED && i % 10 > 0) {
                    points.add(SPHERE.place(40 * random.nextDouble(), 35 + 30 * random.nextDouble()));
                } else {
                    points.add(SPHERE.place(
                            360 * random.nextDouble(), Math.toDegrees(Math.asin(2 * random.nextDouble() - 1))));
                }
            }
            return IndexedSamples.of(SPHERE, points, new double[count], Job.unmonitored());
        }
    }

    private ZoneSearchBenchmark() {}

    public static void main(String[] arguments) {
        List<Vector> cells = IntStream.range(0, 720 * 360)
                .mapToObj(i -> SPHERE.place(i % 720 / 2.0, 89.75 - Math.floorDiv(i, 720) / 2.0))
                .toList();
        for (Spread spread : Spread.values()) {
            IndexedSamples cloud = spread.cloud(200_000);
            System.out.printf(
                    "%-9s tree %.2f s, zones %.2f s%n",
                    spread,
                    seconds(cells, new NearestNeighbours(cloud, 10)::find),
                    seconds(cells, new ZoneSearch(cloud, 10)::find));
        }
    }

    /** The best of three runs. */
    private static double seconds(List<Vector> cells, Consumer<Vector> search) {
        long best = Long.MAX_VALUE;
        for (int run = 0; run < 3; run++) {
            long start = System.nanoTime();
            cells.forEach(search);
            best = Math.min(best, System.nanoTime() - start);
        }
        return best / 1e9;
    }
}
