package org.geoshepard.wps;

import java.util.List;
import org.geoshepard.core.Job;
import org.geoshepard.core.drainage.Drainage;
import org.geoshepard.core.drainage.StreamLink;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.feature.ResultLayer;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Output;
import org.geoshepard.wps.internal.process.PositionalCall;
import org.geoshepard.wps.internal.process.ProcessDefinition;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;

/** {@code shepard:Streams}. */
public final class Streams {
    static final ProcessDefinition<SimpleFeatureCollection> DEFINITION = ProcessDefinition.named("Streams", "Streams")
            .description("Extracts the stream network of an unconditioned DEM, as connected lines that run downstream.")
            .inputs(TerrainInputs.DEM, TerrainInputs.THRESHOLD, TerrainInputs.Z_FACTOR)
            .group(TerrainInputs.GROUP)
            .returning(
                    Output.features(
                            "A line per link, with id, downstream, strahler, shreve, length_m, slope and area_km2."),
                    Streams::run);

    private static SimpleFeatureCollection run(Arguments arguments, Job job) {
        InputRaster raster = TerrainInputs.demForRouting(arguments, job);
        Drainage drainage = Drainage.of(TerrainInputs.scaled(raster, arguments, job), job.part(0.1, 0.7));
        List<StreamLink> links = drainage.streams(
                TerrainInputs.streamArea(arguments, drainage, job), job.part("Tracing streams", 0.7, 1));
        return new ResultLayer<StreamLink>("streams", raster.crs())
                .with("geom", LineString.class, StreamLink::line)
                .with("id", Integer.class, StreamLink::id)
                .with("downstream", Integer.class, link -> link.downstream() == 0 ? null : link.downstream())
                .with("strahler", Integer.class, StreamLink::strahler)
                .with("shreve", Integer.class, StreamLink::shreve)
                .with("length_m", Double.class, StreamLink::length)
                .with("slope", Double.class, StreamLink::slope)
                .with("area_km2", Double.class, link -> link.area() / TerrainInputs.SQUARE_METRES_PER_KM2)
                .of(links);
    }

    /** The positional form of the process, with the inputs of release 0.1.0. */
    public SimpleFeatureCollection execute(
            @Nullable GridCoverage2D dem,
            @Nullable String threshold,
            @Nullable String zFactor,
            @Nullable ProgressListener listener) {
        return new PositionalCall()
                .with(TerrainInputs.DEM, dem)
                .with(TerrainInputs.THRESHOLD, threshold)
                .with(TerrainInputs.Z_FACTOR, zFactor)
                .execute(DEFINITION, listener);
    }
}
