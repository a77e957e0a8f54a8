package org.geoshepard.io.file;

import java.util.Objects;
import org.geoshepard.core.BadInputException;

/** A limit on what one file can make a reader do. A system property or an environment variable sets it. */
public enum ReadLimit {
    /** The depth of brackets in JSON and well-known text, and of collections in a geometry. */
    MAX_NESTING(100, 500),
    /** The memory that the content of a file may take. */
    MAX_UNPACKED_MB((Runtime.getRuntime().maxMemory() >> 20) / 2, Integer.MAX_VALUE);

    private final long fallback;
    private final long greatest;

    ReadLimit(long fallback, long greatest) {
        this.fallback = fallback;
        this.greatest = greatest;
    }

    public String key() {
        return "GEOSHEPARD_" + name();
    }

    public long get() {
        String text = Objects.requireNonNullElse(System.getProperty(key(), System.getenv(key())), "")
                .strip();
        if (text.isEmpty()) {
            return fallback;
        }
        if (!text.matches("[1-9]\\d{0,9}") || Long.parseLong(text) > greatest) {
            throw new BadInputException("%s must be a whole number from 1 to %d, not \"%s\".", key(), greatest, text);
        }
        return Long.parseLong(text);
    }

    /** The refusal of input that passes {@link #MAX_NESTING} at some place. */
    public static BadInputException tooDeep(String place) {
        return new BadInputException(
                "%s: the nesting is deeper than the limit of %d. Flatten it, or raise %s.",
                place, MAX_NESTING.get(), MAX_NESTING.key());
    }
}
