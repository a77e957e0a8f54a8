package org.geoshepard.wps;

import org.geoshepard.core.Job;
import org.geoshepard.core.drainage.Conditioning;
import org.geoshepard.core.terrain.Dem;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.parameter.Choices;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.parameter.OneOf;
import org.geoshepard.wps.internal.runtime.Execution;
import org.geoshepard.wps.internal.terrain.DemShapes;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;

/** {@code shepard:ConditionDem}. */
@DescribeProcess(
        title = "Condition a DEM",
        description =
                "Fills or breaches depressions, so that every cell drains to an edge or to NoData, and burns in mapped streams.")
public final class ConditionDem {

    @DescribeResult(name = "result", description = "The conditioned DEM, as 32-bit floats.")
    public GridCoverage2D execute(
            @DescribeParameter(name = "dem", description = TerrainInputs.DEM) @Nullable GridCoverage2D dem,
            @DescribeParameter(
                            name = "mode",
                            description =
                                    "fill raises depressions to their spill level, and breach cuts the cheapest way out of them. Default: fill.",
                            min = 0)
                    @OneOf(Conditioning.class)
                    @Nullable
                    String mode,
            @DescribeParameter(
                            name = "streams",
                            description =
                                    "Lines to burn in, drawn in either direction. Each network of them is made to run down to its lowest end. Default: none.",
                            min = 0)
                    @Nullable
                    SimpleFeatureCollection streams,
            @DescribeParameter(
                            name = "burnDepth",
                            description =
                                    "How far a burnt stream lies below its lowest bank, in the unit of the heights. Default: 1.",
                            min = 0)
                    @Nullable
                    String burnDepth,
            @Nullable ProgressListener listener) {
        return Execution.run(listener, job -> {
            Conditioning conditioning =
                    Choices.of("mode", mode, Conditioning.class).orElse(Conditioning.FILL);
            double depth = Numbers.notNegative("burnDepth", burnDepth).orElse(1);
            InputRaster raster = TerrainInputs.dem(dem, job);
            Job work = job.part("Conditioning", 0.1, 1);
            Dem raw = raster.asDem(job);
            Dem conditioned = streams == null
                    ? conditioning.apply(raw, work)
                    : conditioning.apply(
                            raw, DemShapes.read("streams", streams, LineString.class, raster, work), depth, work);
            reportChanges(raw.grid().cells(), conditioned.grid().cells(), job);
            return Coverages.of("dem", conditioned.grid(), raster.crs(), Choices.nameOf(conditioning));
        });
    }

    private static void reportChanges(float[] before, float[] after, Job job) {
        int raised = 0;
        int lowered = 0;
        for (int cell = 0; cell < before.length; cell++) {
            raised += after[cell] > before[cell] ? 1 : 0;
            lowered += after[cell] < before[cell] ? 1 : 0;
        }
        job.note("Raised %,d cells and lowered %,d.", raised, lowered);
    }
}
