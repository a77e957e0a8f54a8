package org.geoshepard.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geoshepard.core.BadInputException;

/** Runs commands in a folder, and measures them. */
record Shell(Path folder) {
    private static final String GNU_TIME = "/usr/bin/time";
    private static final String LOG = "command.log";
    private static final String PEAK = "peak.txt";

    /** The memory is the peak resident set size of any one process, or NaN without GNU time. */
    record Cost(double seconds, double megabytes) {}

    /** Throws a {@link BadInputException} with the last line of output if the command fails. */
    Cost run(String command) throws IOException, InterruptedException {
        boolean hasTime = System.getProperty("os.name").equals("Linux") && Files.isExecutable(Path.of(GNU_TIME));
        List<String> words = new ArrayList<>(hasTime ? List.of(GNU_TIME, "-f", "%M", "-o", PEAK) : List.of());
        words.addAll(List.of("bash", "-e", "-o", "pipefail", "-c", command));
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(LOG).toFile());
        long start = System.nanoTime();
        int status = builder.start().waitFor();
        double seconds = Stopwatch.secondsSince(start);
        if (status != 0) {
            throw new BadInputException("Exit status %d: %s", status, lastLineOf(LOG));
        }
        return new Cost(seconds, hasTime ? Double.parseDouble(lastLineOf(PEAK)) / 1024 : Double.NaN);
    }

    private String lastLineOf(String file) throws IOException {
        String text = Files.readString(folder.resolve(file), StandardCharsets.ISO_8859_1)
                .strip();
        return text.substring(text.lastIndexOf('\n') + 1);
    }
}
