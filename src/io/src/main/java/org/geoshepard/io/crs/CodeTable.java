package org.geoshepard.io.crs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Properties;

/** A resource that gives the standard codes for the names or numbers that ESRI uses. */
final class CodeTable {

    private final Properties codes = new Properties();

    CodeTable(String resource) {
        try (InputStream table = CodeTable.class.getResourceAsStream(resource)) {
            codes.load(table);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Optional<Integer> codeOf(String name) {
        return Optional.ofNullable(codes.getProperty(name)).map(Integer::valueOf);
    }
}
