package org.geoshepard.wps.internal.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.geoshepard.wps.internal.runtime.RunLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineTest {
    private static final Map<String, String> TABLES = Map.of(
            "months",
            "1993-01 1993-02 1993-04 1994-01",
            "days",
            "1993-01-30 1993-01-31 1993-02-01",
            "american",
            "01/02/1993 02/01/1993",
            "hours",
            "1993-01-31T06:00 1993-01-31T07:00",
            "utc",
            "1993-01-31T06:00Z 1993-01-31T07:00Z",
            "years",
            "1990 1995 2000",
            "gap",
            "1990 1991 1992 1994 1995 1996 1997",
            "numbers",
            "0.1 0.2 0.3 0.45");

    private static Timeline timelineOf(String table, int readings, String times) {
        NavigableMap<Moment, Integer> counts = new TreeMap<>();
        DateColumn column = new DateColumn(table.equals("american") ? "date:mdy" : "date");
        column.read(List.of(Objects.requireNonNull(TABLES.get(table)).split(" ", -1)), i -> "", Job.unmonitored())
                .forEach(moment -> counts.put(moment, readings));
        return new Timeline(counts, column, Optional.of(times).filter(text -> !text.equals("all")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            months  | 50 | all                       | 1993-01 1993-02 1993-04 1994-01
            months  | 50 | 1994-01, Feb 1993,199401  | 1994-01 1993-02
            months  | 50 | 1993-02-15                | 1993-02
            months  | 50 | 1993-01-20/2000           | 1993-01 1993-02 1993-04 1994-01
            months  | 50 | 1993/1993                 | 1993-01 1993-02 1993-04
            months  | 50 | 1993-01/1994-12/P1Y       | 1993-01 1994-01
            months  | 50 | 1993-02/1993-04/p1m       | 1993-02 1993-03 1993-04
            days    | 50 | 1993-01/1993-02           | 1993-01-30 1993-01-31 1993-02-01
            days    | 50 | 31/01/1993                | 1993-01-31
            days    | 50 | 1993-01-30/1993-02-01/P2D | 1993-01-30 1993-02-01
            days    | 50 | 1993-01/1993-02/P1M       | 1993-01 1993-02
            days    | 50 | 1993-02-01T00:00+01:00    | 1993-02-01
            american| 50 | 01/02/1993                | 1993-01-02
            hours   | 50 | 1993-01-31T07:00+01:00    | 1993-01-31T07:00:00
            utc     | 50 | 1993-01-31T07:00+01:00    | 1993-01-31T06:00:00Z
            years   | 50 | 1990/2000/10              | 1990 2000
            numbers | 50 | 0.1/0.3/0.1               | 0.1 0.2 0.3
            numbers | 1  | 0/0.5/0.3                 | 0 0.3
            """)
    void findsTheMomentsThatAreWanted(String table, int readings, String times, String expected) {
        assertThat(timelineOf(table, readings, times).wanted())
                .map(Moment::toString)
                .containsExactly(expected.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            months  | 50 | 1993-03             | The nearest are of 1993-02 and 1993-04
            months  | 50 | 1993-01,1992-12     | They run from 1993-01 to 1994-01
            months  | 50 | 1994-01/1993-01     | ends before it starts
            months  | 50 | 1993,1993-01        | different lengths
            months  | 50 | soon                | no moment or range
            months  | 50 | 1993/1994/P1Y2M     | single unit
            days    | 50 | 01/02/1993          | may be 1993-02-01 or 1993-01-02
            days    | 50 | 1993/1994/PT1S      | longer period
            days    | 1  | all                 | such as 1993-01/1993-02/P1M
            numbers | 1  | 0/1                 | pool them by period
            """)
    void refusesRatherThanGuesses(String table, int readings, String times, String message) {
        assertThatThrownBy(() -> timelineOf(table, readings, times))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"all, 1", "1991/1995, 1", "1994/1997, 0", "1990/1997/1, 0"})
    void notesAGapThatShiftsTheBands(String times, int notes) {
        RunLog log = new RunLog(Monitor.NONE);
        timelineOf("gap", 50, times).reportGaps(Job.on(Runnable::run, 1, log));
        assertThat(log.notes()).hasSize(notes).allMatch(note -> note.contains("between 1992 and 1994"));
    }

    @Test
    void dividesTheWholeTableIntoPeriodsWhicheverAreWanted() {
        Timeline timeline = timelineOf("numbers", 1, "0.3/0.4/0.2");
        assertThat(timeline.moments()).map(Moment::toString).containsExactly("0.1", "0.3");
        assertThat(timeline.timesIn(timeline.wanted().get(0)))
                .map(Moment::toString)
                .containsExactly("0.3", "0.45");
    }
}
