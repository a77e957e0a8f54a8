package org.geoshepard.spark.fs;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.UUID;
import org.geoshepard.wps.internal.runtime.Version;

/**
 * A digest of everything that a file depends on, by which a later run detects that the file is stale. It includes the version of
 * GeoShepard, so no release trusts the work folder of another.
 */
public final class CacheKey {

    /** Raise this when the files of a work folder change their format between releases. */
    private static final int REVISION = 2;

    private CacheKey() {}

    /** Digests the {@code toString} of each dependency, which must therefore be the same in every run. */
    public static String of(Object... dependencies) {
        String text = Version.CURRENT + "/" + REVISION + Arrays.toString(dependencies);
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
