package org.geoshepard.wps;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.CovariateCheck;
import org.geoshepard.core.surface.Gradient;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.wps.internal.feature.AuxiliaryLayer;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.Output;
import org.geoshepard.wps.internal.parameter.ValueType;
import org.geoshepard.wps.internal.process.PositionalCall;
import org.geoshepard.wps.internal.process.ProcessDefinition;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geoshepard.wps.internal.sample.ConstraintInputs;
import org.geoshepard.wps.internal.sample.CovariateInputs;
import org.geoshepard.wps.internal.sample.PointPositions;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geoshepard.wps.internal.sample.SampleSeries;
import org.geoshepard.wps.internal.sample.SpaceRequest;
import org.geoshepard.wps.internal.time.TimeInputs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** {@code shepard:InterpolatePoints}. */
public final class InterpolatePoints {
    private static final List<Map.Entry<String, Class<?>>> ADDED = List.of(
            Map.entry("value", Double.class),
            Map.entry("gradient_x", Double.class),
            Map.entry("gradient_y", Double.class),
            Map.entry("gradient_z", Double.class));

    private static final Input<SimpleFeatureCollection> TARGETS =
            Input.of("targets", "Targets", ValueType.FEATURES).help("The points at which to interpolate.");

    static final ProcessDefinition<SimpleFeatureCollection> DEFINITION = ProcessDefinition.named(
                    "InterpolatePoints", "Interpolate at points")
            .description(
                    "Fits a surface, and evaluates its value and gradient at each target point, with no intermediate grid.")
            .group(SampleInputs.GROUP)
            .inputs(TARGETS)
            .group(SpaceRequest.GROUP)
            .group(TimeInputs.GROUP)
            .group(ConstraintInputs.GROUP)
            .returning(
                    Output.features(
                            "The targets, with value added, and gradient_x and gradient_y in units of the values per metre to the east and north."
                                    + " In a volume, gradient_z is per metre upwards."),
                    InterpolatePoints::run);

    private static SimpleFeatureCollection run(Arguments arguments, Job job) {
        SpaceRequest space = SpaceRequest.of(arguments);
        SampleSeries series = SampleSeries.read(arguments, space.kind(), job.part("Reading samples", 0, 0.1));
        SampleLayer data = series.layer();
        AuxiliaryLayer targets = AuxiliaryLayer.read(TARGETS.name(), arguments.get(TARGETS), data.crs(), job);
        PointPositions positions = positionsOf(targets, data, job);
        double[] covariates = CovariateInputs.atTargets(TARGETS.name(), targets, arguments, job);
        int columns = space.isVolume() ? ADDED.size() : ADDED.size() - 1;
        data.reportHeightUnit(job);
        return series.rows(
                targets,
                ADDED.subList(0, columns),
                (slice, part) -> {
                    SampleLayer scaled = space.scale(slice.data(), part.part(0, 0.15));
                    Surface surface = scaled.fit(slice.method(), part.part("Fitting", 0.15, 0.65));
                    Gradient[] results = evaluate(
                            surface,
                            new CovariateCheck(scaled.samples()),
                            positions,
                            covariates,
                            part.part("Interpolating", 0.65, 1));
                    return i -> List.of(results[i].value(), results[i].dx(), results[i].dy(), results[i].dz())
                            .subList(0, columns);
                },
                job.part(0.1, 1));
    }

    private static PointPositions positionsOf(AuxiliaryLayer targets, SampleLayer data, Job job) {
        boolean isVolume = data.samples().space().isVolume();
        if (isVolume
                && VerticalCrs.haveDifferentDatums(
                        targets.schema().getCoordinateReferenceSystem(),
                        data.survey().fullCrs())) {
            job.warn(
                    "The vertical datums of targets and of the samples differ, and heights are not converted between datums.");
        }
        PointPositions positions = PointPositions.of(targets, data);
        int count = targets.features().size();
        int skipped = count - positions.usable().length;
        String points = isVolume ? "3D points" : "points";
        if (skipped == count) {
            throw new BadInputException(
                    "targets has no valid %s in the CRS. Give a point layer, and check its CRS.", points);
        }
        if (skipped > 0) {
            job.note("%,d of %,d targets are not valid %s in the CRS, and get no value.", skipped, count, points);
        }
        job.count("targets", count);
        job.count("skippedTargets", skipped);
        return positions;
    }

    private static Gradient[] evaluate(
            Surface surface, CovariateCheck check, PointPositions positions, double[] covariates, Job job) {
        Gradient[] results = new Gradient[covariates.length];
        Arrays.fill(results, new Gradient(Double.NaN, Double.NaN, Double.NaN, Double.NaN));
        job.forEach(positions.usable().length, k -> {
            int i = positions.usable()[k];
            results[i] = check.watching(surface, covariates[i])
                    .gradientAt(positions.x()[i], positions.y()[i], positions.z()[i]);
        });
        check.report(TARGETS.name(), job);
        return results;
    }

    /** The positional form of the process, with the inputs of release 0.1.0. */
    public SimpleFeatureCollection execute(
            @Nullable SimpleFeatureCollection data,
            @Nullable String valueAttr,
            @Nullable CoordinateReferenceSystem sourceCRS,
            @Nullable String method,
            @Nullable SimpleFeatureCollection targets,
            @Nullable String space,
            @Nullable String verticalScale,
            @Nullable ProgressListener listener) {
        return new PositionalCall()
                .samples(data, valueAttr, sourceCRS, method)
                .with(TARGETS, targets)
                .with(SpaceRequest.SPACE, space)
                .with(SpaceRequest.VERTICAL_SCALE, verticalScale)
                .execute(DEFINITION, listener);
    }

    /** The same with the default {@code verticalScale}. */
    public SimpleFeatureCollection execute(
            @Nullable SimpleFeatureCollection data,
            @Nullable String valueAttr,
            @Nullable CoordinateReferenceSystem sourceCRS,
            @Nullable String method,
            @Nullable SimpleFeatureCollection targets,
            @Nullable String space,
            @Nullable ProgressListener listener) {
        return execute(data, valueAttr, sourceCRS, method, targets, space, null, listener);
    }
}
