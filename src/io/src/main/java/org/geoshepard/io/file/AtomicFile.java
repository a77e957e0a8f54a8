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

/** Writes to temporary files and renames them when all are complete, so that a failure leaves existing files unchanged. */
public final class AtomicFile implements AutoCloseable {

    public interface Content {
        void writeTo(Path temp) throws IOException;
    }

    private static final String PREFIX = ".shepard-";
    private static final Pattern TEMP_NAME = Pattern.compile(Pattern.quote(PREFIX) + "\\p{XDigit}+-(\\d{1,18})-.*");

    /** For Ctrl-C, which runs no finally block. {@code File.deleteOnExit} would retain every name until a server stops. */
    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> UNFINISHED.forEach(temp -> temp.toFile().delete())));
    }

    /** From each target to its temporary file. */
    private final Map<Path, Path> tempFiles = new LinkedHashMap<>();

    private AtomicFile() {}

    public static void write(Path file, Content content) {
        write(file, content, Map.of());
    }

    /**
     * Writes a file and its sidecars.
     *
     * @param sidecars the text of each; empty text deletes an existing sidecar
     */
    public static void write(Path file, Content content, Map<Path, String> sidecars) {
        try (AtomicFile atomic = new AtomicFile()) {
            for (Map.Entry<Path, String> sidecar : sidecars.entrySet()) {
                if (!sidecar.getValue().isEmpty()) {
                    Files.writeString(atomic.tempFileFor(sidecar.getKey()), sidecar.getValue());
                }
            }
            content.writeTo(atomic.tempFileFor(file));
            atomic.commit();
            for (Path sidecar : sidecars.keySet()) {
                if (!atomic.tempFiles.containsKey(sidecar)) {
                    Files.deleteIfExists(sidecar);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("Cannot write %s: %s.", file, FileErrors.reasonOf(e));
        }
    }

    private Path tempFileFor(Path file) throws IOException {
        String prefix =
                PREFIX + Integer.toHexString(String.valueOf(file.getFileName()).hashCode()) + "-";
        removeOrphans(file.toAbsolutePath().resolveSibling("."), prefix);
        // Not a UUID, whose generator takes longer to start than a small file takes to write.
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path temp = file.resolveSibling(prefix + ProcessHandle.current().pid() + "-" + unique + ".part");
        UNFINISHED.add(temp);
        tempFiles.put(file, temp);
        return Files.createFile(temp);
    }

    /** Deletes the temporary files for the same target that a killed process left behind. */
    private static void removeOrphans(Path folder, String prefix) throws IOException {
        if (!Files.isReadable(folder)) {
            return;
        }
        try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, prefix + "*.part")) {
            for (Path temp : found) {
                Matcher name = TEMP_NAME.matcher(String.valueOf(temp.getFileName()));
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                    temp.toFile().delete(); // May fail if another user owns it.
                }
            }
        }
    }

    private void commit() throws IOException {
        for (Map.Entry<Path, Path> each : tempFiles.entrySet()) {
            keepPermissions(each.getKey(), each.getValue());
            Files.move(each.getValue(), each.getKey(), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static void keepPermissions(Path file, Path temp) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(temp, PosixFileAttributeView.class);
        if (view != null
                && Files.isRegularFile(file)
                && !view.readAttributes().permissions().equals(Files.getPosixFilePermissions(file))) {
            view.setPermissions(Files.getPosixFilePermissions(file));
        }
    }

    @Override
    public void close() throws IOException {
        for (Path temp : tempFiles.values()) {
            Files.deleteIfExists(temp);
            UNFINISHED.remove(temp);
        }
    }
}
