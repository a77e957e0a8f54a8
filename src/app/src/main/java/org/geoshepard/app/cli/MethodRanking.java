package org.geoshepard.app.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.surface.CrossValidation;
import org.geoshepard.core.surface.Method;
import org.geoshepard.wps.internal.report.Report;
import org.geoshepard.wps.internal.runtime.RunLog;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Cross-validates one method or several on the same samples, and prints them from best to worst. */
final class MethodRanking {
    /** The process whose command this is. */
    static final String PROCESS = "CrossValidate";

    private record Entry(String method, CrossValidation.Score score) {}

    private final ProcessRun run;
    private final Console console;

    MethodRanking(ProcessRun run, Console console) {
        this.run = run;
        this.console = console;
    }

    /**
     * Returns the outcome of the best method. One that cannot be used on these samples is reported and skipped, unless
     * none can.
     *
     * @param lists method strings, each of which may be several separated by commas
     */
    ProcessRun.Outcome run(Map<String, Object> inputs, List<String> lists) {
        List<String> methods = lists.stream()
                .flatMap(list -> Arrays.stream(list.split(",", -1)))
                .map(String::strip)
                .distinct()
                .toList();
        // A mistyped name fails before any method has run.
        methods.forEach(Method::parse);
        Comparator<Entry> byError = Comparator.comparingDouble(entry -> entry.score.rmse());
        List<Entry> entries = new ArrayList<>();
        Map<String, BadInputException> failures = new LinkedHashMap<>();
        ProcessRun.Outcome best = null;
        for (String method : methods) {
            Map<String, Object> own = new HashMap<>(inputs);
            own.put(SampleInputs.METHOD.name(), method);
            try {
                ProcessRun.Outcome outcome = run.execute(own);
                Entry entry = new Entry(method, scoreOf((SimpleFeatureCollection) outcome.result()));
                best = entries.stream().allMatch(other -> byError.compare(entry, other) < 0) ? outcome : best;
                entries.add(entry);
            } catch (BadInputException e) {
                failures.put(method, e);
            }
        }
        if (best == null) {
            throw failures.values().iterator().next();
        }
        RunLog log = new RunLog(console);
        failures.forEach((method, failure) -> log.warn("Skipped " + method + ": " + failure.getMessage()));
        entries.sort(byError);
        print(entries);
        return new ProcessRun.Outcome(best.result(), Report.including(best.report(), log));
    }

    private static CrossValidation.Score scoreOf(SimpleFeatureCollection result) {
        return CrossValidation.Score.of(DataUtilities.list(result).stream()
                .filter(sample -> sample.getAttribute("residual") != null)
                .map(sample -> new CrossValidation.Verdict(
                        (Double) sample.getAttribute("predicted"), (Double) sample.getAttribute("residual"), (Boolean)
                                sample.getAttribute("outlier")))
                .toList());
    }

    private void print(List<Entry> entries) {
        int width = entries.stream().mapToInt(entry -> entry.method.length()).reduce("method".length(), Math::max);
        String row = "%4s  %-" + width + "s  %11s  %11s  %11s  %8s";
        console.result(String.format(Locale.ROOT, row, "rank", "method", "RMSE", "MAE", "bias", "outliers"));
        for (int rank = 1; rank <= entries.size(); rank++) {
            Entry entry = entries.get(rank - 1);
            CrossValidation.Score score = entry.score;
            console.result(String.format(
                    Locale.ROOT,
                    row,
                    rank,
                    entry.method,
                    figure(score.rmse()),
                    figure(score.meanAbsolute()),
                    figure(score.bias()),
                    score.outliers()));
        }
    }

    private static String figure(double value) {
        return String.format(Locale.ROOT, "%.5g", value);
    }
}
