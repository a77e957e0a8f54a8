package org.geoshepard.io;

import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import org.geoshepard.core.BadInputException;
import org.geotools.process.ProcessException;

/** Turns an exception into a message for the user. */
public final class ErrorMessages {
    private ErrorMessages() {}

    public static String explain(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return String.format(
                    Locale.ROOT,
                    "Out of memory with a heap of %,d MB. Give Java more, as in JAVA_OPTS=-Xmx8g, or use fewer samples or cells.",
                    Runtime.getRuntime().maxMemory() >> 20);
        }
        if (failure instanceof BadInputException || failure instanceof CancellationException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof ProcessException || failure instanceof CompletionException) {
            return failure.getCause() == null ? String.valueOf(failure.getMessage()) : explain(failure.getCause());
        }
        StackTraceElement[] trace = failure.getStackTrace();
        return "This is a bug in GeoShepard; please report it: " + failure
                + (trace.length > 0 ? " at " + trace[0] : "");
    }
}
