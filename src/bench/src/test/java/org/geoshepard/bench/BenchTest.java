package org.geoshepard.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.geoshepard.bench.data.Distribution;
import org.geoshepard.bench.data.Hydrography;
import org.geoshepard.bench.data.Site;
import org.geoshepard.bench.data.Terrain;
import org.geoshepard.bench.kernel.Kernels;
import org.geoshepard.io.RasterFiles;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Geometry;

/** Runs the benchmarks at a tiny size for what they print. No test asserts a time. */
class BenchTest {
    private static final Site SITE = new Site(2e-4);

    private final StringWriter printed = new StringWriter();
    private final PrintWriter out = new PrintWriter(printed, true);

    @TempDir
    Path folder;

    private String[] cellsOf(String name) {
        String row = printed.toString()
                .lines()
                .filter(line -> line.startsWith("| " + name))
                .findFirst()
                .orElseThrow();
        return row.substring(2, row.length() - 2).split(" \\| ", -1);
    }

    @Test
    @Tag("slow")
    void thePartsInThisJvmPrintTheirTables() {
        assertThat(Bench.run(out, "barnes", "threads", "tiles", "--size", "0.0002", "--repeats", "1"))
                .isZero();
        assertThat(printed.toString()).contains("| Fitting |", "| Evaluation |", "over 20 samples");
        // The terrain varies by some 20 m here, so a grid that is upside down or empty would fail this.
        assertThat(Double.parseDouble(cellsOf("`shepard:ReconstructDem`")[3])).isBetween(0.1, 6.0);
    }

    @Test
    void streamsAndLakesGrowWithTheSite() {
        Hydrography hydrography = new Hydrography(new Site(0.004));

        assertThat(hydrography.streams().stream()
                        .mapToDouble(Geometry::getLength)
                        .sum())
                .isBetween(20_000.0, 21_000.0);
        assertThat(hydrography.lakes()).hasSize(4).allMatch(lake -> lake.getArea() > 100);
    }

    @Test
    void theSearchesAreTimedOnEveryDistribution() {
        assertThat(Bench.run(out, "search", "--size", "0.0001", "--repeats", "1"))
                .isZero();

        assertThat(printed.toString()).contains("nearest of 20 samples", "| even |", "| tracks |", "| clustered |");
    }

    @Test
    void eachMethodHasARowWithAGapForASpaceThatItDoesNotSupport() {
        assertThat(Bench.run(out, "methods", "--method=quadratic", "--method=triangular", "--size=0.02", "--repeats=1"))
                .isZero();

        // Franke's function has a standard deviation of 0.29, so values at the wrong positions would fail these.
        assertThat(Double.parseDouble(cellsOf("`quadratic`")[1])).isBetween(1e-4, 0.01);
        assertThat(Double.parseDouble(cellsOf("`quadratic`")[3])).isBetween(1e-4, 0.05);
        assertThat(cellsOf("`triangular`")[3]).isEqualTo("-");
        assertThat(printed.toString()).doesNotContain("`auto`");
    }

    @Test
    void aMissingCaseIsNamed() {
        assertThat(Bench.run(out, "methods", "--cases", folder.toString(), "--size", "0.0001"))
                .isEqualTo(1);

        assertThat(printed.toString()).contains("Cannot read", "mountain-random");
    }

    @Test
    void aSizeOutOfRangeIsAUsageError() {
        assertThat(Bench.run(out, "--size", "0")).isEqualTo(2);
    }

    @Test
    void aMissingOrFailingPeerIsNamedAndTheOthersRun() throws Exception {
        ProcessBenchmark processes = new ProcessBenchmark(folder, 1, new Report(out));
        Program copier = Program.of("copier", "cp terrain.tif result.tif", "result.tif");
        List<Program> peers = List.of(
                Program.of("absent", "no-such-gridder terrain.tif", "result.tif"),
                Program.of("broken", "cp no-such-file result.tif", "result.tif"));
        processes.compare(new DrainageWorkload(SITE), copier, peers);

        float[] heights = SITE.rawDem().cells();
        double highest = IntStream.range(0, heights.length)
                .mapToDouble(i -> heights[i])
                .max()
                .orElseThrow();
        assertThat(Double.parseDouble(cellsOf("copier")[3].replace(",", ""))).isCloseTo(highest, within(0.5));
        assertThat(cellsOf("`absent`")).containsOnly("`absent`", "-");
        assertThat(printed.toString()).contains("`no-such-gridder` is not installed", "`broken` failed. Exit status 1");
        assertThat(processes.hadFailure()).isTrue();
    }

    @Test
    void theErrorIsTakenAtTheCentresOfTheCells() throws IOException {
        Path file = folder.resolve("terrain.tif");
        Rasters.writeUncompressed(SITE.rawDem(), SITE.box(), file);
        assertThat(Rasters.rmse(RasterFiles.read(file), SITE.rawCells(), (x, y) -> Terrain.at(x, y) + 2))
                .isCloseTo(2, within(1e-4));
    }

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void everyDistributionStaysWithinTheSite(Distribution distribution) {
        Site site = new Site(0.002);
        ReferencedEnvelope box = site.box();
        assertThat(site.survey(distribution, 1)).hasSize(2000).allMatch(box::contains);
    }

    @Test
    void jmhListsTheKernels() throws IOException {
        try (InputStream list = Kernels.class.getResourceAsStream("/META-INF/BenchmarkList")) {
            assertThat(new String(list.readAllBytes(), StandardCharsets.UTF_8))
                    .contains("indexAllSamples", "solveForSixtyFourSamples", "evaluateOneCell", "floodAllCells");
        }
    }
}
