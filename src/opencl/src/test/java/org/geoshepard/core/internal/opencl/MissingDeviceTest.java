package org.geoshepard.core.internal.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geoshepard.core.Backend;
import org.geoshepard.core.BadInputException;
import org.jocl.cl_device_id;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MissingDeviceTest {

    private static DeviceInfo device(String name, boolean isCpu, boolean hasDoublePrecision) {
        return new DeviceInfo(new cl_device_id(), name, isCpu, hasDoublePrecision, 1);
    }

    @Test
    void aGpuWithDoublePrecisionIsPreferredToTheCpu() {
        List<DeviceInfo> devices =
                List.of(device("cpu", true, true), device("small card", false, false), device("card", false, true));
        assertThat(DeviceInfo.best(devices).name()).isEqualTo("card");
    }

    @Test
    void aSinglePrecisionDeviceIsRejectedByName() {
        assertThatThrownBy(() -> DeviceInfo.best(List.of(device("small card", false, false))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("double precision", "small card");
    }

    @Test
    void anUnknownBackendIsRejected() {
        assertThatThrownBy(() -> Backend.named("cuda"))
                .isInstanceOf(BadInputException.class)
                .hasMessage("Unknown backend cuda. Use jvm or opencl.");
    }

    @Test
    void theMissingJarIsNamed(@TempDir Path drivers) throws Exception {
        assertThat(openInANewJvm(drivers, Backend.class)).contains("is not installed");
    }

    @Test
    void theMissingLibraryIsNamed(@TempDir Path drivers) throws Exception {
        assertThat(openInANewJvm(drivers, Backend.class, OpenClProvider.class)).contains("It needs the JOCL jar");
    }

    @Test
    void theMissingDriverIsNamed(@TempDir Path drivers) throws Exception {
        Backends.open("opencl");
        assertThat(openInANewJvm(drivers, Backend.class, OpenClProvider.class, cl_device_id.class))
                .contains("found no device");
    }

    /**
     * The output of a JVM that has only the jars of these classes, and whose loader looks for drivers in this folder.
     */
    private static String openInANewJvm(Path drivers, Class<?>... present) throws Exception {
        List<String> path = new ArrayList<>(List.of(locationOf(Opener.class)));
        for (Class<?> type : present) {
            path.add(locationOf(type));
        }
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                String.join(File.pathSeparator, path),
                Opener.class.getName());
        builder.environment().put("OCL_ICD_VENDORS", drivers.toString());
        try (InputStream output = builder.redirectErrorStream(true).start().getInputStream()) {
            return new String(output.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static String locationOf(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }

    static final class Opener {
        private Opener() {}

        public static void main(String[] arguments) {
            Backend.named("opencl");
        }
    }
}
