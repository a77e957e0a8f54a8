package org.geoshepard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.format.OpenOptions;
import org.geoshepard.wps.internal.runtime.Setting;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tiles of a survey, read in one call. */
class FeatureBatchTest {

    @TempDir
    Path folder;

    private final Notes notes = new Notes();

    private List<SimpleFeatureCollection> read(List<Path> files, OpenOptions options) {
        return FeatureFiles.readAll(
                files.stream()
                        .map(file -> new FeatureFiles.Request(file, options))
                        .toList(),
                notes);
    }

    private List<Path> copies(int count, String text) throws IOException {
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            files.add(Files.writeString(folder.resolve(i + ".csv"), text.formatted(i)));
        }
        return files;
    }

    @Test
    void layersComeInOrderAndTheFirstFailureIsReported() throws IOException {
        List<Path> files = copies(20, "x,y\n%d,0");
        assertThat(read(files, OpenOptions.DEFAULT))
                .extracting(layer -> (int) layer.getBounds().getMinX())
                .isEqualTo(IntStream.range(0, 20).boxed().toList());

        Files.writeString(files.get(7), "x,y\n1,a");
        Files.delete(files.get(8));
        assertThatThrownBy(() -> read(files, OpenOptions.DEFAULT))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("7.csv, line 2");
    }

    @Test
    void tilesShareTheirCrsAndOneNote() throws IOException {
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            files.add(Fixtures.laz(folder.resolve(i + ".laz"), 7));
        }
        List<SimpleFeatureCollection> layers = read(files, OpenOptions.DEFAULT);

        assertThat(layers.get(4).getSchema().getCoordinateReferenceSystem())
                .isNotNull()
                .isSameAs(layers.get(0).getSchema().getCoordinateReferenceSystem());
        assertThat(notes.all())
                .singleElement()
                .asString()
                .contains("Read 2 of the 5 points", "Likewise in 4 more files");
    }

    @Test
    void aTileWithoutTheClassIsEmptyAndNamed() throws IOException {
        List<Path> files = List.of(Fixtures.las(folder.resolve("a.las"), 1), Fixtures.las(folder.resolve("b.las"), 1));

        assertThat(read(files, OpenOptions.DEFAULT.withPart("6")))
                .extracting(SimpleFeatureCollection::size)
                .containsExactly(0, 0);
        assertThat(notes.all()).hasSize(2).allMatch(note -> note.contains("has no points of class 6"));
    }

    @Test
    void columnsApplyOnlyToTheFilesWithoutAHeader() throws IOException {
        List<Path> files = List.of(
                Files.writeString(folder.resolve("a.csv"), "x,y,z\n1,2,3"),
                Files.writeString(folder.resolve("b.csv"), "9,2,1,3"));

        assertThat(read(files, OpenOptions.DEFAULT.withColumns("PNEZ")))
                .extracting(Fixtures::describe)
                .containsOnly(List.of("POINT Z(1 2 3)"));
    }

    @Test
    void theMemoryLimitHoldsForAllFilesTogether() throws IOException {
        List<Path> files = copies(8, "x,y,z\n" + "1,2,3\n".repeat(8000));
        System.setProperty(Setting.MAX_UNPACKED_MB.key(), "1");
        try {
            assertThat(read(files.subList(0, 2), OpenOptions.DEFAULT)).hasSize(2);
            assertThatThrownBy(() -> read(files, OpenOptions.DEFAULT))
                    .hasMessageContaining("with the files that are read with it");
        } finally {
            System.clearProperty(Setting.MAX_UNPACKED_MB.key());
        }
    }
}
