package org.geoshepard.io.gdal;

import java.util.List;
import java.nio.file.Path;
import org.geoshepard.io.file.FileNames;


/** What a file holds, which decides the program that converts it. */
public enum Content {
    RASTER("gdal_translate", "gdal_translate %1$s %2$s", ".tif"),
    FEATURES("ogr2ogr", "ogr2ogr -nlt CONVERT_TO_LINEAR %2$s %1$s", ".gpkg"),
    /** Rows whose coordinates are ordinary columns, as in a spreadsheet. */
    TABLE("ogr2ogr", "ogr2ogr %2$s %1$s", ".csv");

    final String program;
    final String extension;
    private final String command;

    Content(String program, String command, String extension) {
        this.program = program;
        this.command = command;
        this.extension = extension;
    }

    /** The command as a user would type it in the file's folder. */
    String commandFor(Path file) {
        String name = String.valueOf(file.getFileName());
        String suffix = FileNames.hasExtension(name, List.of(extension)) ? "-converted" : "";
        return command.formatted(quoted(name), quoted(FileNames.stemOf(file) + suffix + extension));
    }

    private static String quoted(String name) {
        return name.matches("[\\w.+-]+") ? name : '"' + name + '"';
    }
}
