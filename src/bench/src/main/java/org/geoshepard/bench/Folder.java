package org.geoshepard.bench;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Where the workloads and the results lie. */
record Folder(Path path, boolean isKept) implements Closeable {

    static Folder temporary() throws IOException {
        return new Folder(Files.createTempDirectory("geoshepard-bench"), false);
    }

    static Folder kept(Path path) throws IOException {
        return new Folder(Files.createDirectories(path).toAbsolutePath(), true);
    }

    @Override
    public void close() throws IOException {
        if (!isKept) {
            try (Stream<Path> files = Files.walk(path)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
