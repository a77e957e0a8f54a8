package org.geoshepard.server.job;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** An Execute request: a process, its inputs by name, and the response form. */
public record ExecuteRequest(String process, Map<String, Input> inputs, ResponseForm form) {
    public sealed interface Input {}

    /** A literal, or a bounding box as comma-separated lower corner, upper corner and optional CRS. */
    public record Literal(String value) implements Input {}

    /** Inline data, spooled to a text file. */
    public record Inline(Path file, Optional<String> mimeType, boolean isBase64) implements Input {}

    /** A layer of the data folder. */
    public record Layer(String name) implements Input {}

    /** The result of another process. */
    public record Chain(ExecuteRequest request) implements Input {}

    /**
     * How the result is returned.
     *
     * @param output the identifier of the requested output
     * @param mimeType its requested media type
     * @param isRaw whether it is sent alone ({@code RawDataOutput}) instead of in a response document
     * @param asReference whether the document links to it instead of embedding it
     * @param isAsynchronous whether the reply is sent at once, with a URL to poll for the status
     */
    public record ResponseForm(
            Optional<String> output,
            Optional<String> mimeType,
            boolean isRaw,
            boolean asReference,
            boolean isAsynchronous) {
        public static final ResponseForm DEFAULT =
                new ResponseForm(Optional.empty(), Optional.empty(), false, false, false);

        /** Whether the result must be stored for the client to fetch later. */
        public boolean isStored() {
            return isAsynchronous || (asReference && !isRaw);
        }
    }

    /** The number of processes in the chain, including this one. */
    public int processCount() {
        return 1
                + inputs.values().stream()
                        .mapToInt(source ->
                                source instanceof Chain chain ? chain.request().processCount() : 0)
                        .sum();
    }
}
