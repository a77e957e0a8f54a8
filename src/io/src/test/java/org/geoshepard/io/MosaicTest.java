package org.geoshepard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.crs.WellKnownText;
import org.geoshepard.io.raster.AuxXml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MosaicTest {

    @TempDir
    Path folder;

    private Path tile(String name, double x, double y, int noData, String cells) throws IOException {
        return ReadRaster.grid(folder.resolve(name + ".asc"), x, y, noData, cells);
    }

    private Path tileIn(String crs, String name, double x) throws IOException {
        Files.writeString(
                folder.resolve(name + ".prj"), crs.isEmpty() ? "" : WellKnownText.of(CrsText.decode("test", crs)));
        return tile(name, x, 0, -9999, "1 2");
    }

    @Test
    void eachTileKeepsItsOwnNoDataAndGapsAreMissing() throws IOException {
        ReadRaster read = ReadRaster.of(tile("a", 12, 20, 0, "0 -1"), tile("b", 10, 21, -1, "0 -1"));
        assertThat(read.cells()).isEqualTo("0 - - - / - - - -1");
        assertThat(read.edges()).containsExactly(10, 20, 14, 22);
        assertThat(read.notes()).anyMatch(note -> note.contains("No tile covers 4 cells"));
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void inAnOverlapTheLastValueWinsAndOnlyADifferenceIsAWarning() throws IOException {
        Path first = tile("a", 0, 0, 9, "1 2 3");
        ReadRaster agreeing = ReadRaster.of(first, tile("b", 1.001, 0, 9, "9 3 4"));
        assertThat(agreeing.cells()).isEqualTo("1 2 3 4");
        assertThat(agreeing.warnings()).isEmpty();
        ReadRaster differing = ReadRaster.of(first, tile("b", 1, 0, 9, "9 8 4"));
        assertThat(differing.cells()).isEqualTo("1 2 8 4");
        assertThat(differing.warnings()).singleElement().asString().contains("differ in 1 cells, by up to 5");
    }

    @Test
    void heightsInAnotherUnitAreConverted() throws IOException {
        Files.writeString(folder.resolve("a.asc.aux.xml"), AuxXml.declaring("m"));
        Files.writeString(folder.resolve("b.asc.aux.xml"), AuxXml.declaring("cm"));
        ReadRaster read = ReadRaster.of(tile("a", 0, 0, 9, "1"), tile("b", 1, 0, 9, "250"));
        assertThat(read.cells()).isEqualTo("1 2.5");
        assertThat(read.unit()).isEqualTo("metre");
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:32611, 2.5, gdalwarp -r bilinear",
        "EPSG:32612, 2,   gdalwarp -t_srs EPSG:32611",
        "'',         2,   gdal_translate -a_srs EPSG:32611",
        "EPSG:32611, 2e9, is a billion cells from"
    })
    void aTileThatDoesNotFitIsRejectedWithTheFix(String crs, double x, String message) throws IOException {
        Path[] tiles = {tileIn("EPSG:32611", "a", 0), tileIn(crs, "b", x)};
        assertThatThrownBy(() -> ReadRaster.of(tiles)).hasMessageContainingAll("b.asc", message);
    }

    /** Heights are the longitude in cells from 2 W, apart from a void in the second cell. */
    private static byte[] srtmTile(int firstHeight) {
        ByteBuffer tile = ByteBuffer.allocate(1201 * 1201 * Short.BYTES);
        for (int cell = 0; tile.hasRemaining(); cell++) {
            tile.putShort(cell == 1 ? Short.MIN_VALUE : (short) (firstHeight + cell % 1201));
        }
        return tile.array();
    }

    @Test
    void srtmTilesArePlacedByTheirNamesAndShareTheirEdges() throws IOException {
        Path west = Files.write(folder.resolve("S01W002.hgt"), srtmTile(0));
        Path middle = Fixtures.zip(folder.resolve("s01w001.SRTMGL3.hgt.zip"), Map.of("s01w001.hgt", srtmTile(1200)));
        Path east = folder.resolve("S01E000.hgt.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(east))) {
            out.write(srtmTile(2400));
        }
        ReadRaster read = ReadRaster.of(east, west, middle);
        double half = 0.5 / 1200;
        assertThat(read.edges()).containsExactly(new double[] {-2 - half, -1 - half, 1 + half, half}, within(1e-12));
        assertThat(Arrays.copyOf(read.values(), 3)).isEqualTo(new float[] {0, Float.NaN, 2});
        assertThat(read.values()[3600]).isEqualTo(3600);
        assertThat(List.of(read.crs(), read.unit())).containsExactly("EPSG:4326", "metre");
        assertThat(read.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "N01E001.hgt, no SRTM tile has 4 bytes",
        "N01E001.hgt.zip, cannot be decompressed",
        "dem.hgt, south-west corner"
    })
    void aFaultySrtmTileIsRejectedWithTheCause(String name, String message) throws IOException {
        Path file = Files.write(folder.resolve(name), new byte[4]);
        assertThatThrownBy(() -> RasterFiles.read(file)).hasMessageContaining(message);
    }
}
