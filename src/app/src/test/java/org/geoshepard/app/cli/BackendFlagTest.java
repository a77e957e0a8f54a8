package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackendFlagTest {

    @TempDir
    Path folder;

    private Call grid(String backend, String method) throws IOException {
        Path points =
                Files.writeString(folder.resolve("points.csv"), "x,y,z\n0,0,1\n90,0,2\n0,90,4\n90,90,3\n40,50,7\n");
        return Call.of(
                "reconstruct-dem",
                "--data",
                points,
                "--source-crs",
                "EPSG:32611",
                "--method",
                method,
                "--backend",
                backend,
                "-o",
                folder.resolve("dem.tif"));
    }

    @Test
    void anUnknownBackendIsRefused() throws IOException {
        Call call = grid("cuda", "auto");
        assertThat(call.status()).isEqualTo(1);
        assertThat(call.err()).contains("Unknown backend cuda. Use jvm or opencl.");
    }

    @ParameterizedTest
    @CsvSource({"auto, patches with OpenCL on", "idw, This ran on the JVM"})
    void aNoteSaysWhatRanWhere(String method, String note) throws IOException {
        Call call = grid("opencl", method);
        assumeTrue(!call.err().contains("The backend opencl"), call.err());
        assertThat(call.status()).as(call.err()).isZero();
        assertThat(call.err()).contains(note);
        assertThat(System.getProperty("GEOSHEPARD_BACKEND")).isNull();
    }
}
