package org.geoshepard.wps;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.CovariateCheck;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.core.surface.ZoneErrors;
import org.geoshepard.core.surface.ZoneStatistics;
import org.geoshepard.core.surface.ZoneSummary;
import org.geoshepard.core.surface.Zones;
import org.geoshepard.wps.internal.feature.AuxiliaryLayer;
import org.geoshepard.wps.internal.feature.ZoneLayer;
import org.geoshepard.wps.internal.feature.ZoneWarnings;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Output;
import org.geoshepard.wps.internal.process.PositionalCall;
import org.geoshepard.wps.internal.process.ProcessDefinition;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geoshepard.wps.internal.sample.ConstraintInputs;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geoshepard.wps.internal.sample.SampleSeries;
import org.geoshepard.wps.internal.sample.ZoneMode;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geoshepard.wps.internal.time.TimeInputs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** {@code shepard:ZonalSummary}. */
public final class ZonalSummary {
    /** Up to this many moments are cross-validated as fully as a table without dates. */
    private static final int MAX_FULL_MOMENTS = 4;

    private static final List<Map.Entry<String, Class<?>>> ADDED = List.of(
            Map.entry("mean", Double.class),
            Map.entry("min", Double.class),
            Map.entry("max", Double.class),
            Map.entry("area_km2", Double.class),
            Map.entry("samples", Integer.class),
            Map.entry("error", Double.class),
            Map.entry("dist_km", Double.class));

    static final ProcessDefinition<SimpleFeatureCollection> DEFINITION = ProcessDefinition.named(
                    "ZonalSummary", "Summarise samples by zone")
            .description(
                    "Fits a surface on the sphere, and computes zonal statistics: the area-weighted mean and its expected error, the minimum and maximum,"
                            + " the ellipsoidal area, and the number and distance of the samples. It warns of zones far from any sample.")
            .group(SampleInputs.GROUP)
            .inputs(ZoneLayer.INPUT, ZoneMode.INPUT)
            .group(TimeInputs.GROUP)
            .group(ConstraintInputs.GROUP)
            .returning(
                    Output.features(
                            "The zones, with mean, min, max, area_km2, samples, error and dist_km added. With timeAttr, a row for each zone and moment."),
                    ZonalSummary::run);

    private static SimpleFeatureCollection run(Arguments arguments, Job job) {
        SampleSeries series =
                SampleSeries.read(arguments, Optional.of(WorkingCrs.Kind.SPHERE), job.part("Reading samples", 0, 0.15));
        SampleLayer data = series.layer();
        AuxiliaryLayer layer =
                AuxiliaryLayer.read(ZoneLayer.INPUT.name(), arguments.get(ZoneLayer.INPUT), data.crs(), job);
        Zones zones = ZoneLayer.of(layer, data.workingCrs(), job.part("Reading zones", 0.15, 0.2));
        double[] areas = new double[layer.features().size()];
        Arrays.setAll(areas, zone -> data.workingCrs().areaOf(zones, zone) / TerrainInputs.SQUARE_METRES_PER_KM2);
        CovariateCheck covariate = new CovariateCheck(data.samples());
        ZoneWarnings warnings = new ZoneWarnings(layer);
        BiFunction<SampleSeries.Slice, Job, IntFunction<? extends List<?>>> work = (slice, part) -> {
            Surface surface = arguments
                    .get(ZoneMode.INPUT)
                    .fit(slice.method(), slice.data(), zones, part.part("Fitting", 0, 0.25));
            List<ZoneStatistics> statistics = zones.statisticsOf(
                    covariate.watching(surface), slice.readings(), part.part("Integrating", 0.25, 0.5));
            slice.data().claimSubsetFits(slice.method(), part);
            ZoneErrors errors = ZoneErrors.of(
                    zones,
                    surface,
                    slice.readings(),
                    statistics,
                    series.times().size() > MAX_FULL_MOMENTS,
                    part.part("Cross-validating", 0.5, 1));
            warnings.add(statistics, errors);
            return zone -> {
                ZoneSummary summary = statistics.get(zone).summary();
                return List.of(
                        summary.mean(),
                        summary.min(),
                        summary.max(),
                        areas[zone],
                        summary.samples(),
                        errors.error(zone),
                        errors.distance(zone) / 1000);
            };
        };
        SimpleFeatureCollection rows = series.rows(layer, ADDED, work, job.part(0.2, 1));
        warnings.report(job);
        covariate.reportLimits("points", job);
        data.reportHeightUnit(job);
        job.count("zones", areas.length);
        return rows;
    }

    /** The positional form of the process, with the inputs of release 0.1.0. */
    public SimpleFeatureCollection execute(
            @Nullable SimpleFeatureCollection data,
            @Nullable String valueAttr,
            @Nullable CoordinateReferenceSystem sourceCRS,
            @Nullable String method,
            @Nullable SimpleFeatureCollection zones,
            @Nullable String zoneMode,
            @Nullable ProgressListener listener) {
        return new PositionalCall()
                .samples(data, valueAttr, sourceCRS, method)
                .with(ZoneLayer.INPUT, zones)
                .with(ZoneMode.INPUT, zoneMode)
                .execute(DEFINITION, listener);
    }
}
