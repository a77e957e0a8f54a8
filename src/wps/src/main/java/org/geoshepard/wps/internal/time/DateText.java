package org.geoshepard.wps.internal.time;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.time.Moment.Precision;

/**
 * One date as it was written, split into its fields. Which field is the day may take the whole column to tell.
 *
 * @param fields the year, month and day in any order, or fewer of them
 * @param clock the time of day, if there is one
 * @param isDotted whether full stops separate the fields
 */
record DateText(List<String> fields, Optional<Duration> clock, Optional<ZoneOffset> zone, boolean isDotted) {
    /** The order of the day, month and year. */
    enum Order {
        DMY,
        MDY,
        YMD
    }

    /** Years of two digits are taken from this one on, as in RFC 5280. */
    static final int FIRST_SHORT_YEAR = 1950;

    private static final String ZONE = "\\s*(?<zone>z|utc|gmt|(?:utc|gmt)?[+-]\\d\\d?(?::?\\d\\d)?)?";

    private static final Pattern WITH_CLOCK = Pattern.compile(
            "(?<date>.+?)(?:t|[\\s,_]+)(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:[.,]\\d{1,9})?))?\\s*(?:(?<half>[ap])\\.?m\\.?)?"
                    + ZONE);

    /** The basic format of ISO 8601, in which 19930131T1200 has no separators, or without even the T. */
    private static final Pattern BASIC = Pattern.compile(
            "(?<date>\\d{8}|\\d{4}-\\d\\d-\\d\\d(?=t))[t ]?(?<hour>\\d\\d)(?<minute>\\d\\d)?(?<second>\\d\\d)?(?:(?<half>[ap])m)?"
                    + ZONE);

    private static final Pattern DIGITS = Pattern.compile("((?:1[6-9]|2[01])\\d\\d)(\\d\\d)(\\d\\d)?");

    /** The ordinal date of ISO 8601, which counts the days of the year: 1993-031. */
    private static final Pattern ORDINAL = Pattern.compile("(\\d{4})[-/_ ](\\d{3})");

    /** A weekday, the ending of 31st, the words in 31st of January or 31 de enero, the M of 1993M01, and the Z that XML puts after a date. */
    private static final Pattern DECORATION = Pattern.compile(
            "^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\b|(?<=\\d)(st|nd|rd|th)\\b|\\b(of|de)\\b|(?<=^\\d{4})m(?=\\d)|(?<=-\\d\\d)z$");

