package org.geoshepard.server;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** An Execute request: a process, where each of its inputs comes from, and the form of the answer. */
record ExecuteRequest(String process, Map<String, Source> inputs, Form form) {
    sealed interface Source {}

    /** A literal, or a box as its lower corner, its upper corner and perhaps its CRS, with commas between. */
    record Text(String value) implements Source {}

    /** Data that came with the request, as text in a file. */
    record Inline(Path file, Optional<String> mimeType, boolean isBase64) implements Source {}

    /** A file of the data folder. */
    record Layer(String name) implements Source {}

    /** The result of another process. */
    record Chain(ExecuteRequest call) implements Source {}

    /**
     * The form of the answer.
     *
     * @param output the name of the result that is asked for
     * @param mimeType the format that it is asked for in
     * @param isRaw whether it comes alone, and not in a document
     * @param asReference whether the document links to it, and does not hold it
     * @param isAsynchronous whether the reply comes at once, with an address at which to ask for the status
     */
    record Form(
            Optional<String> output,
            Optional<String> mimeType,
            boolean isRaw,
            boolean asReference,
            boolean isAsynchronous) {
        static final Form DEFAULT = new Form(Optional.empty(), Optional.empty(), false, false, false);

        /** Whether the client comes back for the result. */
        boolean isKept() {
            return isAsynchronous || (asReference && !isRaw);
        }
    }

    /** How many processes run for it. */
    int steps() {
        return 1
                + inputs.values().stream()
                        .mapToInt(source ->
                                source instanceof Chain chain ? chain.call().steps() : 0)
                        .sum();
    }
}
