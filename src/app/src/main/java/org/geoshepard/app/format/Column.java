package org.geoshepard.app.format;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One column of a table: a number per row, NaN where there is none, and the text of the cells that are not numbers. */
final class Column {

    private static final Set<String> MISSING = Set.of("na", "n/a", "#n/a", "nan", "null");

    private double[] numbers = new double[0];
    private @Nullable String[] texts = new String[0];
    private boolean hasText;

    static boolean isMissing(String text) {
        return MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    void set(int row, double number) {
        if (row >= numbers.length) {
            int filled = numbers.length;
            numbers = Arrays.copyOf(numbers, row + row / 2 + 1024);
            Arrays.fill(numbers, filled, numbers.length, Double.NaN);
        }
        numbers[row] = number;
    }

    void set(int row, String text) {
        if (row >= texts.length) {
            texts = Arrays.copyOf(texts, row + row / 2 + 1024);
        }
        texts[row] = text;
        hasText = true;
    }

    double number(int row) {
        return row < numbers.length ? numbers[row] : Double.NaN;
    }

    Class<?> type() {
        return hasText ? String.class : Double.class;
    }

    /** The cell as an instance of {@link #type}, or null if it is empty. */
    @Nullable
    Object get(int row) {
        double number = number(row);
        if (!Double.isFinite(number)) {
            return row < texts.length ? texts[row] : null;
        }
        return hasText ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString() : (Object) number;
    }
}
