package org.geoshepard.wps;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.grid.GridRequest;
import org.geoshepard.wps.internal.grid.OutputGrid;
import org.geoshepard.wps.internal.parameter.Inputs;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.Reprojection;
import org.geoshepard.wps.internal.runtime.Execution;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geoshepard.wps.internal.terrain.RasterSamples;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** {@code shepard:ResampleDem}. */
@DescribeProcess(
        title = "Resample a DEM",
        description =
                "Refines a coarse DEM, or moves it to another grid or CRS, by fitting a surface to the centres of its"
                        + " cells. Voids stay voids.")
public final class ResampleDem {

    @DescribeResult(name = "result", description = "The DEM on the new grid, as 32-bit floats.")
    public GridCoverage2D execute(
            @DescribeParameter(name = "dem", description = "The elevations.") @Nullable GridCoverage2D dem,
            @DescribeParameter(name = "method", description = RasterSamples.METHOD, min = 0) @Nullable String method,
            @DescribeParameter(
                            name = "outputBBOX",
                            description = Inputs.BOX + " Default: the extent of the DEM.",
                            min = 0)
                    @Nullable
                    ReferencedEnvelope outputBBOX,
            @DescribeParameter(
                            name = "cellSize",
                            description =
                                    "The side of a cell, in the units of the CRS of the result. The box grows east and south to fit. Default: half that of the DEM.",
                            min = 0)
                    @Nullable
                    String cellSize,
            @DescribeParameter(name = "outputWidth", description = Inputs.OUTPUT_WIDTH, min = 0) @Nullable
                    String outputWidth,
            @DescribeParameter(name = "outputHeight", description = Inputs.OUTPUT_HEIGHT, min = 0) @Nullable
                    String outputHeight,
            @Nullable ProgressListener listener) {
        return Execution.run(listener, job -> {
            Method fitting = RasterSamples.method(method);
            GridRequest request = GridRequest.of(outputBBOX, cellSize, outputWidth, outputHeight);
            InputRaster raster = TerrainInputs.heights(dem, job);
            raster.requireValues();
            SampleLayer survey = RasterSamples.of(raster, raster.grid(), job.part("Reading samples", 0.1, 0.2));
            OutputGrid layout =
                    halvingByDefault(request, raster).orBox(raster.extent()).layOut(survey, raster.extent(), job);

            double west = raster.grid().spec().west();
            double turn = Crs.fullTurn(raster.crs());
            Locator locator = Reprojection.between(layout.crs(), raster.crs())
                    .andThen((x, y) -> Arrays.setAll(x, i -> Crs.wrap(x[i], west, turn)))
                    .andThen(raster.grid().footprint())
                    .andThen(survey.ground().from(raster.crs()));
            Surface surface = survey.fit(fitting, job.part("Fitting", 0.2, 0.7));
            return layout.fill("dem", surface, locator, survey, job.part(0.7, 1));
        });
    }

    private static GridRequest halvingByDefault(GridRequest request, InputRaster raster) {
        if (request.cellSize().isPresent()
                || request.width().isPresent()
                || request.height().isPresent()) {
            return request;
        }
        GridSpec spec = raster.grid().spec();
        ReferencedEnvelope box = request.box();
        if (box == null) {
            return new GridRequest(
                    null, OptionalDouble.empty(), OptionalInt.of(2 * spec.width()), OptionalInt.of(2 * spec.height()));
        }
        Envelope covered = Reprojection.of(
                raster.extent(), Crs.eastFirst(box, raster.crs()).getCoordinateReferenceSystem());
        double side = Math.sqrt(covered.getArea() / spec.cellCount()) / 2;
        return side > 0
                ? new GridRequest(box, OptionalDouble.of(side), OptionalInt.empty(), OptionalInt.empty())
                : request;
    }
}
