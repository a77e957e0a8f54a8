package org.geoshepard.app.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Writes the result of a process in the format that the file's extension names. */
public final class ResultFiles {

    private interface Writer<T> {
        void write(T result, Path file, Job job) throws IOException;
    }

    private record Format<T>(Class<T> type, List<String> extensions, String name, Writer<T> writer) {
        void write(Object result, Path file, Job job) {
            WholeFile.write(file, draft -> writer.write(type.cast(result), draft, job));
        }
    }

    private static final List<Format<?>> FORMATS = List.of(
            new Format<>(
                    GridCoverage2D.class,
                    List.of(".tif", ".tiff"),
                    "a GeoTIFF",
                    (raster, file, job) -> GeoTiff.write(Band.allOf(raster), file, job)),
            new Format<>(
                    GridCoverage2D.class,
                    List.of(".png"),
                    "a picture",
                    (raster, file, job) -> Pictures.save(Pictures.of(Band.onlyOf(raster, "a picture"), job), file)),
            new Format<>(
                    SimpleFeatureCollection.class,
                    List.of(".geojson", ".json"),
                    "GeoJSON",
                    (layer, file, job) -> GeoJsonWriter.write(layer, file)),
            new Format<>(
                    SimpleFeatureCollection.class,
                    List.of(".csv"),
                    "a table",
                    (layer, file, job) -> CsvTable.write(layer, file)));

    private ResultFiles() {}

    /** The formats for a type of result, in words. */
    public static String choicesFor(Class<?> type) {
        return formatsFor(type)
                .map(format -> format.extensions.get(0) + " for " + format.name)
                .collect(Collectors.joining(", "));
    }

    /** Fails now, before the work is done, if a result of this type could not be written to the file. */
    public static void check(Class<?> type, Path file) {
        formatOf(type, file);
        Path folder = file.toAbsolutePath().resolveSibling(".").normalize();
        if (!Files.isDirectory(folder)) {
            throw new BadInputException("Cannot write %s: there is no folder %s. Make it first.", file, folder);
        }
        if (Files.isDirectory(file) || !Files.isWritable(folder)) {
            throw new BadInputException("Cannot write %s: it is a folder, or its folder is read-only.", file);
        }
    }

    public static void write(Object result, Path file, Job job) {
        formatOf(result.getClass(), file).write(result, file, job);
    }

    private static Stream<Format<?>> formatsFor(Class<?> type) {
        return FORMATS.stream().filter(format -> format.type.isAssignableFrom(type));
    }

    private static Format<?> formatOf(Class<?> type, Path file) {
        return formatsFor(type)
                .filter(format -> FileNames.hasExtension(file, format.extensions))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("Cannot tell the format of %s. End it in %s.", file, choicesFor(type)));
    }
}
