package org.geoshepard.server.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An Execute request: a process, the values of its inputs by name, and the response form. */
public record ExecuteRequest(String process, Map<String, List<Input>> inputs, ResponseForm form) {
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
     * A requested output.
     *
     * @param asReference whether a response document links to it instead of embedding it
     */
    public record Output(String identifier, Optional<String> mimeType, boolean asReference) {}

    /**
     * How the results are returned.
     *
     * @param outputs empty for the default, which is all of them in a document, and the first as raw output or in a chain
     * @param isRaw whether one is sent alone ({@code RawDataOutput}) instead of in a response document
     * @param isAsynchronous whether the reply is sent at once, with a URL to poll for the status
     */
    public record ResponseForm(List<Output> outputs, boolean isRaw, boolean isAsynchronous) {
        public static final ResponseForm DEFAULT = new ResponseForm(List.of(), false, false);

        /** Whether the results must be stored for the client to fetch later. */
        public boolean isStored() {
            return isAsynchronous || (!isRaw && outputs.stream().anyMatch(Output::asReference));
        }
    }

    /** The number of processes in the chain, including this one. */
    public int processCount() {
        return 1
                + inputs.values().stream()
                        .flatMap(List::stream)
                        .mapToInt(source ->
                                source instanceof Chain chain ? chain.request().processCount() : 0)
                        .sum();
    }
}
