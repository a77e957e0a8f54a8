package org.geoshepard.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.io.ascii.AsciiGridWriter;
import org.geoshepard.io.crs.PrjFile;
import org.geoshepard.io.delimited.DelimitedTextWriter;
import org.geoshepard.io.file.AtomicFile;
import org.geoshepard.io.file.FileNames;
import org.geoshepard.io.geojson.GeoJsonWriter;
import org.geoshepard.io.geopackage.GeoPackageWriter;
import org.geoshepard.io.png.PamFile;
import org.geoshepard.io.png.RasterRenderer;
import org.geoshepard.io.raster.Band;
import org.geoshepard.io.tiff.GeoTiff;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Writes the result of a process in the format that the file's extension names. */
public final class ResultFiles {

    private interface Writer<T> {
        void write(T result, Path file, Job job);
    }

    private record Format<T>(Class<T> type, List<String> extensions, String name, Writer<T> writer) {
        void write(Object result, Path file, Job job) {
            writer.write(type.cast(result), file, job);
        }
    }

    private static final List<Format<?>> FORMATS = List.of(
            new Format<>(GridCoverage2D.class, List.of(".tif", ".tiff"), "a GeoTIFF", ResultFiles::writeGeoTiff),
            new Format<>(GridCoverage2D.class, List.of(".asc"), "an ASCII grid", ResultFiles::writeAsciiGrid),
            new Format<>(GridCoverage2D.class, List.of(".png"), "a picture", ResultFiles::writePicture),
            new Format<>(
                    SimpleFeatureCollection.class,
                    List.of(".geojson", ".json"),
                    "GeoJSON",
                    (layer, file, job) -> AtomicFile.write(
                            file, draft -> GeoJsonWriter.write(new MonitoredCollection(layer, job), draft))),
            new Format<>(
                    SimpleFeatureCollection.class,
                    List.of(".gpkg"),
                    "a GeoPackage",
                    (layer, file, job) -> GeoPackageWriter.write(new MonitoredCollection(layer, job), file)),
            new Format<>(
                    SimpleFeatureCollection.class,
                    List.of(".csv"),
                    "a table",
                    (layer, file, job) -> AtomicFile.write(
                            file, draft -> DelimitedTextWriter.write(new MonitoredCollection(layer, job), draft))));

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

    private static void writeGeoTiff(GridCoverage2D raster, Path file, Job job) {
        AtomicFile.write(file, draft -> GeoTiff.write(Band.allOf(raster), draft, job));
    }

    private static void writeAsciiGrid(GridCoverage2D raster, Path file, Job job) {
        Band band = Band.onlyOf(raster, "an ASCII grid");
        AtomicFile.write(file, draft -> AsciiGridWriter.write(band, draft, job), PrjFile.sidecarFor(file, band.crs()));
    }

    private static void writePicture(GridCoverage2D raster, Path file, Job job) {
        Band band = Band.onlyOf(raster, "a picture");
        AtomicFile.write(
                file, draft -> RasterRenderer.save(RasterRenderer.of(band, job), draft), PamFile.sidecarFor(file, band));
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
