package org.geoshepard.wps;

import java.util.List;
import java.util.Map;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.core.surface.ZoneSummary;
import org.geoshepard.core.surface.Zones;
import org.geoshepard.wps.internal.feature.AuxiliaryLayer;
import org.geoshepard.wps.internal.feature.ZoneLayer;
import org.geoshepard.wps.internal.parameter.Inputs;
import org.geoshepard.wps.internal.parameter.OneOf;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geoshepard.wps.internal.runtime.Execution;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geoshepard.wps.internal.sample.ZoneMode;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;

/** {@code shepard:ZonalSummary}. */
@DescribeProcess(
        title = "Summarise samples by zone",
        description =
                "Fits a surface on the sphere, and gives each zone its area-weighted mean, its extremes, its true area and"
                        + " its number of samples.")
public final class ZonalSummary {

    private static final List<Map.Entry<String, Class<?>>> ADDED = List.of(
            Map.entry("mean", Double.class),
            Map.entry("min", Double.class),
            Map.entry("max", Double.class),
            Map.entry("area_km2", Double.class),
            Map.entry("samples", Integer.class));

    @DescribeResult(name = "result", description = "The zones, with mean, min, max, area_km2 and samples added.")
    public SimpleFeatureCollection execute(
            @DescribeParameter(name = "data", description = Inputs.DATA) @Nullable SimpleFeatureCollection data,
            @DescribeParameter(name = "valueAttr", description = Inputs.VALUE_ATTR, min = 0) @Nullable String valueAttr,
            @DescribeParameter(name = "sourceCRS", description = Inputs.SOURCE_CRS, min = 0) @Nullable
                    CoordinateReferenceSystem sourceCRS,
            @DescribeParameter(name = "method", description = Inputs.METHOD, min = 0) @Nullable String method,
            @DescribeParameter(name = "zones", description = "The polygons to sum up, such as countries or basins.")
                    @Nullable
                    SimpleFeatureCollection zones,
            @DescribeParameter(name = "zoneMode", description = Inputs.ZONE_MODE, min = 0)
                    @OneOf(ZoneMode.class)
                    @Nullable
                    String zoneMode,
            @Nullable ProgressListener listener) {
        return Execution.run(listener, job -> {
            Method fitting = Inputs.method(method);
            ZoneMode mode = ZoneMode.of(zoneMode);
            SampleLayer survey = SampleLayer.read(
                    data, valueAttr, sourceCRS, WorkingCrs.Kind.SPHERE, job.part("Reading samples", 0, 0.15));
            AuxiliaryLayer layer = AuxiliaryLayer.read("zones", zones, survey.crs(), job);
            Zones areas = ZoneLayer.of(layer, survey.ground(), job.part("Reading zones", 0.15, 0.2));
            Surface surface = mode.fit(fitting, survey, areas, job.part("Fitting", 0.2, 0.6));
            List<ZoneSummary> summaries = areas.summarise(surface, survey.samples(), job.part("Summing up", 0.6, 1));
            return layer.with(
                    ADDED,
                    zone -> {
                        ZoneSummary summary = summaries.get(zone);
                        return List.of(
                                summary.mean(),
                                summary.min(),
                                summary.max(),
                                survey.ground().areaOf(areas, zone) / 1e6,
                                summary.samples());
                    },
                    job);
        });
    }
}
