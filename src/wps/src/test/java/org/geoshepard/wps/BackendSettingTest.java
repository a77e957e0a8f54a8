package org.geoshepard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.geoshepard.wps.internal.runtime.Setting;
import org.junit.jupiter.api.Test;

class BackendSettingTest {

    @Test
    void theDescriptorPassesItOn() throws IOException {
        assertThat(Files.readString(Path.of(System.getProperty("geoshepard.root"), "plugin.xml")))
                .contains("getProperty('" + Setting.BACKEND + "')");
    }

    @Test
    void openClWithoutItsJarFailsTheRequest() {
        Plugin plugin = new Plugin(Map.of(Setting.BACKEND, "opencl"));
        try (plugin) {
            assertThatThrownBy(Request.dem(Layers.of(null, "MULTIPOINT (0 0, 1 1, 2 0)", 1))::result)
                    .hasMessageContaining("The backend opencl is not installed");
        }
    }
}
