package org.geoshepard.spark;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.UUID;

/** A short name for all that went into a file, by which a later run tells whether the file is stale. */
final class CacheKey {

    private CacheKey() {}

    /** Of the ingredients' text, and of the version of GeoShepard. */
    static String of(Object... ingredients) {
        String text = DemRequest.VERSION + Arrays.toString(ingredients);
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
