package org.geoshepard.io.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.file.TextFile;
import org.jspecify.annotations.Nullable;

/** A file whose format is detected and then read. Both steps share one stream of text, so that the file may be a pipe. */
public final class FileInput implements Closeable {

    /** The length of the longest magic number, which is SQLite's. */
    static final int MAGIC_BYTES = 16;

    private final Source source;
    private final String magicNumber;
    private @Nullable TextFile text;

    public FileInput(Source source) throws IOException {
        this.source = source;
        // A pipe can be read only once, and only text formats can be read from one.
        this.magicNumber = Files.isRegularFile(source.path()) ? firstBytesOf(source.path()) : "";
    }

    private static String firstBytesOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(MAGIC_BYTES), StandardCharsets.ISO_8859_1);
        }
    }

    public Source source() {
        return source;
    }

    String magicNumber() {
        return magicNumber;
    }

    boolean isText() throws IOException {
        return !text().isBinary();
    }

    /** The file as text, which is opened on the first call. */
    public TextFile text() throws IOException {
        if (text == null) {
            text = TextFile.open(source);
        }
        return text;
    }

    @Override
    public void close() throws IOException {
        if (text != null) {
            text.close();
        }
    }
}
