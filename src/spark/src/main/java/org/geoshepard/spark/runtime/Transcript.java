package org.geoshepard.spark.runtime;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geoshepard.core.Monitor;
import org.geoshepard.wps.internal.runtime.RunLog;

/** What some work has told its user, kept so that it can be sent to the driver, or told again by a later run. */
public record Transcript(
        List<String> notes, List<String> warnings, Map<String, Long> counts, Map<String, Object> members)
        implements Serializable {

    public static Transcript of(RunLog log) {
        return new Transcript(log.notes(), log.warnings(), Map.copyOf(log.counts()), Map.copyOf(log.members()));
    }

    public Transcript withoutCounts(Set<String> names) {
        Map<String, Long> others = new HashMap<>(counts);
        others.keySet().removeAll(names);
        return new Transcript(notes, warnings, others, members);
    }

    public void replay(Monitor monitor) {
        notes.forEach(monitor::note);
        warnings.forEach(monitor::warn);
        counts.forEach(monitor::count);
        members.forEach(monitor::member);
    }
}
