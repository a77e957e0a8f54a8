package org.geoshepard.wps.internal.time;

import java.util.Optional;
import java.util.List;
import java.util.Set;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.geoshepard.core.BadInputException;
import org.geoshepard.wps.internal.parameter.Numbers;
import java.util.Locale;


import org.geoshepard.wps.internal.time.DateText.Order;

/** Recognises dates that a reader took for numbers: 1993, 199301, 19930131, 1993013112, 1993.10 and 10.1993. */
final class NumericDates {
    private NumericDates() {}

    /** The moments, if all the numbers are dates of one form. With an order, so are those such as 31011993 and 930131. */
    static Optional<List<Moment>> of(List<Double> numbers, Optional<Order> order) {
        List<BigDecimal> decimals = numbers.stream().map(number -> BigDecimal.valueOf(number).stripTrailingZeros()).toList();
        int places = decimals.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
        if (order.isPresent()) {
            boolean isLong = numbers.stream().anyMatch(number -> number >= 1e6);
            String fields = isLong && order.get() == Order.YMD ? "(.{4})(..)(..)" : "(..)(..)(.+)";
            return Optional.of(read(numbers, number -> format(isLong ? "%08.0f" : "%06.0f", number).replaceFirst(fields, "$1-$2-$3"), order.get())
                    .filter(unused -> places <= 0)
                    .orElseThrow(() -> new BadInputException("timeAttr has numbers that are no dates in the order given. Give its name alone.")));
        }
        if (places <= 0) {
            return read(numbers, Numbers::plain, Order.YMD).filter(NumericDates::areRecent);
        }
        if (places == 2) {
            requireDistinctMonths(decimals);
        }
        // A number drops its last zeros, so some must show all the digits of the month or the year.
        return places == 2 || places == 4
                ? read(numbers, number -> format("%." + places + "f", number), Order.DMY).filter(NumericDates::areRecent)
                : Optional.empty();
    }

    private static String format(String template, double number) {
        return String.format(Locale.ROOT, template, number);
    }

    private static Optional<List<Moment>> read(List<Double> numbers, Function<Double, String> text, Order order) {
        List<Moment> moments = numbers.stream()
                .map(number -> Optional.of(DateText.of(text.apply(number)))
                        .filter(date -> number > 0 && (date.fields().size() == 3 || !date.hasShortYear()))
                        .flatMap(date -> date.in(order)))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        return Optional.of(moments).filter(all -> all.size() == numbers.size()
                && all.stream().map(Moment::precision).distinct().count() == 1);
    }

    /** Other numbers are more likely days or seconds from some epoch. */
    private static boolean areRecent(List<Moment> moments) {
        return moments.stream().mapToInt(moment -> moment.start().getYear()).allMatch(year -> year >= 1600 && year < 2200);
    }

    /** Without leading zeros, January is 1993.1 and October 1993.10, which are one number. */
    private static void requireDistinctMonths(List<BigDecimal> decimals) {
        Set<Integer> hundredths = decimals.stream()
                .map(number -> number.remainder(BigDecimal.ONE).movePointRight(2).intValue())
                .collect(Collectors.toSet());
        if (hundredths.containsAll(Set.of(10, 11, 90))
                && hundredths.stream().allMatch(part -> part == 11 || part == 12 || (part > 0 && part % 10 == 0))) {
            throw new BadInputException("timeAttr has months such as 1993.1 and 1993.10, which are the same number. Write them as 1993-01 and 1993-10.");
        }
    }
}
