package org.geoshepard.bench;

import java.util.Map;
import java.util.Objects;
import org.geoshepard.bench.data.Distribution;
import org.geoshepard.bench.data.Site;
import org.geoshepard.wps.ShepardProcessFactory;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.process.vector.BarnesSurfaceProcess;

/** {@code ReconstructDem} against GeoServer's own interpolator, both as processes in a warmed JVM. */
final class BarnesBenchmark {

    /** Barnes weights every sample at every cell, so it runs on this fraction of the DEM workload: 4,000 samples. */
    private static final double SIZE_FACTOR = 0.004;

    private static final double MIN_SIZE = 1e-4;

    /** Barnes has no default length scale, so these multiples of the mean sample spacing are tried. */
    private static final double[] SCALES = {1, 2, 4};

    private BarnesBenchmark() {}

    static void compare(double size, Stopwatch stopwatch, Report report) {
        Site site = new Site(Math.max(MIN_SIZE, SIZE_FACTOR * size));
        DemWorkload workload = new DemWorkload(site, Distribution.EVEN);
        SimpleFeatureCollection layer = site.layer(1);
        report.table(
                workload.title() + ", in a warmed JVM",
                "Process",
                "Seconds",
                "Heap growth, MB",
                workload.scoreName(),
                "Time ratio");
        Stopwatch.Timed<GridCoverage2D> ours = stopwatch.time(() -> reconstruct(layer, site));
        report.row("`shepard:ReconstructDem`", ours.seconds(), ours.megabytes(), workload.score(ours.result()), 1.0);
        for (double scale : SCALES) {
            double metres = Math.rint(scale * site.side() / Math.sqrt(site.sampleCount()));
            Stopwatch.Timed<GridCoverage2D> theirs = stopwatch.time(() -> barnes(layer, site, metres));
            report.row(
                    "`vec:BarnesSurface`, scale " + (int) metres,
                    theirs.seconds(),
                    theirs.megabytes(),
                    workload.score(theirs.result()),
                    theirs.seconds() / ours.seconds());
        }
    }

    private static GridCoverage2D reconstruct(SimpleFeatureCollection layer, Site site) {
        Map<String, Object> inputs = Map.of(
                "data",
                layer,
                "valueAttr",
                "z",
                "outputBBOX",
                site.box(),
                "cellSize",
                site.demCells().cellWidth());
        return (GridCoverage2D) Objects.requireNonNull(new ShepardProcessFactory()
                .create(new NameImpl("shepard", "ReconstructDem"))
                .execute(inputs, null)
                .get("result"));
    }

    /** Every input that has a default keeps it. */
    private static GridCoverage2D barnes(SimpleFeatureCollection layer, Site site, double scale) {
        int side = site.demCells().width();
        return new BarnesSurfaceProcess()
                .execute(
                        layer,
                        "z",
                        null,
                        scale,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        site.box(),
                        side,
                        side,
                        null);
    }
}
