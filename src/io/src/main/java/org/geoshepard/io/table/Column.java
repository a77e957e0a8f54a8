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

    /** A double rounds integers beyond this, so they are held as objects too. */
    private static final long MAX_EXACT_INTEGER = 1L << 53;

    /** How a number or a missing value was written, which counts if its column turns out to be text. */
    private record Spelling(String text) {}

    private final Source source;
    private final List<double[]> numbers = new ArrayList<>();

    /** The index of row 0 in the blocks. */
    private int first;

    private @Nullable Object[] objects = new Object[0];

    /** Null until a type is declared or a value is set. */
    private @Nullable FieldType type;

    private boolean isDeclared;
    private boolean hasLargeIntegers;

    public Column(Source source) {
        this.source = source;
    }

    public static boolean isMissing(String text) {
        return MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Gives the column the type that its file declares. Values that do not fit still widen it. */
    public void declare(FieldType declared) {
        widen(declared);
        isDeclared = true;
    }

    private void widen(FieldType other) {
        if (type != other) {
            type = type == null ? other : type.union(other);
        }
    }

    public void setNumber(int row, double number) {
        widen(FieldType.REAL);
        store(row, number);
    }

    public void setInteger(int row, long integer) {
        widen(integer == (int) integer ? FieldType.INTEGER : FieldType.INTEGER64);
        store(row, (double) integer);
        if (integer > MAX_EXACT_INTEGER || integer < -MAX_EXACT_INTEGER) {
            hasLargeIntegers = true;
            storeObject(row, integer);
        }
    }

    private void store(int row, double number) {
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

    /** Sets text from a format without types, in which true and false are booleans unless other text shares their column. */
    public void setText(int row, String text) {
        boolean isBoolean = text.equals("true") || text.equals("false");
        if (isBoolean && (type == null || type == FieldType.BOOLEAN)) {
            setObject(row, Boolean.valueOf(text));
        } else {
            type = type == FieldType.BOOLEAN ? FieldType.STRING : type;
            setObject(row, text);
        }
    }

    /** Whether some value has shown that the column is text. */
    public boolean isText() {
        return type != null && type.isText();
    }

    /** Keeps the text of a number or a missing value, for it may be a name such as 12E3, 1.10 or NA. */
    public void setSpelling(int row, String text) {
        storeObject(row, new Spelling(text));
    }

    /** Sets text, a boolean, or a JSON array or object. */
    public void setObject(int row, Object value) {
        if (value instanceof String text) {
            widen(isDeclared && type().isText() ? type() : FieldType.ofText(text));
        } else {
            widen(value instanceof Boolean ? FieldType.BOOLEAN : FieldType.ANY);
        }
        storeObject(row, value);
    }

    private void storeObject(int row, Object value) {
        if (row >= objects.length) {
            int capacity = (int) Math.min(row * 3L / 2 + BLOCK_SIZE, Integer.MAX_VALUE - 8);
            source.reserve((long) (capacity - objects.length) * Integer.BYTES);
            objects = Arrays.copyOf(objects, capacity);
        }
        source.reserve(BYTES_PER_OBJECT + value.toString().length());
        objects[row] = value;
    }

    /** Sets a value of any type. */
    public void set(int row, @Nullable Object value) {
        if (value instanceof Long || value instanceof Integer) {
            setInteger(row, ((Number) value).longValue());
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

    /** Reals that are mixed with integers which a double would round are text, so that no digit is lost. */
    public FieldType type() {
        return type == null ? FieldType.REAL : type == FieldType.REAL && hasLargeIntegers ? FieldType.STRING : type;
    }

    /** The value in the class of the column's type, or null if it is empty. */
    public @Nullable Object get(int row) {
        Object object = row < objects.length ? objects[row] : null;
        if (object instanceof Spelling spelling) {
            if (type() == FieldType.STRING) {
                return spelling.text;
            }
        } else if (object != null) {
            return type().isText() ? object.toString() : object;
        }
        double number = number(row);
        if (!Double.isFinite(number)) {
            return null;
        }
        return switch (type()) {
            case INTEGER -> (Object) (int) number;
            case INTEGER64 -> (Object) (long) number;
            case STRING -> NumberText.format(number);
            default -> (Object) number;
        };
    }
}
