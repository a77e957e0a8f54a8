package org.geoshepard.spark.fs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.FileErrors;
import org.geoshepard.io.file.Notice;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.file.TempFolder;
import org.jspecify.annotations.Nullable;

/** A local copy of a file and its sidecars, as the readers need local paths. A file that is local already is not copied. */
public final class LocalCopy implements AutoCloseable {

    private final String name;
    private final Path file;
    private final @Nullable TempFolder temp;

    public LocalCopy(org.apache.hadoop.fs.Path given, HadoopFiles fs) {
        org.apache.hadoop.fs.Path source = fs.qualified(given);
        this.name = HadoopFiles.nameOf(source);
        this.temp = HadoopFiles.isLocal(source)
                ? null
                : fs.attempt("copy", source, system -> TempFolder.create("geoshepard-"));
        this.file = temp == null ? Path.of(name) : temp.path().resolve(source.getName());
        if (temp != null) {
            try {
                fetch(source, fs);
                new SidecarFinder(fs).sidecarsOf(source).forEach(sidecar -> fetch(sidecar.getPath(), fs));
            } catch (RuntimeException e) {
                close();
                throw e;
            }
        }
    }

    private void fetch(org.apache.hadoop.fs.Path part, HadoopFiles fs) {
        fs.attempt("read", part, system -> {
            try (InputStream in = system.open(part)) {
                return Files.copy(in, file.resolveSibling(part.getName()));
            }
        });
    }

    public interface Reader<T> {
        T read(Path file) throws IOException;
    }

    /** Runs a reader on the copy. Its errors name the original. */
    public <T> T read(Reader<T> reader) {
        try {
            return reader.read(file);
        } catch (BadInputException e) {
            throw new BadInputException("%s", withOriginalName(String.valueOf(e.getMessage())));
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("Cannot read %s: %s.", name, FileErrors.reasonOf(e));
        }
    }

    /** The notices of a reader of the copy, with the name of the original. */
    public List<Notice> noticesOf(Source source) {
        return source.notices().stream()
                .map(notice -> new Notice(notice.isWarning(), notice.template(), withOriginalName(notice.text())))
                .toList();
    }

    private String withOriginalName(String message) {
        return message.replace(file.toString(), name);
    }

    @Override
    public void close() {
        if (temp != null) {
            temp.close();
        }
    }
}
