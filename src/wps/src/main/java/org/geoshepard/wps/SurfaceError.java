package org.geoshepard.wps;

import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.surface.ExpectedError;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.wps.internal.grid.GridInputs;
import org.geoshepard.wps.internal.grid.GridRequest;
import org.geoshepard.wps.internal.grid.OutputGrid;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Output;
import org.geoshepard.wps.internal.process.PositionalCall;
import org.geoshepard.wps.internal.process.ProcessDefinition;
import org.geoshepard.wps.internal.sample.ConstraintInputs;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;

/** {@code shepard:SurfaceError}. */
public final class SurfaceError {
    static final ProcessDefinition<GridCoverage2D> DEFINITION = ProcessDefinition.named(
                    "SurfaceError", "Map the expected error")
            .description("Maps the expected error of a method, calibrated by cross-validation."
                    + " About 95 % of new measurements lie within twice this error of the surface.")
            .group(SampleInputs.GROUP)
            .group(GridInputs.GROUP)
            .group(ConstraintInputs.GROUP)
            .returning(
                    Output.raster("The expected error, as 32-bit floats in the units of the values."),
                    SurfaceError::run);

    private static GridCoverage2D run(Arguments arguments, Job job) {
        Method method = SampleInputs.methodOf(arguments);
        GridRequest request = GridRequest.of(arguments);
        SampleLayer data = SampleLayer.read(arguments, job.part("Reading samples", 0, 0.05));
        OutputGrid output = request.gridFor(data, job);
        data.claimSubsetFits(method, job);
        Surface surface = data.fit(method, job.part("Fitting", 0.05, 0.2));
        ExpectedError error = ExpectedError.of(surface, data.samples(), job.part("Cross-validating", 0.2, 0.85));
        Grid cells = Grid.sample(
                error::valuesAt,
                output.spec(),
                data.workingCrs().from(output.crs()),
                job.part("Filling the grid", 0.85, 1));
        data.reportHeightUnit(job);
        return data.quantity().label(output.coverageOf("error", cells, surface, data, job));
    }

    /** The positional form of the process, with the inputs of release 0.1.0. */
    public GridCoverage2D execute(
            @Nullable SimpleFeatureCollection data,
            @Nullable String valueAttr,
            @Nullable CoordinateReferenceSystem sourceCRS,
            @Nullable String method,
            @Nullable ReferencedEnvelope outputBBOX,
            @Nullable String cellSize,
            @Nullable String outputWidth,
            @Nullable String outputHeight,
            @Nullable ProgressListener listener) {
        return new PositionalCall()
                .samples(data, valueAttr, sourceCRS, method)
                .grid(outputBBOX, cellSize, outputWidth, outputHeight)
                .execute(DEFINITION, listener);
    }
}
