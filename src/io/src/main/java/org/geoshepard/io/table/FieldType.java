package org.geoshepard.io.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.api.feature.type.AttributeDescriptor;

/** The type of an attribute. Dates are held as their ISO 8601 text, so that they are written exactly as they were read. */
public enum FieldType {
    INTEGER(Integer.class),
    INTEGER64(Long.class),
    REAL(Double.class),
    BOOLEAN(Boolean.class),
    DATE(String.class),
    DATE_TIME(String.class),
    STRING(String.class),
    /** JSON arrays and objects, and mixtures that no other type can hold. */
    ANY(Object.class);

    private static final Pattern ISO_8601 = Pattern.compile("\\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\\d|3[01])"
            + "(T(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?(?:Z|[+-]\\d\\d:\\d\\d)?)?");

    private final Class<?> binding;

    FieldType(Class<?> binding) {
        this.binding = binding;
    }

    /** The type that a reader recorded, or else the one that suits the attribute's class. */
    public static FieldType of(AttributeDescriptor attribute) {
        if (attribute.getUserData().get(FieldType.class) instanceof FieldType recorded) {
            return recorded;
        }
        Class<?> type = attribute.getType().getBinding();
        return Stream.of(INTEGER, INTEGER64, BOOLEAN, STRING)
                .filter(each -> each.binding == type)
                .findFirst()
                .orElse(Number.class.isAssignableFrom(type) ? REAL : ANY);
    }

    /** The type of a string in a format that does not declare dates. */
    static FieldType ofText(String text) {
        if (text.length() < "2000-01-01".length() || text.charAt(4) != '-') {
            return STRING;
        }
        Matcher date = ISO_8601.matcher(text);
        return !date.matches() ? STRING : date.group(1) == null ? DATE : DATE_TIME;
    }

    Class<?> binding() {
        return binding;
    }

    public boolean isInteger() {
        return this == INTEGER || this == INTEGER64;
    }

    boolean isNumber() {
        return isInteger() || this == REAL;
    }

    boolean isText() {
        return binding == String.class;
    }

    /** The narrowest type that holds the values of both. */
    FieldType union(FieldType other) {
        if (this == other) {
            return this;
        }
        if (isNumber() && other.isNumber()) {
            return isInteger() && other.isInteger() ? INTEGER64 : REAL;
        }
        return (isNumber() || isText()) && (other.isNumber() || other.isText()) ? STRING : ANY;
    }
}
