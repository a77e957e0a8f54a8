package org.geoshepard.wps;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.geoshepard.core.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads numeric inputs strictly. An absent or blank one is empty. */
final class Numbers {

    private Numbers() {}

    static OptionalDouble positive(String input, @Nullable String text) {
        if (text == null || text.isBlank()) {
            return OptionalDouble.empty();
        }
        double value = parse(text);
        if (!(value > 0)) {
            throw new BadInputException("%s must be a number above 0, such as 2.5, not \"%s\".", input, text);
        }
        return OptionalDouble.of(value);
    }

    static OptionalInt count(String input, @Nullable String text) {
        if (text == null || text.isBlank()) {
            return OptionalInt.empty();
        }
        double value = parse(text);
        if (value < 1 || value != (int) value) {
            throw new BadInputException(
                    "%s must be a whole number from 1 to %,d, not \"%s\".", input, Integer.MAX_VALUE, text);
        }
        return OptionalInt.of((int) value);
    }

    /** A finite decimal number, or NaN. Unlike {@link Double#parseDouble}, this refuses "5d" and "Infinity". */
    static double parse(String text) {
        try {
            double value = new BigDecimal(text.strip()).doubleValue();
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
