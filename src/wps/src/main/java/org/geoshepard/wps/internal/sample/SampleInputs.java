package org.geoshepard.wps.internal.sample;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.surface.Method;
import org.geoshepard.wps.internal.coverage.NoData;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.parameter.ValueType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;

/** The inputs that every process on samples takes. */
public final class SampleInputs {
    public static final Input<List<SimpleFeatureCollection>> DATA = Input.of("data", "Samples", ValueType.FEATURES)
            .help(
                    "The samples: points, multipoints, tracks or contour lines. Several layers are converted to the CRS and vertical unit of the first.")
            .repeatable();

    public static final Input<Optional<String>> VALUE_ATTR = Input.of("valueAttr", "Value attribute", ValueType.TEXT)
            .help(
                    "The numeric attribute that holds the values. Of several names with commas, each layer uses the first that it has, or else its z.")
            .optional("the z of the geometry");

    public static final Input<Optional<CoordinateReferenceSystem>> SOURCE_CRS = Input.of(
                    "sourceCRS", "Source CRS", ValueType.CRS)
            .help(
                    "The CRS of the samples, such as EPSG:32611 or EPSG:26911+6360, if theirs is missing or wrong. It relabels them, and does not reproject them.")
            .optional("that of the layer");

    public static final Input<Method> METHOD = Input.of("method", "Method", ValueType.METHOD)
            .help(
                    "The interpolation method: " + String.join(", ", Method.names())
                            + ". Options follow colons, as in rbf-pum:kernel=matern4:shape=0.01. auto chooses by cross-validation,"
                            + " and auto:smoothing=0 passes through every sample. tetrahedral needs a volume, and zonal the sphere.")
            .withDefault("auto");

    private static final ValueType<String> BOUND = ValueType.literal("number or none", SampleInputs::checkBound);

    public static final Input<Optional<String>> MIN_VALUE = Input.of("minValue", "Minimum value", BOUND)
            .help("A lower bound on the surface, such as 0 for rainfall, or none.")
            .optional("with auto, 0 if no sample is negative and several are exactly 0");

    public static final Input<Optional<String>> MAX_VALUE = Input.of("maxValue", "Maximum value", BOUND)
            .help("An upper bound on the surface, such as 100 for relative humidity.")
            .optional("none");

    /** The inputs that {@link #methodOf} reads. */
    public static final List<Input<?>> OF_METHOD = List.of(METHOD, MIN_VALUE, MAX_VALUE);

    public static final List<Input<?>> GROUP = List.of(
            DATA,
            VALUE_ATTR,
            SOURCE_CRS,
            METHOD,
            NoData.INPUT,
            ErrorAttribute.INPUT,
            CovariateInputs.RASTER,
            CovariateInputs.ATTRIBUTE,
            MIN_VALUE,
            MAX_VALUE);

    private SampleInputs() {}

    /** The method, with the options that other inputs stand for. */
    public static Method methodOf(Arguments arguments) {
        Map<String, String> bounds = new TreeMap<>();
        arguments.get(MIN_VALUE).ifPresent(bound -> bounds.put("min", bound));
        arguments.get(MAX_VALUE).ifPresent(bound -> bounds.put("max", bound));
        return arguments.get(METHOD).withBounds(bounds);
    }

    private static String checkBound(String input, String text) {
        if (Double.isNaN(Numbers.parse(text)) && !text.strip().equalsIgnoreCase("none")) {
            throw new BadInputException("%s must be a number or none, not \"%s\".", input, text);
        }
        return text.strip();
    }
}
