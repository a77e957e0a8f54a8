package org.geoshepard.wps.internal.time;

import java.sql.Timestamp;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.feature.type.AttributeDescriptor;

/** Writes the attribute values of any data store as text, so that the time zone of the JVM does not move a date. */
public final class DateValues {
    /** Where GeoTools records the SQL type of an attribute. */
    private static final String NATIVE_TYPE = "org.geotools.jdbc.nativeTypeName";

    private DateValues() {}

    /** The value with any zone taken off again that a database driver has given to a time without one. */
    public static Object asStored(Object value, AttributeDescriptor attribute) {
        String type = String.valueOf(attribute.getUserData().get(NATIVE_TYPE));
        return value instanceof Timestamp time && type.equalsIgnoreCase("timestamp") ? time.toLocalDateTime() : value;
    }

    /** A {@link Date} is an instant. Stores that mean a day by it give its midnight, some in UTC and some in the zone of the JVM. */
    static List<String> textsOf(List<?> values) {
        List<Instant> instants =
                values.stream().flatMap(value -> instantOf(value).stream()).toList();
        Optional<ZoneId> zoneOfDays = Stream.of(ZoneOffset.UTC, ZoneId.systemDefault())
                .filter(zone -> instants.stream().allMatch(instant -> startsDay(instant.atZone(zone))))
                .findFirst();
        return values.stream()
                .map(value -> instantOf(value)
                        .map(instant -> zoneOfDays
                                .map(zone -> instant.atZone(zone).toLocalDate().toString())
                                .orElseGet(instant::toString))
                        .orElseGet(() -> textOf(value)))
                .toList();
    }

    @SuppressWarnings("JavaUtilDate") // java.sql.Date does not support toInstant.
    private static Optional<Instant> instantOf(Object value) {
        if (value instanceof Date date) {
            return Optional.of(Instant.ofEpochMilli(date.getTime()));
        }
        return value instanceof Calendar calendar ? Optional.of(calendar.toInstant()) : Optional.empty();
    }

    /** Where summer time begins at midnight, a day starts at one. */
    private static boolean startsDay(ZonedDateTime time) {
        return time.isEqual(time.toLocalDate().atStartOfDay(time.getZone()));
    }

    private static String textOf(Object value) {
        return (value instanceof ZonedDateTime zoned ? zoned.toOffsetDateTime() : value)
                .toString()
                .strip();
    }
}
