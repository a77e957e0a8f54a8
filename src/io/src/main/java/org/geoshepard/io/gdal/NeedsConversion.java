package org.geoshepard.io.gdal;

import java.util.Objects;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import java.nio.file.Path;
import java.util.Optional;


/** The cause of an error about a file that GDAL may be able to convert to a supported format. */
public final class NeedsConversion extends Exception {

    private final transient Path file;
    private final Content content;

    private NeedsConversion(Path file, Content content) {
        super(file + " needs " + content.program);
        this.file = file;
        this.content = content;
    }

    /**
     * The error for a file in a known format, or with a known feature, that is not supported.
     *
     * @param what completes "The file is ...", as in {@code a GeoTIFF with LERC compression}
     */
    public static BadInputException error(Path file, String what, Content content) {
        return causedBy(
                new BadInputException(
                        "%s is %s, which GeoShepard does not read itself. Convert it with GDAL: %s",
                        file, what, content.commandFor(file)),
                file,
                content);
    }

    /** Extends the error for a file in no known format with the command that may convert it. */
    public static BadInputException perhaps(BadInputException unknown, Path file, Content content) {
        return causedBy(
                new BadInputException("%s GDAL may convert it: %s", unknown.getMessage(), content.commandFor(file)),
                file,
                content);
    }

    private static BadInputException causedBy(BadInputException error, Path file, Content content) {
        error.initCause(new NeedsConversion(file, content));
        return error;
    }

    /** Finds it among the causes of a failure. */
    public static Optional<NeedsConversion> behind(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(NeedsConversion.class::isInstance)
                .map(NeedsConversion.class::cast)
                .findFirst();
    }

    public Path file() {
        return file;
    }

    public Content content() {
        return content;
    }
}
