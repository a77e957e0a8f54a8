package org.geoshepard.wps;

import java.util.OptionalDouble;
import org.geoshepard.core.Job;
import org.geoshepard.core.drainage.Drainage;
import org.geoshepard.core.drainage.Routing;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.parameter.Choices;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.parameter.OneOf;
import org.geoshepard.wps.internal.runtime.Execution;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;

/** {@code shepard:DrainageIndex}. */
@DescribeProcess(
        title = "Drainage index",
        description = "Makes an index of wetness, stream power, erosion or height above streams from a raw DEM.")
public final class DrainageIndex {

    private enum Index {
        TWI,
        SPI,
        LS,
        HAND
    }

    @DescribeResult(name = "result", description = "The index, as 32-bit floats.")
    public GridCoverage2D execute(
            @DescribeParameter(name = "dem", description = TerrainInputs.DEM) @Nullable GridCoverage2D dem,
            @DescribeParameter(
                            name = "index",
                            description =
                                    "twi (topographic wetness), spi (stream power), ls (the LS factor of soil loss) or hand (height above nearest drainage). Default: twi.",
                            min = 0)
                    @OneOf(Index.class)
                    @Nullable
                    String index,
            @DescribeParameter(name = "threshold", description = "For hand. " + TerrainInputs.THRESHOLD, min = 0)
                    @Nullable
                    String threshold,
            @DescribeParameter(
                            name = "routing",
                            description = "For twi, spi and ls: d8, dinf or mfd. Default: mfd.",
                            min = 0)
                    @OneOf(Routing.class)
                    @Nullable
                    String routing,
            @DescribeParameter(
                            name = "zFactor",
                            description = "For twi, spi and ls. " + TerrainInputs.Z_FACTOR,
                            min = 0)
                    @Nullable
                    String zFactor,
            @Nullable ProgressListener listener) {
        return Execution.run(listener, job -> {
            Index wanted = Choices.of("index", index, Index.class).orElse(Index.TWI);
            Routing route = Choices.of("routing", routing, Routing.class).orElse(Routing.MFD);
            OptionalDouble least = Numbers.positive("threshold", threshold);
            OptionalDouble factor = Numbers.positive("zFactor", zFactor);
            InputRaster raster = TerrainInputs.dem(dem, job);
            Drainage drainage = Drainage.of(
                    wanted == Index.HAND ? raster.asDem(job) : TerrainInputs.scaled(raster, factor, job),
                    job.part(0.1, 0.5));
            Job work = job.part("Working out the index", 0.5, 1);
            Grid grid = switch (wanted) {
                case TWI -> drainage.wetness(route, work);
                case SPI -> drainage.streamPower(route, work);
                case LS -> drainage.lengthSlope(route, work);
                case HAND -> drainage.heightAboveDrainage(TerrainInputs.streamArea(least, drainage, job), work);
            };
            return Coverages.of(Choices.nameOf(wanted), grid, raster.crs(), Choices.nameOf(wanted));
        });
    }
}
