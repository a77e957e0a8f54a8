package org.geoshepard.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.geoshepard.io.file.NumberText;
import org.geoshepard.io.file.Source;
import org.jspecify.annotations.Nullable;

/** One column of a table: a number per row, NaN where there is none, and the cells that hold something else. */
public final class Column {

    private static final Set<String> MISSING = Set.of("na", "n/a", "#n/a", "nan", "null");

    /** About what a short text takes besides its letters. */
    private static final int BYTES_PER_OBJECT = 48;

    /** Numbers are held in blocks of this many, so that a long column is never copied. */
    private static final int BLOCK = 1024;

    private final Source source;
    private final List<double[]> numbers = new ArrayList<>();

    /** The place of row 0 among the numbers. */
    private int first;

    private @Nullable Object[] others = new Object[0];
    private Class<?> type = Double.class;

    public Column(Source source) {
        this.source = source;
    }

    public static boolean isMissing(String text) {
        return MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    public void setNumber(int row, double number) {
        int place = first + row;
        while (place / BLOCK >= numbers.size()) {
            addBlock();
        }
        numbers.get(place / BLOCK)[place % BLOCK] = number;
    }

    private void addBlock() {
        source.claim((long) BLOCK * Double.BYTES);
        double[] block = new double[BLOCK];
        Arrays.fill(block, Double.NaN);
        numbers.add(block);
    }

    public void setOther(int row, Object cell) {
        if (row >= others.length) {
            int capacity = (int) Math.min(row * 3L / 2 + BLOCK, Integer.MAX_VALUE - 8);
            source.claim((long) (capacity - others.length) * Integer.BYTES);
            others = Arrays.copyOf(others, capacity);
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
        first++;
        others = Arrays.copyOfRange(others, Math.min(1, others.length), others.length);
    }

    public double number(int row) {
        int place = first + row;
        return place / BLOCK < numbers.size() ? numbers.get(place / BLOCK)[place % BLOCK] : Double.NaN;
    }

    Class<?> type() {
        return type == Boolean.class && !numbers.isEmpty() ? Object.class : type;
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
