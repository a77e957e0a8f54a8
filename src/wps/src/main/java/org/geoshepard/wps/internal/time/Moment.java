package org.geoshepard.wps.internal.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.geoshepard.wps.internal.parameter.Numbers;

/**
 * A year, month, day, instant or plain number. Moments of one precision are ordered by their values.
 *
 * @param value the number, or else the start in milliseconds since 1970
 */
public record Moment(double value, Precision precision) implements Comparable<Moment> {
    /** From coarse to fine. */
    public enum Precision {
        YEAR,
        MONTH,
        DAY,
        LOCAL_TIME,
        UTC_TIME,
        NUMBER;

        /** Whether a moment of this precision spans several of another. */
        boolean isCoarserThan(Precision other) {
            return compareTo(DAY) <= 0 && compareTo(other) < 0;
        }
    }

    static Moment of(double number) {
        return new Moment(number + 0.0, Precision.NUMBER);
    }

    /** The moment that contains a date and time. */
    static Moment of(LocalDateTime time, Precision precision) {
        LocalDateTime start = switch (precision) {
            case YEAR -> time.toLocalDate().withDayOfYear(1).atStartOfDay();
            case MONTH -> time.toLocalDate().withDayOfMonth(1).atStartOfDay();
            case DAY -> time.toLocalDate().atStartOfDay();
            default -> time;
        };
        return new Moment((double) start.toInstant(ZoneOffset.UTC).toEpochMilli(), precision);
    }

    LocalDateTime start() {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli((long) value), ZoneOffset.UTC);
    }

    /** The first value after this moment. */
    double end() {
        return switch (precision) {
            case YEAR -> of(start().plusYears(1), precision).value;
            case MONTH -> of(start().plusMonths(1), precision).value;
            case DAY -> of(start().plusDays(1), precision).value;
            default -> Math.nextUp(value);
        };
    }

    /** The moment of another precision that contains the start of this one. */
    Moment at(Precision other) {
        return other == precision ? this : of(start(), other);
    }

    @Override
    public int compareTo(Moment other) {
        return Double.compare(value, other.value);
    }

    /** In ISO 8601, unless it is a plain number. */
    @Override
    public String toString() {
        return switch (precision) {
            case YEAR -> String.valueOf(start().getYear());
            case MONTH -> YearMonth.from(start()).toString();
            case DAY -> start().toLocalDate().toString();
            case LOCAL_TIME -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(start());
            case UTC_TIME -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(start()) + "Z";
            case NUMBER -> Numbers.plain(value);
        };
    }
}
