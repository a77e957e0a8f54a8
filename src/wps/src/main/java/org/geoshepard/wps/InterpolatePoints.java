package org.geoshepard.wps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.surface.Gradient;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.wps.internal.feature.AuxiliaryLayer;
import org.geoshepard.wps.internal.parameter.Choices;
import org.geoshepard.wps.internal.parameter.Inputs;
import org.geoshepard.wps.internal.parameter.OneOf;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geoshepard.wps.internal.runtime.Execution;
import org.geoshepard.wps.internal.sample.PointPositions;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geoshepard.wps.internal.sample.VerticalScale;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;

/** {@code shepard:InterpolatePoints}. */
@DescribeProcess(
        title = "Interpolate at points",
        description =
                "Fits a surface, and gives its value and gradient at each of some points, with no grid in between.")
public final class InterpolatePoints {

    private static final List<Map.Entry<String, Class<?>>> ADDED = List.of(
            Map.entry("value", Double.class),
            Map.entry("gradient_x", Double.class),
            Map.entry("gradient_y", Double.class),
            Map.entry("gradient_z", Double.class));

    @DescribeResult(
            name = "result",
            description =
                    "The targets, with value added, and gradient_x and gradient_y per metre to the east and north."
                            + " In a volume, gradient_z is per metre upwards.")
    public SimpleFeatureCollection execute(
            @DescribeParameter(name = "data", description = Inputs.DATA) @Nullable SimpleFeatureCollection data,
            @DescribeParameter(name = "valueAttr", description = Inputs.VALUE_ATTR, min = 0) @Nullable String valueAttr,
            @DescribeParameter(name = "sourceCRS", description = Inputs.SOURCE_CRS, min = 0) @Nullable
                    CoordinateReferenceSystem sourceCRS,
            @DescribeParameter(name = "method", description = Inputs.METHOD, min = 0) @Nullable String method,
            @DescribeParameter(name = "targets", description = "The points at which values are wanted.") @Nullable
                    SimpleFeatureCollection targets,
            @DescribeParameter(name = "space", description = PointPositions.SPACE, min = 0)
                    @OneOf(WorkingCrs.Kind.class)
                    @Nullable
                    String space,
            @DescribeParameter(name = "verticalScale", description = VerticalScale.DESCRIPTION, min = 0) @Nullable
                    String verticalScale,
            @Nullable ProgressListener listener) {
        return Execution.run(listener, job -> {
            Method fitting = Inputs.method(method);
            WorkingCrs.Kind kind =
                    Choices.of("space", space, WorkingCrs.Kind.class).orElse(null);
            VerticalScale scale = VerticalScale.of(verticalScale, fitting, kind);
            SampleLayer read = SampleLayer.read(data, valueAttr, sourceCRS, kind, job.part("Reading samples", 0, 0.1));
            AuxiliaryLayer layer = AuxiliaryLayer.read("targets", targets, read.crs(), job);
            SampleLayer survey = scale.applyTo(read, job.part(0.1, 0.25));
            PointPositions places = PointPositions.of(layer, survey);
            int count = layer.features().size();
            int[] usable = places.usable();
            String points = kind == WorkingCrs.Kind.VOLUME ? "points with a z" : "points";
            if (usable.length == 0) {
                throw new BadInputException(
                        "targets has no %s on the map. Give a point layer, and check its CRS.", points);
            }
            if (usable.length < count) {
                job.note(
                        "%,d of %,d targets are no %s on the map, and get no value.",
                        count - usable.length, count, points);
            }

            Surface surface = survey.fit(fitting, job.part("Fitting", 0.25, 0.7));
            int columns = kind == WorkingCrs.Kind.VOLUME ? ADDED.size() : ADDED.size() - 1;
            List<List<Number>> values =
                    new ArrayList<>(Collections.nCopies(count, Collections.nCopies(columns, Double.NaN)));
            job.part("Interpolating", 0.7, 1).forEach(usable.length, k -> {
                int i = usable[k];
                Gradient at = surface.gradientAt(places.x()[i], places.y()[i], places.z()[i]);
                values.set(
                        i,
                        List.<Number>of(at.value(), at.dx(), at.dy(), at.dz()).subList(0, columns));
            });
            return layer.with(ADDED.subList(0, columns), values::get, job);
        });
    }

    /** The same with the default {@code verticalScale}. GeoTools takes only the annotated method for the process. */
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
