package org.geoshepard.wps;

import java.util.Optional;
import java.util.OptionalDouble;
import org.geoshepard.core.surface.Footprints;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.wps.internal.feature.Boundary;
import org.geoshepard.wps.internal.grid.GridRequest;
import org.geoshepard.wps.internal.grid.OutputGrid;
import org.geoshepard.wps.internal.parameter.Inputs;
import org.geoshepard.wps.internal.parameter.Numbers;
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

/** {@code shepard:ReconstructDem}. */
@DescribeProcess(
        title = "Reconstruct a DEM",
        description = "Makes an elevation grid from LiDAR ground points, spot heights, ship tracks or contour lines."
                + " It covers the convex hull of the samples, unless boundary or maxDistance says otherwise.")
public final class ReconstructDem {

    @DescribeResult(name = "result", description = "The DEM, as 32-bit floats in the units of the values.")
    public GridCoverage2D execute(
            @DescribeParameter(name = "data", description = Inputs.DATA) @Nullable SimpleFeatureCollection data,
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
            @DescribeParameter(
                            name = "boundary",
                            description = "Polygons, outside which cells get no value. Default: none.",
                            min = 0)
                    @Nullable
                    SimpleFeatureCollection boundary,
            @DescribeParameter(name = "maxDistance", description = Inputs.MAX_DISTANCE, min = 0) @Nullable
                    String maxDistance,
            @Nullable ProgressListener listener) {
        return Execution.run(listener, job -> {
            Method fitting = Inputs.method(method);
            GridRequest request = GridRequest.of(outputBBOX, cellSize, outputWidth, outputHeight);
            OptionalDouble reach = Numbers.positive("maxDistance", maxDistance);

            SampleLayer survey = SampleLayer.read(data, valueAttr, sourceCRS, job.part("Reading samples", 0, 0.15));
            Optional<Boundary> outline =
                    Optional.ofNullable(boundary).map(polygons -> Boundary.read(polygons, survey.crs(), job));
            OutputGrid layout =
                    request.layOut(survey, outline.map(Boundary::extent).orElse(survey.extent()), job);

            Locator locator = outline.map(polygons -> polygons.keeping(layout.crs()))
                    .orElse(Locator.IDENTITY)
                    .andThen(survey.ground().from(layout.crs()));
            if (reach.isPresent()) {
                locator = locator.andThen(Footprints.near(survey.samples(), reach.getAsDouble()));
            } else if (outline.isEmpty()) {
                locator = locator.andThen(survey.hull());
            }
            Surface surface = survey.fit(fitting, job.part("Fitting", 0.15, 0.7));
            return layout.fill("dem", surface, locator, survey, job.part(0.7, 1));
        });
    }
}
