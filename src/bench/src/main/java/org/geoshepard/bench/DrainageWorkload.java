package org.geoshepard.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.geoshepard.bench.data.Site;
import org.geotools.coverage.grid.GridCoverage2D;

/**
 * D8 flow accumulation of a raw DEM. Each program treats depressions and flats in its own way, so there is no true
 * answer, and the largest contributing area only shows whether they broadly agree.
 */
record DrainageWorkload(Site site) implements Workload {

    @Override
    public String title() {
        return "A raw DEM of " + Rasters.sizeOf(site.rawCells()) + " to D8 accumulation";
    }

    @Override
    public void write(Path folder) throws IOException {
        Rasters.writeUncompressed(site.rawDem(), site.box(), folder.resolve("terrain.tif"));
    }

    @Override
    public String arguments() {
        return "flow-accumulation --dem terrain.tif";
    }

    @Override
    public List<Program> peers() {
        return List.of(
                Program.of("r.watershed -s -a, with import and export", """
                        grass --tmp-location terrain.tif --exec sh -ec '
                          r.in.gdal input=terrain.tif output=dem
                          g.region raster=dem
                          r.watershed -s -a elevation=dem accumulation=flow
                          r.out.gdal -f -c input=flow output=result.tif type=Float32'
                        """, "result.tif"),
                Program.of("saga_cmd ta_preprocessor 5, ta_hydrology 0", """
                        saga_cmd ta_preprocessor 5 -ELEV terrain.tif -FILLED filled.sdat -MINSLOPE 0.01
                        saga_cmd ta_hydrology 0 -ELEVATION filled.sdat -METHOD 0 -FLOW_UNIT 0 -FLOW result.sdat
                        """, "result.sdat"));
    }

    @Override
    public String scoreName() {
        return "Largest catchment, cells";
    }

    @Override
    public double score(GridCoverage2D result) {
        return Rasters.max(result);
    }
}
