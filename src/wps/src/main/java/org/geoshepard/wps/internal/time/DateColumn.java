package org.geoshepard.wps.internal.time;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.time.DateText.Order;
import org.geoshepard.wps.internal.time.Moment.Precision;
import org.jspecify.annotations.Nullable;

/** Reads the distinct values of a column of times. They are read together, as one 31/01/1993 settles every 01/02/1993. */
public final class DateColumn {
    private static final Pattern ORDER = Pattern.compile("(?i)(.+):(dmy|mdy|ymd)");

    private final String attribute;
    private final Optional<Order> order;

    /** For the value of {@code timeAttr}: a name, which the order of the fields may follow. */
    public DateColumn(String timeAttr) {
        Matcher ordered = ORDER.matcher(timeAttr);
        this.attribute = ordered.matches() ? ordered.group(1) : timeAttr;
        this.order = ordered.matches()
                ? Optional.of(Order.valueOf(ordered.group(2).toUpperCase(Locale.ROOT)))
                : Optional.empty();
    }

    public String attribute() {
        return attribute;
    }

    /** The order that {@code timeAttr} gives, which holds for {@code times} too. */
    Optional<Order> order() {
        return order;
    }

    /**
     * The moment of each of one or more values. All have one precision.
     *
     * @param origins names a feature that has the value with an index
     */
    public List<Moment> read(List<?> values, IntFunction<String> origins, Job job) {
        List<String> texts = DateValues.textsOf(values);
        IntFunction<String> quoted = i -> String.format(Locale.ROOT, "\"%.40s\" in %s", texts.get(i), origins.apply(i));
        if (texts.stream().allMatch(text -> DateText.monthNamed(text).isPresent())) {
            job.note("The months of timeAttr have no year, so they are numbered from 1 to 12.");
            return texts.stream()
                    .map(text -> Moment.of(DateText.monthNamed(text).orElseThrow()))
                    .toList();
        }
        List<String> spelled = texts;
        if (texts.stream().noneMatch(text -> Double.isNaN(Numbers.parse(text)))) {

            spelled = NumericDates.spelled(texts, order);
            if (spelled.isEmpty()) {
                job.note("The values of timeAttr are taken as plain numbers, and not as dates.");
                return texts.stream().map(Numbers::parse).map(Moment::of).toList();
            }
        }
        List<DateText> dates =
                withoutMidnight(spelled.stream().map(DateText::of).toList());
        List<Moment> moments = inOnePrecision(inOrder(dates, quoted, job), quoted);
        if (dates.stream().anyMatch(DateText::hasShortYear)) {
            job.warn(
                    "The years of timeAttr have two digits, and are read as %s to %s. If that is wrong, write them in full.",
                    Collections.min(moments), Collections.max(moments));
        }
        return moments;
    }

    /** Databases and spreadsheets write a date as its midnight, in whatever zone they are. */
    private static List<DateText> withoutMidnight(List<DateText> dates) {
        return dates.stream().allMatch(DateText::isAtMidnight)
                ? dates.stream().map(DateText::date).toList()
                : dates;
    }

    private List<Moment> inOrder(List<DateText> dates, IntFunction<String> quoted, Job job) {
        Map<List<Moment>, Order> readings = new LinkedHashMap<>();
        int lastFailure = 0;
        for (Order each : order.map(List::of).orElse(List.of(Order.values()))) {
            List<Moment> moments = dates.stream()
                    .map(date -> date.in(each))
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .toList();
            if (moments.size() == dates.size()) {
                readings.putIfAbsent(moments, each);
            } else {
                lastFailure = Math.max(lastFailure, moments.size());
            }
        }
        if (readings.isEmpty()) {
            throw new BadInputException(
                    "timeAttr \"%s\" has %s, which is no date, or not written as the others are. Write them as 1993-01-31, 1993-01 or 1993-01-31T12:00, or as plain numbers.",
                    attribute, quoted.apply(lastFailure));
        }
        List<List<Moment>> found = List.copyOf(readings.keySet());
        if (found.size() > 1) {
            if (!readings.containsValue(Order.DMY) || !dates.stream().allMatch(DateText::impliesDayFirst)) {
                throw ambiguous(found.get(0), found.get(1), readings, quoted);
            }
            job.note("The dates of timeAttr are read with the day first, as is usual for their form.");
        }
        requireYears(dates, quoted);
        refuseSeasons(dates, quoted);
        return found.get(0);
    }

    private BadInputException ambiguous(
            List<Moment> one, List<Moment> other, Map<List<Moment>, Order> orders, IntFunction<String> quoted) {
        int differing = IntStream.range(0, one.size())
                .filter(i -> !one.get(i).equals(other.get(i)))
                .findFirst()
                .orElseThrow();
        return new BadInputException(
                "timeAttr \"%s\" is ambiguous: %s may be %s or %s. Set timeAttr to %s for the first or %s for the second, or write the dates year first.",
                attribute,
                quoted.apply(differing),
                one.get(differing),
                other.get(differing),
                suffixed(orders.get(one)),
                suffixed(orders.get(other)));
    }

    private String suffixed(@Nullable Order each) {
        return attribute + ":" + String.valueOf(each).toLowerCase(Locale.ROOT);
    }

    /** The number in Jan-12 or 01/12 may be a day, unless another in the column is too large for one. */
    private void requireYears(List<DateText> dates, IntFunction<String> quoted) {
        if (order.isEmpty()
                && dates.stream().allMatch(date -> date.fields().size() == 2 && date.hasShortYear())
                && dates.stream()
                        .flatMap(date -> date.fields().stream())
                        .noneMatch(field -> Numbers.parse(field) > 31)) {
            throw new BadInputException(
                    "timeAttr \"%s\" is ambiguous: %s may be a month and a year, or a month and a day. Write the years in full, or set timeAttr to %s if they come last.",
                    attribute, quoted.apply(0), suffixed(Order.DMY));
        }
    }

    private void refuseSeasons(List<DateText> dates, IntFunction<String> quoted) {
        if (order.isEmpty() && dates.size() > 1 && dates.stream().allMatch(DateText::spansTwoYears)) {
            throw new BadInputException(
                    "timeAttr \"%s\" is ambiguous: %s may be a month, or a season that spans two years. Write seasons as one year, or set timeAttr to %s for months.",
                    attribute, quoted.apply(0), suffixed(Order.YMD));
        }
    }

    /** A date among times is midnight, which spreadsheets leave out. */
    private List<Moment> inOnePrecision(List<Moment> moments, IntFunction<String> quoted) {
        Moment finest = Collections.max(moments, Comparator.comparing(Moment::precision));
        for (int i = 0; i < moments.size(); i++) {
            Precision own = moments.get(i).precision();
            if (own != finest.precision() && !(own == Precision.DAY && finest.precision() == Precision.LOCAL_TIME)) {
                throw new BadInputException(
                        "timeAttr \"%s\" mixes %s with %s. Write all times to one precision, and all with a time zone or all without.",
                        attribute, quoted.apply(i), quoted.apply(moments.indexOf(finest)));
            }
        }
        return moments.stream().map(moment -> moment.at(finest.precision())).toList();
    }
}
