package org.geoshepard.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.geoshepard.io.file.NumberText;
import org.geoshepard.io.file.Source;
import org.jspecify.annotations.Nullable;

/** One column of a table: a double for each row, NaN where there is none, and the non-numeric values beside them. */
public final class Column {

    private static final Set<String> MISSING = Set.of("na", "n/a", "#n/a", "nan", "null");

    /** The approximate overhead of a string. */
    private static final int BYTES_PER_OBJECT = 48;

    /** Numbers are held in blocks of this many, so that a long column is never copied. */
    private static final int BLOCK_SIZE = 1024;

    private final Source source;
    private final List<double[]> numbers = new ArrayList<>();

    /** The index of row 0 in the blocks. */
    private int first;

    private @Nullable Object[] objects = new Object[0];
    private Class<?> type = Double.class;

    public Column(Source source) {
        this.source = source;
    }

    public static boolean isMissing(String text) {
        return MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    public void setNumber(int row, double number) {
        int index = first + row;
        while (index / BLOCK_SIZE >= numbers.size()) {
            addBlock();
        }
        numbers.get(index / BLOCK_SIZE)[index % BLOCK_SIZE] = number;
    }

    private void addBlock() {
        source.reserve((long) BLOCK_SIZE * Double.BYTES);
        double[] block = new double[BLOCK_SIZE];
        Arrays.fill(block, Double.NaN);
        numbers.add(block);
    }

    public void setObject(int row, Object value) {
        if (row >= objects.length) {
            int capacity = (int) Math.min(row * 3L / 2 + BLOCK_SIZE, Integer.MAX_VALUE - 8);
            source.reserve((long) (capacity - objects.length) * Integer.BYTES);
            objects = Arrays.copyOf(objects, capacity);
        }
        source.reserve(BYTES_PER_OBJECT + value.toString().length());
        objects[row] = value;
        Class<?> kind = value instanceof String || value instanceof Boolean ? value.getClass() : Object.class;
        type = type == Double.class || type == kind ? kind : Object.class;
    }

    /** Sets a value of any type. An integer that a double would round is stored as text. */
    public void set(int row, @Nullable Object value) {
        if (value instanceof Long integer && (long) integer.doubleValue() != integer) {
            setObject(row, integer.toString());
        } else if (value instanceof Number number) {
            setNumber(row, number.doubleValue());
        } else if (value != null) {
            setObject(row, value);
        }
    }

    /** Removes row 0, so that the other rows move up. */
    public void removeFirst() {
        first++;
        objects = Arrays.copyOfRange(objects, Math.min(1, objects.length), objects.length);
    }

    public double number(int row) {
        int index = first + row;
        return index / BLOCK_SIZE < numbers.size() ? numbers.get(index / BLOCK_SIZE)[index % BLOCK_SIZE] : Double.NaN;
    }

    Class<?> type() {
        return type == Boolean.class && !numbers.isEmpty() ? Object.class : type;
    }

    /** The value as an instance of {@link #type}, or null if it is empty. */
    public @Nullable Object get(int row) {
        double number = number(row);
        if (!Double.isFinite(number)) {
            return row < objects.length ? objects[row] : null;
        }
        return type == String.class ? NumberText.format(number) : (Object) number;
    }
}
