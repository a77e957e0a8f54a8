package org.geoshepard.io.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** A folder that is deleted, with its contents, on closing. Threads may share it. */
public final class TempFolder implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger("org.geoshepard");

    private final Path path;
    private int entries;

    /** Takes ownership of a folder, which is created with its first file if it does not exist. */
    public TempFolder(Path path) {
        this.path = path;
    }

    /** Creates a folder in the system's temporary directory. */
    public static TempFolder create(String prefix) throws IOException {
        return new TempFolder(Files.createTempDirectory(prefix));
    }

    public Path path() {
        return path;
    }

    /** A subfolder that can be closed before this one. */
    public synchronized TempFolder newFolder() {
        return new TempFolder(nextEntry());
    }

    /** An unused path that ends in {@code name}, so that messages about the file can quote that name. */
    public synchronized Path newFile(String name) throws IOException {
        return Files.createDirectories(nextEntry()).resolve(name);
    }

    private Path nextEntry() {
        return path.resolve(String.valueOf(entries++));
    }

    /** Logs a failure instead of throwing it: a leftover file should not fail work that is complete. */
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
