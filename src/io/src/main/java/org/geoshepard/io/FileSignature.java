package org.geoshepard.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;

/** The kind of a file, as its first bytes tell it. Extensions mislead: text has dozens, and an upload may have none. */
enum FileSignature {
    TIFF("II[*+]\0|MM\0[*+]"),
    LAS("LASF"),
    SHAPEFILE("\0\0'\n"),
    ZIP("PK(\3\4|\5\6)"),
    SQLITE("SQLite format 3\0"),
    OTHER("");

    private static final int LONGEST = 16;

    private final String pattern;

    FileSignature(String pattern) {
        this.pattern = pattern;
    }

    static FileSignature of(Path file) throws IOException {
        // A pipe cannot be looked into twice, and only text can come through one.
        if (!Files.isRegularFile(file)) {
            return OTHER;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(LONGEST), StandardCharsets.ISO_8859_1);
            return Arrays.stream(values())
                    .filter(kind -> Pattern.compile(kind.pattern).matcher(start).lookingAt())
                    .findFirst()
                    .orElseThrow();
        }
    }
}
