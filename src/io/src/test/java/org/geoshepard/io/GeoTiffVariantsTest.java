package org.geoshepard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.util.CoverageUtilities;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

/** GeoTIFFs as GDAL saves them, against the ASCII grid from which it made them. */
class GeoTiffVariantsTest {

    private static final int WIDTH = 150;
    private static final int HEIGHT = 90;

    @TempDir
    Path folder;

    /** Noise, so that LZW fills its table, from {@code min} up, with a corner of NoData that covers a whole tile. */
    private float[] source(long min) throws IOException {
        Random random = new Random(1);
        String cells = IntStream.range(0, WIDTH * HEIGHT)
                .mapToObj(cell -> cell % WIDTH < 20 && cell / WIDTH < 20 ? "127" : min + random.nextInt(120) + ".0")
                .collect(Collectors.joining(" "));
        String header =
                "ncols " + WIDTH + "\nnrows " + HEIGHT + "\nxllcorner 10\nyllcorner 20\ncellsize 2\nNODATA_value 127\n";
        return cellsOf(Files.writeString(folder.resolve("source.asc"), header + cells));
    }

    private Path saveWith(String options) {
        new Gdal(folder).run("gdal_translate source.asc saved.tif " + options.replaceAll("\\S+=\\S+", "-co $0"));
        return folder.resolve("saved.tif");
    }

    private static float[] cellsOf(Path file) {
        GridCoverage2D coverage = RasterFiles.read(file);
        assertThat((Object) new Envelope(coverage.getEnvelope2D()))
                .isEqualTo(new Envelope(10, 10 + 2 * WIDTH, 20, 20 + 2 * HEIGHT));
        float noData = (float) CoverageUtilities.getBackgroundValues(coverage)[0];
        float[] cells = coverage.getRenderedImage().getData().getSamples(0, 0, WIDTH, HEIGHT, 0, (float[]) null);
        IntStream.range(0, cells.length).filter(cell -> cells[cell] == noData).forEach(cell -> cells[cell] = Float.NaN);
        return cells;
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            130,        -ot Byte COMPRESS=PACKBITS
            0,          -ot Byte COMPRESS=LZW PREDICTOR=2 PHOTOMETRIC=MINISWHITE
            -60,        -ot Int16 COMPRESS=DEFLATE PREDICTOR=2 ENDIANNESS=BIG
            40000,      -ot UInt16 COMPRESS=ZSTD PREDICTOR=2 TILED=YES
            3000,       -ot UInt16 NBITS=12
            -60,        -ot Int32 COMPRESS=LZW BLOCKYSIZE=90
            3000000000, -ot UInt32 BIGTIFF=YES ENDIANNESS=BIG
            -60,        -ot Int64 COMPRESS=DEFLATE PREDICTOR=2
            0,          -ot UInt64 COMPRESS=LZW -a_nodata 127
            -60,        -ot Float32 NBITS=16
            -60,        -ot Float32 COMPRESS=DEFLATE PREDICTOR=3 -b 1 -b 1
            -60,        -ot Float32 -b 1 -b 1 INTERLEAVE=BAND
            -60,        -ot Float64 COMPRESS=ZSTD PREDICTOR=3
            -60,        -ot Float64 COMPRESS=LZW PREDICTOR=2
            -60,        SPARSE_OK=YES TILED=YES BLOCKXSIZE=16 BLOCKYSIZE=16
            -60,        -of COG BLOCKSIZE=64
            -60,        -ot Int16 -scale 0 1 200 202 -a_scale 0.5 -a_offset -100
            0,          -ot Byte -a_nodata none -b 1 -b mask ALPHA=YES
            -60,        -a_nodata none -mask mask --config GDAL_TIFF_INTERNAL_MASK YES
            """)
    @Tag("slow")
    void theCellsAreTheSameInAnyTypeAndCompression(long min, String options) throws IOException {
        float[] clean = source(min);

        assertThat(cellsOf(saveWith(options))).isEqualTo(clean);
    }

    @ParameterizedTest
    @ValueSource(strings = {"COMPRESS=CCITTFAX3", "COMPRESS=CCITTFAX4", "COMPRESS=CCITTFAX4 PHOTOMETRIC=MINISWHITE"})
    void aCcittCompressedMaskEqualsTheUncompressedOne(String compression) throws IOException {
        source(0);
        String bits = "-ot Byte -a_nodata 9 -scale 0 127 0 1 NBITS=1 ";
        float[] plain = cellsOf(saveWith(bits.strip()));

        assertThat(cellsOf(saveWith(bits + compression))).contains(0, 1).isEqualTo(plain);
    }

    @Test
    void jpegIsReadWithinItsLoss() throws IOException {
        float[] clean = source(0);

        assertThat(cellsOf(saveWith("-ot Byte COMPRESS=JPEG JPEG_QUALITY=100"))[WIDTH * 50])
                .isCloseTo(clean[WIDTH * 50], within(2f));
    }

    @ParameterizedTest
    @CsvSource({"COMPRESS=LERC, is compressed with LERC", "-ot CFloat32, holds complex numbers"})
    void unsupportedVariantsAreNamed(String options, String message) throws IOException {
        source(0);
        Path file = saveWith(options);

        assertThatThrownBy(() -> RasterFiles.read(file)).hasMessageContaining(message);
    }
}
