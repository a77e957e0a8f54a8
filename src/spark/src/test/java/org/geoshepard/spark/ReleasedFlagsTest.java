package org.geoshepard.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Checks the flags of {@code spark-dem} against the last release. */
class ReleasedFlagsTest {
    private static final Path BASELINE = Path.of(System.getProperty("geoshepard.root"), "api", "spark-dem.txt");

    /** Descriptions mention flags too, but are indented further. */
    private static final Pattern FLAG_IN_HELP = Pattern.compile("(?m)(?<=^ {2,6}|^ {2}-\\w, )--?\\w[\\w-]*");

    @Test
    void flagsRemain() throws IOException {
        StringWriter help = new StringWriter();
        PrintWriter out = new PrintWriter(help, true);
        assertThat(SparkDem.run(out, out, "--help")).isZero();
        List<String> flags = FLAG_IN_HELP
                .matcher(help.toString())
                .results()
                .map(MatchResult::group)
                .sorted()
                .toList();

        assertThat(flags).as("The flags released in api/spark-dem.txt").containsAll(Files.readAllLines(BASELINE));
        if (Boolean.getBoolean("geoshepard.release")) {
            Files.writeString(BASELINE, String.join("\n", flags) + "\n");
        }
    }
}
