package org.geoshepard.io.png;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Numbers for ticks and scale bars: multiples of 1, 2 or 5 times a power of ten. They are decimal, so that they print exactly. */
final class RoundNumbers {

    private static final int[] MANTISSAS = {1, 2, 5};

    /** A set of labels whose largest magnitude is outside this range is written with exponents. */
    private static final double MIN_PLAIN = 1e-3;

    private static final double MAX_PLAIN = 9_999_999;

    private RoundNumbers() {}

    /** The largest round number that does not exceed a positive limit. */
    static BigDecimal atMost(double limit) {
        int index = 3 * (int) Math.floor(Math.log10(limit)) + 2;
        while (numbered(index).doubleValue() > limit) {
            index--;
        }
        return numbered(index);
    }

    /** The multiples in a range of the smallest round step that has at most {@code limit} of them there. */
    static List<BigDecimal> within(double low, double high, int limit) {
        BigDecimal from = decimalOf(low);
        BigDecimal to = decimalOf(high);
        if (from.compareTo(to) >= 0) {
            return List.of(from);
        }
        for (int index = 3 * (int) Math.floor(Math.log10((high - low) / limit)); ; index++) {
            BigDecimal step = numbered(index);
            long first = from.divide(step, 0, RoundingMode.CEILING).longValueExact();
            long last = to.divide(step, 0, RoundingMode.FLOOR).longValueExact();
            if (last - first < limit) {
                return LongStream.rangeClosed(first, last)
                        .mapToObj(multiple -> step.multiply(BigDecimal.valueOf(multiple)))
                        .toList();
            }
        }
    }

    /** At most {@code limit} evenly spaced powers of ten in a positive range. */
    static List<BigDecimal> powersOfTenWithin(double low, double high, int limit) {
        int first = (int) Math.ceil(Math.log10(low));
        int last = (int) Math.floor(Math.log10(high));
        int step = 1 + Math.max(0, last - first) / limit;
        return IntStream.iterate(first, exponent -> exponent <= last, exponent -> exponent + step)
                .mapToObj(BigDecimal.ONE::scaleByPowerOfTen)
                .toList();
    }

    /** Labels that are all plain, or all have exponents. */
    static List<String> labelsOf(List<BigDecimal> numbers) {
        double largest = numbers.stream()
                .mapToDouble(number -> number.abs().doubleValue())
                .max()
                .orElse(0);
        boolean isPlain = largest >= MIN_PLAIN && largest <= MAX_PLAIN;
        return numbers.stream()
                .map(number -> isPlain || number.signum() == 0 ? plain(number) : scientific(number))
                .toList();
    }

    static String plain(BigDecimal number) {
        return String.format(
                Locale.ROOT, "%,." + Math.max(0, number.stripTrailingZeros().scale()) + "f", number);
    }

    private static String scientific(BigDecimal number) {
        int exponent = number.precision() - number.scale() - 1;
        return plain(number.movePointLeft(exponent)) + (exponent == 0 ? "" : "e" + exponent);
    }

    /** Cells have single precision, in which 0.1 is to stay 0.1. */
    private static BigDecimal decimalOf(double cell) {
        return new BigDecimal(Float.toString((float) cell));
    }

    /** The sequence that has 1, 2, 5 and 10 at the indices 0 to 3. */
    private static BigDecimal numbered(int index) {
        return BigDecimal.valueOf(MANTISSAS[Math.floorMod(index, 3)]).scaleByPowerOfTen(Math.floorDiv(index, 3));
    }
}
