package org.geoshepard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.geoshepard.core.Monitor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointCloudTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"0, false", "3, false", "6, false", "8, false", "3, true", "7, true"})
    void theGroundIsReadWithItsCrsAndTheRestIsCounted(int format, boolean isCompressed) throws IOException {
        Path file = isCompressed
                ? Fixtures.laz(folder.resolve("cloud.laz"), format)
                : Fixtures.las(folder.resolve("cloud.las"), format);
        Notes notes = new Notes();

        SimpleFeatureCollection layer = FeatureFiles.read(file, "", notes);

        assertThat(Fixtures.describe(layer, "class", "intensity"))
                .containsExactly("POINT Z(1000 2000 0) 2 40000", "POINT Z(1001 2002 0.25) 2 40001");
        assertThat(Fixtures.crsOf(layer)).isEqualTo("EPSG:32611");
        assertThat(notes.all()).singleElement().asString().contains("Read 2 of the 5 points", "class 2 of 1,2,9");
    }

    @ParameterizedTest
    @CsvSource({"9, 1", "'2,9', 3", "all, 4"})
    void otherClassesCanBeChosen(String classes, int size) throws IOException {
        assertThat(FeatureFiles.read(Fixtures.las(folder.resolve("cloud.las"), 1), classes, Monitor.NONE)
                        .size())
                .isEqualTo(size);
    }

    @ParameterizedTest
    @CsvSource({
        "6, 'no points of class 6, only of 1,2,9'",
        "trees, \"trees\" is not a point class",
        "256, \"256\" is not a point class"
    })
    void anInvalidOrAbsentClassIsRejected(String classes, String message) {
        assertThatThrownBy(() -> FeatureFiles.read(Fixtures.las(folder.resolve("cloud.las"), 1), classes, Monitor.NONE))
                .hasMessageContaining(message);
    }
}
