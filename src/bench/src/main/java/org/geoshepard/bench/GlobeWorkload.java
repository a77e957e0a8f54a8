package org.geoshepard.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.geoshepard.bench.data.Csv;
import org.geoshepard.core.grid.GridSpec;
import org.geotools.coverage.grid.GridCoverage2D;
import org.locationtech.jts.geom.Coordinate;

/** Interpolates stations of a smooth field to a global grid. At size 1: 200,000 stations and quarter-degree cells. */
record GlobeWorkload(double size) implements Workload {

    private static double field(double longitude, double latitude) {
        double fromAxis = Math.cos(Math.toRadians(latitude));
        double x = fromAxis * Math.cos(Math.toRadians(longitude));
        double y = fromAxis * Math.sin(Math.toRadians(longitude));
        double z = Math.sin(Math.toRadians(latitude));
        return 50 * Math.sin(8 * x + 7 * y - 9 * z) + 50 * Math.cos(10 * x - 4 * z) * Math.sin(9 * y + 1);
    }

    private long count() {
        return Math.round(2e5 * size);
    }

    private GridSpec cells() {
        int rows = (int) Math.round(720 * Math.sqrt(size));
        return new GridSpec(-180, 90, 180.0 / rows, 180.0 / rows, 2 * rows, rows);
    }

    @Override
    public String title() {
        return Report.count(count()) + " stations on the globe to " + Rasters.sizeOf(cells());
    }

    @Override
    public void write(Path folder) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        Stream<Coordinate> stations = Stream.generate(() -> {
            double longitude = random.nextDouble(-180, 180);
            double latitude = Math.toDegrees(Math.asin(random.nextDouble(-1, 1)));
            return new Coordinate(longitude, latitude, field(longitude, latitude));
        });
        Csv.write(folder.resolve("stations.csv"), "lon,lat,value", stations.limit(count()), 6);
    }

    @Override
    public String arguments() {
        return "spherical-shepard --data stations.csv --value-attr value --output-width " + cells().width()
                + " --output-height " + cells().height();
    }

    @Override
    public List<Program> peers() {
        String grid = " -Rd -r -I" + cells().width() + "+n/" + cells().height() + "+n";
        return Stream.of("gmt sphinterpolate -Q1", "gmt sphinterpolate -Q0")
                .map(call -> Program.of(call, call + " stations.csv -h1" + grid + " -Gresult.nc", "result.nc"))
                .toList();
    }

    @Override
    public String scoreName() {
        return "RMSE";
    }

    @Override
    public double score(GridCoverage2D result) {
        return Rasters.rmse(result, cells(), GlobeWorkload::field);
    }
}
