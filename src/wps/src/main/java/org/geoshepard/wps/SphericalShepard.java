package org.geoshepard.wps;

import java.util.Optional;
import java.util.function.BiFunction;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.core.surface.Zones;
import org.geoshepard.wps.internal.feature.AuxiliaryLayer;
import org.geoshepard.wps.internal.feature.ZoneLayer;
import org.geoshepard.wps.internal.grid.Bands;
import org.geoshepard.wps.internal.grid.GridInputs;
import org.geoshepard.wps.internal.grid.GridRequest;
import org.geoshepard.wps.internal.grid.OutputGrid;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.Output;
import org.geoshepard.wps.internal.process.PositionalCall;
import org.geoshepard.wps.internal.process.ProcessDefinition;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geoshepard.wps.internal.sample.ConstraintInputs;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geoshepard.wps.internal.sample.SampleSeries;
import org.geoshepard.wps.internal.sample.ZoneMode;
import org.geoshepard.wps.internal.time.TimeInputs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;

/** {@code shepard:SphericalShepard}. */
public final class SphericalShepard {
    private static final Input<Optional<SimpleFeatureCollection>> ZONES =
            ZoneLayer.INPUT.help("Polygons, outside which cells are NoData.").optional("none");

    static final ProcessDefinition<GridCoverage2D> DEFINITION = ProcessDefinition.named(
                    "SphericalShepard", "Interpolate on the sphere")
            .description(
                    "Interpolates a grid from stations or tracks anywhere on the globe, with no seam at the antimeridian and one value"
                            + " at each pole, for the whole globe or by zone.")
            .group(SampleInputs.GROUP)
            .group(GridInputs.GROUP)
            .inputs(GridInputs.boxDefaultingTo("the globe"), ZONES, ZoneMode.INPUT, GridInputs.MAX_DISTANCE)
            .group(TimeInputs.GROUP)
            .group(ConstraintInputs.GROUP)
            .returning(
                    Output.raster(
                            "The surface, as 32-bit floats in the units of the values. With timeAttr it has a band for each moment."),
                    SphericalShepard::run);

    private static GridCoverage2D run(Arguments arguments, Job job) {

        GridRequest request = GridRequest.of(arguments);
        ZoneMode mode = arguments.get(ZoneMode.INPUT);
        Optional<SimpleFeatureCollection> polygons = arguments.get(ZONES);
        if (polygons.isEmpty() && mode == ZoneMode.SEPARATE) {
            throw new BadInputException("zoneMode is separate, but there are no zones. Give a polygon layer.");
        }

        SampleSeries series =
                SampleSeries.read(arguments, Optional.of(WorkingCrs.Kind.SPHERE), job.part("Reading samples", 0, 0.15));
        SampleLayer data = series.layer();
        OutputGrid output = request.gridOnGlobeFor(data, job);
        Optional<Zones> zones = polygons.map(given -> ZoneLayer.of(
                AuxiliaryLayer.read(ZONES.name(), given, data.crs(), job),
                data.workingCrs(),
                job.part("Reading zones", 0.15, 0.2)));
        Locator toSpace = data.workingCrs().from(output.crs());
        Locator clip = zones.filter(unused -> mode == ZoneMode.CLIP)
                .map(Zones::footprint)
                .orElse(Locator.IDENTITY);
        BiFunction<SampleSeries.Slice, Job, Bands.Band> work = (slice, part) -> {
            Job fitting = part.part("Fitting", 0, 0.6);
            Surface surface = zones.isEmpty()
                    ? slice.data().fit(slice.method(), fitting)
                    : mode.fit(slice.method(), slice.data(), zones.get(), fitting);
            Locator near = arguments
                    .get(GridInputs.MAX_DISTANCE)
                    .map(slice.data()::withinDistance)
                    .orElse(Locator.IDENTITY);
            return new Bands.Band(
                    output.cellsOf(
                            surface,
                            toSpace.andThen(near).andThen(clip),
                            slice.data(),
                            part.part("Filling the grid", 0.6, 1)),
                    surface);
        };
        return new Bands("surface", output, series, work, job.part(0.2, 1)).asValues(job);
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
            @Nullable SimpleFeatureCollection zones,
            @Nullable String zoneMode,
            @Nullable String maxDistance,
            @Nullable ProgressListener listener) {
        return new PositionalCall()
                .samples(data, valueAttr, sourceCRS, method)
                .grid(outputBBOX, cellSize, outputWidth, outputHeight)
                .with(ZONES, zones)
                .with(ZoneMode.INPUT, zoneMode)
                .with(GridInputs.MAX_DISTANCE, maxDistance)
                .execute(DEFINITION, listener);
    }
}
