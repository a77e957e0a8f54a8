package org.geoshepard.io.file;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.geoshepard.core.BadInputException;
import org.geoshepard.wps.internal.runtime.Setting;

/** The errors that all formats share. */
public final class FileErrors {

    private FileErrors() {}

    public static BadInputException cannotRead(Path file, Exception failure) {
        return new BadInputException("Cannot read %s: %s.", file, reasonOf(failure));
    }

    public static BadInputException unknownFormat(Path file) {
        return new BadInputException("%s is not text or any other supported format.", file);
    }

    /** The error for input that exceeds {@link Setting#MAX_NESTING}. The location is a file, or a line in one. */
    public static BadInputException tooDeep(String location) {
        return new BadInputException(
                "%s: the nesting is deeper than the limit of %d. Flatten it, or raise %s.",
                location, Setting.MAX_NESTING.get(), Setting.MAX_NESTING.key());
    }

    public static String reasonOf(Throwable failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return failure.getCause() != null ? reasonOf(failure.getCause()) : String.valueOf(failure.getMessage());
    }
}
