package org.geoshepard.app.format.table;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.geoshepard.app.format.io.NumberText;
import org.geoshepard.app.format.io.Source;
import org.jspecify.annotations.Nullable;

/** One column of a table: a number per row, NaN where there is none, and the cells that hold something else. */
public final class Column {

    private static final Set<String> MISSING = Set.of("na", "n/a", "#n/a", "nan", "null");

    /** About what a short text takes besides its letters. */
    private static final int BYTES_PER_OBJECT = 48;

    private final Source source;
    private double[] numbers = new double[0];
    private @Nullable Object[] others = new Object[0];
    private Class<?> type = Double.class;

    public Column(Source source) {
        this.source = source;
    }

    public static boolean isMissing(String text) {
        return MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    public void setNumber(int row, double number) {
        if (row >= numbers.length) {
            int filled = numbers.length;
            numbers = Arrays.copyOf(numbers, grown(filled, row, Double.BYTES));
            Arrays.fill(numbers, filled, numbers.length, Double.NaN);
        }
        numbers[row] = number;
    }

    public void setOther(int row, Object cell) {
        if (row >= others.length) {
            others = Arrays.copyOf(others, grown(others.length, row, Integer.BYTES));
        }
        source.claim(BYTES_PER_OBJECT + cell.toString().length());
        others[row] = cell;
        Class<?> kind = cell instanceof String || cell instanceof Boolean ? cell.getClass() : Object.class;
        type = type == Double.class || type == kind ? kind : Object.class;
    }

    /** Sets a cell of any type. A number that a double would round becomes text. */
    public void set(int row, @Nullable Object cell) {
        if (cell instanceof Long whole && (long) whole.doubleValue() != whole) {
            setOther(row, whole.toString());
        } else if (cell instanceof Number number) {
            setNumber(row, number.doubleValue());
        } else if (cell != null) {
            setOther(row, cell);
        }
    }

    /** Moves every cell up by a row. */
    public void removeFirst() {
        numbers = Arrays.copyOfRange(numbers, Math.min(1, numbers.length), numbers.length);
        others = Arrays.copyOfRange(others, Math.min(1, others.length), others.length);
    }

    private int grown(int capacity, int row, int bytesPerRow) {
        int next = (int) Math.min(row * 3L / 2 + 1024, Integer.MAX_VALUE - 8);
        source.claim((long) (next - capacity) * bytesPerRow);
        return next;
    }

    public double number(int row) {
        return row < numbers.length ? numbers[row] : Double.NaN;
    }

    Class<?> type() {
        return type == Boolean.class && numbers.length > 0 ? Object.class : type;
    }

    /** The cell as an instance of {@link #type}, or null if it is empty. */
    public @Nullable Object get(int row) {
        double number = number(row);
        if (!Double.isFinite(number)) {
            return row < others.length ? others[row] : null;
        }
        return type == String.class ? NumberText.format(number) : (Object) number;
    }
}
