package org.geoshepard.wps.internal.parameter;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads the input {@code levels}: heights, and ranges of them. */
public final class Levels {
    public static final String DESCRIPTION =
            "The z of each band, in the unit of the z of the samples: a list such as 0,-50,-200,"
                    + " in which first:last:step stands for a range.";

    private static final int MOST = 10_000;

    /** A range that falls short of its last level by less than this share of a step does so by rounding. */
    private static final double SLACK = 1e-9;

    private Levels() {}

    public static double[] of(@Nullable String text) {
        if (text == null || text.isBlank()) {
            throw new BadInputException("levels is missing. Give the z of each band, such as 0,-50,-200.");
        }
        double[] levels = Pattern.compile("\\s*,\\s*|\\s+")
                .splitAsStream(text.strip())
                .flatMapToDouble(Levels::expand)
                .limit(MOST + 1)
                .toArray();
        if (levels.length > MOST) {
            throw new BadInputException("levels names more than %,d heights. Give fewer, or a longer step.", MOST);
        }
        return levels;
    }

    private static DoubleStream expand(String item) {
        double[] numbers =
                Arrays.stream(item.split(":", -1)).mapToDouble(Numbers::parse).toArray();
        boolean isRange = numbers.length == 3 && numbers[2] != 0;
        if (Arrays.stream(numbers).anyMatch(Double::isNaN) || !(isRange || numbers.length == 1)) {
            throw new BadInputException(
                    "levels must be numbers such as 0,-50,-200 or ranges such as 0:-200:50, not %.40s.",
                    item.isEmpty() ? "a blank" : item);
        }
        if (!isRange) {
            return DoubleStream.of(numbers);
        }
        double span = numbers[1] - numbers[0];
        BigDecimal first = BigDecimal.valueOf(numbers[0]);
        BigDecimal step = BigDecimal.valueOf(Math.copySign(numbers[2], span));
        return IntStream.rangeClosed(0, (int) Math.min(MOST, Math.abs(span / numbers[2]) + SLACK))
                .mapToDouble(
                        i -> first.add(step.multiply(BigDecimal.valueOf(i))).doubleValue());
    }

    public static String format(double level) {
        return BigDecimal.valueOf(level)
                .round(MathContext.DECIMAL32)
                .stripTrailingZeros()
                .toPlainString();
    }
}
