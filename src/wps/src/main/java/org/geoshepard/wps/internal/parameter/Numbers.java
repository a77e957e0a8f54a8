package org.geoshepard.wps.internal.parameter;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import org.geoshepard.core.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads numeric inputs strictly. An absent or blank one is empty. */
public final class Numbers {

    private Numbers() {}

    public static OptionalDouble positive(String input, @Nullable String text) {
        return read(input, text, value -> value > 0, "a number above 0, such as 2.5");
    }

    public static OptionalDouble notNegative(String input, @Nullable String text) {
        return read(input, text, value -> value >= 0, "0 or a number above it");
    }

    /** The test must fail on NaN, which stands for text that is no number. */
    private static OptionalDouble read(String input, @Nullable String text, DoublePredicate test, String expected) {
        if (text == null || text.isBlank()) {
            return OptionalDouble.empty();
        }
        double value = parse(text);
        if (!test.test(value)) {
            throw new BadInputException("%s must be %s, not \"%s\".", input, expected, text);
        }
        return OptionalDouble.of(value);
    }

    public static OptionalInt count(String input, @Nullable String text) {
        String expected = String.format(Locale.ROOT, "a whole number from 1 to %,d", Integer.MAX_VALUE);
        OptionalDouble count = read(input, text, value -> value >= 1 && value == (int) value, expected);
        return count.isPresent() ? OptionalInt.of((int) count.getAsDouble()) : OptionalInt.empty();
    }

    /** A whole number from 1 to {@code max}. */
    public static int count(String input, String text, int max) {
        String expected = String.format(Locale.ROOT, "a whole number from 1 to %,d", max);
        return (int) read(input, text, value -> value >= 1 && value <= max && value == (int) value, expected)
                .orElseThrow();
    }

    /** A finite decimal number, or NaN. Unlike {@link Double#parseDouble}, this refuses "5d" and "Infinity". */
    public static double parse(String text) {
        try {
            double value = new BigDecimal(text.strip()).doubleValue();
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
