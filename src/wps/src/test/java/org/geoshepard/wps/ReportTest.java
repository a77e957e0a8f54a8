package org.geoshepard.wps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.geoshepard.core.Monitor;
import org.geoshepard.wps.internal.runtime.RunLog;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.process.ProcessFactory;
import org.junit.jupiter.api.Test;

class ReportTest {
    private static final String UTM = "EPSG:32611";
    private static final SimpleFeatureCollection SAMPLES = Layers.of(
            UTM, "POINT (500000 0)", 1, "POINT (500100 0)", 2, "POINT (500000 100)", 3, "POINT (500100 100)", 4);

    private static Map<String, Object> run(String process, Map<String, Object> inputs) {
        return new ShepardProcessFactory()
                .create(new NameImpl("shepard", process))
                .execute(inputs, null);
    }

    @Test
    void everyProcessDeclaresTheLayerFirstAndTheReportSecond() {
        ProcessFactory factory = new ShepardProcessFactory();
        assertThat(factory.getNames())
                .allSatisfy(name ->
                        assertThat(factory.getResultInfo(name, null).keySet()).containsExactly("result", "report"));
    }

    @Test
    void describesARasterWellEnoughToRepeatTheRun() {
        Map<String, Object> inputs = Map.of(
                "data",
                SAMPLES,
                "valueAttr",
                "elev",
                "method",
                "idw",
                "cellSize",
                "100",
                "outputBBOX",
                Layers.box(UTM, 499_950, -50, 500_250, 150),
                "maxDistance",
                10);

        Map<String, Object> results = run("ReconstructDem", inputs);

        assertThat(results.keySet()).containsExactly("result", "report");
        assertThat((String) results.get("report"))
                .containsIgnoringWhitespaces(
                        "\"process\": \"ReconstructDem\"",
                        "\"outputBBOX\": \"499950,-50,500250,150,EPSG:32611\"",
                        "\"maxDistance\": \"10\"",
                        "\"method\": \"idw:power=2:neighbors=12\"",
                        """
            "west": 499950, "south": -50, "east": 500250, "north": 150, "cellWidth": 100, "cellHeight": 100,
            "columns": 3, "rows": 2, "bands": 1, "min": 1, "max": 4, "cellsWithValue": 4, "noDataCells": 2""",
                        "\"warnings\": []");
    }

    @Test
    void describesAVectorResult() {
        Object report = run(
                        "InterpolatePoints",
                        Map.of("data", SAMPLES, "valueAttr", "elev", "method", "idw", "targets", SAMPLES))
                .get("report");

        assertThat((String) report)
                .containsIgnoringWhitespaces(
                        "\"method\": \"idw:power=2:neighbors=12\", \"layer\": {\"crs\": \"EPSG:32611\", \"features\": 4}");
    }

    @Test
    void includesWhatTheReadersSaidInPlainAscii() {
        RunLog reading = new RunLog(Monitor.NONE);
        reading.warn("\"H\u00f6he\" < 0\nin C:\\dem");
        reading.count("filesRead", 2);
        reading.count("filesRead", 3);

        Object report = run("ReconstructDem", Map.of("data", SAMPLES, "valueAttr", "elev", RunLog.KEY, reading))
                .get("report");

        assertThat((String) report).contains("\"\\\"H\\u00f6he\\\" \\u003c 0\\u000ain C:\\\\dem\"", "\"filesRead\": 5");
    }
}
