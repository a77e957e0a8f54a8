package org.geoshepard.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.ascii.AsciiGridReader;
import org.geoshepard.io.delimited.DelimitedTextReader;
import org.geoshepard.io.file.FileErrors;
import org.geoshepard.io.file.FileNames;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.file.TextFile;
import org.geoshepard.io.geojson.GeoJsonReader;
import org.geoshepard.io.geopackage.GeoPackageReader;
import org.geoshepard.io.las.Las;
import org.geoshepard.io.shapefile.ShapefileReader;
import org.geoshepard.io.table.Table;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Reads a file of features in whichever format it has. */
public final class FeatureFiles {

    private static final String FORMATS = "Give CSV, XYZ, GeoJSON, LAS, LAZ, a Shapefile or a GeoPackage.";

    private static final List<String> EXTENSIONS = List.of(
            ".csv", ".tsv", ".txt", ".xyz", ".dat", ".geojson", ".json", ".las", ".laz", ".shp", ".zip", ".gpkg");

    private static final Map<Path, CompletableFuture<Parsed>> READ_AHEAD = new ConcurrentHashMap<>();

    /** All use of GeoTools is left to the supplier, as starting it from two threads at once could deadlock. */
    private record Parsed(Source source, Supplier<Table> table) {}

    private FeatureFiles() {}

    /** Whether the file's extension is one that files of features have. */
    public static boolean reads(Path file) {
        return FileNames.hasExtension(file, EXTENSIONS);
    }

    /** Starts reading in the background. The next {@link #read} of the file gets the result, or the failure. */
    public static void readAhead(Path file) {
        READ_AHEAD.put(file, CompletableFuture.supplyAsync(() -> parse(file, "", Monitor.NONE)));
    }

    /** Reads the only layer of a file, or the ground points of a point cloud. */
    public static SimpleFeatureCollection read(Path file) {
        return read(file, "", Monitor.NONE);
    }

    /**
     * Reads a part of a file.
     *
     * @param part the name of a layer, or the classes of a point cloud as in {@code 2,9} or {@code all}; empty for the default
     * @param monitor is asked for memory, and told of whatever is left out
     */
    public static SimpleFeatureCollection read(Path file, String part, Monitor monitor) {
        CompletableFuture<Parsed> started = part.isEmpty() ? READ_AHEAD.remove(file) : null;
        Parsed parsed = started == null ? parse(file, part, monitor) : started.join();
        Table table = parsed.table.get();
        parsed.source.notes().forEach(monitor::note);
        return table;
    }

    private static Parsed parse(Path file, String part, Monitor monitor) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("%s is a folder. %s", file, FORMATS);
        }
        Source source = new Source(file, monitor);
        try {
            return new Parsed(
                    source,
                    switch (FileSignature.of(file)) {
                        case LAS -> Las.read(source, part);
                        case SHAPEFILE -> ShapefileReader.read(source, part);
                        case ZIP -> ShapefileReader.readZipped(source, part);
                        case SQLITE -> GeoPackageReader.read(source, part);
                        case TIFF -> throw isRaster(file);
                        case OTHER -> parseText(source, part);
                    });
        } catch (IOException | UncheckedIOException e) {
            throw FileErrors.cannotRead(file, e);
        }
    }

    private static Supplier<Table> parseText(Source source, String part) throws IOException {
        try (TextFile text = TextFile.open(source)) {
            if (!part.isEmpty()) {
                throw new BadInputException(
                        "%s has no layers or classes to choose from. Leave out #%s.", source.path(), part);
            }
            if (AsciiGridReader.recognises(text)) {
                throw isRaster(source.path());
            }
            return GeoJsonReader.recognises(text) ? GeoJsonReader.read(text) : DelimitedTextReader.read(text);
        }
    }

    private static BadInputException isRaster(Path file) {
        return new BadInputException("%s is a raster, where features are needed. %s", file, FORMATS);
    }
}
