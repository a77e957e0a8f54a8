package org.geoshepard.core.internal.option;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.geoshepard.core.BadInputException;
import org.jspecify.annotations.Nullable;

/** A method string, {@code name:option=value:option=value}, in any letter case. */
public final class Options {

    private final String method;
    private final Map<String, String> given = new LinkedHashMap<>();
    private final Set<String> read = new LinkedHashSet<>();

    public Options(String text) {
        String[] parts = text.toLowerCase(Locale.ROOT).split(":", -1);
        method = parts[0].strip();
        for (int i = 1; i < parts.length; i++) {
            String[] pair = parts[i].split("=", 2);
            if (pair.length < 2) {
                throw new BadInputException("In method \"%s\", write \"%s\" as option=value.", text, parts[i]);
            }
            if (given.put(pair[0].strip(), pair[1].strip()) != null) {
                throw new BadInputException("In method \"%s\", option %s is given twice. Keep one.", text, pair[0]);
            }
        }
    }

    /** A method string without some of its options. */
    public static String without(String text, List<String> options) {
        return text.replaceAll("(?i):\\s*(" + String.join("|", options) + ")\\s*=[^:]*", "");
    }

    public String method() {
        return method;
    }

    /** The option as a finite number that passes a test, which {@code expected} describes. */
    public OptionalDouble number(String option, DoublePredicate test, String expected) {
        String text = take(option);
        if (text == null) {
            return OptionalDouble.empty();
        }
        double value;
        try {
            value = new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            throw invalid(option, expected, text);
        }
        if (!Double.isFinite(value) || !test.test(value)) {
            throw invalid(option, expected, text);
        }
        return OptionalDouble.of(value);
    }

    public OptionalDouble nonNegative(String option) {
        return number(option, value -> value >= 0, "0 or more");
    }

    public OptionalDouble positive(String option) {
        return number(option, value -> value > 0, "a number above 0");
    }

    public int count(String option, int min, int max, int fallback) {
        return count(option, min, max).orElse(fallback);
    }

    public OptionalInt count(String option, int min, int max) {
        DoublePredicate test = value -> value >= min && value <= max && value == Math.rint(value);
        return number(option, test, "a whole number from " + min + " to " + max).stream()
                .mapToInt(value -> (int) value)
                .findAny();
    }

    /** Checks a count of samples against the terms of a polynomial, which are known only once the space is. */
    public static void requireAtLeast(int min, String option, int count, String method) {
        if (count < min) {
            throw new BadInputException(
                    "Option %s of method %s must be %d or more to determine its polynomials here, not %d.",
                    option, method, min, count);
        }
    }

    public Optional<Boolean> flag(String option) {
        return choice(option, List.of("true", "false")).map(Boolean::valueOf);
    }

    public Optional<String> choice(String option, Collection<String> allowed) {
        String text = take(option);
        if (text != null && !allowed.contains(text)) {
            throw invalid(option, "one of " + String.join(", ", allowed), text);
        }
        return Optional.ofNullable(text);
    }

    public <E extends Enum<E>> E choice(String option, E fallback) {
        return constant(option, List.of(fallback.getDeclaringClass().getEnumConstants()))
                .orElse(fallback);
    }

    public <E extends Enum<E>> Optional<E> constant(String option, List<E> allowed) {
        return choice(option, allowed.stream().map(Options::format).toList()).flatMap(name -> keyword(option, allowed));
    }

    /** The constant that the option names, if it names one. Anything else is left for the caller to read. */
    public <E extends Enum<E>> Optional<E> keyword(String option, List<E> constants) {
        String text = take(option);
        return constants.stream().filter(each -> format(each).equals(text)).findAny();
    }

    public static String format(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public void rejectUnread() {
        for (String option : given.keySet()) {
            if (!read.contains(option)) {
                throw new BadInputException(
                        "The method %s has no option \"%s\" here. Its options: %s.",
                        method, option, String.join(", ", read));
            }
        }
    }

    /** An option as it is appended to a method string, as in {@code ":min=0"}, or nothing if its value is not finite. */
    public static String ifFinite(String option, double value) {
        return Double.isFinite(value) ? ":" + option + "=" + format(value) : "";
    }

    /** Writes a number as briefly as it can be read back exactly. */
    public static String format(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return decimal.scale() > 6 ? decimal.toString().toLowerCase(Locale.ROOT) : decimal.toPlainString();
    }

    private @Nullable String take(String option) {
        read.add(option);
        return given.get(option);
    }

    private BadInputException invalid(String option, String expected, String text) {
        return new BadInputException("Option %s of method %s must be %s, not \"%s\".", option, method, expected, text);
    }
}
