package org.geoshepard.core;

import java.util.Locale;

/** Invalid input. The message is meant for the user: it names the input and says how to fix it. */
public class BadInputException extends RuntimeException {

    /** Takes a {@link String#format} template, which is filled in the same way in every locale. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of the plugin.
    public BadInputException(String template, Object... arguments) {
        super(String.format(Locale.ROOT, template, arguments));
    }
}
