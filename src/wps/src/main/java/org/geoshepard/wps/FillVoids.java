package org.geoshepard.wps;

import java.util.OptionalDouble;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.Voids;
import org.geoshepard.core.surface.Footprints;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.runtime.Execution;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geoshepard.wps.internal.terrain.RasterSamples;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;

/** {@code shepard:FillVoids}. */
@DescribeProcess(
        title = "Fill the voids of a DEM",
        description = "Gives the NoData cells values that carry on the slopes round them, with no step at the rim."
                + " Cells that have a value keep it.")
public final class FillVoids {

    @DescribeResult(name = "result", description = "The DEM on its own grid, as 32-bit floats.")
    public GridCoverage2D execute(
            @DescribeParameter(name = "dem", description = "The elevations, with NoData in the voids.") @Nullable
                    GridCoverage2D dem,
            @DescribeParameter(name = "method", description = RasterSamples.METHOD, min = 0) @Nullable String method,
            @DescribeParameter(
                            name = "maxDistance",
                            description =
                                    "Only cells within this many metres of one with a value are filled. Default: no limit.",
                            min = 0)
                    @Nullable
                    String maxDistance,
            @Nullable ProgressListener listener) {
        return Execution.run(listener, job -> {
            Method fitting = RasterSamples.method(method);
            OptionalDouble reach = Numbers.positive("maxDistance", maxDistance);
            InputRaster raster = TerrainInputs.heights(dem, job);
            raster.requireValues();
            Voids voids = Voids.in(raster.grid());
            if (voids.count() == 0) {
                job.note("dem has no voids, and is returned as it is. If it should have, check its NoData value.");
                return Coverages.of("dem", raster.grid(), raster.crs(), fitting.toString());
            }

            Job reading = job.part("Reading samples", 0.1, 0.2);
            SampleLayer survey =
                    RasterSamples.of(raster, voids.surroundings(reading.part(0, 0.5)), reading.part(0.5, 1));
            Locator toSpace = survey.ground().from(raster.crs());
            Locator footprint =
                    reach.isPresent() ? Footprints.near(survey.samples(), reach.getAsDouble()) : Locator.IDENTITY;
            Method aimed = voids.aim(fitting, survey.samples(), toSpace.andThen(footprint));
            Surface surface = survey.fit(aimed, job.part("Fitting", 0.2, 0.7));
            Grid filled = voids.filledFrom(
                    surface, survey.ground().space(), toSpace, footprint, job.part("Filling the voids", 0.7, 1));
            job.note(
                    "Filled %,d of %,d cells without a value.",
                    voids.count() - Voids.in(filled).count(), voids.count());
            return Coverages.of("dem", filled, raster.crs(), surface.method());
        });
    }
}
