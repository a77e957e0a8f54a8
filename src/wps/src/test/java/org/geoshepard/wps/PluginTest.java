package org.geoshepard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.geoshepard.wps.internal.runtime.Setting;
import org.junit.jupiter.api.Test;

class PluginTest {

    public enum Category {
        CORE,
        COMMUNITY
    }

    /** The part of GeoServer 3's module status that GeoServer 2 lacks. */
    public static final class Status {
        Category category;

        public void setCategory(Category category) {
            this.category = category;
        }
    }

    @Test
    void givesAStatusACategoryWhereItTakesOne() throws Exception {
        try (Plugin plugin = new Plugin(Map.of())) {
            Status status = new Status();
            plugin.categorise(status);
            plugin.categorise(new Object());
            assertThat(status.category).isEqualTo(Category.COMMUNITY);
        }
    }

    @Test
    void appliesAndShowsGeoServersSettings() {
        try (Plugin plugin = new Plugin(Map.of(
                "GEOSHEPARD_MAX_CELLS",
                "1000",
                "GEOSHEPARD_THREADS",
                "3",
                "GEOSHEPARD_MAX_SAMPLES",
                "2",
                "GEOSHEPARD_CACHE_MB",
                "7"))) {
            assertThat(plugin.getSummary())
                    .contains("MAX_CELLS: 1,000\n", "MAX_SAMPLES: 2\n", "THREADS: 3", "CACHE_MB: 7\n");
            assertThatThrownBy(Request.dem(Layers.of(null, "MULTIPOINT (0 0, 1 1, 2 0)", 1))::result)
                    .hasMessageContaining("more than 2 samples");
            assertThatThrownBy(Request.dem(Layers.of(null, "POINT (0 0)", 1))::result)
                    .hasMessageContaining("the limit is 1,000");
        }
    }

    @Test
    void theDescriptorPassesOnEverySetting() throws IOException {
        String descriptor = Files.readString(Path.of(System.getProperty("geoshepard.root"), "plugin.xml"));
        for (Setting setting : Setting.OF_PLUGIN) {
            assertThat(descriptor)
                    .containsPattern("key=\"" + setting.key() + "\"[^>]*getProperty\\('" + setting.key() + "'");
        }
    }

    @Test
    void closingStopsTheSharedThreads() throws InterruptedException {
        List<Thread> workers;
        try (Plugin plugin = new Plugin(Map.of("GEOSHEPARD_THREADS", "3"))) {
            assertThat(plugin.getSummary()).contains("THREADS: 3");
            Request.dem(Layers.of(null, "MULTIPOINT (0 0, 1 1, 2 0)", 1)).result();
            workers = Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().equals("geoshepard-worker"))
                    .toList();
        }
        assertThat(workers).isNotEmpty();
        for (Thread worker : workers) {
            // Well short of the half minute after which an idle worker ends by itself.
            worker.join(10_000);
            assertThat(worker.isAlive()).isFalse();
        }
    }

    @Test
    void showsABadSettingWithoutFailing() {
        try (Plugin plugin = new Plugin(Map.of("GEOSHEPARD_THREADS", "many"))) {
            assertThat(plugin.getSummary()).startsWith("GEOSHEPARD_THREADS must be a whole number");
        }
    }
}
