package org.geoshepard.wps.internal.time;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.time.Moment.Precision;

/**
 * The moments of a table, and those that {@code times} wants of it.
 *
 * <p>The moments are the distinct times of the readings, unless periods are wanted: years, months or days of a table
 * that is dated more finely, or the steps of a range if its times are scattered. The whole table is then divided into
 * such periods, so that none depends on which others are wanted.
 */
public final class Timeline {
    /** A surface needs this many readings. Times are scattered if most readings are at times with fewer. */
    public static final int MIN_READINGS = 3;

    /** A step this many times the upper quartile has left out a moment. Months differ by less. */
    private static final double GAP = 1.5;

    private final NavigableMap<Moment, Integer> times;
    private final Precision precision;
    private final boolean isScattered;
    private final UnaryOperator<Moment> pooling;
    private final List<Moment> moments;
    private final List<Moment> wanted;

    /** For the number of readings, which may be 0, at each distinct time that a column has given. */
    public Timeline(NavigableMap<Moment, Integer> times, DateColumn column, Optional<String> request) {
        this.times = times;
        this.precision = times.firstKey().precision();
        this.isScattered = times.size() > 1
                && times.values().stream()
                                .mapToLong(count -> count < MIN_READINGS ? count : -count)
                                .sum()
                        > 0;
        List<TimeRange> ranges = request.stream()
                .flatMap(text -> Stream.of(text.split(",", -1)))
                .map(item -> TimeRange.parse(item, times.firstKey(), column.order()))
                .toList();
        if (isScattered && (ranges.isEmpty() || ranges.stream().anyMatch(TimeRange::isContinuous))) {
            throw scattered();
        }
        boolean hasWindows =
                isScattered && ranges.stream().anyMatch(range -> range.step().isPresent());
        this.pooling = hasWindows ? windowsOf(ranges) : calendarOf(ranges);
        this.moments = times.keySet().stream().map(pooling).distinct().toList();
        this.wanted = ranges.isEmpty()
                ? moments
                : ranges.stream()
                        .flatMap(range -> wantedBy(range).stream())
                        .distinct()
                        .toList();
    }

    private BadInputException scattered() {
        Moment first = times.firstKey();
        Moment last = times.lastKey();
        String example = precision == Precision.NUMBER
                ? Numbers.plain(Math.floor(first.value())) + "/" + Numbers.plain(Math.ceil(last.value())) + "/"
                        + new BigDecimal((last.value() - first.value()) / 4)
                                .round(new MathContext(1))
                                .toPlainString()
                : first.at(Precision.MONTH) + "/" + last.at(Precision.MONTH) + "/P1M";
        return new BadInputException(
                "The readings have %,d different times from %s to %s, and most share theirs with too few for a surface. To pool them by period, set times to a range such as %s.",
                times.size(), first, last, example);
    }

    private static UnaryOperator<Moment> windowsOf(List<TimeRange> ranges) {
        if (ranges.size() > 1) {
            throw mixed();
        }
        return ranges.get(0)::periodOf;
    }

    private UnaryOperator<Moment> calendarOf(List<TimeRange> ranges) {
        Set<Precision> precisions = ranges.stream()
                .map(range -> !range.isContinuous() && range.start().precision().isCoarserThan(precision)
                        ? range.start().precision()
                        : precision)
                .collect(Collectors.toSet());
        if (precisions.size() > 1) {
            throw mixed();
        }
        Precision common = precisions.stream().findAny().orElse(precision);
        return moment -> moment.at(common);
    }

    private static BadInputException mixed() {
        return new BadInputException("times mixes periods of different lengths. Ask for one kind at a time.");
    }

    private List<Moment> wantedBy(TimeRange range) {
        List<Moment> found = range.isContinuous()
                ? moments.stream().filter(range::overlaps).toList()
                : range.moments().stream().map(pooling).toList();
        if (found.stream().allMatch(moment -> indexOf(moment) < 0)) {
            Moment before = times.lowerKey(range.start());
            Moment after = times.higherKey(range.start());
            throw new BadInputException(
                    "times has %s, for which there are no readings. %s, and surfaces are not interpolated in time.",
                    range.isSingle() ? range.start() : range.start() + "/" + range.end(),
                    before == null || after == null
                            ? "They run from " + times.firstKey() + " to " + times.lastKey()
                            : "The nearest are of " + before + " and " + after);
        }
        return found;
    }

    /** All moments in order, wanted or not. */
    public List<Moment> moments() {
        return moments;
    }

    /** In the order of the request. The steps of a range need not be among the {@link #moments}. */
    public List<Moment> wanted() {
        return wanted;
    }

    /** The index among the {@link #moments} of the one that contains a time, or a negative number. */
    public int indexOf(Moment time) {
        return Collections.binarySearch(moments, pooling.apply(time));
    }

    /** The times of the table that a moment gathers. */
    public List<Moment> timesIn(Moment moment) {
        return times.keySet().stream()
                .filter(time -> pooling.apply(time).equals(moment))
                .toList();
    }

    /** Notes where the moments that are wanted pass over a gap in a regular table, as the numbers of later bands then shift. */
    public void reportGaps(Job job) {
        double[] steps = IntStream.range(1, moments.size())
                .mapToDouble(i -> moments.get(i).value() - moments.get(i - 1).value())
                .toArray();
        double limit = GAP
                * DoubleStream.of(steps)
                        .sorted()
                        .skip(steps.length * 3L / 4)
                        .findFirst()
                        .orElse(0);
        int[] gaps = IntStream.range(1, wanted.size())
                .filter(i -> indexOf(wanted.get(i)) > 0 && indexOf(wanted.get(i)) == indexOf(wanted.get(i - 1)) + 1)
                .filter(i -> steps[indexOf(wanted.get(i - 1))] > limit)
                .toArray();
        if (gaps.length > 0) {
            job.note(
                    "The table has no rows between %s and %s%s. For a result at every step, give times with a period.",
                    wanted.get(gaps[0] - 1),
                    wanted.get(gaps[0]),
                    gaps.length == 1 ? "" : ", the first of " + gaps.length + " gaps");
        }
    }

    /** Whether some moments gather the readings of several times. */
    public boolean isPooled() {
        return moments.size() < times.size();
    }

    public boolean isScattered() {
        return isScattered;
    }
}
