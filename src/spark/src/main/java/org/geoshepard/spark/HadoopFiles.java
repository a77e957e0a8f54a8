package org.geoshepard.spark;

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

/** The file systems of Hadoop, on the driver or an executor. A failure names its file. */
record HadoopFiles(Broadcast<SerializableConfiguration> settings) implements Serializable {

    private static final String DRAFT = ".draft";

    /** Fills a file, and may return something about it. */
    interface Content<T> {
        T writeTo(OutputStream out) throws IOException;
    }

    interface Action<T> {
        T on(FileSystem system) throws IOException;
    }

    Configuration configuration() {
        return settings.value().value();
    }

    /** Does something on the file system of a path. The verb tells a user what failed. */
    <T> T attempt(String verb, Path path, Action<T> action) {
        try {
            FileSystem system = path.getFileSystem(configuration());
            // Without its wrapper, the local system leaves no checksum files among the tiles.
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

    /** As a user would write it. */
    static String nameOf(Path path) {
        return isLocal(path) ? path.toUri().getPath() : path.toString();
    }

    static boolean isLocal(Path qualified) {
        return "file".equals(qualified.toUri().getScheme());
    }

    /** With its file system and from the root, so that it means the same on every machine. */
    Path qualified(Path path) {
        return attempt("reach", path, system -> system.makeQualified(path));
    }

    Optional<FileStatus> status(Path path) {
        return attempt("reach", path, system -> {
            try {
                return Optional.of(system.getFileStatus(path));
            } catch (FileNotFoundException e) {
                return Optional.empty();
            }
        });
    }

    /** What a folder holds, which is nothing if it is absent. */
    List<FileStatus> list(Path folder) {
        return status(folder).isEmpty()
                ? List.of()
                : attempt("list", folder, system -> List.of(system.listStatus(folder)));
    }

    Optional<byte[]> read(Path file) {
        return status(file)
                .map(unused -> attempt("read", file, system -> {
                    try (InputStream in = system.open(file)) {
                        return in.readAllBytes();
                    }
                }));
    }

    /** Writes a hidden draft and renames it, so that a task that dies leaves no part of a file under its name. */
    <T> T write(Path file, Content<T> content) {
        Path draft = new Path(file.getParent(), "." + UUID.randomUUID() + DRAFT);
        return attempt("write", file, system -> {
            try {
                T result;
                try (OutputStream out = system.create(draft)) {
                    result = content.writeTo(out);
                }
                // The local system replaces a file in one step, where HDFS refuses to.
                if (!system.rename(draft, file) && !(system.delete(file, false) && system.rename(draft, file))) {
                    throw new IOException("its draft cannot be renamed");
                }
                return result;
            } finally {
                system.delete(draft, false);
            }
        });
    }

    void writeText(Path file, String text) {
        write(file, out -> {
            out.write(text.getBytes(StandardCharsets.UTF_8));
            return file;
        });
    }

    static boolean isDraft(Path file) {
        return file.getName().startsWith(".") && file.getName().endsWith(DRAFT);
    }

    /** Deletes a file or an empty folder, if it is there. */
    void delete(Path path) {
        attempt("delete", path, system -> system.delete(path, false));
    }
}
