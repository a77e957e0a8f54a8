package org.geoshepard.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geoshepard.bench.data.Csv;
import org.geoshepard.bench.data.Distribution;
import org.geoshepard.bench.data.Site;
import org.geoshepard.bench.data.Terrain;
import org.geoshepard.core.grid.GridSpec;
import org.geotools.coverage.grid.GridCoverage2D;

/** Interpolates samples of rough terrain to a DEM. */
record DemWorkload(Site site, Distribution distribution) implements Workload {

    /** Tells GDAL which columns are coordinates. */
    private static final String LAYER = """
            <OGRVRTDataSource><OGRVRTLayer name="points">
              <SrcDataSource>points.csv</SrcDataSource>
              <GeometryField encoding="PointFromColumns" x="x" y="y" z="z"/>
              <Field name="z" type="Real"/>
            </OGRVRTLayer></OGRVRTDataSource>
            """;

    @Override
    public String title() {
        return Report.count(site.sampleCount()) + " points, " + distribution + ", to "
                + Rasters.sizeOf(site.demCells());
    }

    @Override
    public void write(Path folder) throws IOException {
        Csv.write(folder.resolve("points.csv"), "x,y,z", site.survey(distribution, 1), 2);
        Files.writeString(folder.resolve("points.vrt"), LAYER);
    }

    @Override
    public String arguments() {
        return "reconstruct-dem --data points.csv --source-crs " + Site.CRS_CODE
                + withBounds(" --output-bbox %1$s,%3$s,%2$s,%4$s --cell-size %5$s", 0);
    }

    @Override
    public List<Program> peers() {
        String region = withBounds("-R%s/%s/%s/%s -I%s", 0.5);
        String target = withBounds(
                "-TARGET_USER_XMIN %s -TARGET_USER_XMAX %s -TARGET_USER_YMIN %s -TARGET_USER_YMAX %s -TARGET_USER_SIZE %s",
                0.5);
        return List.of(
                Program.of(
                        "gmt blockmean | gmt surface -T0",
                        "gmt blockmean points.csv -h1 " + region + " | gmt surface " + region + " -T0 -Gresult.nc",
                        "result.nc"),
                gdalGrid("invdistnn:radius=80:max_points=12"),
                gdalGrid("linear"),
                Program.of(
                                "saga_cmd grid_spline 4",
                                "saga_cmd grid_spline 4 -SHAPES points.shp -FIELD z " + target
                                        + " -TARGET_OUT_GRID result.sdat",
                                "result.sdat")
                        .after("ogr2ogr -overwrite points.shp points.vrt"));
    }

    private Program gdalGrid(String algorithm) {
        String grid = withBounds(" -txe %s %s -tye %4$s %3$s -tr %5$s %5$s", 0);
        return Program.of(
                "gdal_grid -a " + algorithm,
                "gdal_grid -a " + algorithm + grid + " -ot Float32 points.vrt result.tif",
                "result.tif");
    }

    /** Fills a template with west, east, south, north and the cell size. An inset of 0.5 gives cell centres. */
    private String withBounds(String template, double insetInCells) {
        GridSpec cells = site.demCells();
        double inset = insetInCells * cells.cellWidth();
        return template.formatted(
                cells.west() + inset,
                cells.east() - inset,
                cells.south() + inset,
                cells.north() - inset,
                cells.cellWidth());
    }

    @Override
    public String scoreName() {
        return "RMSE, m";
    }

    @Override
    public double score(GridCoverage2D result) {
        return Rasters.rmse(result, site.demCells(), Terrain::at);
    }
}
