package org.geoshepard.bench;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.bench.data.Site;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Expression;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.NameImpl;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.function.ProcessFunctionFactory;

/** Renders sixteen map tiles as GeoTools calls a rendering transformation. Each tile reads an in-memory layer. */
final class TileBenchmark {
    private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();

    /** The fraction of the DEM workload that has 100,000 samples. */
    private static final double SIZE_FACTOR = 0.1;

    private static final int TILE_SIZE = 256;
    private static final int TILES_PER_SIDE = 4;

    private TileBenchmark() {}

    /**
     * Each repeat uses a new layer, to miss the cache. An extra first run warms the JVM, or the ratio would be too
     * good.
     */
    static void compare(double size, int repeats, Report report) {
        Site site = new Site(SIZE_FACTOR * size);
        List<double[]> maps = IntStream.rangeClosed(0, repeats)
                .mapToObj(seed -> secondsPerTile(site, seed))
                .toList();
        double first = Stopwatch.median(
                maps.stream().skip(1).mapToDouble(map -> map[0]).toArray());
        double warm = Stopwatch.median(maps.stream()
                .skip(1)
                .flatMapToDouble(map -> DoubleStream.of(map).skip(1))
                .toArray());
        report.table(
                "Live tiles of " + TILE_SIZE + " x " + TILE_SIZE + " over " + Report.count(site.sampleCount())
                        + " samples, in a warmed JVM",
                "First tile, seconds",
                "Later tiles, seconds",
                "Fraction of the first");
        report.row(first, warm, warm / first);
    }

    private static double[] secondsPerTile(Site site, long seed) {
        SimpleFeatureCollection layer = site.layer(seed);
        double[] seconds = new double[TILES_PER_SIDE * TILES_PER_SIDE];
        for (int tile = 0; tile < seconds.length; tile++) {
            Expression style = styleOver(boxOf(tile, site.box()));
            long start = System.nanoTime();
            Objects.requireNonNull(style.evaluate(layer, GridCoverage2D.class));
            seconds[tile] = Stopwatch.secondsSince(start);
        }
        return seconds;
    }

    private static ReferencedEnvelope boxOf(int tile, ReferencedEnvelope map) {
        double side = map.getWidth() / TILES_PER_SIDE;
        double west = map.getMinX() + side * (tile % TILES_PER_SIDE);
        double south = map.getMinY() + side * Math.floorDiv(tile, TILES_PER_SIDE);
        return new ReferencedEnvelope(west, west + side, south, south + side, map.getCoordinateReferenceSystem());
    }

    private static Expression styleOver(ReferencedEnvelope box) {
        List<Expression> parameters = List.of(
                parameter("data"),
                parameter("valueAttr", "z"),
                parameter("outputBBOX", box),
                parameter("outputWidth", TILE_SIZE),
                parameter("outputHeight", TILE_SIZE));
        return new ProcessFunctionFactory().function(new NameImpl("shepard", "ReconstructDem"), parameters, null);
    }

    private static Expression parameter(Object... nameAndValue) {
        return FILTERS.function(
                "parameter", Stream.of(nameAndValue).map(FILTERS::literal).toArray(Expression[]::new));
    }
}
