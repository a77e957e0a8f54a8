package org.geoshepard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Runs GDAL's programs in a folder, and skips the test where they are not installed. */
record Gdal(Path folder) {

    /** Runs a command whose arguments are separated by spaces, and returns what it printed. */
    String run(String command) {
        String program = command.substring(0, command.indexOf(' '));
        assumeTrue(
                Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv("PATH"))
                        .anyMatch(directory ->
                                Files.isExecutable(Path.of(directory).resolve(program))),
                program + " is not installed.");
        try {
            Process process = new ProcessBuilder(command.split(" +"))
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assumeTrue(!output.contains("No module named 'osgeo"), "GDAL's Python package is not installed.");
            assertThat(process.onExit().join().exitValue()).as(output).isZero();
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs one of the validators that come with GDAL's Python package. */
    String validate(String validator, String arguments) {
        return run("/usr/bin/python3 -m osgeo_utils.samples.validate_" + validator + " " + arguments);
    }
}
