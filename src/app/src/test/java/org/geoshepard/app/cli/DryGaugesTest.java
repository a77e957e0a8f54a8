package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DryGaugesTest {

    @Test
    void gaugesThatMostlyReadZeroAreNotTakenForContours(@TempDir Path folder) throws IOException {
        Workspace workspace = new Workspace(folder);
        Files.copy(
                Call.ROOT.resolve("src/app/src/test/resources/faults/dry-gauges/rain.csv"),
                workspace.resolve("rain.csv"));
        String notes = workspace
                .succeed("cross-validate --data rain.csv --value-attr mm -o folds.geojson")
                .err();
        assertThat(notes).doesNotContain("contour");
        // As contours they have 0.35.
        assertThat(Double.parseDouble(notes.replaceAll("(?s).*RMSE ([0-9.]+),.*", "$1")))
                .isLessThan(0.125);
        // Most are predicted exactly, which must not make outliers of the others.
        assertThat(Cases.features(workspace.resolve("folds.geojson")))
                .filteredOn(gauge -> (Boolean) gauge.getAttribute("outlier"))
                .hasSizeLessThan(10);
    }
}
