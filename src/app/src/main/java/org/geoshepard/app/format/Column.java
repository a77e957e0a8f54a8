package org.geoshepard.app.format;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One column of a table: a number per row, NaN where there is none, and the cells that hold something else. */
final class Column {

    private static final Set<String> MISSING = Set.of("na", "n/a", "#n/a", "nan", "null");

    private double[] numbers = new double[0];
    private @Nullable Object[] others = new Object[0];
    private Class<?> type = Double.class;

    static boolean isMissing(String text) {
        return MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    void setNumber(int row, double number) {
        if (row >= numbers.length) {
            int filled = numbers.length;
            numbers = Arrays.copyOf(numbers, row + row / 2 + 1024);
            Arrays.fill(numbers, filled, numbers.length, Double.NaN);
        }
        numbers[row] = number;
    }

    void setOther(int row, Object cell) {
        if (row >= others.length) {
            others = Arrays.copyOf(others, row + row / 2 + 1024);
        }
        others[row] = cell;
        type = cell instanceof String && type != Object.class ? String.class : Object.class;
    }

    double number(int row) {
        return row < numbers.length ? numbers[row] : Double.NaN;
    }

    Class<?> type() {
        return type;
    }

    /** The cell as an instance of {@link #type}, or null if it is empty. */
    @Nullable
    Object get(int row) {
        double number = number(row);
        if (!Double.isFinite(number)) {
            return row < others.length ? others[row] : null;
        }
        return type == String.class ? NumberText.format(number) : (Object) number;
    }
}
