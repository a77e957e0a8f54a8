package org.geoshepard.app.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.geoshepard.core.BadInputException;

/** Writes a file under another name and renames it, so that a failure leaves what was there before. */
final class WholeFile {

    interface Content {
        void writeTo(Path draft) throws IOException;
    }

    private WholeFile() {}

    static void write(Path file, Content content) {
        Path draft = file.resolveSibling(".shepard-" + UUID.randomUUID() + ".part");
        // For Ctrl-C, which runs no finally block.
        draft.toFile().deleteOnExit();
        try {
            try {
                content.writeTo(Files.createFile(draft));
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("Cannot write %s: %s.", file, Failures.reasonOf(e));
        }
    }
}
