package org.geoshepard.bench;

import java.util.Map;
import java.util.Objects;
import org.geoshepard.bench.data.Site;
import org.geoshepard.bench.data.Spread;
import org.geoshepard.wps.ShepardProcessFactory;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.process.vector.BarnesSurfaceProcess;

/** {@code ReconstructDem} beside the gridder that comes with GeoServer, both as processes in a warmed JVM. */
final class Barnes {

    /** Barnes weighs every sample at every cell, so its case is this share of the DEM workload. */
    private static final double SHARE = 0.004;

    private static final double LEAST_SIZE = 1e-4;

    /** Barnes has no default for its scale. These are tried, in mean distances between samples. */
    private static final double[] SCALES = {1, 2, 4};

    private Barnes() {}

    static void compare(double size, Stopwatch stopwatch, Report report) {
        Site site = new Site(Math.max(LEAST_SIZE, SHARE * size));
        DemWorkload workload = new DemWorkload(site, Spread.EVEN);
        SimpleFeatureCollection layer = site.layer(1);
        report.table(
                workload.title() + ", in a warmed JVM",
                "Process",
                "Seconds",
                "Heap growth, MB",
                workload.measure(),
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
