package org.geoshepard.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AtomicFileTest {

    @TempDir
    Path folder;

    /** Starts to write the given file, prints a line, and blocks. */
    static final class StalledWriter {
        public static void main(String[] arguments) {
            AtomicFile.write(Path.of(arguments[0]), temp -> {
                Files.writeString(temp, "half");
                System.out.println("writing");
                new CompletableFuture<>().join();
            });
        }
    }

    @Test
    void aFullDiskLeavesTheOldFilesAndNoOther() throws IOException {
        Path file = Files.writeString(folder.resolve("dem.asc"), "old");
        Path sidecar = Files.writeString(folder.resolve("dem.prj"), "old CRS");
        AtomicFile.Content failing = temp -> {
            Files.writeString(temp, "half");
            throw new IOException("No space left on device");
        };

        assertThatThrownBy(() -> AtomicFile.write(file, failing, Map.of(sidecar, "new CRS")))
                .hasMessageContainingAll("dem.asc", "No space left on device");
        assertThat(file).hasContent("old");
        assertThat(sidecar).hasContent("old CRS");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"false, 0", "true, 1"})
    void aKillLeavesTheOldFileAndAtMostATempFileThatTheNextWriteRemoves(boolean isForced, int tempFiles)
            throws Exception {
        Path file = Files.writeString(folder.resolve("dem.tif"), "old");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process writer = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        StalledWriter.class.getName(),
                        file.toString())
                .start();
        try {
            assertThat(writer.inputReader().readLine()).isEqualTo("writing");
        } finally {
            if (isForced) {
                writer.destroyForcibly();
            } else {
                writer.destroy();
            }
            writer.waitFor();
        }

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(1 + tempFiles);
        AtomicFile.write(file, temp -> Files.writeString(temp, "new"));
        assertThat(folder.toFile().list()).containsExactly("dem.tif");
    }

    @Test
    void aPrivateFileStaysPrivate() throws IOException {
        Path file = Files.writeString(folder.resolve("dem.tif"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));

        AtomicFile.write(file, temp -> Files.writeString(temp, "new"));

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }
}
