package org.geoshepard.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.file.FileErrors;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.format.FileInput;
import org.geoshepard.io.format.Format;
import org.geoshepard.io.table.Table;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Reads a vector file in any supported format. */
public final class FeatureFiles {

    private static final Map<Path, CompletableFuture<Parsed>> READ_AHEAD = new ConcurrentHashMap<>();

    /** The supplier runs on the caller's thread, even after a read in the background. */
    private record Parsed(Source source, Supplier<Table> table) {}

    private FeatureFiles() {}

    /** Starts reading in the background. The next {@link #read} of the file gets the result, or the exception. */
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
     * @param monitor is asked for memory, and notified of anything that is skipped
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
            throw Formats.unsupported(file, "is a folder", SimpleFeatureCollection.class);
        }
        try (FileInput input = new FileInput(new Source(file, monitor))) {
            Format format = Formats.detect(input).orElseThrow(() -> FileErrors.unknownFormat(file));
            if (format.signature().isText() && !part.isEmpty()) {
                throw new BadInputException("%s has no layers or classes to choose from. Omit #%s.", file, part);
            }
            if (!(format instanceof Format.ReadsFeatures reader)) {
                throw Formats.unsupported(file, "is a raster, but features are needed", SimpleFeatureCollection.class);
            }
            return new Parsed(input.source(), reader.read(input, part));
        } catch (IOException | UncheckedIOException e) {
            throw FileErrors.cannotRead(file, e);
        }
    }
}
