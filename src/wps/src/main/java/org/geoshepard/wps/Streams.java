package org.geoshepard.wps;

import java.util.OptionalDouble;
import org.geoshepard.core.drainage.Drainage;
import org.geoshepard.core.drainage.StreamLink;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.feature.ResultLayer;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.runtime.Execution;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;

/** {@code shepard:Streams}. */
@DescribeProcess(
        title = "Streams",
        description = "Traces the stream network of a raw DEM, as connected lines that run downstream.")
public final class Streams {

    @DescribeResult(
            name = "result",
            description = "A line per link, with id, downstream, strahler, shreve, length_m, slope and area_km2.")
    public SimpleFeatureCollection execute(
            @DescribeParameter(name = "dem", description = TerrainInputs.DEM) @Nullable GridCoverage2D dem,
            @DescribeParameter(name = "threshold", description = TerrainInputs.THRESHOLD, min = 0) @Nullable
                    String threshold,
            @DescribeParameter(name = "zFactor", description = TerrainInputs.Z_FACTOR, min = 0) @Nullable
                    String zFactor,
            @Nullable ProgressListener listener) {
        return Execution.run(listener, job -> {
            OptionalDouble least = Numbers.positive("threshold", threshold);
            OptionalDouble factor = Numbers.positive("zFactor", zFactor);
            InputRaster raster = TerrainInputs.dem(dem, job);
            Drainage drainage = Drainage.of(TerrainInputs.scaled(raster, factor, job), job.part(0.1, 0.7));
            return new ResultLayer<StreamLink>("streams", raster.crs())
                    .with("geom", LineString.class, StreamLink::line)
                    .with("id", Integer.class, StreamLink::id)
                    .with("downstream", Integer.class, link -> link.downstream() == 0 ? null : link.downstream())
                    .with("strahler", Integer.class, StreamLink::strahler)
                    .with("shreve", Integer.class, StreamLink::shreve)
                    .with("length_m", Double.class, StreamLink::length)
                    .with("slope", Double.class, StreamLink::slope)
                    .with("area_km2", Double.class, link -> link.area() / TerrainInputs.SQUARE_METRES_PER_KM2)
                    .of(drainage.streams(
                            TerrainInputs.streamArea(least, drainage, job), job.part("Tracing streams", 0.7, 1)));
        });
    }
}
