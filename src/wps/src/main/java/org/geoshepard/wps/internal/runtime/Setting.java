package org.geoshepard.wps.internal.runtime;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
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
    MEMORY_MB(() -> (int) (heapMegabytes() * heapFraction())),
    CACHE_MB(() -> heapMegabytes() / 10),
    THREADS(() -> Runtime.getRuntime().availableProcessors()),

    /** The depth of brackets in JSON and well-known text, and of collections in a geometry. Readers recurse this deep. */
    MAX_NESTING(() -> 100, 500),

    /** The memory that the content of a file may take. */
    MAX_UNPACKED_MB(() -> heapMegabytes() / 2);

    /** The settings that apply in GeoServer, where we read no files. */
    public static final List<Setting> OF_PLUGIN = List.copyOf(EnumSet.range(MAX_CELLS, THREADS));

    /** The key of the one setting that is not a number. */
    public static final String BACKEND = "GEOSHEPARD_BACKEND";

    /** The share of a server's heap that jobs may take. The rest is for the cache and for the server itself. */
    private static final double SERVER_HEAP_FRACTION = 0.6;

    /** The settings of the server that the processes run in, if there is one. */
    private static volatile Optional<Map<String, @Nullable String>> overrides = Optional.empty();

    @SuppressWarnings("ImmutableEnumChecker") // The suppliers hold no state.
    private final IntSupplier defaultValue;

    private final int max;

    Setting(IntSupplier defaultValue) {
        this(defaultValue, Integer.MAX_VALUE);
    }

    Setting(IntSupplier defaultValue, int max) {
        this.defaultValue = defaultValue;
        this.max = max;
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

    private static double heapFraction() {
        return overrides.isPresent() ? SERVER_HEAP_FRACTION : 1;
    }

    public String key() {
        return "GEOSHEPARD_" + name();
    }

    public int get() {
        return textOf(key()).map(text -> Numbers.count(key(), text, max)).orElseGet(defaultValue::getAsInt);
    }

    public static String backend() {
        return textOf(BACKEND).orElse("jvm");
    }

    private static Optional<String> textOf(String key) {
        return overrides
                .map(settings -> settings.get(key))
                .or(() -> Optional.ofNullable(System.getProperty(key, System.getenv(key))))
                .filter(text -> !text.isBlank());
    }
}
