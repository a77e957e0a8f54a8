package org.geoshepard.io.file;

import java.nio.CharBuffer;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Parses the numbers of one file, with a decimal point or comma, and detects commas that may be thousands separators. */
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
    private @Nullable String ambiguous;

    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** A single number, with either decimal separator, or NaN if the text is not a number. */
    public static double valueOf(String text) {
        return text.isEmpty() ? Double.NaN : new NumberText().parse(text.toCharArray(), 0, text.length());
    }

    /** Whether the text is an identifier that a number would corrupt: it has a leading zero, or too many digits. */
    public static boolean isCode(char[] text, int from, int to) {
        boolean isTooLong =
                to - from > EXACT_DIGITS && integerOf(text, from, to).isEmpty();
        return (isTooLong || (to - from > 1 && text[from] == '0'))
                && CharBuffer.wrap(text, from, to - from).chars().allMatch(Character::isDigit);
    }

    /** The value of text that has only digits and perhaps a minus sign, if it fits in 64 bits. */
    public static OptionalLong integerOf(char[] text, int from, int to) {
        boolean isNegative = text[from] == '-';
        int start = isNegative ? from + 1 : from;
        // Summed below zero, where there is room for Long.MIN_VALUE.
        long negated = 0;
        for (int i = start; i < to; i++) {
            int digit = text[i] - '0';
            if (digit < 0 || digit > 9 || negated < (Long.MIN_VALUE + digit) / 10) {
                return OptionalLong.empty();
            }
            negated = negated * 10 - digit;
        }
        boolean isValid = isNegative ? negated != 0 : start < to && negated != Long.MIN_VALUE;
        return isValid ? OptionalLong.of(isNegative ? negated : -negated) : OptionalLong.empty();
    }

    /** The shortest text that reads back as this finite number. Integers have no decimal point. */
    public static String format(Number number) {
        double value = number.doubleValue();
        boolean isExactInteger = value == Math.rint(value)
                && Math.abs(value) <= 0x1p53
                && (number instanceof Double || number instanceof Float);
        return isExactInteger ? Long.toString((long) value) : number.toString();
    }

    /** As {@link #format}, but always with a decimal point, which shows that the number is a real. */
    public static String formatReal(double real) {
        String text = format(real);
        return text.contains(".") ? text : text + ".0";
    }

    /** The number, or NaN if the text is not a number. */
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
                return parseGeneral(new String(text, from, to - from));
            }
        }
        if (count == 0 || count > EXACT_DIGITS) {
            return parseGeneral(new String(text, from, to - from));
        }
        sawPoint |= beforePoint >= 0;
        double value = digits / POWERS_OF_TEN[beforePoint < 0 ? 0 : count - beforePoint];
        return negative ? -value : value;
    }

    private double parseGeneral(String text) {
        if (!isNumber(text)) {
            return Double.NaN;
        }
        if (text.indexOf(',') < 0) {
            sawPoint |= text.indexOf('.') >= 0;
        } else if (!MAY_BE_THOUSANDS.matcher(text).matches()) {
            sawDecimalComma = true;
        } else if (ambiguous == null) {
            ambiguous = text;
        }
        return Double.parseDouble(text.replace(',', '.').replace('\u2212', '-'));
    }

    /** Whether both points and commas have appeared, in which case one of them may be a thousands separator. */
    public boolean mixesSeparators() {
        return sawPoint && (sawDecimalComma || ambiguous != null);
    }

    /** A number such as 1,234, unless another number shows that the comma is the decimal separator. */
    public Optional<String> ambiguousNumber() {
        return Optional.ofNullable(sawDecimalComma ? null : ambiguous);
    }
}
