package org.geoshepard.wps.internal.sample;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.wps.internal.coverage.NoData;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;

/** Reads the values of samples: from an attribute, which may hold numbers as text, or from the z of the geometry. */
public final class SampleValues {
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "nan", "null");

    private final SimpleFeatureType schema;
    /** The attribute's index, or -1 for z. */
    private final int index;

    private int nonNumeric;
    private String firstNonNumeric = "";

    public SampleValues(Arguments arguments) {
        this.schema = arguments.get(SampleInputs.DATA).getSchema();
        this.index = arguments
                .get(SampleInputs.VALUE_ATTR)
                .map(String::strip)
                .map(this::find)
                .orElse(-1);
    }

    private int find(String attribute) {
        if (schema.indexOf(attribute) >= 0) {
            return schema.indexOf(attribute);
        }
        int[] matches = IntStream.range(0, schema.getAttributeCount())
                .filter(i -> schema.getDescriptor(i).getLocalName().equalsIgnoreCase(attribute))
                .toArray();
        if (matches.length != 1) {
            throw new BadInputException("valueAttr: data has no attribute \"%s\". %s", attribute, alternatives());
        }
        return matches[0];
    }

    public boolean isZ() {
        return index < 0;
    }

    /** The feature's value, or NaN if it has none or its values are in z. */
    public double valueOf(SimpleFeature feature) {
        Object attribute = isZ() ? null : feature.getAttribute(index);
        if (attribute == null) {
            return Double.NaN;
        }
        if (attribute instanceof Number number) {
            return number.doubleValue();
        }
        String text = attribute.toString();
        double value = Numbers.parse(text);
        if (Double.isNaN(value) && !MISSING.contains(text.strip().toLowerCase(Locale.ROOT)) && nonNumeric++ == 0) {
            firstNonNumeric = String.format(Locale.ROOT, "\"%.40s\" in %s", text, feature.getID());
        }
        return value;
    }

    /** Whether a sample with this value is to be skipped. */
    public boolean isMissing(double value) {
        return NoData.isImplied(value);
    }

    /** Fails if any value read so far was non-numeric text. */
    void requireNumbers(int features) {
        if (nonNumeric > 0) {
            throw new BadInputException(
                    "valueAttr \"%s\" is not a number in %,d of %,d features (first: %s). %s",
                    name(), nonNumeric, features, firstNonNumeric, alternatives());
        }
    }

    BadInputException noValues() {
        return isZ()
                ? new BadInputException("data has no z values, so name an attribute with valueAttr. %s", alternatives())
                : new BadInputException("valueAttr \"%s\" is empty in every feature. %s", name(), alternatives());
    }

    BadInputException noAttribute() {
        return new BadInputException("valueAttr is needed in a volume, where z is a coordinate. %s", alternatives());
    }

    private String name() {
        return schema.getDescriptor(index).getLocalName();
    }

    private String alternatives() {
        String numeric = schema.getAttributeDescriptors().stream()
                .filter(attribute ->
                        Number.class.isAssignableFrom(attribute.getType().getBinding()))
                .map(AttributeDescriptor::getLocalName)
                .collect(Collectors.joining(", "));
        return numeric.isEmpty() ? "It has no numeric attributes." : "Numeric attributes: " + numeric + ".";
    }
}
