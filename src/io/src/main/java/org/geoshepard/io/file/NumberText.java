package org.geoshepard.io.file;

import java.nio.CharBuffer;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one file, with a decimal point or a decimal comma, and watches for commas that could be either. */
public final class NumberText {

    /** Up to this many digits a number is exact as a double, and so is its power of ten. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = IntStream.rangeClosed(0, EXACT_DIGITS)
            .mapToDouble(i -> Math.pow(10, i))
            .toArray();
    private static final Pattern NUMBER = Pattern.compile("[+\\-\u2212]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][+-]?\\d+)?");
    private static final Pattern MAY_BE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private boolean sawPoint;
    private boolean sawDecimalComma;
    private @Nullable String doubtful;

    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** A number on its own, with either decimal mark, or NaN if the text is none. */
    public static double valueOf(String text) {
        return text.isEmpty() ? Double.NaN : new NumberText().parse(text.toCharArray(), 0, text.length());
    }

    /** Whether the text is a code that a number would spoil: one with a leading zero, or with too many digits. */
    public static boolean isCode(char[] text, int from, int to) {
        return (to - from > EXACT_DIGITS || (to - from > 1 && text[from] == '0'))
                && CharBuffer.wrap(text, from, to - from).chars().allMatch(Character::isDigit);
    }

    /** The shortest text that reads back as this finite number. Whole numbers have no point. */
    public static String format(Number number) {
        double value = number.doubleValue();
        return value == Math.rint(value) && Math.abs(value) < 1e15 ? Long.toString((long) value) : number.toString();
    }

    /** The number, or NaN if the text is none. */
    public double parse(char[] text, int from, int to) {
        boolean negative = text[from] == '-';
        long digits = 0;
        int count = 0;
        int beforePoint = -1;
        for (int i = negative ? from + 1 : from; i < to; i++) {
            char next = text[i];
            if (next >= '0' && next <= '9') {
                digits = digits * 10 + (next - '0');
                count++;
            } else if (next == '.' && beforePoint < 0) {
                beforePoint = count;
            } else {
                return parseUnusual(new String(text, from, to - from));
            }
        }
        if (count == 0 || count > EXACT_DIGITS) {
            return parseUnusual(new String(text, from, to - from));
        }
        sawPoint |= beforePoint >= 0;
        double value = digits / POWERS_OF_TEN[beforePoint < 0 ? 0 : count - beforePoint];
        return negative ? -value : value;
    }

    private double parseUnusual(String text) {
        if (!isNumber(text)) {
            return Double.NaN;
        }
        if (text.indexOf(',') < 0) {
            sawPoint |= text.indexOf('.') >= 0;
        } else if (!MAY_BE_THOUSANDS.matcher(text).matches()) {
            sawDecimalComma = true;
        } else if (doubtful == null) {
            doubtful = text;
        }
        return Double.parseDouble(text.replace(',', '.').replace('\u2212', '-'));
    }

    /** Whether both marks have appeared, in which case one of them may part thousands. */
    public boolean mixesMarks() {
        return sawPoint && (sawDecimalComma || doubtful != null);
    }

    /** A number such as 1,234, if no other has shown the comma to be decimal. */
    public Optional<String> unresolved() {
        return Optional.ofNullable(sawDecimalComma ? null : doubtful);
    }
}
