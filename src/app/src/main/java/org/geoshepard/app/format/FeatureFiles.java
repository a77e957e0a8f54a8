package org.geoshepard.app.format;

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
import org.geotools.data.simple.SimpleFeatureCollection;

/** Reads a file of features in whichever format it has. */
public final class FeatureFiles {

    private static final List<String> EXTENSIONS = List.of(".csv", ".tsv", ".txt", ".xyz", ".dat", ".geojson", ".json");

    private static final Map<Path, CompletableFuture<Supplier<Table>>> READ_AHEAD = new ConcurrentHashMap<>();

    private FeatureFiles() {}

    /** Whether the file's extension is one that files of features have. */
    public static boolean reads(Path file) {
        return FileNames.hasExtension(file, EXTENSIONS);
    }

    /** Starts reading in the background. The next {@link #read} of the file gets the result, or the failure. */
    public static void readAhead(Path file) {
        READ_AHEAD.put(file, CompletableFuture.supplyAsync(() -> parse(file)));
    }

    public static SimpleFeatureCollection read(Path file) {
        CompletableFuture<Supplier<Table>> started = READ_AHEAD.remove(file);
        return (started == null ? parse(file) : started.join()).get();
    }

    /**
     * Tells the format from the content, since delimited text goes by many extensions. All use of GeoTools is left to the
     * result, as starting it from two threads at once could deadlock.
     */
    private static Supplier<Table> parse(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("%s is a folder. Give a CSV, XYZ or GeoJSON file.", file);
        }
        try (TextFile text = TextFile.open(file)) {
            return text.head().stripLeading().startsWith("{") ? GeoJson.read(text) : DelimitedText.read(text);
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("Cannot read %s: %s.", file, Failures.reasonOf(e));
        }
    }
}
