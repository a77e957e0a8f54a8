package org.geoshepard.spark.fs;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.FileErrors;

/**
 * Access to Hadoop's file systems from the driver or an executor. An I/O error becomes a {@link BadInputException} that
 * names the file.
 */
public record HadoopFiles(Broadcast<SerializableConfiguration> settings) implements Serializable {

    /** Stays the same across releases, so that a run cleans up after an older one. */
    private static final String TEMP_SUFFIX = ".draft";

    /** Writes the content of a file, and may return a summary of it. */
    public interface Content<T> {
        T writeTo(OutputStream out) throws IOException;
    }

    public interface Action<T> {
        T on(FileSystem system) throws IOException;
    }

    public Configuration configuration() {
        return settings.value().value();
    }

    /** Runs an action on the file system of a path. The verb goes into the error message. */
    public <T> T attempt(String verb, Path path, Action<T> action) {
        try {
            FileSystem system = path.getFileSystem(configuration());
            // The raw local file system leaves no checksum files among the tiles.
            return action.on(system instanceof LocalFileSystem local ? local.getRawFileSystem() : system);
        } catch (IOException | UncheckedIOException e) {
            String reason = e instanceof FileNotFoundException
                            && verb.equals("read")
                            && status(path).isEmpty()
                    ? "there is no such file or folder"
                    : FileErrors.reasonOf(e);
            throw new BadInputException("Cannot %s %s: %s.", verb, nameOf(path), reason);
        }
    }

    /** The path as a user would write it: without the scheme if it is local. */
    public static String nameOf(Path path) {
        return isLocal(path) ? path.toUri().getPath() : path.toString();
    }

    static boolean isLocal(Path qualified) {
        return "file".equals(qualified.toUri().getScheme());
    }

    /** The absolute path with its scheme, which means the same on every machine. */
    public Path qualified(Path path) {
        return attempt("access", path, system -> system.makeQualified(path));
    }

    /** A local path without its symbolic links, so that two paths to one file are equal. The file need not exist. */
    public Path canonical(Path qualified) {
        return isLocal(qualified)
                ? attempt(
                        "access",
                        qualified,
                        system -> new Path("file", null, new File(nameOf(qualified)).getCanonicalPath()))
                : qualified;
    }

    public Optional<FileStatus> status(Path path) {
        return attempt("access", path, system -> {
            try {
                return Optional.of(system.getFileStatus(path));
            } catch (FileNotFoundException e) {
                return Optional.empty();
            }
        });
    }

    /** The entries of a folder, or none if it does not exist. */
    public List<FileStatus> list(Path folder) {
        return status(folder).isEmpty()
                ? List.of()
                : attempt("list", folder, system -> List.of(system.listStatus(folder)));
    }

    public Optional<byte[]> read(Path file) {
        return status(file)
                .map(unused -> attempt("read", file, system -> {
                    try (InputStream in = system.open(file)) {
                        return in.readAllBytes();
                    }
                }));
    }

    /** Writes a hidden temporary file and renames it, so that a task that dies leaves no partial file under the final name. */
    public <T> T write(Path file, Content<T> content) {
        Path temp = new Path(file.getParent(), "." + UUID.randomUUID() + TEMP_SUFFIX);
        return attempt("write", file, system -> {
            try {
                T result;
                try (OutputStream out = system.create(temp)) {
                    result = content.writeTo(out);
                }
                // A local rename replaces the file atomically. HDFS needs a delete first.
                if (!system.rename(temp, file) && !(system.delete(file, false) && system.rename(temp, file))) {
                    throw new IOException("its temporary file cannot be renamed");
                }
                return result;
            } finally {
                system.delete(temp, false);
            }
        });
    }

    public void writeText(Path file, String text) {
        write(file, out -> {
            out.write(text.getBytes(StandardCharsets.UTF_8));
            return file;
        });
    }

    public static boolean isTemporary(Path file) {
        return file.getName().startsWith(".") && file.getName().endsWith(TEMP_SUFFIX);
    }

    /** Deletes a file or an empty folder, if it exists. */
    public void delete(Path path) {
        attempt("delete", path, system -> system.delete(path, false));
    }
}
