package org.geoshepard.wps;

import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.Voids;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.grid.GridInputs;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Output;
import org.geoshepard.wps.internal.process.PositionalCall;
import org.geoshepard.wps.internal.process.ProcessDefinition;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geoshepard.wps.internal.terrain.RasterSamples;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;

/** {@code shepard:FillVoids}. */
public final class FillVoids {
    static final ProcessDefinition<GridCoverage2D> DEFINITION = ProcessDefinition.named(
                    "FillVoids", "Fill the voids of a DEM")
            .description("Interpolates the NoData cells, continuing the slopes around them with no step at the edge."
                    + " Other cells are unchanged.")
            .inputs(
                    TerrainInputs.DEM.help("The elevations, with NoData in the voids."),
                    RasterSamples.METHOD,
                    GridInputs.MAX_DISTANCE.help(
                            "Only cells within this many metres of a cell with a value are filled."))
            .group(TerrainInputs.GROUP)
            .returning(Output.raster("The DEM on its own grid, as 32-bit floats."), FillVoids::run);

    private static GridCoverage2D run(Arguments arguments, Job job) {
        Method method = arguments.get(RasterSamples.METHOD);
        InputRaster raster = TerrainInputs.dem(arguments, job);
        raster.requireValues();
        Voids voids = Voids.in(raster.grid());
        if (voids.count() == 0) {
            job.note(
                    "dem has no voids, and is returned unchanged. If it should have some, give their value as noData.");
            return Coverages.of("dem", raster.grid(), raster.heightCrs(), method.toString());
        }

        Job reading = job.part("Reading samples", 0.1, 0.2);
        SampleLayer data = RasterSamples.of(raster, voids.surroundings(reading.part(0, 0.5)), reading.part(0.5, 1));
        Locator toSpace = data.workingCrs().from(raster.crs());
        Locator footprint =
                arguments.get(GridInputs.MAX_DISTANCE).map(data::withinDistance).orElse(Locator.IDENTITY);
        Method aimed = voids.aim(method, data.samples(), toSpace.andThen(footprint));
        Surface surface = data.fit(aimed, job.part("Fitting", 0.2, 0.7));
        Grid filled = voids.filledFrom(
                surface, data.workingCrs().space(), toSpace, footprint, job.part("Filling the voids", 0.7, 1));
        int count = voids.count() - Voids.in(filled).count();
        job.count("cellsFilled", count);
        job.note("Filled %,d of %,d NoData cells.", count, voids.count());
        return Coverages.of("dem", filled, raster.heightCrs(), surface.method());
    }

    /** The positional form of the process, with the inputs of release 0.1.0. */
    public GridCoverage2D execute(
            @Nullable GridCoverage2D dem,
            @Nullable String method,
            @Nullable String maxDistance,
            @Nullable ProgressListener listener) {
        return new PositionalCall()
                .with(TerrainInputs.DEM, dem)
                .with(RasterSamples.METHOD, method)
                .with(GridInputs.MAX_DISTANCE, maxDistance)
                .execute(DEFINITION, listener);
    }
}
