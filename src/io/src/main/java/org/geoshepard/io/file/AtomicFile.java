package org.geoshepard.io.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geoshepard.core.BadInputException;

/** Writes files under other names and renames them when all are complete, so that a failure leaves what was there before. */
public final class AtomicFile implements AutoCloseable {

    public interface Content {
        void writeTo(Path draft) throws IOException;
    }

    private static final String PREFIX = ".shepard-";
    private static final Pattern DRAFT = Pattern.compile(Pattern.quote(PREFIX) + "\\p{XDigit}+-(\\d{1,18})-.*");

    /** For Ctrl-C, which runs no finally block. {@code File.deleteOnExit} would keep every name for a server's life. */
    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> UNFINISHED.forEach(draft -> draft.toFile().delete())));
    }

    /** From each file to its draft. */
    private final Map<Path, Path> drafts = new LinkedHashMap<>();

    private AtomicFile() {}

    public static void write(Path file, Content content) {
        write(file, content, Map.of());
    }

    /**
     * Writes a file and the small ones that go with it.
     *
     * @param sidecars the text of each; where it is empty, an old one is removed
     */
    public static void write(Path file, Content content, Map<Path, String> sidecars) {
        try (AtomicFile whole = new AtomicFile()) {
            for (Map.Entry<Path, String> sidecar : sidecars.entrySet()) {
                if (!sidecar.getValue().isEmpty()) {
                    Files.writeString(whole.draftOf(sidecar.getKey()), sidecar.getValue());
                }
            }
            content.writeTo(whole.draftOf(file));
            whole.publish();
            for (Path sidecar : sidecars.keySet()) {
                if (!whole.drafts.containsKey(sidecar)) {
                    Files.deleteIfExists(sidecar);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("Cannot write %s: %s.", file, FileErrors.reasonOf(e));
        }
    }

    private Path draftOf(Path file) throws IOException {
        String start =
                PREFIX + Integer.toHexString(String.valueOf(file.getFileName()).hashCode()) + "-";
        removeOrphans(file.toAbsolutePath().resolveSibling("."), start);
        // Not a UUID, whose generator takes longer to start than a small file to write.
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = file.resolveSibling(start + ProcessHandle.current().pid() + "-" + unique + ".part");
        UNFINISHED.add(draft);
        drafts.put(file, draft);
        return Files.createFile(draft);
    }

    /** Removes the drafts of the same file that a killed process left. */
    private static void removeOrphans(Path folder, String start) throws IOException {
        if (!Files.isReadable(folder)) {
            return;
        }
        try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, start + "*.part")) {
            for (Path draft : found) {
                Matcher name = DRAFT.matcher(String.valueOf(draft.getFileName()));
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                    draft.toFile().delete(); // Another user's may have to stay.
                }
            }
        }
    }

    private void publish() throws IOException {
        for (Map.Entry<Path, Path> each : drafts.entrySet()) {
            keepPermissions(each.getKey(), each.getValue());
            Files.move(each.getValue(), each.getKey(), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static void keepPermissions(Path file, Path draft) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view != null
                && Files.isRegularFile(file)
                && !view.readAttributes().permissions().equals(Files.getPosixFilePermissions(file))) {
            view.setPermissions(Files.getPosixFilePermissions(file));
        }
    }

    @Override
    public void close() throws IOException {
        for (Path draft : drafts.values()) {
            Files.deleteIfExists(draft);
            UNFINISHED.remove(draft);
        }
    }
}
