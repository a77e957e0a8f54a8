package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MethodRankingTest {
    @TempDir
    Path folder;

    /** A tilted plane, which auto reproduces and idw does not. */
    private Path plane() throws IOException {
        Random random = new Random(1);
        StringJoiner rows = new StringJoiner("\n", "x,y,z\n", "\n");
        for (int i = 0; i < 40; i++) {
            int x = random.nextInt(1000);
            int y = random.nextInt(1000);
            rows.add(x + "," + y + "," + (x + 2 * y));
        }
        return Files.writeString(folder.resolve("plane.csv"), rows.toString());
    }

    @Test
    void ranksSeveralMethodsAndWritesTheBest() throws IOException {
        Path output = folder.resolve("residuals.csv");
        Call call =
                Call.of("cross-validate", "--data", plane(), "--method", "idw,zonal", "--method", "auto", "-o", output);
        assertThat(call.status()).as(call.err()).isZero();
        List<String> lines = call.out().lines().map(String::strip).toList();
        assertThat(lines.get(0)).matches("rank +method +RMSE +MAE +bias +outliers");
        assertThat(lines.get(1)).startsWith("1  auto");
        assertThat(lines.get(2)).startsWith("2  idw");
        assertThat(call.err()).contains("Skipped zonal");

        List<String> rows = Files.readAllLines(output);
        assertThat(rows).hasSize(41).startsWith("x,y,z,predicted,residual,outlier");
        assertThat(rows.subList(1, 41))
                .allMatch(row -> Math.abs(Double.parseDouble(row.split(",", -1)[4])) < 1e-6 && row.endsWith(",false"));
    }

    @Test
    void needsNoFileAndFailsIfNoMethodWorks() throws IOException {
        assertThat(Call.of("cross-validate", "--data", plane()).out()).contains("1  auto");
        Call typo = Call.of("cross-validate", "--data", plane(), "--method", "auto,idv");
        assertThat(typo.status()).isEqualTo(1);
        assertThat(typo.err()).contains("idv").doesNotContain("RMSE");
        assertThat(Call.of("cross-validate", "--data", plane(), "--method", "zonal")
                        .status())
                .isEqualTo(1);
    }
}
