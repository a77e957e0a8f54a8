package org.geoshepard.wps;

import org.geoshepard.core.Job;
import org.geoshepard.core.drainage.Drainage;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.parameter.Choices;
import org.geoshepard.wps.internal.parameter.OneOf;
import org.geoshepard.wps.internal.runtime.Execution;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;

/** {@code shepard:FlowDirection}. */
@DescribeProcess(
        title = "Flow direction",
        description = "Finds the way that water leaves each cell of a raw DEM, across its depressions and flats.")
public final class FlowDirection {

    /** The routings that give a cell one direction. */
    private enum Single {
        D8,
        DINF
    }

    @DescribeResult(name = "result", description = "Integer codes for d8, and 32-bit floats for dinf.")
    public GridCoverage2D execute(
            @DescribeParameter(name = "dem", description = TerrainInputs.DEM) @Nullable GridCoverage2D dem,
            @DescribeParameter(
                            name = "routing",
                            description =
                                    "d8 gives ESRI codes: 1 east, 2 south-east and so on to 128. dinf gives radians anticlockwise from east. Default: d8.",
                            min = 0)
                    @OneOf(Single.class)
                    @Nullable
                    String routing,
            @Nullable ProgressListener listener) {
        return Execution.run(listener, job -> {
            Single wanted = Choices.of("routing", routing, Single.class).orElse(Single.D8);
            InputRaster raster = TerrainInputs.dem(dem, job);
            Drainage drainage = Drainage.of(raster.asDem(job), job.part(0.1, 0.9));
            Job work = job.part("Coding directions", 0.9, 1);
            return wanted == Single.D8
                    ? Coverages.of("direction", drainage.directions(work), raster.crs(), Choices.nameOf(wanted))
                    : Coverages.of("direction", drainage.angles(work), raster.crs(), Choices.nameOf(wanted));
        });
    }
}
