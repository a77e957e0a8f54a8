package org.geoshepard.io.flag;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.FeatureFiles;
import org.geoshepard.io.ResultFiles;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputKindTest {

    @TempDir
    Path folder;

    private static int sizeOf(String argument) {
        return ((SimpleFeatureCollection) InputKind.FEATURES.read("--data", argument, Monitor.NONE)).size();
    }

    @Test
    void aHashChoosesALayerUnlessItIsPartOfTheName() throws IOException {
        Path table = Files.writeString(folder.resolve("survey#2.xyz"), "1 2 3\n4 5 6\n");
        Path layers = folder.resolve("wells.gpkg");
        ResultFiles.write(FeatureFiles.read(table), layers, Job.unmonitored());

        assertThat(sizeOf(table.toString())).isEqualTo(2);
        assertThat(sizeOf(layers + "#wells")).isEqualTo(2);
        assertThatThrownBy(() -> sizeOf(layers + "#roads")).hasMessageContaining("has no layer \"roads\"");
        assertThatThrownBy(() -> sizeOf(table + "#2")).hasMessageContaining("has no layers or classes");
    }
}
