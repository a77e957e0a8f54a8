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
import org.geoshepard.bench.data.Site;
import org.geoshepard.bench.data.Spread;
import org.geoshepard.bench.data.Terrain;
import org.geoshepard.bench.kernel.Kernels;
import org.geoshepard.io.RasterFiles;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the benchmarks at a tiny size for what they print. No time is judged. */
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
    void thePartsInThisJvmPrintTheirTables() {
        assertThat(Bench.run(out, "barnes", "threads", "tiles", "--size", "0.0002", "--repeats", "1"))
                .isZero();
        assertThat(printed.toString()).contains("| Fitting |", "| Evaluation |", "over 20 samples");
        // The terrain varies by some 20 m here, so a grid that is upside down or empty would fail this.
        assertThat(Double.parseDouble(cellsOf("`shepard:ReconstructDem`")[3])).isBetween(0.1, 6.0);
    }

    @Test
    void aSizeOutOfRangeIsAWrongCall() {
        assertThat(Bench.run(out, "--size", "0")).isEqualTo(2);
    }

    @Test
    void aMissingOrFailingPeerIsNamedAndTheOthersRun() throws Exception {
        Races races = new Races(folder, 1, new Report(out));
        Contender copier = Contender.of("copier", "cp terrain.tif result.tif", "result.tif");
        List<Contender> peers = List.of(
                Contender.of("absent", "no-such-gridder terrain.tif", "result.tif"),
                Contender.of("broken", "cp no-such-file result.tif", "result.tif"));
        races.race(new DrainageWorkload(SITE), copier, peers);

        float[] heights = SITE.rawDem().cells();
        double highest = IntStream.range(0, heights.length)
                .mapToDouble(i -> heights[i])
                .max()
                .orElseThrow();
        assertThat(Double.parseDouble(cellsOf("copier")[3].replace(",", ""))).isCloseTo(highest, within(0.5));
        assertThat(cellsOf("`absent`")).containsOnly("`absent`", "-");
        assertThat(printed.toString()).contains("`no-such-gridder` is not installed", "`broken` failed. Exit status 1");
        assertThat(races.hadFailure()).isTrue();
    }

    @Test
    void theErrorIsTakenAtTheCentresOfTheCells() throws IOException {
        Path file = folder.resolve("terrain.tif");
        Rasters.writePlain(SITE.rawDem(), SITE.box(), file);
        assertThat(Rasters.rmse(RasterFiles.read(file), SITE.rawCells(), (x, y) -> Terrain.at(x, y) + 2))
                .isCloseTo(2, within(1e-4));
    }

    @ParameterizedTest
    @EnumSource
    void everySpreadKeepsToTheSite(Spread spread) {
        Site site = new Site(0.002);
        ReferencedEnvelope box = site.box();
        assertThat(site.survey(spread, 1)).hasSize(2000).allMatch(box::contains);
    }

    @Test
    void jmhKnowsTheKernels() throws IOException {
        try (InputStream list = Kernels.class.getResourceAsStream("/META-INF/BenchmarkList")) {
            assertThat(new String(list.readAllBytes(), StandardCharsets.UTF_8))
                    .contains("indexAllSamples", "solveForSixtyFourSamples", "evaluateOneCell", "floodAllCells");
        }
    }
}
