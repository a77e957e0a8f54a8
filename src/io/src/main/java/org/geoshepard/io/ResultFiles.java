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

    /** The file that an output is written to. It differs for a layer of a file, as in {@code survey.gpkg#wells}. */
    public static Path fileOf(Path output) {
        String name = String.valueOf(output.getFileName());
        if (Formats.byExtension(name).isEmpty()) {
            for (int mark = name.indexOf('#'); mark >= 0; mark = name.indexOf('#', mark + 1)) {
                if (holdsLayers(name.substring(0, mark))) {
                    return output.resolveSibling(name.substring(0, mark));
                }
            }
        }
        return output;
    }

    /** Whether writing this output adds a layer to an existing file, or replaces one, and keeps the rest of it. */
    public static boolean keepsOtherLayers(Path output) {
        return holdsLayers(fileOf(output).toString());
    }

    private static boolean holdsLayers(String fileName) {
        return Formats.byExtension(fileName).orElse(null) instanceof Format.WritesFeatures format
                && format.keepsOtherLayers();
    }

    /** The name after the #, or else the stem of the file. */
    private static String layerOf(Path output) {
        Path file = fileOf(output);
        String suffix = output.toString().substring(file.toString().length());
        return suffix.length() > 1 ? suffix.substring(1) : FileNames.stemOf(file);
    }

    /** Fails now, before the work is done, if a result of this type could not be written to the file. */
    public static void check(Class<?> type, Path output) {
        Path file = fileOf(output);
        formatOf(type, file);
        Path folder = file.toAbsolutePath().resolveSibling(".").normalize();
        if (!Files.isDirectory(folder)) {
            throw new BadInputException("Cannot write %s: there is no folder %s. Create it first.", file, folder);
        }
        if (Files.isDirectory(file) || !Files.isWritable(folder)) {
            throw new BadInputException("Cannot write %s: it is a folder, or its folder is read-only.", file);
        }
    }

    public static void write(Object result, Path output, Job job) {
        Path file = fileOf(output);
        Format format = formatOf(result.getClass(), file);
        if (result instanceof GridCoverage2D raster) {
            ((Format.WritesRasters) format).write(raster, file, job);
        } else {
            ((Format.WritesFeatures) format)
                    .write(new MonitoredCollection((SimpleFeatureCollection) result, job), file, layerOf(output), job);
        }
    }

    /** Writes a file that is sent alone, as a response. */
    public static void writeForClient(Object result, Path file, Job job) {
        if (result instanceof GridCoverage2D raster) {
            ((Format.WritesRasters) formatOf(result.getClass(), file)).writeForClient(raster, file, job);
        } else {
            write(result, file, job);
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
