package org.geoshepard.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileUtil;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.FileErrors;
import org.jspecify.annotations.Nullable;

/** A file of any file system as a local one, which is what the readers take. A local file is not copied. */
final class LocalCopy implements AutoCloseable {

    private final String name;
    private final Path file;
    private final @Nullable Path scratch;

    LocalCopy(org.apache.hadoop.fs.Path given, HadoopFiles disk) {
        org.apache.hadoop.fs.Path source = disk.qualified(given);
        this.name = HadoopFiles.nameOf(source);
        this.scratch = HadoopFiles.isLocal(source)
                ? null
                : disk.attempt("copy", source, system -> Files.createTempDirectory("geoshepard"));
        this.file = scratch == null ? Path.of(name) : scratch.resolve(source.getName());
        if (scratch != null) {
            try {
                partsOf(source, disk).forEach(part -> fetch(part, disk));
            } catch (RuntimeException e) {
                close();
                throw e;
            }
        }
    }

    /** A Shapefile is all the files that share its stem. */
    static List<org.apache.hadoop.fs.Path> partsOf(org.apache.hadoop.fs.Path source, HadoopFiles disk) {
        String name = source.getName();
        if (!name.toLowerCase(Locale.ROOT).endsWith(".shp")) {
            return List.of(source);
        }
        String stem = name.substring(0, name.lastIndexOf('.') + 1);
        return disk.list(source.getParent()).stream()
                .filter(status -> status.isFile() && status.getPath().getName().startsWith(stem))
                .map(FileStatus::getPath)
                .sorted()
                .toList();
    }

    private void fetch(org.apache.hadoop.fs.Path part, HadoopFiles disk) {
        disk.attempt("read", part, system -> {
            try (InputStream in = system.open(part)) {
                return Files.copy(in, file.resolveSibling(part.getName()));
            }
        });
    }

    interface Reading<T> {
        T of(Path file) throws IOException;
    }

    /** Runs a reader, whose failure then names the original. */
    <T> T read(Reading<T> reading) {
        try {
            return reading.of(file);
        } catch (BadInputException e) {
            throw new BadInputException("%s", ofOriginal(String.valueOf(e.getMessage())));
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("Cannot read %s: %s.", name, FileErrors.reasonOf(e));
        }
    }

    /** A message on the copy, as one on the original. */
    String ofOriginal(String message) {
        return message.replace(file.toString(), name);
    }

    @Override
    public void close() {
        if (scratch != null) {
            FileUtil.fullyDelete(scratch.toFile());
        }
    }
}
