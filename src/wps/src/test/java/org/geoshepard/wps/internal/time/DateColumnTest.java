package org.geoshepard.wps.internal.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.List;
import java.util.TimeZone;
import java.util.stream.Collectors;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.geoshepard.wps.internal.runtime.RunLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateColumnTest {
    private final RunLog log = new RunLog(Monitor.NONE);

    private String read(String timeAttr, List<?> values) {
        return new DateColumn(timeAttr)
                .read(values, i -> "row " + (i + 1), Job.on(Runnable::run, 1, log)).stream()
                        .map(Moment::toString)
                        .collect(Collectors.joining(";"));
    }

    private String read(String timeAttr, String column) {
        return read(timeAttr, List.of(column.split(";", -1)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1993;1994.0                                      | 1993;1994
            1993-01;1993/2;03/1993;1993M04                   | 1993-01;1993-02;1993-03;1993-04
            199301;199312                                    | 1993-01;1993-12
            1993.01;1993.1                                   | 1993-01;1993-10
            01.1993;10.2                                     | 1993-01;2000-10
            01.2000;10.2                                     | 2000-01;2000-10
            1.202;10.202                                     | 2020-01;2020-10
            1.2;10.2                                         | 1.2;10.2
            Jan 1993;FEBRUARY 1993;1993-Mar;Okt. 1993        | 1993-01;1993-02;1993-03;1993-10
            1993-01-31;1993/2/1;1993.02.03;19930204          | 1993-01-31;1993-02-01;1993-02-03;1993-02-04
            19930131;19930201                                | 1993-01-31;1993-02-01
            31011993;1021993                                 | 1993-01-31;1993-02-01
            31/01/1993;01/02/1993                            | 1993-01-31;1993-02-01
            1/31/1993;1/2/1993                               | 1993-01-31;1993-01-02
            01/01/1993;01/01/1994                            | 1993-01-01;1994-01-01
            01.02.1993;01.03.1993                            | 1993-02-01;1993-03-01
            Sun, Jan 31st, 1993;1 Feb 1993;02FEB1993         | 1993-01-31;1993-02-01;1993-02-02
            1993-01-31 06:00;1993-02-01;1993-02-01T24:00     | 1993-01-31T06:00:00;1993-02-01T00:00:00;1993-02-02T00:00:00
            1/31/1993 12:30 AM;2/1/1993 1:05:09 pm           | 1993-01-31T00:30:00;1993-02-01T13:05:09
            1993013106;1993013112                            | 1993-01-31T06:00:00;1993-01-31T12:00:00
            1993-01-31T00:30+01:00;19930131T0600Z            | 1993-01-30T23:30:00Z;1993-01-31T06:00:00Z
            1993-01-31 06:00:00.25-05;1993-01-31 7:00 UTC    | 1993-01-31T11:00:00.25Z;1993-01-31T07:00:00Z
            1993-01-01T00:00:00+01:00;1993-07-01T00:00+02:00 | 1993-01-01;1993-07-01
            736339.335;736349;-2.5                           | 736339.335;736349;-2.5
            1993.04;1993.13                                  | 1993.04;1993.13
            199301;199313                                    | 199301;199313
            January;jul.                                     | 1;7
            2020-001;2020-010                                | 2020-01-01;2020-01-10
            2022001;2022032                                  | 2022-01-01;2022-02-01
            3rd of March 2020;4 de abril de 2020             | 2020-03-03;2020-04-04
            2020-01-01 12:00 a.m.;2020-01-01 1:00 p.m.       | 2020-01-01T00:00:00;2020-01-01T13:00:00
            """)
    void readsDatesAsPeopleWriteThem(String column, String expected) {
        assertThat(read("date", column)).isEqualTo(expected);
        assertThat(log.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date     | 1/31/99;2/1/00      | 1999-01-31;2000-02-01
            date     | 31-Jan-93;01-Feb-93 | 1993-01-31;1993-02-01
            date     | 31-Jan-20;29-Feb-20 | 2020-01-31;2020-02-29
            date:ymd | 20-Jan-31;20-Feb-29 | 2020-01-31;2020-02-29
            date     | Jan-93;Feb-05       | 1993-01;2005-02
            date:dmy | 15/01/20;16/01/20   | 2020-01-15;2020-01-16
            date:ymd | 930131;930201       | 1993-01-31;1993-02-01
            """)
    void warnsOfTheCenturyThatItAssumes(String timeAttr, String column, String expected) {
        assertThat(read(timeAttr, column)).isEqualTo(expected);
        assertThat(log.warnings()).singleElement().asString().contains("two digits", expected.replace(";", " to "));
    }

    @Test
    void refusesTheFirstsOfTheMonthsUntilTheOrderIsGiven() {
        String column = "01/01/1993;01/02/1993;01/03/1993";
        assertThatThrownBy(() -> read("date", column))
                .hasMessageContainingAll(
                        "\"01/02/1993\" in row 2 may be 1993-02-01 or 1993-01-02",
                        "date:dmy for the first",
                        "date:mdy for the second");
        assertThat(read("date:DMY", column)).isEqualTo("1993-01-01;1993-02-01;1993-03-01");
        assertThat(read("date:mdy", column)).isEqualTo("1993-01-01;1993-01-02;1993-01-03");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            15/01/20;16/01/20                  | may be 2020-01-15 or 2015-01-20
            Jan-12;Feb-12                      | a month and a day
            31/01/1993;01/31/1993              | "01/31/1993" in row 2
            1993-01-31;1993-02-30              | "1993-02-30" in row 2
            2000/01;2001/02                    | a season that spans two years
            2021-001;2021-366                  | "2021-366" in row 2
            1993-01-31;spring                  | "spring" in row 2
            1993-01-31 25:00                   | which is no date
            1993-01;1993-01-31                 | mixes "1993-01" in row 1
            1993-01-31T06:00;1993-01-31T07:00Z | time zone
            1993.1;1993.9;1993.11              | the same number
            """)
    void refusesRatherThanGuesses(String column, String message) {
        assertThatThrownBy(() -> read("date", column))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTC", "America/Denver", "Pacific/Auckland"})
    void theZoneOfTheJvmMovesNoDate(String zone) {
        TimeZone before = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone(zone));
        try {
            LocalDate day = LocalDate.of(1993, 1, 31);
            for (Object value : List.of(
                    day,
                    java.sql.Date.valueOf(day),
                    Timestamp.valueOf(day.atStartOfDay()),
                    Date.from(day.atStartOfDay(ZoneOffset.UTC).toInstant()),
                    day.atStartOfDay(ZoneId.of(zone)))) {
                assertThat(read("date", List.of(value))).isEqualTo("1993-01-31");
            }
            assertThat(read("date", List.of(Timestamp.from(Instant.parse("1993-01-31T06:00:00Z")))))
                    .isEqualTo("1993-01-31T06:00:00Z");
        } finally {
            TimeZone.setDefault(before);
        }
    }
}
