package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.geoshepard.app.release.Baseline;
import org.geoshepard.wps.Plugin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks commands, flags and settings against the last release, as a user sees them. */
class ReleasedCommandsTest {
    private static final Pattern COMMAND_IN_HELP = Pattern.compile("(?m)^  ([a-z][a-z-]*) ");
    private static final Pattern COMMAND_IN_LAUNCHER = Pattern.compile("\"\\$\\{1:-}\" = ([a-z-]+)");

    /** Descriptions mention flags too, but are indented further. */
    private static final Pattern FLAG_IN_HELP = Pattern.compile("(?m)(?<=^ {2,6}|^ {2}-\\w, )(--?\\w[\\w-]*)");

    private static final Pattern SETTING = Pattern.compile("(GEOSHEPARD_[A-Z_]+)");

    @Test
    void commandsKeepTheirFlags() throws IOException {
        String help = Call.of("--help").out();
        List<String> facts = new ArrayList<>(find(COMMAND_IN_LAUNCHER, Files.readString(Call.ROOT.resolve("shepard"))));
        find(FLAG_IN_HELP, help).forEach(flag -> facts.add("shepard " + flag));
        for (String command : find(COMMAND_IN_HELP, help)) {
            find(FLAG_IN_HELP, Call.of(command, "--help").out()).forEach(flag -> facts.add(command + " " + flag));
        }
        Baseline.check("commands.txt", facts);
    }

    /** A setting exists if the code looks it up. The plugin's status and the reading of a file look up all of them. */
    @Test
    void settingsAreStillRead(@TempDir Path folder) throws IOException {
        Set<String> keys = ConcurrentHashMap.newKeySet();
        Properties original = System.getProperties();
        System.setProperties(recordingCopy(original, keys));
        try (Plugin plugin = new Plugin(Map.of())) {
            assertThat(plugin.getSummary()).isNotEmpty();
            Call call = Call.of(
                    "watersheds",
                    "--dem",
                    Call.ROOT.resolve("testdata/jacksboro-dem.tif"),
                    "--outlets",
                    Files.writeString(
                            folder.resolve("outlet.geojson"), "{\"type\": \"Point\", \"coordinates\": [-84.3, 36.6]}"),
                    "-o",
                    folder.resolve("watersheds.geojson"));
            assertThat(call.status()).as(call.err()).isZero();
        } finally {
            System.setProperties(original);
        }
        keys.removeIf(SETTING.asMatchPredicate().negate());
        Baseline.check("settings.txt", keys);
        assertThat(keys)
                .as("The settings that this test exercises, which must include all that are documented")
                .containsAll(find(SETTING, Files.readString(Call.ROOT.resolve("docs/limits.md"))));
    }

    private static Properties recordingCopy(Properties original, Set<String> keys) {
        Properties copy = new Properties() {
            @Override
            public String getProperty(String key) {
                keys.add(key);
                return super.getProperty(key);
            }
        };
        copy.putAll(original);
        return copy;
    }

    private static List<String> find(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }
}
