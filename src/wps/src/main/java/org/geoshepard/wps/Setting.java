package org.geoshepard.wps;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A limit that an administrator can set: in GeoServer's own ways, or as a system property or environment variable. */
enum Setting {
    MAX_CELLS(500_000_000),
    MAX_SAMPLES(200_000_000),
    THREADS(Runtime.getRuntime().availableProcessors()),
    CACHE_MB((int) (Runtime.getRuntime().maxMemory() >> 20) / 10);

    private static volatile Map<String, @Nullable String> overrides = Map.of();

    private final int fallback;

    Setting(int fallback) {
        this.fallback = fallback;
    }

    static void override(Map<String, @Nullable String> settings) {
        overrides = new HashMap<>(settings);
    }

    String key() {
        return "GEOSHEPARD_" + name();
    }

    int get() {
        String text = overrides.get(key());
        return Numbers.count(key(), text != null ? text : System.getProperty(key(), System.getenv(key())))
                .orElse(fallback);
    }
}
