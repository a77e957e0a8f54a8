package org.geoshepard.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.io.file.FileNames;
import org.geoshepard.io.format.Format;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Writes the result of a process in the format that the file's extension selects. */
public final class ResultFiles {

    private ResultFiles() {}

    /** The extensions and formats for a type of result, for help and messages. */
    public static String choicesFor(Class<?> type) {
        return Formats.writing(type).stream()
                .map(format -> format.outputExtensions().get(0) + " for " + format.name())
                .collect(Collectors.joining(", "));
    }

    /** Fails now, before the work is done, if a result of this type could not be written to the file. */
    public static void check(Class<?> type, Path file) {
        formatOf(type, file);
        Path folder = file.toAbsolutePath().resolveSibling(".").normalize();
        if (!Files.isDirectory(folder)) {
            throw new BadInputException("Cannot write %s: there is no folder %s. Create it first.", file, folder);
        }
        if (Files.isDirectory(file) || !Files.isWritable(folder)) {
            throw new BadInputException("Cannot write %s: it is a folder, or its folder is read-only.", file);
        }
    }

    public static void write(Object result, Path file, Job job) {
        Format format = formatOf(result.getClass(), file);
        if (result instanceof GridCoverage2D raster) {
            ((Format.WritesRasters) format).write(raster, file, job);
        } else {
            ((Format.WritesFeatures) format)
                    .write(new MonitoredCollection((SimpleFeatureCollection) result, job), file);
        }
    }

    private static Format formatOf(Class<?> type, Path file) {
        return Formats.writing(type).stream()
                .filter(format -> FileNames.hasExtension(file.toString(), format.outputExtensions()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "Cannot tell the format of %s from its extension. Use %s.", file, choicesFor(type)));
    }
}
