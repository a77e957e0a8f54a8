package org.geoshepard.wps.internal.parameter;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.DoublePredicate;
import org.geoshepard.core.BadInputException;

/** Parses numeric inputs and settings strictly, and writes numbers as a user would type them. */
public final class Numbers {
    private Numbers() {}

    public static double positive(String input, String text) {
        return parse(input, text, value -> value > 0, "a number above 0, such as 2.5");
    }

    static double nonNegative(String input, String text) {
        return parse(input, text, value -> value >= 0, "0 or a number above it");
    }

    /** A whole number from 1 to {@code max}. */
    public static int count(String input, String text, int max) {
        String expected = String.format(Locale.ROOT, "a whole number from 1 to %,d", max);
        return (int) parse(input, text, value -> value >= 1 && value <= max && value == (int) value, expected);
    }

    /** The predicate must reject NaN, which stands for text that is not a number. */
    private static double parse(String input, String text, DoublePredicate isValid, String expected) {
        double value = parse(text);
        if (!isValid.test(value)) {
            throw new BadInputException("%s must be %s, not \"%s\".", input, expected, text);
        }
        return value;
    }

    /** The shortest decimal that parses back to the number, with no exponent. */
    public static String plain(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : String.valueOf(number);
    }

    /** A finite decimal number, or NaN. Unlike {@link Double#parseDouble}, this rejects "5d" and "Infinity". */
    public static double parse(String text) {
        try {
            double value = new BigDecimal(text.strip()).doubleValue();
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
