package org.geoshepard.server;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** External programs that tests use. A test is skipped if its program is missing. */
final class Programs {
    private Programs() {}

    static Stream<Path> onPath(String name) {
        return Stream.of((System.getenv("PATH") + File.pathSeparator + "/usr/bin").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable);
    }

    static Path require(String what, Stream<Path> candidates) {
        Optional<Path> found = candidates.findFirst();
        assumeTrue(found.isPresent(), what + " is not installed");
        return found.orElseThrow();
    }
}
