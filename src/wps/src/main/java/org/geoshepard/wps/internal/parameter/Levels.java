package org.geoshepard.wps.internal.parameter;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;

/** Parses the input {@code levels}: z values, and ranges of them. */
public final class Levels {
    public static final Input<double[]> INPUT = Input.of(
                    "levels", "Levels", ValueType.literal("list of numbers", (input, text) -> parse(text)))
            .unit("units of z")
            .help("The z of each band, in the unit of the z of the samples: a list such as 0,-50,-200,"
                    + " in which first:last:step stands for a range.");

    private static final int MAX_LEVELS = 10_000;

    /** The round-off, as a fraction of a step, by which a range may fall short of its last level. */
    private static final double STEP_TOLERANCE = 1e-9;

    private Levels() {}

    private static double[] parse(String text) {
        double[] levels = Pattern.compile("\\s*,\\s*|\\s+")
                .splitAsStream(text.strip())
                .flatMapToDouble(Levels::expand)
                .limit(MAX_LEVELS + 1)
                .toArray();
        if (levels.length > MAX_LEVELS) {
            throw new BadInputException("levels has more than %,d values. Give fewer, or a larger step.", MAX_LEVELS);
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
        return IntStream.rangeClosed(0, (int) Math.min(MAX_LEVELS, Math.abs(span / numbers[2]) + STEP_TOLERANCE))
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
