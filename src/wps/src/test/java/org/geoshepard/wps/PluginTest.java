package org.geoshepard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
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
        try (Plugin plugin = new Plugin(Map.of("GEOSHEPARD_MAX_CELLS", "1000", "GEOSHEPARD_THREADS", "3"))) {
            assertThat(plugin.getSummary()).isEqualTo("Up to 1,000 cells per grid, on 3 threads.");
            assertThatThrownBy(Request.dem(Layers.of(null, "POINT (0 0)", 1))::result)
                    .hasMessageContaining("the limit is 1,000");
        }
    }

    @Test
    void showsABadSettingWithoutFailing() {
        try (Plugin plugin = new Plugin(Map.of("GEOSHEPARD_THREADS", "many"))) {
            assertThat(plugin.getSummary()).startsWith("GEOSHEPARD_THREADS must be a whole number");
        }
    }
}
