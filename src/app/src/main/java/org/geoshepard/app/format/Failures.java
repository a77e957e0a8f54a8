package org.geoshepard.app.format;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts failures of the file system in a user's words. */
final class Failures {

    private Failures() {}

    static String reasonOf(Throwable failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return failure.getCause() != null ? reasonOf(failure.getCause()) : String.valueOf(failure.getMessage());
    }
}
