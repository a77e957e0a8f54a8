package org.geoshepard.wps;

import java.util.List;
import java.util.OptionalDouble;
import org.geoshepard.core.Job;
import org.geoshepard.core.drainage.Drainage;
import org.geoshepard.core.drainage.Watershed;
import org.geoshepard.core.terrain.Dem;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.feature.ResultLayer;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.runtime.Execution;
import org.geoshepard.wps.internal.terrain.DemShapes;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;

/** {@code shepard:Watersheds}. */
@DescribeProcess(
        title = "Watersheds",
        description =
                "Outlines the ground that drains to each outlet, or to each stream link, as polygons that do not overlap.")
public final class Watersheds {

    /** How many cells an outlet may move by default: about the error of a click or of a mapped stream. */
    private static final int SNAP_CELLS = 3;

    @DescribeResult(
            name = "result",
            description = "A polygon per watershed, with id, downstream, area_km2, total_km2, outlet_x and outlet_y.")
    public SimpleFeatureCollection execute(
            @DescribeParameter(name = "dem", description = TerrainInputs.DEM) @Nullable GridCoverage2D dem,
            @DescribeParameter(
                            name = "outlets",
                            description = "Points on streams. Default: the end of every stream link.",
                            min = 0)
                    @Nullable
                    SimpleFeatureCollection outlets,
            @DescribeParameter(
                            name = "snapDistance",
                            description =
                                    "How many metres an outlet may move to reach a stream. 0 keeps it in its cell. Default: three cells.",
                            min = 0)
                    @Nullable
                    String snapDistance,
            @DescribeParameter(name = "threshold", description = "Without outlets. " + TerrainInputs.THRESHOLD, min = 0)
                    @Nullable
                    String threshold,
            @Nullable ProgressListener listener) {
        return Execution.run(listener, job -> {
            OptionalDouble snap = Numbers.notNegative("snapDistance", snapDistance);
            OptionalDouble least = Numbers.positive("threshold", threshold);
            InputRaster raster = TerrainInputs.dem(dem, job);
            List<Coordinate> places = outlets == null
                    ? List.of()
                    : DemShapes.read("outlets", outlets, Point.class, raster, job.part("Reading outlets", 0.1, 0.1))
                            .stream()
                            .map(Point::getCoordinate)
                            .toList();
            Dem raw = raster.asDem(job);
            Drainage drainage = Drainage.of(raw, job.part(0.1, 0.6));
            Job work = job.part("Outlining watersheds", 0.6, 1);
            return layerOf(
                    outlets == null
                            ? drainage.watersheds(TerrainInputs.streamArea(least, drainage, job), work)
                            : drainage.watersheds(places, snap.orElse(SNAP_CELLS * cellSide(raw)), work),
                    raster.crs());
        });
    }

    private static double cellSide(Dem dem) {
        int middle = dem.grid().spec().height() / 2;
        return Math.max(dem.sizes().width(middle), dem.sizes().height(middle));
    }

    private static SimpleFeatureCollection layerOf(List<Watershed> watersheds, CoordinateReferenceSystem crs) {
        return new ResultLayer<Watershed>("watersheds", crs)
                .with("geom", MultiPolygon.class, Watershed::shape)
                .with("id", Integer.class, Watershed::id)
                .with("downstream", Integer.class, shed -> shed.downstream() == 0 ? null : shed.downstream())
                .with("area_km2", Double.class, shed -> shed.area() / TerrainInputs.SQUARE_METRES_PER_KM2)
                .with("total_km2", Double.class, shed -> shed.totalArea() / TerrainInputs.SQUARE_METRES_PER_KM2)
                .with("outlet_x", Double.class, shed -> shed.outlet() == null ? null : shed.outlet().x)
                .with("outlet_y", Double.class, shed -> shed.outlet() == null ? null : shed.outlet().y)
                .of(watersheds);
    }
}
