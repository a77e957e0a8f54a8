package org.geoshepard.wps.internal.runtime;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.geoshepard.core.Monitor;

/** Records what a run tells its user, for the report, and passes it on to another monitor. A repeated message is passed on once. */
public final class RunLog extends ForwardingMonitor {
    /**
     * The key under which a caller that has read the inputs from files passes the log of that to a process, among its
     * inputs. The report of the process then includes it.
     */
    public static final String KEY = "geoshepard:log";

    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Long> counts = new TreeMap<>();
    private final Map<String, Object> members = new TreeMap<>();
    private Optional<String> method = Optional.empty();

    public RunLog(Monitor delegate) {
        super(delegate);
    }

    /** Records what an earlier step has already told the user. */
    public void include(RunLog earlier) {
        notes.addAll(earlier.notes);
        warnings.addAll(earlier.warnings);
        earlier.counts.forEach((name, count) -> counts.merge(name, count, Long::sum));
    }

    @Override
    public void note(String message) {
        if (notes.add(message)) {
            super.note(message);
        }
    }

    @Override
    public void warn(String message) {
        if (warnings.add(message)) {
            super.warn(message);
        }
    }

    @Override
    public void method(String full) {
        method = Optional.of(full);
        super.method(full);
    }

    @Override
    public void count(String name, long count) {
        counts.merge(name, count, Long::sum);
        super.count(name, count);
    }

    @Override
    public void member(String name, Object value) {
        // Zones that are fitted separately each list their own blunders.
        members.merge(
                name,
                value,
                (first, later) -> first instanceof List<?> some && later instanceof List<?> more
                        ? Stream.concat(some.stream(), more.stream()).distinct().toList()
                        : later);
        super.member(name, value);
    }

    /** The members of the report that only some processes have. */
    public Map<String, Object> members() {
        return Collections.unmodifiableMap(members);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public Map<String, Long> counts() {
        return Collections.unmodifiableMap(counts);
    }

    /** The last method that was reported. */
    public Optional<String> reportedMethod() {
        return method;
    }
}
