package org.geoshepard.wps.internal.runtime;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.jspecify.annotations.Nullable;

/** A limit that an administrator can set: in GeoServer's own ways, or as a system property or environment variable. */
public enum Setting {
    MAX_CELLS(() -> 500_000_000),
    MAX_SAMPLES(() -> 200_000_000),
    MAX_VERTICES(() -> 50_000_000),
    MEMORY_MB(() -> (int) (heapMegabytes() * jobsShare())),
    CACHE_MB(() -> heapMegabytes() / 10),
    THREADS(() -> Runtime.getRuntime().availableProcessors());

    /** The one setting that is a word. */
    public static final String BACKEND = "GEOSHEPARD_BACKEND";

    /** The share of a server's heap that jobs may take. The rest is for the cache and for the server itself. */
    private static final double SHARE_IN_A_SERVER = 0.6;

    /** Those of the server that the processes run in, if there is one. */
    private static volatile Optional<Map<String, @Nullable String>> overrides = Optional.empty();

    @SuppressWarnings("ImmutableEnumChecker") // The suppliers hold no state.
    private final IntSupplier fallback;

    Setting(IntSupplier fallback) {
        this.fallback = fallback;
    }

    public static void override(Map<String, @Nullable String> settings) {
        overrides = Optional.of(new HashMap<>(settings));
    }

    public static void reset() {
        overrides = Optional.empty();
    }

    private static int heapMegabytes() {
        return (int) (Runtime.getRuntime().maxMemory() >> 20);
    }

    private static double jobsShare() {
        return overrides.isPresent() ? SHARE_IN_A_SERVER : 1;
    }

    public String key() {
        return "GEOSHEPARD_" + name();
    }

    public int get() {
        return Numbers.count(key(), textOf(key())).orElseGet(fallback);
    }

    public static String backend() {
        String name = textOf(BACKEND);
        return name == null || name.isBlank() ? "jvm" : name;
    }

    private static @Nullable String textOf(String key) {
        return overrides
                .map(settings -> settings.get(key))
                .orElseGet(() -> System.getProperty(key, System.getenv(key)));
    }
}
