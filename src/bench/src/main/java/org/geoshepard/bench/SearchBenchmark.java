package org.geoshepard.bench;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.geoshepard.bench.data.GlobeDistribution;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;

/** The k-d tree against {@link ZoneSearch} on one thread, for the samples nearest to each cell of a global grid. */
final class SearchBenchmark {
    private static final int NEIGHBOURS = 10;

    private SearchBenchmark() {}

    /** At size 1 there are 200,000 samples, and cells of half a degree. */
    static void compare(double size, Stopwatch stopwatch, Report report) {
        int count = (int) Math.round(2e5 * size);
        List<Vector> cells = cellCentres((int) Math.round(360 * Math.sqrt(size)));
        report.table(
                "The " + NEIGHBOURS + " nearest of " + Report.count(count) + " samples on the globe, for "
                        + Report.count(cells.size()) + " cells",
                "Samples",
                "Tree, seconds",
                "Zones, seconds");
        for (GlobeDistribution distribution : GlobeDistribution.values()) {
            IndexedSamples samples = distribution.samples(count);
            report.row(
                    distribution.name().toLowerCase(Locale.ROOT),
                    seconds(cells, new NearestNeighbours(samples, NEIGHBOURS)::find, stopwatch),
                    seconds(cells, new ZoneSearch(samples, NEIGHBOURS)::find, stopwatch));
        }
    }

    private static List<Vector> cellCentres(int rows) {
        int columns = 2 * rows;
        double degrees = 180.0 / rows;
        return IntStream.range(0, rows * columns)
                .mapToObj(i -> GlobeDistribution.SPHERE.positionOf(
                        (i % columns + 0.5) * degrees, 90 - (Math.floorDiv(i, columns) + 0.5) * degrees))
                .toList();
    }

    private static double seconds(List<Vector> cells, Consumer<Vector> search, Stopwatch stopwatch) {
        return stopwatch
                .time(() -> {
                    cells.forEach(search);
                    return cells;
                })
                .seconds();
    }
}
