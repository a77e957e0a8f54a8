package org.geoshepard.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One program's way to do a workload, as shell commands that run in the folder of its files.
 *
 * @param preparation is not timed, and may be empty
 * @param output the raster that the command writes
 */
record Contender(String name, String preparation, String command, String output) {

    static Contender of(String name, String command, String output) {
        return new Contender(name, "", command, output);
    }

    Contender after(String untimed) {
        return new Contender(name, untimed, command, output);
    }

    /** The untimed command that turns the output into a GeoTIFF, or nothing if it is one. */
    String conversionTo(String geoTiff) {
        return output.equals(geoTiff) ? "" : "gdal_translate " + output + " " + geoTiff;
    }

    /** The first of the programs that these commands start which is not installed. */
    static Optional<String> missingFrom(String... commands) {
        return Stream.of(commands)
                .filter(command -> !command.isEmpty())
                .map(command -> command.split(" ", 2)[0])
                .filter(program -> Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .noneMatch(folder -> Files.isExecutable(Path.of(folder, program))))
                .findFirst();
    }
}
