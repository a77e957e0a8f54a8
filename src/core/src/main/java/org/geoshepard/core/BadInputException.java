package org.geoshepard.core;

import java.util.Locale;

/** Input that cannot be used. The message is meant for the user: it names the input and the mend. */
public final class BadInputException extends RuntimeException {

    /** Takes a {@link String#format} template, which is filled in the same way in every locale. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of the plugin.
    public BadInputException(String template, Object... arguments) {
        super(String.format(Locale.ROOT, template, arguments));
    }
}
