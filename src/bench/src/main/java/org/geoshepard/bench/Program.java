package org.geoshepard.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The shell commands with which one program does a workload. They run in the folder of its files.
 *
 * @param preparation is not timed, and may be empty
 * @param output the raster that the command writes
 */
record Program(String name, String preparation, String command, String output) {

    static Program of(String name, String command, String output) {
        return new Program(name, "", command, output);
    }

    Program after(String untimed) {
        return new Program(name, untimed, command, output);
    }

    /** The untimed command that converts the output to GeoTIFF, or an empty one if none is needed. */
    String conversionTo(String geoTiff) {
        return output.equals(geoTiff) ? "" : "gdal_translate " + output + " " + geoTiff;
    }

    /** The first executable of these commands that is not installed. */
    static Optional<String> missingFrom(String... commands) {
        return Stream.of(commands)
                .filter(command -> !command.isEmpty())
                .map(command -> command.split(" ", 2)[0])
                .filter(program -> Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .noneMatch(folder -> Files.isExecutable(Path.of(folder, program))))
                .findFirst();
    }
}
