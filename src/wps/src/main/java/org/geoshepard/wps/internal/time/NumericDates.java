package org.geoshepard.wps.internal.time;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.time.DateText.Order;

/** Recognises dates that a reader took for numbers: 1993, 199301, 19930131, 1993013112, 1993031, 31011993, 1993.10 and 10.1993. */
final class NumericDates {
    /** Other numbers are more likely days or seconds from some epoch. */
    private static final String YEAR = "(?:1[6-9]|2[01])\\d\\d";

    private static final String MONTH = "(?:0[1-9]|1[0-2])";
    private static final String DAY = "(?:0[1-9]|[12]\\d|3[01])";
    private static final String DAY_OF_YEAR = "(?!000)(?:[0-2]\\d\\d|3[0-5]\\d|36[0-6])";

    /**
     * A number drops zeros at either end, which the template puts back. The replacement separates the fields.
     *
     * @param decimals the most that any number of the column shows
     */
    private record Form(Set<Integer> decimals, String template, Pattern pattern, String replacement) {
        Form(Set<Integer> decimals, String template, String pattern, String replacement) {
            this(decimals, template, Pattern.compile(pattern), replacement);
        }

        Matcher matcherOf(double number) {
            return pattern.matcher(String.format(Locale.ROOT, template, number));
        }
    }

    private static final List<Form> FORMS = List.of(
            new Form(Set.of(0), "%.0f", YEAR, "$0"),
            new Form(Set.of(0), "%.0f", YEAR + MONTH, "$0"),
            new Form(Set.of(0), "%.0f", YEAR + MONTH + DAY + "(?:[0-2]\\d(?:[0-5]\\d){0,2})?", "$0"),
            new Form(Set.of(0), "%.0f", "(" + YEAR + ")(" + DAY_OF_YEAR + ")", "$1-$2"),
            new Form(Set.of(0), "%08.0f", "(" + DAY + ")(" + DAY + ")(" + YEAR + ")", "$1-$2-$3"),
            new Form(Set.of(2), "%.2f", YEAR + "\\." + MONTH, "$0"),
            new Form(Set.of(3, 4), "%07.4f", MONTH + "\\." + YEAR, "$0"));

    /** Too many other numbers look like 930131 for it to count as a date unless the order is given. */
    private static final Form SHORT = new Form(Set.of(0), "%06.0f", "(\\d\\d)(\\d\\d)(\\d\\d)", "$1-$2-$3");

    private NumericDates() {}

    /** The numbers as dates if all have one form, and otherwise none. */
    static List<String> spelled(List<String> texts, Optional<Order> order) {
        List<Double> numbers = texts.stream().map(Numbers::parse).toList();
        List<BigDecimal> exact = numbers.stream()
                .map(number -> BigDecimal.valueOf(number).stripTrailingZeros())
                .toList();
        int decimals = exact.stream().allMatch(number -> number.scale() <= 0)
                ? 0
                : texts.stream()
                        .mapToInt(text -> text.replaceFirst("^[^.]*\\.?", "").length())
                        .max()
                        .orElseThrow();
        if (decimals == 2) {
            requireDistinctMonths(exact);
        }
        Optional<Form> found = Stream.concat(order.map(given -> SHORT).stream(), FORMS.stream())
                .filter(form -> form.decimals.contains(decimals)
                        && numbers.stream()
                                .allMatch(number -> form.matcherOf(number).matches()))
                .findFirst();
        if (found.isEmpty() && order.isPresent()) {
            throw new BadInputException(
                    "timeAttr gives an order of day and month, but its numbers are no dates. Give its name alone.");
        }
        return found.map(form -> numbers.stream()
                        .map(number -> form.matcherOf(number).replaceFirst(form.replacement))
                        .toList())
                .orElse(List.of());
    }

    /** Without leading zeros, January is 1993.1 and October 1993.10, which are one number. */
    private static void requireDistinctMonths(List<BigDecimal> numbers) {
        Set<Integer> hundredths = numbers.stream()
                .map(number ->
                        number.remainder(BigDecimal.ONE).movePointRight(2).intValue())
                .collect(Collectors.toSet());
        if (hundredths.containsAll(Set.of(10, 11, 90))
                && hundredths.stream().allMatch(part -> part == 11 || part == 12 || (part > 0 && part % 10 == 0))) {
            throw new BadInputException(
                    "timeAttr has months such as 1993.1 and 1993.10, which are the same number. Write them as 1993-01 and 1993-10.");
        }
    }
}
