package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Aeromagnetic lines, with sharp anomalies among quiet ground and errors where the lines cross. */
@Tag("slow")
class TrackCasesTest {

    private static final int RUN_LENGTH = 20;

    @TempDir
    Path folder;

    /** The scores are those of {@code gmt blockmean | gmt surface -T0} in nT, with the better of 250 m and 500 m cells. */
    @ParameterizedTest
    @CsvSource({"10, 3, 35.85", "5, 1, 42.56"})
    void runsOfSamplesArePredictedAsWellAsByMinimumCurvature(int period, int heldOut, double peer) throws IOException {
        Cases.assumeSharedData();
        List<String> rows = Files.readAllLines(Cases.SHARED.resolve("data/tracks-rio/rio_aeromagnetic_lines.csv"));
        IntPredicate isHeldOut = row -> (row - 1) / RUN_LENGTH % period == heldOut;
        Path result = folder.resolve("result.csv");

        Cases.run(
                "interpolate-points",
                "--data",
                write("known.csv", rows, isHeldOut.negate()),
                "--value-attr",
                "total_field_anomaly_nt",
                "--targets",
                write("check.csv", rows, isHeldOut),
                "-o",
                result);

        double meanSquare = Cases.features(result).stream()
                .mapToDouble(point ->
                        Math.pow(Cases.number(point, "value") - Cases.number(point, "total_field_anomaly_nt"), 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(meanSquare)).isLessThan(1.03 * peer);
    }

    private Path write(String name, List<String> rows, IntPredicate kept) throws IOException {
        return Files.write(
                folder.resolve(name),
                IntStream.range(0, rows.size())
                        .filter(row -> row == 0 || kept.test(row))
                        .mapToObj(rows::get)
                        .toList());
    }
}
