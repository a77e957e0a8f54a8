package org.geoshepard.wps;

import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.surface.ExpectedError;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.wps.internal.grid.GridRequest;
import org.geoshepard.wps.internal.grid.OutputGrid;
import org.geoshepard.wps.internal.parameter.Inputs;
import org.geoshepard.wps.internal.runtime.Execution;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;

/** {@code shepard:SurfaceError}. */
@DescribeProcess(
        title = "Map the expected error",
        description =
                "Maps how far the surface of a method is likely to be from the truth, as learnt by leaving samples"
                        + " out. About 95 % of new measurements lie within twice this error.")
public final class SurfaceError {

    @DescribeResult(name = "result", description = "The expected error, as 32-bit floats in the units of the values.")
    public GridCoverage2D execute(
            @DescribeParameter(name = "data", description = Inputs.DATA) @Nullable SimpleFeatureCollection data,
            @DescribeParameter(name = "valueAttr", description = Inputs.VALUE_ATTR, min = 0) @Nullable String valueAttr,
            @DescribeParameter(name = "sourceCRS", description = Inputs.SOURCE_CRS, min = 0) @Nullable
                    CoordinateReferenceSystem sourceCRS,
            @DescribeParameter(name = "method", description = Inputs.METHOD, min = 0) @Nullable String method,
            @DescribeParameter(
                            name = "outputBBOX",
                            description = Inputs.BOX + " Default: the extent of the samples.",
                            min = 0)
                    @Nullable
                    ReferencedEnvelope outputBBOX,
            @DescribeParameter(name = "cellSize", description = Inputs.CELL_SIZE, min = 0) @Nullable String cellSize,
            @DescribeParameter(name = "outputWidth", description = Inputs.OUTPUT_WIDTH, min = 0) @Nullable
                    String outputWidth,
            @DescribeParameter(name = "outputHeight", description = Inputs.OUTPUT_HEIGHT, min = 0) @Nullable
                    String outputHeight,
            @Nullable ProgressListener listener) {
        return Execution.run(listener, job -> {
            Method fitting = Inputs.method(method);
            GridRequest request = GridRequest.of(outputBBOX, cellSize, outputWidth, outputHeight);
            SampleLayer survey = SampleLayer.read(data, valueAttr, sourceCRS, job.part("Reading samples", 0, 0.05));
            OutputGrid layout = request.layOut(survey, survey.extent(), job);
            survey.claimFitOfParts(fitting, job);
            Surface surface = survey.fit(fitting, job.part("Fitting", 0.05, 0.2));
            ExpectedError error =
                    ExpectedError.of(surface, survey.samples(), job.part("Leaving samples out", 0.2, 0.85));
            Grid cells = Grid.sample(
                    error::valuesAt,
                    layout.spec(),
                    survey.ground().from(layout.crs()),
                    job.part("Filling the grid", 0.85, 1));
            return layout.coverageOf("error", cells, surface, survey, job);
        });
    }
}
