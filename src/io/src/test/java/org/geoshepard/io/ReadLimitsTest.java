package org.geoshepard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.wps.internal.runtime.Setting;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadLimitsTest {

    @TempDir
    Path folder;

    @AfterEach
    void restoreLimits() {
        List.of(Setting.MAX_NESTING, Setting.MAX_UNPACKED_MB).forEach(limit -> System.clearProperty(limit.key()));
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path geoPackageAfter(String sql) throws IOException, SQLException {
        Path file = folder.resolve("a.gpkg");
        ResultFiles.write(FeatureFiles.read(file("a.json", Fixtures.ZONES)), file, Job.unmonitored());
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = database.createStatement()) {
            statement.executeUpdate(sql);
        }
        return file;
    }

    @Test
    void nestingIsLimitedInJsonInWellKnownTextAndInBinaryGeometries() throws Exception {
        Path json = file("deep.json", "{\"features\":[],\"note\":" + "[".repeat(150) + "]".repeat(150) + "}");
        Path binary =
                geoPackageAfter("UPDATE a SET geom = x'4750000000000000" + "000000000700000001".repeat(20_000) + "'");

        assertThatThrownBy(() -> FeatureFiles.read(json)).hasMessageContainingAll("deep.json, line 1", "limit of 100");
        assertThatThrownBy(() -> FeatureFiles.read(binary)).hasMessageContainingAll("a.gpkg", "limit of 100");
        assertThatThrownBy(() -> CrsText.decode("a.prj", "PROJCS[".repeat(20_000)))
                .hasMessageContaining("limit of 100");
        System.setProperty("GEOSHEPARD_MAX_NESTING", "200");
        assertThat(FeatureFiles.read(json).size()).isZero();
    }

    @Test
    void whatAFileUnpacksToIsLimited() throws IOException {
        Path grid = file("a.asc", "ncols 600 nrows 600 xllcorner 0 yllcorner 0 cellsize 1\n" + "0 ".repeat(360_000));
        Path tiff = folder.resolve("a.tif");
        ResultFiles.write(RasterFiles.read(grid), tiff, Job.unmonitored());
        String sparse = IntStream.range(0, 200)
                .mapToObj(i -> "{\"geometry\":null,\"properties\":{\"p" + i + "\":1}}")
                .collect(Collectors.joining());
        List<Path> files = List.of(
                grid,
                tiff,
                Fixtures.zip(folder.resolve("a.zip"), Map.of("a.shp", new byte[2 << 20])),
                file("a.csv", "1,2,3\n".repeat(50_000)),
                file("sparse.json", sparse),
                file("long.json", "{\"note\":[" + "1,".repeat(50_000) + "1]}"));
        System.setProperty("GEOSHEPARD_MAX_UNPACKED_MB", "1");

        assertThat(files)
                .allSatisfy(file -> assertThatThrownBy(() -> Fixtures.read(file))
                        .hasMessageContainingAll(file.toString(), "the limit is 1 MB", "GEOSHEPARD_MAX_UNPACKED_MB"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT NULL AS geom FROM n WHERE i < 0 | interrupt
            SELECT zeroblob(900000000) AS geom | too big
            """)
    void aViewInAGeoPackageCannotRunAway(String query, String message) throws Exception {
        Path file = geoPackageAfter("DROP TABLE a; CREATE VIEW a AS " + query);

        assertThatThrownBy(() -> FeatureFiles.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aCrsCannotNameAFile() throws IOException {
        String text = "FITTED_CS[\"Shifted\", PARAM_MT[\"Affine\"], "
                + CrsText.decode("test", "EPSG:4326").toWKT() + "]";

        assertThatThrownBy(() -> CrsText.decode("a.prj", text)).hasMessageContaining("unknown CRS");
    }
}
