package org.geoshepard.wps;

import java.util.function.BiFunction;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.wps.internal.grid.Bands;
import org.geoshepard.wps.internal.grid.DemMask;
import org.geoshepard.wps.internal.grid.DrainageInputs;
import org.geoshepard.wps.internal.grid.DrainedDem;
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

/** {@code shepard:ReconstructDem}. */
public final class ReconstructDem {
    static final ProcessDefinition<GridCoverage2D> DEFINITION = ProcessDefinition.named(
                    "ReconstructDem", "Reconstruct a DEM")
            .description("Interpolates a DEM from LiDAR ground points, spot heights, ship tracks or contour lines."
                    + " It covers the convex hull of the samples, unless boundary or maxDistance is given.")
            .group(SampleInputs.GROUP)
            .group(GridInputs.GROUP)
            .group(DemMask.GROUP)
            .inputs(DemMask.BOX)
            .group(TimeInputs.GROUP)
            .group(ConstraintInputs.GROUP)
            .group(DrainageInputs.GROUP)
            .returning(
                    Output.raster(
                            "The DEM, as 32-bit floats in the units of the values. With timeAttr it has a band for each moment."),
                    ReconstructDem::run);

    private static GridCoverage2D run(Arguments arguments, Job job) {
        GridRequest request = GridRequest.of(arguments);
        boolean drains = DrainageInputs.isEnforced(arguments);
        SampleSeries series = SampleSeries.readTerrain(arguments, job.part("Reading samples", 0, 0.15));
        SampleLayer data = series.layer();
        DemMask mask = new DemMask(arguments, data.crs(), job);
        OutputGrid output =
                OutputGrid.of(request.defineDem(data.survey(), data.samples().size(), mask, job), job);
        Locator toSpace =
                mask.byBoundary(output.crs()).andThen(data.workingCrs().from(output.crs()));
        double fitted = drains ? 0.4 : 0.65;
        BiFunction<SampleSeries.Slice, Job, Bands.Band> work = (slice, part) -> {
            SampleLayer samples = slice.data();
            Locator locator = toSpace.andThen(mask.bySamples(samples::withinDistance, samples::hull));
            Surface surface = samples.fit(slice.method(), part.part("Fitting", 0, fitted));
            Job gridding = part.part("Filling the grid", fitted, 1);
            return new Bands.Band(
                    drains
                            ? new DrainedDem(samples, mask, output).cells(surface, locator, gridding)
                            : output.cellsOf(surface, locator, samples, gridding),
                    surface);
        };
        return new Bands("dem", output, series, work, job.part(0.15, 1)).asValues(job);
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
            @Nullable SimpleFeatureCollection boundary,
            @Nullable String maxDistance,
            @Nullable ProgressListener listener) {
        return new PositionalCall()
                .samples(data, valueAttr, sourceCRS, method)
                .grid(outputBBOX, cellSize, outputWidth, outputHeight)
                .with(DemMask.BOUNDARY, boundary)
                .with(GridInputs.MAX_DISTANCE, maxDistance)
                .execute(DEFINITION, listener);
    }
}
