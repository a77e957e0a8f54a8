package org.geoshepard.wps;

import java.util.List;
import java.util.Optional;
import org.geoshepard.core.Job;
import org.geoshepard.core.drainage.Drainage;
import org.geoshepard.core.drainage.Watershed;
import org.geoshepard.core.terrain.Dem;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.feature.ResultLayer;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.Output;
import org.geoshepard.wps.internal.parameter.ValueType;
import org.geoshepard.wps.internal.process.PositionalCall;
import org.geoshepard.wps.internal.process.ProcessDefinition;
import org.geoshepard.wps.internal.terrain.DemShapes;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;

/** {@code shepard:Watersheds}. */
public final class Watersheds {
    /** The default snap distance in cells: about the positional error of a click or of a mapped stream. */
    private static final int SNAP_CELLS = 3;

    private static final Input<Optional<SimpleFeatureCollection>> OUTLETS = Input.of(
                    "outlets", "Outlets", ValueType.FEATURES)
            .help("Pour points on streams.")
            .optional("the end of every stream link");

    private static final Input<Optional<Double>> SNAP_DISTANCE = Input.of(
                    "snapDistance", "Snap distance", ValueType.NON_NEGATIVE)
            .unit("m")
            .help("How many metres an outlet may move to reach a stream. 0 keeps it in its cell.")
            .optional(SNAP_CELLS + " cells");

    static final ProcessDefinition<SimpleFeatureCollection> DEFINITION = ProcessDefinition.named(
                    "Watersheds", "Watersheds")
            .description(
                    "Delineates the area that drains to each outlet, or to each stream link, as polygons that do not overlap.")
            .inputs(TerrainInputs.DEM, OUTLETS, SNAP_DISTANCE, TerrainInputs.THRESHOLD.scope("Without outlets."))
            .group(TerrainInputs.GROUP)
            .returning(
                    Output.features(
                            "A polygon per watershed, with id, downstream, area_km2, total_km2, outlet_x and outlet_y."),
                    Watersheds::run);

    private static SimpleFeatureCollection run(Arguments arguments, Job job) {
        InputRaster raster = TerrainInputs.demForRouting(arguments, job);
        Optional<List<Coordinate>> outlets = arguments
                .get(OUTLETS)
                .map(layer -> DemShapes.read(
                        OUTLETS.name(), layer, Point.class, raster, job.part("Reading outlets", 0.1, 0.1)))
                .map(points -> points.stream().map(Point::getCoordinate).toList());
        Dem dem = raster.asDem(job);
        Drainage drainage = Drainage.of(dem, job.part(0.1, 0.6));

        Job work = job.part("Delineating watersheds", 0.6, 1);
        List<Watershed> watersheds = outlets.isEmpty()
                ? drainage.watersheds(TerrainInputs.streamArea(arguments, drainage, job), work)
                : drainage.watersheds(
                        outlets.get(), arguments.get(SNAP_DISTANCE).orElse(SNAP_CELLS * cellSide(dem)), work);
        return layerOf(watersheds, raster.crs());
    }

    private static double cellSide(Dem dem) {
        int middle = dem.grid().spec().height() / 2;
        return Math.max(dem.sizes().width(middle), dem.sizes().height(middle));
    }

    private static SimpleFeatureCollection layerOf(List<Watershed> watersheds, CoordinateReferenceSystem crs) {
        return new ResultLayer<Watershed>("watersheds", crs)
                .with("geom", MultiPolygon.class, Watershed::shape)
                .with("id", Integer.class, Watershed::id)
                .with("downstream", Integer.class, basin -> basin.downstream() == 0 ? null : basin.downstream())
                .with("area_km2", Double.class, basin -> basin.area() / TerrainInputs.SQUARE_METRES_PER_KM2)
                .with("total_km2", Double.class, basin -> basin.totalArea() / TerrainInputs.SQUARE_METRES_PER_KM2)
                .with("outlet_x", Double.class, basin -> basin.outlet() == null ? null : basin.outlet().x)
                .with("outlet_y", Double.class, basin -> basin.outlet() == null ? null : basin.outlet().y)
                .of(watersheds);
    }

    /** The positional form of the process, with the inputs of release 0.1.0. */
    public SimpleFeatureCollection execute(
            @Nullable GridCoverage2D dem,
            @Nullable SimpleFeatureCollection outlets,
            @Nullable String snapDistance,
            @Nullable String threshold,
            @Nullable ProgressListener listener) {
        return new PositionalCall()
                .with(TerrainInputs.DEM, dem)
                .with(OUTLETS, outlets)
                .with(SNAP_DISTANCE, snapDistance)
                .with(TerrainInputs.THRESHOLD, threshold)
                .execute(DEFINITION, listener);
    }
}
