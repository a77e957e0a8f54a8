package org.geoshepard.wps;

import java.util.OptionalDouble;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Footprints;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.core.surface.Zones;
import org.geoshepard.wps.internal.feature.AuxiliaryLayer;
import org.geoshepard.wps.internal.feature.ZoneLayer;
import org.geoshepard.wps.internal.grid.GridRequest;
import org.geoshepard.wps.internal.grid.OutputGrid;
import org.geoshepard.wps.internal.parameter.Inputs;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.parameter.OneOf;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geoshepard.wps.internal.runtime.Execution;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geoshepard.wps.internal.sample.ZoneMode;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;

/** {@code shepard:SphericalShepard}. */
@DescribeProcess(
        title = "Interpolate on the sphere",
        description =
                "Makes a grid from stations or tracks anywhere on the globe, with no seam at the antimeridian and one value"
                        + " at each pole, for the whole globe or by zone.")
public final class SphericalShepard {

    @DescribeResult(name = "result", description = "The surface, as 32-bit floats in the units of the values.")
    public GridCoverage2D execute(
            @DescribeParameter(name = "data", description = Inputs.DATA) @Nullable SimpleFeatureCollection data,
            @DescribeParameter(name = "valueAttr", description = Inputs.VALUE_ATTR, min = 0) @Nullable String valueAttr,
            @DescribeParameter(name = "sourceCRS", description = Inputs.SOURCE_CRS, min = 0) @Nullable
                    CoordinateReferenceSystem sourceCRS,
            @DescribeParameter(name = "method", description = Inputs.METHOD, min = 0) @Nullable String method,
            @DescribeParameter(name = "outputBBOX", description = Inputs.BOX + " Default: the globe.", min = 0)
                    @Nullable
                    ReferencedEnvelope outputBBOX,
            @DescribeParameter(name = "cellSize", description = Inputs.CELL_SIZE, min = 0) @Nullable String cellSize,
            @DescribeParameter(name = "outputWidth", description = Inputs.OUTPUT_WIDTH, min = 0) @Nullable
                    String outputWidth,
            @DescribeParameter(name = "outputHeight", description = Inputs.OUTPUT_HEIGHT, min = 0) @Nullable
                    String outputHeight,
            @DescribeParameter(
                            name = "zones",
                            description = "Polygons, outside which cells get no value. Default: none.",
                            min = 0)
                    @Nullable
                    SimpleFeatureCollection zones,
            @DescribeParameter(name = "zoneMode", description = Inputs.ZONE_MODE, min = 0)
                    @OneOf(ZoneMode.class)
                    @Nullable
                    String zoneMode,
            @DescribeParameter(name = "maxDistance", description = Inputs.MAX_DISTANCE, min = 0) @Nullable
                    String maxDistance,
            @Nullable ProgressListener listener) {
        return Execution.run(listener, job -> {
            Method fitting = Inputs.method(method);
            GridRequest request = GridRequest.of(outputBBOX, cellSize, outputWidth, outputHeight);
            OptionalDouble reach = Numbers.positive("maxDistance", maxDistance);
            ZoneMode mode = ZoneMode.of(zoneMode);
            if (zones == null && mode == ZoneMode.SEPARATE) {
                throw new BadInputException("zoneMode is separate, but there are no zones. Give a polygon layer.");
            }

            SampleLayer survey = SampleLayer.read(
                    data, valueAttr, sourceCRS, WorkingCrs.Kind.SPHERE, job.part("Reading samples", 0, 0.15));
            OutputGrid layout = request.orBox(survey.ground().globe()).layOut(survey, survey.extent(), job);
            Locator locator = survey.ground().from(layout.crs());
            if (reach.isPresent()) {
                locator = locator.andThen(Footprints.near(survey.samples(), reach.getAsDouble()));
            }

            Job fit = job.part("Fitting", 0.2, 0.7);
            Surface surface;
            if (zones == null) {
                surface = survey.fit(fitting, fit);
            } else {
                Zones areas = ZoneLayer.of(
                        AuxiliaryLayer.read("zones", zones, survey.crs(), job),
                        survey.ground(),
                        job.part("Reading zones", 0.15, 0.2));
                surface = mode.fit(fitting, survey, areas, fit);
                locator = mode == ZoneMode.CLIP ? locator.andThen(areas.footprint()) : locator;
            }
            return layout.fill("surface", surface, locator, survey, job.part(0.7, 1));
        });
    }
}
