package org.geoshepard.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** A folder that is made when first needed, and removed with all in it on closing. */
final class TempFolder implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger("org.geoshepard");

    private final Path path;
    private int files;

    TempFolder(Path path) {
        this.path = path;
    }

    Path path() {
        return path;
    }

    synchronized TempFolder newFolder() {
        return new TempFolder(path.resolve(String.valueOf(files++)));
    }

    /** A place for a file of this name, which messages can then quote. */
    synchronized Path newFile(String name) throws IOException {
        return Files.createDirectories(path.resolve(String.valueOf(files++))).resolve(name);
    }

    @Override
    public synchronized void close() {
        if (Files.exists(path)) {
            try (Stream<Path> all = Files.walk(path)) {
                for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(each);
                }
            } catch (IOException | UncheckedIOException e) {
                LOG.log(Level.WARNING, "Cannot remove " + path, e);
            }
        }
    }
}
