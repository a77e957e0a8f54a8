package org.geoshepard.wps.internal.time;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.time.DateText.Order;
import org.geoshepard.wps.internal.time.Moment.Precision;

/** An item of {@code times}: a moment, or the ISO 8601 range {@code start/end} with or without {@code /period}, as WMS writes them. */
record TimeRange(Moment start, Moment end, Optional<Step> step, boolean isSingle) {
    /** A number of calendar units, or without a unit a difference of plain numbers. */
    record Step(BigDecimal amount, Optional<ChronoUnit> unit) {}

    private static final int MAX_STEPS = 100_000;
    private static final Pattern PERIOD = Pattern.compile("P([1-9]\\d{0,3})([YMWD])|PT([1-9]\\d{0,5})([HMS])");
    private static final Map<String, ChronoUnit> UNITS = Map.of(
            "Y",
            ChronoUnit.YEARS,
            "M",
            ChronoUnit.MONTHS,
            "W",
            ChronoUnit.WEEKS,
            "D",
            ChronoUnit.DAYS,
            "TH",
            ChronoUnit.HOURS,
            "TM",
            ChronoUnit.MINUTES,
            "TS",
            ChronoUnit.SECONDS);

    /** Parses an item for a table of which one moment is given, and perhaps the order of its dates. */
    static TimeRange parse(String text, Moment example, Optional<Order> order) {
        Optional<Moment> single = momentOf(text, example, order);
        if (single.isPresent()) {
            return new TimeRange(single.get(), single.get(), Optional.empty(), true);
        }
        String[] parts = text.split("/", -1);
        Supplier<BadInputException> invalid = () -> new BadInputException(
                "times has \"%.40s\", which is no moment or range. Write moments as in %s, and ranges as start/end or start/end/period.",
                text.strip(), example);
        if (parts.length < 2 || parts.length > 3) {
            throw invalid.get();
        }
        Moment start = momentOf(parts[0], example, order).orElseThrow(invalid);
        Moment end = momentOf(parts[1], example, order).orElseThrow(invalid);
        if (start.value() >= end.end()) {
            throw new BadInputException(
                    "times has the range %s/%s, which ends before it starts. Swap its ends.", start, end);
        }
        if (parts.length == 2) {
            return new TimeRange(start, end, Optional.empty(), false);
        }
        Step step = stepOf(parts[2].strip().toUpperCase(Locale.ROOT), start.precision());
        Precision needed = step.unit.map(TimeRange::precisionOf).orElse(Precision.NUMBER);
        return new TimeRange(
                start.precision().isCoarserThan(needed) ? start.at(needed) : start, end, Optional.of(step), false);
    }

    /** A date must read the same in every order that it allows. Its zone counts only if the table has one. */
    private static Optional<Moment> momentOf(String text, Moment example, Optional<Order> order) {
        if (example.precision() == Precision.NUMBER) {
            return DateText.monthNamed(text.strip())
                    .map(Integer::doubleValue)
                    .or(() -> Optional.of(Numbers.parse(text)).filter(Double::isFinite))
                    .map(Moment::of);
        }
        DateText written = DateText.of(text);
        DateText date = example.precision() == Precision.UTC_TIME ? written : written.withoutZone();
        if (date.hasShortYear()) {
            return Optional.empty();
        }
        List<Order> orders =
                order.map(List::of).orElse(date.impliesDayFirst() ? List.of(Order.DMY) : List.of(Order.values()));
        List<Moment> readings = orders.stream()
                .flatMap(each -> date.in(each).stream())
                .distinct()
                .toList();
        if (readings.size() > 1) {
            throw new BadInputException(
                    "times has %s, which may be %s or %s. Write it as one of those.",
                    text.strip(), readings.get(0), readings.get(1));
        }
        return readings.stream().findFirst();
    }

    private static Step stepOf(String text, Precision precision) {
        double number = Numbers.parse(text);
        Matcher period = PERIOD.matcher(precision == Precision.YEAR && number > 0 ? "P" + text + "Y" : text);
        if (precision == Precision.NUMBER && number > 0) {
            return new Step(BigDecimal.valueOf(number), Optional.empty());
        }
        if (precision == Precision.NUMBER || !period.matches()) {
            throw new BadInputException(
                    "times has the period \"%.40s\". Give %s.",
                    text,
                    precision == Precision.NUMBER
                            ? "a positive number, as the times are numbers"
                            : "one of a single unit, such as P1Y, P3M, P10D or PT6H");
        }
        boolean isOfDays = period.group(1) != null;
        return new Step(
                new BigDecimal(period.group(isOfDays ? 1 : 3)),
                Optional.ofNullable(UNITS.get(isOfDays ? period.group(2) : "T" + period.group(4))));
    }

    private static Precision precisionOf(ChronoUnit unit) {
        return switch (unit) {
            case YEARS -> Precision.YEAR;
            case MONTHS -> Precision.MONTH;
            case WEEKS, DAYS -> Precision.DAY;
            default -> Precision.LOCAL_TIME;
        };
    }

    /** Whether it is a range without a period, which stands for the moments of the table within it. */
    boolean isContinuous() {
        return step.isEmpty() && !isSingle();
    }

    boolean overlaps(Moment moment) {
        return moment.end() > start.value() && moment.value() < end.end();
    }

    /** The moments of a range that is not continuous. */
    List<Moment> moments() {
        List<Moment> moments = isSingle()
                ? List.of(start)
                : LongStream.rangeClosed(0, MAX_STEPS)
                        .mapToObj(this::after)
                        .takeWhile(this::overlaps)
                        .toList();
        if (moments.size() > MAX_STEPS) {
            throw new BadInputException("times has more than %,d moments. Give a longer period.", MAX_STEPS);
        }
        return moments;
    }

    /** The start of the period that contains a moment, which may lie beyond the range. */
    Moment periodOf(Moment moment) {
        Step period = step.orElseThrow();
        BigDecimal elapsed = period.unit
                .map(unit -> BigDecimal.valueOf(unit.between(start.start(), moment.start())))
                .orElseGet(() -> BigDecimal.valueOf(moment.value()).subtract(BigDecimal.valueOf(start.value())));
        // Whole units leave out a part of one, and months differ in length, so this may be one step off.
        long steps = elapsed.divide(period.amount, 0, RoundingMode.FLOOR).longValue() + 1;
        while (after(steps).value() > moment.value()) {
            steps--;
        }
        return after(steps);
    }

    private Moment after(long steps) {
        Step period = step.orElseThrow();
        BigDecimal amount = period.amount.multiply(BigDecimal.valueOf(steps));
        return period.unit
                .map(unit -> Moment.of(start.start().plus(amount.longValue(), unit), start.precision()))
                .orElseGet(() ->
                        Moment.of(BigDecimal.valueOf(start.value()).add(amount).doubleValue()));
    }
}
