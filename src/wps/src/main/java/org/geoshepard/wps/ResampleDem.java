package org.geoshepard.wps;

import java.util.Arrays;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.grid.GridInputs;
import org.geoshepard.wps.internal.grid.GridRequest;
import org.geoshepard.wps.internal.grid.OutputGrid;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Output;
import org.geoshepard.wps.internal.process.PositionalCall;
import org.geoshepard.wps.internal.process.ProcessDefinition;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.Reprojection;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geoshepard.wps.internal.terrain.RasterSamples;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;

/** {@code shepard:ResampleDem}. */
public final class ResampleDem {
    static final ProcessDefinition<GridCoverage2D> DEFINITION = ProcessDefinition.named("ResampleDem", "Resample a DEM")
            .description(
                    "Refines a coarse DEM, or warps it to another grid or CRS, by fitting a surface to its cell centres."
                            + " Voids are kept.")
            .inputs(TerrainInputs.DEM.help("The elevations."), RasterSamples.METHOD)
            .group(GridInputs.GROUP)
            .inputs(
                    GridInputs.boxDefaultingTo("the extent of the DEM"),
                    GridInputs.cellSizeDefaultingTo("half that of the DEM"))
            .group(TerrainInputs.GROUP)
            .returning(Output.raster("The DEM on the new grid, as 32-bit floats."), ResampleDem::run);

    private static GridCoverage2D run(Arguments arguments, Job job) {
        GridRequest request = GridRequest.of(arguments);
        InputRaster raster = TerrainInputs.dem(arguments, job);
        raster.requireValues();
        SampleLayer data = RasterSamples.of(raster, raster.grid(), job.part("Reading samples", 0.1, 0.2));
        GridSpec spec = raster.grid().spec();
        OutputGrid output = request.gridLike(data, spec.width(), spec.height(), job);

        double west = spec.west();
        double period = Crs.longitudePeriod(raster.crs());
        Locator locator = Reprojection.between(output.crs(), raster.crs())
                .andThen((x, y) -> Arrays.setAll(x, i -> Crs.wrap(x[i], west, period)))
                .andThen(raster.grid().footprint())
                .andThen(data.workingCrs().from(raster.crs()));
        Surface surface = data.fit(arguments.get(RasterSamples.METHOD).forCells(), job.part("Fitting", 0.2, 0.7));
        return output.fill("dem", surface, locator, data, job.part(0.7, 1));
    }

    /** The positional form of the process, with the inputs of release 0.1.0. */
    public GridCoverage2D execute(
            @Nullable GridCoverage2D dem,
            @Nullable String method,
            @Nullable ReferencedEnvelope outputBBOX,
            @Nullable String cellSize,
            @Nullable String outputWidth,
            @Nullable String outputHeight,
            @Nullable ProgressListener listener) {
        return new PositionalCall()
                .with(TerrainInputs.DEM, dem)
                .with(RasterSamples.METHOD, method)
                .grid(outputBBOX, cellSize, outputWidth, outputHeight)
                .execute(DEFINITION, listener);
    }
}
