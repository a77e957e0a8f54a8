package org.geoshepard.wps;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.surface.CovariateCheck;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.core.terrain.Derivative;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.grid.GridInputs;
import org.geoshepard.wps.internal.grid.GridRequest;
import org.geoshepard.wps.internal.grid.OutputGrid;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Choices;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.Output;
import org.geoshepard.wps.internal.parameter.ValueType;
import org.geoshepard.wps.internal.process.PositionalCall;
import org.geoshepard.wps.internal.process.ProcessDefinition;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.Reprojection;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geoshepard.wps.internal.sample.ConstraintInputs;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;

/** {@code shepard:TerrainDerivative}. */
public final class TerrainDerivative {
    private static final Input<Optional<GridCoverage2D>> DEM =
            TerrainInputs.DEM.help("The elevations, instead of samples.").alternative();

    private static final Input<Optional<List<SimpleFeatureCollection>>> DATA = SampleInputs.DATA
            .help("Points, tracks or contour lines, instead of a DEM.")
            .alternative();

    private static final Input<Derivative> DERIVATIVE = Input.of(
                    "derivative", "Derivative", ValueType.choiceOf(Derivative.class))
            .help("slope (degrees), aspect (degrees clockwise from north), profile-curvature, plan-curvature or"
                    + " mean-curvature (per metre, positive where convex), or hillshade (1 to 255).")
            .withDefault("slope");

    static final ProcessDefinition<GridCoverage2D> DEFINITION = ProcessDefinition.named(
                    "TerrainDerivative", "Terrain derivative")
            .description(
                    "Computes slope, aspect, curvature or hillshade: by finite differences from a DEM, or from samples"
                            + " as the analytical derivatives of the surface fitted to them.")
            .inputs(DEM, DATA, DERIVATIVE, TerrainInputs.Z_FACTOR)
            .group(SampleInputs.GROUP)
            .group(GridInputs.GROUP)
            .group(TerrainInputs.GROUP)
            .inputs(
                    SampleInputs.SOURCE_CRS.help(
                            "The CRS of the samples or the DEM, such as EPSG:26911+6360, if theirs is missing or wrong. It relabels them, and does not reproject them."))
            .group(ConstraintInputs.GROUP)
            .returning(Output.raster("The derivative, as 32-bit floats."), TerrainDerivative::run);

    private static GridCoverage2D run(Arguments arguments, Job job) {
        if (arguments.has(DEM) == arguments.has(DATA)) {
            throw new BadInputException("dem must be given, or else samples as data, but not both.");
        }
        Derivative derivative = arguments.get(DERIVATIVE);
        return arguments.has(DEM) ? ofDem(derivative, arguments, job) : ofSamples(derivative, arguments, job);
    }

    private static GridCoverage2D ofDem(Derivative derivative, Arguments arguments, Job job) {
        if (Stream.of(SampleInputs.GROUP, ConstraintInputs.GROUP, GridInputs.GROUP)
                .flatMap(List::stream)
                .filter(input ->
                        TerrainInputs.GROUP.stream().noneMatch(own -> own.name().equals(input.name())))
                .anyMatch(arguments::has)) {
            throw new BadInputException("dem gives the result its own grid. Leave out the inputs for samples and"
                    + " grids, such as valueAttr, method, outputBBOX and cellSize.");
        }
        InputRaster raster = TerrainInputs.dem(arguments, job);
        Grid grid = derivative.of(TerrainInputs.scaled(raster, arguments, job), job.part("Differencing", 0.1, 1));
        return Coverages.of(Choices.nameOf(derivative), grid, raster.crs(), Choices.nameOf(derivative));
    }

    private static GridCoverage2D ofSamples(Derivative derivative, Arguments arguments, Job job) {
        GridRequest request = GridRequest.of(arguments);
        SampleLayer data = SampleLayer.readTerrain(arguments, job.part("Reading samples", 0, 0.1));
        OutputGrid output = request.gridForHullOf(data, job);
        Surface surface = data.fit(SampleInputs.methodOf(arguments), job.part("Fitting", 0.1, 0.4));
        if (derivative != Derivative.SLOPE) {
            VerticalCrs.warnOfDepths(DATA.name(), data.survey().fullCrs(), job);
        }
        if ((derivative == Derivative.ASPECT || derivative == Derivative.HILLSHADE)
                && Reprojection.between(data.crs(), output.crs()) != Locator.IDENTITY) {
            job.note(
                    "Directions are measured from north in %s, the CRS of the samples, which may not be up in the result.",
                    Crs.nameOf(data.workingCrs().crs()));
        }
        CovariateCheck check = new CovariateCheck(data.samples());
        Grid grid = derivative.of(
                check.watching(surface),
                TerrainInputs.heightUnit(data.survey().fullCrs(), arguments, job),
                output.spec(),
                data.workingCrs().from(output.crs()).andThen(data.hull()),
                job.part("Differentiating", 0.4, 1));
        check.report("cells", job);
        return output.coverageOf(Choices.nameOf(derivative), grid, surface, data, job);
    }

    /** The positional form of the process, with the inputs of release 0.1.0. */
    public GridCoverage2D execute(
            @Nullable GridCoverage2D dem,
            @Nullable SimpleFeatureCollection data,
            @Nullable String derivative,
            @Nullable String zFactor,
            @Nullable String valueAttr,
            @Nullable CoordinateReferenceSystem sourceCRS,
            @Nullable String method,
            @Nullable ReferencedEnvelope outputBBOX,
            @Nullable String cellSize,
            @Nullable String outputWidth,
            @Nullable String outputHeight,
            @Nullable ProgressListener listener) {
        return new PositionalCall()
                .with(DEM, dem)
                .with(DERIVATIVE, derivative)
                .with(TerrainInputs.Z_FACTOR, zFactor)
                .samples(data, valueAttr, sourceCRS, method)
                .grid(outputBBOX, cellSize, outputWidth, outputHeight)
                .execute(DEFINITION, listener);
    }
}
