package org.geoshepard.wps;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.core.terrain.Derivative;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.grid.GridRequest;
import org.geoshepard.wps.internal.grid.OutputGrid;
import org.geoshepard.wps.internal.parameter.Choices;
import org.geoshepard.wps.internal.parameter.Inputs;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.parameter.OneOf;
import org.geoshepard.wps.internal.runtime.Execution;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;

/** {@code shepard:TerrainDerivative}. */
@DescribeProcess(
        title = "Terrain derivative",
        description = "Makes slope, aspect, curvature or hill shade: by finite differences from a DEM, or from samples"
                + " as the exact derivatives of the surface fitted to them.")
public final class TerrainDerivative {

    @DescribeResult(name = "result", description = "The derivative, as 32-bit floats.")
    public GridCoverage2D execute(
            @DescribeParameter(name = "dem", description = "The elevations, in place of samples.", min = 0) @Nullable
                    GridCoverage2D dem,
            @DescribeParameter(
                            name = "data",
                            description = "Points, tracks or contour lines, in place of a DEM.",
                            min = 0)
                    @Nullable
                    SimpleFeatureCollection data,
            @DescribeParameter(
                            name = "derivative",
                            description =
                                    "slope (degrees), aspect (degrees clockwise from north), profile-curvature, plan-curvature or"
                                            + " mean-curvature (per metre, positive where convex), or hillshade (1 to 255). Default: slope.",
                            min = 0)
                    @OneOf(Derivative.class)
                    @Nullable
                    String derivative,
            @DescribeParameter(name = "zFactor", description = TerrainInputs.Z_FACTOR, min = 0) @Nullable
                    String zFactor,
            @DescribeParameter(name = "valueAttr", description = Inputs.VALUE_ATTR, min = 0) @Nullable String valueAttr,
            @DescribeParameter(name = "sourceCRS", description = Inputs.SOURCE_CRS, min = 0) @Nullable
                    CoordinateReferenceSystem sourceCRS,
            @DescribeParameter(name = "method", description = Inputs.METHOD, min = 0) @Nullable String method,
            @DescribeParameter(name = "outputBBOX", description = Inputs.OUTPUT_BBOX, min = 0) @Nullable
                    ReferencedEnvelope outputBBOX,
            @DescribeParameter(name = "cellSize", description = Inputs.CELL_SIZE, min = 0) @Nullable String cellSize,
            @DescribeParameter(name = "outputWidth", description = Inputs.OUTPUT_WIDTH, min = 0) @Nullable
                    String outputWidth,
            @DescribeParameter(name = "outputHeight", description = Inputs.OUTPUT_HEIGHT, min = 0) @Nullable
                    String outputHeight,
            @Nullable ProgressListener listener) {
        return Execution.run(listener, job -> {
            Derivative wanted =
                    Choices.of("derivative", derivative, Derivative.class).orElse(Derivative.SLOPE);
            OptionalDouble factor = Numbers.positive("zFactor", zFactor);
            if ((dem == null) == (data == null)) {
                throw new BadInputException("dem must be given, or else samples as data, but not both.");
            }
            if (dem != null) {
                if (Stream.of(valueAttr, sourceCRS, method, outputBBOX, cellSize, outputWidth, outputHeight)
                        .anyMatch(Objects::nonNull)) {
                    throw new BadInputException(
                            "dem gives the result its own grid. Leave out the inputs for samples and"
                                    + " grids, such as valueAttr, sourceCRS, outputBBOX and cellSize.");
                }
                return ofRaster(wanted, TerrainInputs.heights(dem, job), factor, job);
            }
            Method fitting = Inputs.method(method);
            GridRequest request = GridRequest.of(outputBBOX, cellSize, outputWidth, outputHeight);
            SampleLayer survey = SampleLayer.read(data, valueAttr, sourceCRS, job.part("Reading samples", 0, 0.1));
            return ofSamples(wanted, survey, fitting, request.layOut(survey, survey.extent(), job), factor, job);
        });
    }

    private static GridCoverage2D ofRaster(Derivative wanted, InputRaster raster, OptionalDouble factor, Job job) {
        Grid grid = wanted.of(TerrainInputs.scaled(raster, factor, job), job.part("Differencing", 0.1, 1));
        return Coverages.of(Choices.nameOf(wanted), grid, raster.crs(), Choices.nameOf(wanted));
    }

    private static GridCoverage2D ofSamples(
            Derivative wanted, SampleLayer survey, Method fitting, OutputGrid layout, OptionalDouble factor, Job job) {
        Surface surface = survey.fit(fitting, job.part("Fitting", 0.1, 0.4));
        Grid grid = wanted.of(
                surface,
                TerrainInputs.heightUnit(survey.crs(), factor, job),
                layout.spec(),
                survey.ground().from(layout.crs()).andThen(survey.hull()),
                job.part("Differentiating", 0.4, 1));
        return layout.coverageOf(Choices.nameOf(wanted), grid, surface, survey, job);
    }
}
