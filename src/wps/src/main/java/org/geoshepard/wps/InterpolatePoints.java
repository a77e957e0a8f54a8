package org.geoshepard.wps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.surface.Derivatives;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Surface;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

/** {@code shepard:InterpolatePoints}. */
@DescribeProcess(
        title = "Interpolate at points",
        description =
                "Fits a surface, and gives its value and gradient at each of some points, with no grid in between.")
public final class InterpolatePoints {

    private static final List<Map.Entry<String, Class<?>>> ADDED = List.of(
            Map.entry("value", Double.class),
            Map.entry("gradient_x", Double.class),
            Map.entry("gradient_y", Double.class));

    @DescribeResult(
            name = "result",
            description =
                    "The targets, with value added, and gradient_x and gradient_y per metre to the east and north.")
    public SimpleFeatureCollection execute(
            @DescribeParameter(name = "data", description = Inputs.DATA) @Nullable SimpleFeatureCollection data,
            @DescribeParameter(name = "valueAttr", description = Inputs.VALUE_ATTR, min = 0) @Nullable String valueAttr,
            @DescribeParameter(name = "sourceCRS", description = Inputs.SOURCE_CRS, min = 0) @Nullable
                    CoordinateReferenceSystem sourceCRS,
            @DescribeParameter(name = "method", description = Inputs.METHOD, min = 0) @Nullable String method,
            @DescribeParameter(name = "targets", description = "The points at which values are wanted.") @Nullable
                    SimpleFeatureCollection targets,
            @DescribeParameter(
                            name = "space",
                            description =
                                    "plane or sphere. Default: the plane on a map that is true to scale, and otherwise the sphere.",
                            min = 0)
                    @Nullable
                    String space,
            @Nullable ProgressListener listener) {
        return Execution.run(listener, job -> {
            Method fitting = Inputs.method(method);
            Ground.Kind kind = Choices.of("space", space, Ground.Kind.class).orElse(null);
            Survey survey = Survey.read(data, valueAttr, sourceCRS, kind, job.part("Reading samples", 0, 0.15));
            SideLayer layer = SideLayer.read("targets", targets, survey.crs());
            double[] x = ordinates(layer, Point::getX);
            double[] y = ordinates(layer, Point::getY);
            survey.ground().from(layer.crs()).locate(x, y);
            int[] usable = IntStream.range(0, x.length)
                    .filter(i -> survey.ground().space().contains(x[i], y[i]))
                    .toArray();
            if (usable.length == 0) {
                throw new BadInputException("targets has no points on the map. Give a point layer, and check its CRS.");
            }
            if (usable.length < x.length) {
                job.note(
                        "%,d of %,d targets are no points on the map, and get no value.",
                        x.length - usable.length, x.length);
            }

            Surface surface = survey.fit(fitting, job.part("Fitting", 0.15, 0.7));
            List<List<Number>> values =
                    new ArrayList<>(Collections.nCopies(x.length, List.of(Double.NaN, Double.NaN, Double.NaN)));
            job.part("Interpolating", 0.7, 1).forEach(usable.length, k -> {
                Derivatives at = surface.derivativesAt(x[usable[k]], y[usable[k]]);
                values.set(usable[k], List.of(at.value(), at.dx(), at.dy()));
            });
            return layer.with(ADDED, values::get, job);
        });
    }

    /** NaN for all but points. Some stores hold each point as a multipoint of one. */
    private static double[] ordinates(SideLayer layer, ToDoubleFunction<Point> ordinate) {
        return layer.geometries().stream()
                .mapToDouble(geometry -> geometry.getNumPoints() == 1 && geometry.getGeometryN(0) instanceof Point point
                        ? ordinate.applyAsDouble(point)
                        : Double.NaN)
                .toArray();
    }
}