    private static final Pattern SEPARATOR = Pattern.compile("[-/.,_\\s]+|(?<=\\d)(?=\\p{L})|(?<=\\p{L})(?=\\d)");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,4}");
    private static final Map<String, Integer> MONTHS = monthNames();

    private static Map<String, Integer> monthNames() {
        Map<String, Integer> names = new HashMap<>(Map.of("sept", 9, "mrz", 3));
        for (String language : List.of("en", "de", "es", "fr", "it", "nl", "pt")) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                    names.putIfAbsent(name.toLowerCase(Locale.ROOT).replace(".", ""), month.getValue());
                }
            }
        }
        return names;
    }

    /** The number of the month that some text names. */
    static Optional<Integer> monthNamed(String text) {
        return Optional.ofNullable(MONTHS.get(text.toLowerCase(Locale.ROOT).replace(".", "")));
    }

    /** Text with an impossible time of day or day of the year gets no fields, and so is no date in any order. */
    static DateText of(String written) {
        String text = written.toLowerCase(Locale.ROOT).replaceAll("\\h", " ").strip();
        Matcher time = WITH_CLOCK.matcher(text);
        try {
            if (!time.matches() && !time.usePattern(BASIC).matches()) {
                return new DateText(fieldsOf(text), Optional.empty(), Optional.empty(), text.contains("."));
            }
            String date = time.group("date");
            return new DateText(
                    fieldsOf(date),
                    Optional.of(clockOf(time)),
                    Optional.ofNullable(time.group("zone")).map(DateText::offsetOf),
                    date.contains("."));
        } catch (DateTimeException e) {
            return new DateText(List.of(), Optional.empty(), Optional.empty(), false);
        }
    }

    private static List<String> fieldsOf(String date) {
        Matcher ordinal = ORDINAL.matcher(date);
        if (ordinal.matches()) {
            return fieldsOf(LocalDate.ofYearDay(Integer.parseInt(ordinal.group(1)), Integer.parseInt(ordinal.group(2)))
                    .toString());
        }
        Matcher digits = DIGITS.matcher(date);
        String separated = digits.matches()
                ? digits.replaceFirst("$1 $2 $3")
                : DECORATION.matcher(date).replaceAll(" ");
        return SEPARATOR
                .splitAsStream(separated)
                .filter(field -> !field.isEmpty())
                .toList();
    }

    private static Duration clockOf(Matcher time) {
        int hour = Integer.parseInt(time.group("hour"));
        int minute = Integer.parseInt(Objects.requireNonNullElse(time.group("minute"), "0"));
        double second = Double.parseDouble(
                Objects.requireNonNullElse(time.group("second"), "0").replace(',', '.'));
        String half = time.group("half");
        if (minute > 59 || second >= 61 || hour > (half != null ? 12 : minute + second == 0 ? 24 : 23)) {
            throw new DateTimeException(time.group());
        }
        return Duration.ofHours(half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0))
                .plusMinutes(minute)
                .plusMillis(Math.round(1000 * second));
    }

    private static ZoneOffset offsetOf(String zone) {
        String offset = zone.replaceAll("[a-z]", "").replaceFirst("^([+-])(\\d:)", "$10$2");
        return offset.isEmpty() ? ZoneOffset.UTC : ZoneOffset.of(offset);
    }

    /** Whether no field is a year of four digits. */
    boolean hasShortYear() {
        return fields.stream()
                .noneMatch(field -> field.length() == 4 && NUMBER.matcher(field).matches());
    }

    /** Whether custom puts the day first, as in 01.02.1993 and 01-Feb-20. */
    boolean impliesDayFirst() {
        return isDotted || hasNamedMonthInMiddle();
    }

    private boolean hasNamedMonthInMiddle() {
        return fields.size() == 3 && MONTHS.containsKey(fields.get(1));
    }

    /** Whether it may be a season or a water year, such as 2001/02. */
    boolean spansTwoYears() {
        return fields.size() == 2
                && fields.get(0).length() == 4
                && fields.get(1).length() == 2
                && (Numbers.parse(fields.get(0)) + 1) % 100 == Numbers.parse(fields.get(1));
    }

    boolean isAtMidnight() {
        return clock.orElse(Duration.ZERO).isZero();
    }

    /** The same date without its time of day. */
    DateText date() {
        return new DateText(fields, Optional.empty(), Optional.empty(), isDotted);
    }

    DateText withoutZone() {
        return new DateText(fields, clock, Optional.empty(), isDotted);
    }

    /** The moment if the fields are in some order, which counts only where they do not show their own. */
    Optional<Moment> in(Order order) {
        try {
            return Optional.of(read(order));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private Moment read(Order assumed) {
        if (fields.isEmpty()
                || fields.size() > 3
                || (clock.isPresent() && fields.size() < 3)
                || (fields.size() == 1 && hasShortYear())) {
            throw new DateTimeException("The date is incomplete.");
        }
        String order = orderGiven(assumed).name();
        if (fields.size() < 3) {
            order = fields.size() == 1 ? "Y" : order.replace("D", "");
        }
        String month = field(order, 'M');
        LocalDateTime time = LocalDate.of(
                        yearOf(field(order, 'Y')),
                        monthNamed(month).orElseGet(() -> numberOf(month)),
                        numberOf(field(order, 'D')))
                .atStartOfDay()
                .plus(clock.orElse(Duration.ZERO))
                .minusSeconds(zone.map(ZoneOffset::getTotalSeconds).orElse(0));
        if (clock.isPresent()) {
            return Moment.of(time, zone.isPresent() ? Precision.UTC_TIME : Precision.LOCAL_TIME);
        }
        return Moment.of(
                time, fields.size() == 3 ? Precision.DAY : fields.size() == 2 ? Precision.MONTH : Precision.YEAR);
    }

    private Order orderGiven(Order assumed) {
        if (MONTHS.containsKey(fields.get(0))) {
            return Order.MDY;
        }
        if (fields.get(0).length() == 4) {
            return Order.YMD;
        }
        return (hasNamedMonthInMiddle() && assumed == Order.MDY) || (!hasShortYear() && assumed == Order.YMD)
                ? Order.DMY
                : assumed;
    }

    private String field(String order, char letter) {
        return order.indexOf(letter) < 0 ? "1" : fields.get(order.indexOf(letter));
    }

    private static int yearOf(String field) {
        if (field.length() != 2 && field.length() != 4) {
            throw new DateTimeException(field);
        }
        int year = numberOf(field);
        return field.length() == 4 ? year : FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100);
    }

    private static int numberOf(String field) {
        if (!NUMBER.matcher(field).matches()) {
            throw new DateTimeException(field);
        }
        return Integer.parseInt(field);
    }
}
