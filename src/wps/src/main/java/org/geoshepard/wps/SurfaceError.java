package org.geoshepard.wps;

import java.util.Optional;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.surface.ExpectedError;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.wps.internal.grid.Bands;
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
import org.geoshepard.wps.internal.sample.SampleSeries;
import org.geoshepard.wps.internal.time.TimeInputs;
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
            .group(TimeInputs.GROUP)
            .group(ConstraintInputs.GROUP)
            .returning(
                    Output.raster(
                            "The expected error, as 32-bit floats in the units of the values. With timeAttr it has a band for each moment."),
                    SurfaceError::run);

    private static GridCoverage2D run(Arguments arguments, Job job) {
        GridRequest request = GridRequest.of(arguments);
        SampleSeries series = SampleSeries.read(arguments, Optional.empty(), job.part("Reading samples", 0, 0.05));
        OutputGrid output = request.gridFor(series.layer(), job);
        Bands bands =
                new Bands("error", output, series, (slice, part) -> errorsOf(slice, output, part), job.part(0.05, 1));
        series.layer().reportHeightUnit(job);
        return bands.asDerived();
    }

    /** Estimates for missing stations are no measurements, so only the readings are held out. */
    private static Bands.Band errorsOf(SampleSeries.Slice slice, OutputGrid output, Job job) {
        SampleLayer data = slice.data();
        data.claimSubsetFits(slice.method(), job);
        Surface surface = data.fit(slice.method(), job.part("Fitting", 0, 0.15));
        ExpectedError error = ExpectedError.of(surface, slice.readings(), job.part("Cross-validating", 0.15, 0.85));
        Grid cells = Grid.sample(
                error::valuesAt,
                output.spec(),
                data.workingCrs().from(output.crs()),
                job.part("Filling the grid", 0.85, 1));
        return new Bands.Band(cells, surface);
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
