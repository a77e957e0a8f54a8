package org.geoshepard.spark.fs;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.UUID;

/** A digest of everything that a file depends on, by which a later run detects that the file is stale. */
public final class CacheKey {
    /** The version of GeoShepard. It is part of every key, so no release trusts the work folder of another. */
    public static final String VERSION =
            Objects.requireNonNullElse(CacheKey.class.getPackage().getImplementationVersion(), "(unpackaged)");

    private CacheKey() {}

    /** Digests the {@code toString} of each dependency, which must therefore be the same in every run. */
    public static String of(Object... dependencies) {
        String text = VERSION + Arrays.toString(dependencies);
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
