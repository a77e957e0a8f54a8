package org.geoshepard.wps.internal.sample;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.feature.HeightNames;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;

/** Reads the values of a layer of samples: from an attribute, which may hold numbers as text, or from the z of the geometry. */
public final class SampleValues {
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "nan", "null");

    /** The names of attributes that vary in any layer, without measuring anything. */
    private static final Pattern BOOKKEEPING = Pattern.compile("(.*_)?(f|g|o|object)?id|shape_.*");

    private final SimpleFeatureType schema;
    private final String input;

    /** The attribute's index, or -1 for z. */
    private final int index;

    private int nonNumeric;
    private String firstNonNumeric = "";

    private SampleValues(SimpleFeatureType schema, String input, Optional<String> valueAttr) {
        this.input = input;
        this.schema = schema;
        // The whole text comes first, as the name of an attribute may hold a comma.
        this.index = valueAttr.stream()
                .flatMap(text -> Stream.concat(Stream.of(text.strip()), namesIn(text).stream()))
                .mapToInt(this::find)
                .filter(found -> found >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** For one layer, which falls back on its z if it has none of the attributes. */
    public static SampleValues of(SimpleFeatureType schema, Arguments arguments) {
        return new SampleValues(schema, SampleInputs.VALUE_ATTR.name(), arguments.get(SampleInputs.VALUE_ATTR));
    }

    /** For the attribute that another input names. It {@link #isZ} if the layer has none of the names. */
    static SampleValues named(SimpleFeatureType schema, String input, String names) {
        return new SampleValues(schema, input, Optional.of(names));
    }

    /**
     * Reports the layers that fell back on their z. A single name that no layer has is refused, as it is most likely mistyped.
     *
     * @param alternatives the {@link #alternatives} of the first layer
     */
    public static void checkFallback(String valueAttr, long fromZ, long layers, String alternatives, Job job) {
        String names = valueAttr.strip();
        if (fromZ == layers && namesIn(names).size() <= 1) {
            throw new BadInputException("valueAttr: data has no attribute \"%s\". %s", names, alternatives);
        }
        if (fromZ == layers) {
            job.warn("data has none of the attributes \"%s\", so the values are its z. %s", names, alternatives);
        } else if (fromZ > 0) {
            job.note(
                    "Took the values from z in %,d of %,d layers, which have no attribute \"%s\".",
                    fromZ, layers, names);
        }
    }

    /** The names that {@code valueAttr} lists. */
    public static List<String> namesIn(String valueAttr) {
        return Arrays.stream(valueAttr.split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** The index of an attribute of the layer, whose name may differ in case, or -1. */
    int find(String attribute) {
        if (schema.indexOf(attribute) >= 0) {
            return schema.indexOf(attribute);
        }
        int[] matches = IntStream.range(0, schema.getAttributeCount())
                .filter(i -> nameOf(i).equalsIgnoreCase(attribute))
                .toArray();
        return matches.length == 1 ? matches[0] : -1;
    }

    public boolean isZ() {
        return index < 0;
    }

    /** Whether the values are z, or in an attribute with a name such as elev or height. */
    public boolean isCalledHeight() {
        return isZ() || HeightNames.matches(name());
    }

    /** Whether the values are in an attribute with a name such as depth or water_depth_m. */
    boolean isCalledDepth() {
        return name().toLowerCase(Locale.ROOT).contains("depth");
    }

    /** The feature's value, or NaN if it has none or its values are in z. */
    double valueOf(SimpleFeature feature) {
        Object attribute = isZ() ? null : feature.getAttribute(index);
        if (attribute == null) {
            return Double.NaN;
        }
        double value = numberIn(attribute);
        if (Double.isNaN(value) && !(attribute instanceof Number) && !isMissing(attribute) && nonNumeric++ == 0) {
            firstNonNumeric = String.format(Locale.ROOT, "\"%.40s\" in %s", attribute, feature.getID());
        }
        return value;
    }

    /** Whether the value of an attribute is blank, or a word such as NA. */
    static boolean isMissing(Object attribute) {
        return MISSING.contains(attribute.toString().strip().toLowerCase(Locale.ROOT));
    }

    private static double numberIn(Object attribute) {
        return attribute instanceof Number number ? number.doubleValue() : Numbers.parse(attribute.toString());
    }

    /** The numeric attributes that differ between the features of the layer, other than ids. It takes a pass. */
    List<String> varyingIn(SimpleFeatureCollection layer) {
        DoubleSummaryStatistics[] ranges = new DoubleSummaryStatistics[schema.getAttributeCount()];
        Arrays.setAll(ranges, i -> new DoubleSummaryStatistics());
        try (SimpleFeatureIterator features = layer.features()) {
            while (features.hasNext()) {
                SimpleFeature feature = features.next();
                for (int i = 0; i < ranges.length; i++) {
                    Object attribute = feature.getAttribute(i);
                    double value = attribute instanceof Number || attribute instanceof String
                            ? numberIn(attribute)
                            : Double.NaN;
                    if (!Double.isNaN(value)) {
                        ranges[i].accept(value);
                    }
                }
            }
        }
        return IntStream.range(0, ranges.length)
                .filter(i -> ranges[i].getMin() < ranges[i].getMax())
                .mapToObj(this::nameOf)
                .filter(name ->
                        !BOOKKEEPING.matcher(name.toLowerCase(Locale.ROOT)).matches())
                .toList();
    }

    /** Whether any value read so far was non-numeric text. */
    boolean hasMetText() {
        return nonNumeric > 0;
    }

    /** Fails if any value read so far was non-numeric text. */
    void requireNumbers(String layer, int features) {
        if (nonNumeric > 0) {
            throw new BadInputException(
                    "%s \"%s\" is not a number in %,d of %,d features%s (first: %s). %s",
                    input,
                    name(),
                    nonNumeric,
                    features,
                    layer.equals(SampleInputs.DATA.name()) ? "" : " of " + layer,
                    firstNonNumeric,
                    alternatives());
        }
    }

    BadInputException noValues(String layer) {
        return isZ()
                ? new BadInputException(
                        "%s has no z values, so name an attribute with valueAttr. %s", layer, alternatives())
                : new BadInputException("valueAttr \"%s\" is empty in every feature. %s", name(), alternatives());
    }

    BadInputException noAttribute(String layer) {
        return new BadInputException(
                "valueAttr is needed in a volume, where z is a coordinate. Name an attribute of %s. %s",
                layer, alternatives());
    }

    String name() {
        return isZ() ? "z" : nameOf(index);
    }

    private String nameOf(int attribute) {
        return schema.getDescriptor(attribute).getLocalName();
    }

    /** A sentence that lists the numeric attributes. */
    public String alternatives() {
        String numeric = schema.getAttributeDescriptors().stream()
                .filter(attribute ->
                        Number.class.isAssignableFrom(attribute.getType().getBinding()))
                .map(AttributeDescriptor::getLocalName)
                .collect(Collectors.joining(", "));
        return numeric.isEmpty() ? "It has no numeric attributes." : "Numeric attributes: " + numeric + ".";
    }
}
