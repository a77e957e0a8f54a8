package org.geoshepard.wps.internal.sample;

import java.util.List;
import java.util.Optional;
import org.geoshepard.core.surface.Method;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.ValueType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** The inputs that every process on samples takes. */
public final class SampleInputs {
    public static final Input<SimpleFeatureCollection> DATA = Input.of("data", "Samples", ValueType.FEATURES)
            .help("The samples: points, multipoints, tracks or contour lines.");

    public static final Input<Optional<String>> VALUE_ATTR = Input.of("valueAttr", "Value attribute", ValueType.TEXT)
            .help("The numeric attribute that holds the values.")
            .optional("the z of the geometry");

    public static final Input<Optional<CoordinateReferenceSystem>> SOURCE_CRS = Input.of(
                    "sourceCRS", "Source CRS", ValueType.CRS)
            .help("The CRS of the samples, such as EPSG:32611, if theirs is missing or wrong.")
            .optional("that of the layer");

    public static final Input<Method> METHOD = Input.of("method", "Method", ValueType.METHOD)
            .help(
                    "The interpolation method: " + String.join(", ", Method.names())
                            + ". Options follow colons, as in rbf-pum:kernel=matern4:shape=0.01. auto chooses by cross-validation,"
                            + " and auto:smoothing=0 passes through every sample. tetrahedral needs a volume, and zonal the sphere.")
            .withDefault("auto");

    public static final List<Input<?>> GROUP = List.of(DATA, VALUE_ATTR, SOURCE_CRS, METHOD);

    private SampleInputs() {}

    /** The CRS of the samples in the axis order of their coordinates, or null if they have none. */
    public static @Nullable CoordinateReferenceSystem declaredCrs(Arguments arguments) {
        return arguments.get(SOURCE_CRS).orElse(arguments.get(DATA).getSchema().getCoordinateReferenceSystem());
    }
}
