package org.geoshepard.wps.internal.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.runtime.RunLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoDataTest {
    private final RunLog log = new RunLog(Monitor.NONE);
    private final Job job = Job.on(Runnable::run, 1, log);

    private static NoData given(String text) {
        return NoData.of(new Arguments(List.of(NoData.INPUT), Map.of("noData", text)));
    }

    private static Sentinels evenly(double from, double to, double... more) {
        Sentinels sentinels = new Sentinels();
        IntStream.rangeClosed(0, 500).forEach(i -> sentinels.add(from + (to - from) * i / 500));
        Arrays.stream(more).forEach(sentinels::add);
        return sentinels;
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            460,    540,   -9999,   true
            0,      8848,  -9999,   true
            200,    4400,  -999,    true
            -6500,  0,     -9999,   true
            0,      300,   -99.9,   true
            0,      4000,  9999,    true
            9000,   9050,  9999,    true
            -10900, 8000,  -32768,  true
            -10900, -8000, -9999,   false
            -9900,  -5000, -9999,   false
            -950,   0,     -999,    false
            -6000,  -1300, -999,    false
            995,    996,   999,     false
            200,    900,   999,     false
            5000,   9500,  9999,    false
            460,    540,   -5000,   false
            """)
    void aUsualValueIsMissingOnlyFarFromTheOthers(double from, double to, double value, boolean isMissing) {
        NoData noData = given("").withDetected(evenly(from, to, value), "data", job);

        assertThat(noData.isMissing(value)).isEqualTo(isMissing);
        assertThat(log.warnings()).hasSize(isMissing ? 1 : 0);
    }

    @Test
    void neitherAStrayValueNorAnotherSentinelHidesOne() {
        Sentinels sentinels = evenly(460, 540, -12_000, -32_768, (float) -999.9);
        IntStream.range(0, 20).forEach(i -> sentinels.add(-9999));

        NoData noData = given("").withDetected(sentinels, "data", job);

        assertThat(noData.isMissing(-9999) && noData.isMissing(-32_768)).isTrue();
        assertThat(log.warnings()).anyMatch(warning -> warning.startsWith("data has 20 values of -9999,"));
    }

    @Test
    void mergedSummariesDecideAsOneWould() {
        assertThat(evenly(-3000, 0, -9999).merge(evenly(-10_500, -9000)).outliers())
                .isEmpty();
        assertThat(evenly(0, 10, -9999).merge(evenly(5, 20, -9999)).outliers())
                .containsExactly(new Sentinels.Outlier(-9999, 2));
    }

    @Test
    void listedValuesAreMissingAndNoneStopsDetection() {
        NoData noData = given("0, -1.1,None").withDetected(evenly(460, 540, -9999), "data", job);

        assertThat(DoubleStream.of(0, -1.1, -1.1f, Double.NaN, -9999, 1).filter(noData::isMissing))
                .hasSize(4);
        assertThat(log.warnings()).isEmpty();
        assertThatThrownBy(() -> given("-9999;0")).hasMessageContaining("noData must be numbers with commas");
    }
}
