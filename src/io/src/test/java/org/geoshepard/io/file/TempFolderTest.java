package org.geoshepard.io.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TempFolderTest {

    @Test
    void keepsFilesOfTheSameNameApartAndDeletesThemOnClosing() throws IOException {
        Path root;
        try (TempFolder folder = TempFolder.create("geoshepard-test")) {
            root = folder.path();
            Path first = Files.writeString(folder.newFile("data.csv"), "1");
            Path second = Files.writeString(folder.newFile("data.csv"), "2");

            assertThat(first).hasFileName("data.csv").hasContent("1");
            assertThat(second).hasFileName("data.csv").hasContent("2");
        }
        assertThat(root).doesNotExist();
    }

    @Test
    void aSubfolderExistsFromItsFirstFileUntilItIsClosed() throws IOException {
        try (TempFolder folder = TempFolder.create("geoshepard-test")) {
            try (TempFolder subfolder = folder.newFolder()) {
                assertThat(subfolder.path()).doesNotExist();
                assertThat(Files.createFile(subfolder.newFile("a"))).startsWith(folder.path());
            }
            assertThat(folder.path()).isEmptyDirectory();
        }
    }
}
