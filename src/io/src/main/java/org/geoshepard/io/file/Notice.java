package org.geoshepard.io.file;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.geoshepard.core.Monitor;

/**
 * A note or a warning about a file.
 *
 * @param template the same for all notices of one kind
 */
public record Notice(boolean isWarning, String template, String text) implements Serializable {

    /** Beyond this many notices of one kind, only the first is given in full. */
    private static final int MAX_REPEATS = 3;

    /** Passes the notices to a monitor, and summarises those that many files share. */
    public static void report(List<Notice> notices, Monitor monitor) {
        Map<String, List<Notice>> kinds = notices.stream()
                .collect(Collectors.groupingBy(Notice::template, LinkedHashMap::new, Collectors.toList()));
        for (List<Notice> kind : kinds.values()) {
            Consumer<String> receiver = kind.get(0).isWarning ? monitor::warn : monitor::note;
            if (kind.size() <= MAX_REPEATS) {
                kind.stream().map(Notice::text).forEach(receiver);
            } else {
                receiver.accept(String.format(
                        Locale.ROOT, "%s Likewise in %,d more files.", kind.get(0).text, kind.size() - 1));
            }
        }
    }
}
