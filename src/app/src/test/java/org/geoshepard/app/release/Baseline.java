package org.geoshepard.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * One file of the folder {@code api}: what the last release offers, one fact a line, each starting with its subject.
 *
 * <p>A fact may be added but not removed. The reverse holds for a fact with the verb {@code requires}, such as a
 * required input or an abstract method: it may go, but a released subject may not gain one.
 */
public final class Baseline {
    static final Path ROOT = Path.of(System.getProperty("geoshepard.root"));

    /** Whether this run extends the baseline, which it does only where the check passes. */
    static final boolean IS_RELEASE = Boolean.getBoolean("geoshepard.release");

    private Baseline() {}

    public static void check(String name, Collection<String> facts) throws IOException {

        assertThat(breaks(read(name), facts))
                .as("Changes that break the release recorded in api/%s", name)
                .isEmpty();
        if (IS_RELEASE) {
            write(name, new TreeSet<>(facts));
        }
    }

    static List<String> read(String name) throws IOException {
        return Files.readAllLines(ROOT.resolve("api").resolve(name));
    }

    static void write(String name, Collection<String> lines) throws IOException {
        Files.writeString(ROOT.resolve("api").resolve(name), String.join("\n", lines) + "\n");
    }

    static Set<String> breaks(List<String> released, Collection<String> current) {
        Set<String> subjects = released.stream().map(Baseline::subjectOf).collect(Collectors.toSet());
        Set<String> breaks = new TreeSet<>();
        released.stream()
                .filter(fact -> !isRequirement(fact) && !current.contains(fact))
                .forEach(fact -> breaks.add("removed: " + fact));
        current.stream()
                .filter(fact -> isRequirement(fact) && !released.contains(fact) && subjects.contains(subjectOf(fact)))
                .forEach(fact -> breaks.add("added: " + fact));
        return breaks;
    }

    private static String subjectOf(String fact) {
        return fact.split(" ", 2)[0];
    }

    private static boolean isRequirement(String fact) {
        return fact.startsWith(subjectOf(fact) + " requires ");
    }
}
