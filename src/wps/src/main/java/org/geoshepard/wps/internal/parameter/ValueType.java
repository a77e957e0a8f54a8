package org.geoshepard.wps.internal.parameter;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.surface.Method;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.util.Converters;

/**
 * The type of an input: how a client sends a value, and how we parse it.
 *
 * <p>Numbers and choices are sent as strings, because GeoServer silently replaces a mistyped number with the default.
 *
 * @param label the name of the type in the process reference
 * @param binding the class that GeoTools passes
 * @param choices the allowed values, or empty if there is no such list
 * @param isRepeatable whether a call may give several values
 * @param parser from the name of the input and what the caller gave to the value; throws {@link BadInputException}
 */
public record ValueType<T>(
        String label,
        Class<?> binding,
        List<String> choices,
        boolean isRepeatable,
        BiFunction<String, Object, T> parser) {
    public static final ValueType<SimpleFeatureCollection> FEATURES = of("vector layer", SimpleFeatureCollection.class);
    public static final ValueType<GridCoverage2D> RASTER = of("raster", GridCoverage2D.class);
    public static final ValueType<ReferencedEnvelope> BOX = of("bounding box", ReferencedEnvelope.class);
    public static final ValueType<CoordinateReferenceSystem> CRS = of("CRS", CoordinateReferenceSystem.class);
    public static final ValueType<String> TEXT = of("string", String.class);
    public static final ValueType<Double> POSITIVE = literal("positive number", Numbers::positive);
    public static final ValueType<Double> NON_NEGATIVE = literal("non-negative number", Numbers::nonNegative);
    public static final ValueType<Integer> COUNT =
            literal("positive integer", (input, text) -> Numbers.count(input, text, Integer.MAX_VALUE));
    public static final ValueType<Method> METHOD = literal("method string", (input, text) -> Method.parse(text));

    private static <T> ValueType<T> of(String label, Class<T> binding) {
        return single(label, binding, List.of(), (input, value) -> value);
    }

    /** A type that is sent as a string. The parser takes the name of the input and text that is not blank. */
    public static <T> ValueType<T> literal(String label, BiFunction<String, String, T> parser) {
        return single(label, String.class, List.of(), parser);
    }

    /** The name of one of an enum's constants. */
    public static <E extends Enum<E>> ValueType<E> choiceOf(Class<E> type) {
        return single("choice", String.class, Choices.namesOf(type), (input, text) -> Choices.parse(input, text, type));
    }

    /** Converts before it parses, as styles and Java callers pass numbers for strings, and strings for a CRS. */
    private static <B, T> ValueType<T> single(
            String label, Class<B> binding, List<String> choices, BiFunction<String, B, T> parser) {
        return new ValueType<>(label, binding, choices, false, (input, given) -> {
            B value = binding.isInstance(given) ? binding.cast(given) : Converters.convert(given, binding);
            if (value == null) {
                throw new BadInputException("%s must be a %s, not \"%.40s\".", input, label, given);
            }
            return parser.apply(input, value);
        });
    }

    /** The values of a repeatable input. WPS passes them as a list, a style as an array, and Java may pass just one. */
    public static List<?> valuesOf(Object given) {
        if (given instanceof Object[] array) {
            return List.of(array);
        }
        return given instanceof List<?> list ? list : List.of(given);
    }

    ValueType<List<T>> repeatable() {
        return new ValueType<>(
                label,
                binding,
                choices,
                true,
                (input, given) ->
                        valuesOf(given).stream().map(each -> parse(input, each)).toList());
    }

    <U> ValueType<U> map(Function<T, U> mapper) {
        return new ValueType<>(label, binding, choices, isRepeatable, parser.andThen(mapper));
    }

    T parse(String input, Object given) {
        return parser.apply(input, given);
    }
}
