package org.geoshepard.wps.internal.sample;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.jspecify.annotations.Nullable;

/** Where the samples' values are: in an attribute, which may hold numbers as text, or in the geometry's z. */
public final class SampleValues {

    /** Values this large are some program's mark for no data, such as the greatest float. */
    public static final double NO_DATA_MAGNITUDE = 1e30;

    private static final Set<String> MISSING = Set.of("", "na", "n/a", "nan", "null");

    private final SimpleFeatureType schema;
    /** The attribute's index, or -1 for z. */
    private final int index;

    private int texts;
    private String firstText = "";

    public SampleValues(SimpleFeatureType schema, @Nullable String attribute) {
        this.schema = schema;
        this.index = attribute == null || attribute.isBlank() ? -1 : find(attribute.strip());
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
        if (Double.isNaN(value) && !MISSING.contains(text.strip().toLowerCase(Locale.ROOT)) && texts++ == 0) {
            firstText = String.format(Locale.ROOT, "\"%.40s\" in %s", text, feature.getID());
        }
        return value;
    }

    /** Fails if any value so far was text other than a number. */
    void rejectText(int features) {
        if (texts > 0) {
            throw new BadInputException(
                    "valueAttr \"%s\" is not a number in %,d of %,d features (first: %s). %s",
                    name(), texts, features, firstText, alternatives());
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
