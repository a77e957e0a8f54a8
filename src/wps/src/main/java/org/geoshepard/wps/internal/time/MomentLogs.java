package org.geoshepard.wps.internal.time;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.runtime.RunLog;

/** Keeps what the work on each moment tells the user, so that a message that many moments have is passed on once. */
public final class MomentLogs {
    private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.,e+-]*");

    /** Messages are of one kind if they start with the same words, numbers aside. What follows is often a list of places. */
    private static final int OPENING_WORDS = 6;

    private final Map<Moment, RunLog> logs = new LinkedHashMap<>();

    /** The job for one moment. Moments follow one another, so together they claim only as much memory as the largest. */
    public Job jobFor(Moment moment, Job job) {
        Job quiet = job.quiet();
        RunLog log = new RunLog(quiet.monitor());
        logs.put(moment, log);
        return quiet.with(log);
    }

    /** The sum of a count over the moments. */
    public long total(String count) {
        return logs.values().stream()
                .mapToLong(log -> log.counts().getOrDefault(count, 0L))
                .sum();
    }

    /** Passes on the first message of each kind, and the sums of the counts. */
    public void sendTo(Job job) {
        summaryOf(RunLog::notes).forEach(note -> job.note("%s", note));
        summaryOf(RunLog::warnings).forEach(warning -> job.warn("%s", warning));
        logs.values().forEach(log -> log.counts().forEach(job::count));
    }

    private List<String> summaryOf(Function<RunLog, List<String>> messages) {
        Map<String, Map<Moment, List<String>>> kinds = new LinkedHashMap<>();
        logs.forEach((moment, log) -> messages.apply(log)
                .forEach(message -> kinds.computeIfAbsent(kindOf(message), kind -> new LinkedHashMap<>())
                        .computeIfAbsent(moment, unused -> new ArrayList<>())
                        .add(message)));
        List<String> summary = new ArrayList<>();
        for (Map<Moment, List<String>> kind : kinds.values()) {
            Map.Entry<Moment, List<String>> first = kind.entrySet().iterator().next();
            boolean isShared =
                    kind.size() == logs.size() && kind.values().stream().allMatch(first.getValue()::equals);
            String others = kind.size() == 1
                    ? ""
                    : String.format(
                            Locale.ROOT,
                            ", and likewise %,d other %s",
                            kind.size() - 1,
                            kind.size() == 2 ? "moment" : "moments");
            first.getValue()
                    .forEach(message -> summary.add(isShared ? message : first.getKey() + others + ": " + message));
        }
        return summary;
    }

    private static String kindOf(String message) {
        return Stream.of(NUMBER.matcher(message).replaceAll("").split("\\W+"))
                .map(word -> word.replaceFirst("s$", ""))
                .limit(OPENING_WORDS)
                .collect(Collectors.joining(" "));
    }

    /** For each moment, all that it reported, as members of the report. */
    public List<Map<String, Object>> members() {
        List<Map<String, Object>> all = new ArrayList<>();
        logs.forEach((moment, log) -> {
            Map<String, Object> members = new LinkedHashMap<>(Map.of("time", moment.toString()));
            log.reportedMethod().ifPresent(method -> members.put("method", method));
            members.putAll(log.members());
            members.put("counts", log.counts());
            members.put("warnings", log.warnings());
            members.put("notes", log.notes());
            all.add(members);
        });
        return all;
    }
}
