package org.geoshepard.wps.internal.parameter;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;

/** Adds to the description of an input what GeoTools' annotations cannot say: a title, its choices and its default. */
public final class InputLabels {
    /** Titles other than the name in words. Units stand here where an input always has the same. */
    private static final Map<String, String> TITLES = Map.ofEntries(
            Map.entry("data", "Samples"),
            Map.entry("valueAttr", "Value attribute"),
            Map.entry("sourceCRS", "Source CRS"),
            Map.entry("spacing", "Node spacing (m)"),
            Map.entry("outputBBOX", "Extent of the grid"),
            Map.entry("cellSize", "Cell size (map units)"),
            Map.entry("outputWidth", "Columns"),
            Map.entry("outputHeight", "Rows"),
            Map.entry("maxDistance", "Greatest distance (m)"),
            Map.entry("snapDistance", "Snap distance (m)"),
            Map.entry("threshold", "Stream threshold (km2)"),
            Map.entry("burnDepth", "Burn depth (height units)"),
            Map.entry("levels", "Levels (units of z)"),
            Map.entry("dem", "DEM"),
            Map.entry("directions", "D8 directions"),
            Map.entry("zFactor", "Height factor"));

    /** A default that can be typed, as against one in words. It stands once, at the end of the description. */
    private static final Pattern DEFAULT = Pattern.compile("Default: (?!none)([\\w-]+)(\\.|, which [^.]*\\.)$");

    private InputLabels() {}

    public static <T> Parameter<T> label(Parameter<T> input, @Nullable OneOf choices) {
        Map<String, Object> metadata = new HashMap<>(input.metadata);
        if (choices != null) {
            metadata.put(
                    Parameter.OPTIONS,
                    Stream.of(choices.value().getEnumConstants())
                            .map(Choices::nameOf)
                            .toList());
        }
        Matcher fallback = DEFAULT.matcher(input.getDescription().toString());
        return new Parameter<>(
                input.getName(),
                input.getType(),
                new SimpleInternationalString(TITLES.getOrDefault(input.getName(), inWords(input.getName()))),
                input.getDescription(),
                input.isRequired(),
                input.getMinOccurs(),
                input.getMaxOccurs(),
                input.getType() == String.class && fallback.find()
                        ? input.getType().cast(fallback.group(1))
                        : null,
                metadata);
    }

    private static String inWords(String name) {
        return Character.toUpperCase(name.charAt(0))
                + name.substring(1).replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }
}
