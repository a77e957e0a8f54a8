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

/** A live map of sixteen tiles, drawn as GeoTools' renderer calls a style. Every tile reads the layer, which is in memory. */
final class Tiles {
    private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();

    /** The share of the DEM workload that has 100,000 samples. */
    private static final double SHARE = 0.1;

    private static final int PIXELS = 256;
    private static final int ACROSS = 4;

    private Tiles() {}

    /** Each repeat has a layer that no cache has seen. One more before them warms the JVM, which would flatter the ratio. */
    static void compare(double size, int repeats, Report report) {
        Site site = new Site(SHARE * size);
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
                "Live tiles of " + PIXELS + " x " + PIXELS + " over " + Report.count(site.sampleCount())
                        + " samples, in a warmed JVM",
                "First tile, seconds",
                "Later tiles, seconds",
                "Share of the first");
        report.row(first, warm, warm / first);
    }

    private static double[] secondsPerTile(Site site, long seed) {
        SimpleFeatureCollection layer = site.layer(seed);
        double[] seconds = new double[ACROSS * ACROSS];
        for (int tile = 0; tile < seconds.length; tile++) {
            Expression style = styleOver(boxOf(tile, site.box()));
            long start = System.nanoTime();
            Objects.requireNonNull(style.evaluate(layer, GridCoverage2D.class));
            seconds[tile] = Stopwatch.secondsSince(start);
        }
        return seconds;
    }

    private static ReferencedEnvelope boxOf(int tile, ReferencedEnvelope map) {
        double side = map.getWidth() / ACROSS;
        double west = map.getMinX() + side * (tile % ACROSS);
        double south = map.getMinY() + side * Math.floorDiv(tile, ACROSS);
        return new ReferencedEnvelope(west, west + side, south, south + side, map.getCoordinateReferenceSystem());
    }

    private static Expression styleOver(ReferencedEnvelope box) {
        List<Expression> parameters = List.of(
                parameter("data"),
                parameter("valueAttr", "z"),
                parameter("outputBBOX", box),
                parameter("outputWidth", PIXELS),
                parameter("outputHeight", PIXELS));
        return new ProcessFunctionFactory().function(new NameImpl("shepard", "ReconstructDem"), parameters, null);
    }

    private static Expression parameter(Object... nameAndValue) {
        return FILTERS.function(
                "parameter", Stream.of(nameAndValue).map(FILTERS::literal).toArray(Expression[]::new));
    }
}
