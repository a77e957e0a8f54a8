package org.geoshepard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.IntGrid;
import org.geoshepard.io.crs.CrsText;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

class RasterFilesTest {

    private static final String HEADER = "ncols 3\nnrows 2\nxllcorner 100\nyllcorner 200\ncellsize 10\n";

    @TempDir
    Path folder;

    private GridCoverage2D read(String text) throws IOException {
        return RasterFiles.read(Files.writeString(folder.resolve("dem.asc"), text));
    }

    private static float[] cellsOf(GridCoverage2D coverage) {
        return coverage.getRenderedImage().getData().getSamples(0, 0, 3, 2, 0, (float[]) null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + "1 2.5 -3\n4 nan 6\n",
                HEADER + "1 2,5\n-3 4 * 6e0",
                "\uFEFFNROWS\t2\r\nNCOLS 3\r\nXLLCENTER 105\r\nYLLCENTER 205\r\nDX 10\r\nDY 10\r\nNODATA_value nan\r\n\r\n 1 2.5 -3 4 NaN 6\r\n"
            })
    void anAsciiGridReadsTheSameInAnyDialect(String text) throws IOException {
        GridCoverage2D coverage = read(text);
        assertThat(cellsOf(coverage)).isEqualTo(new float[] {1, 2.5f, -3, 4, Float.NaN, 6});
        assertThat((Object) new Envelope(coverage.getEnvelope2D())).isEqualTo(new Envelope(100, 130, 200, 220));
    }

    @Test
    void aRasterThatWasReadIsWrittenWithItsNoDataCells() throws IOException {
        ResultFiles.write(read(HEADER + "NODATA_value 5\n1 2 3 nan 5 6"), folder.resolve("dem.tif"), Job.unmonitored());

        assertThat(cellsOf(RasterFiles.read(folder.resolve("dem.tif"))))
                .containsExactly(1, 2, 3, Grid.NO_DATA, Grid.NO_DATA, 6);
    }

    @Test
    void aPrjFileGivesTheCrs() throws IOException {
        Files.writeString(
                folder.resolve("dem.prj"), CrsText.decode("test", "EPSG:32611").toWKT());
        assertThat(CRS.toSRS(read(HEADER + "1 2 3 4 5 6").getCoordinateReferenceSystem()))
                .isEqualTo("EPSG:32611");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2 3 4 5         | has 5 values, but its header declares 3 x 2
            1 2 3 4 5 6 7     | has 7 values
            1 2 three 4 5 6   | "three" in line 6
            1,234 2 3 4 5 6   | may be thousands separators
            """)
    void anInvalidGridIsRejectedWithTheCause(String cells, String message) {
        assertThatThrownBy(() -> read(HEADER + cells))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void otherFilesAreRejectedWithTheCause() {
        assertThatThrownBy(() -> read("x,y,z\n1,2,3"))
                .hasMessageContaining("Supported formats: GeoTIFF, ESRI ASCII grid");
        assertThatThrownBy(() -> read("II*\0truncated"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("dem.asc");
        assertThatThrownBy(() -> read("ncols 3\nnrows 2\n1 2 3 4 5 6")).hasMessageContaining("has no cellsize");
    }

    @Test
    void countsBeyondSinglePrecisionSurviveAGeoTiffUnlessItIsTruncated() throws IOException {
        int[] counts = {1, 16_777_217, IntGrid.NO_DATA, 4, 5, Integer.MAX_VALUE};
        BufferedImage image = ImageTypeSpecifier.createBanded(
                        ColorSpace.getInstance(ColorSpace.CS_GRAY),
                        new int[] {0},
                        new int[] {0},
                        DataBuffer.TYPE_INT,
                        false,
                        false)
                .createBufferedImage(3, 2);
        image.getRaster().setSamples(0, 0, 3, 2, 0, counts);
        GridCoverage2D written = new GridCoverageFactory()
                .create("counts", image, new ReferencedEnvelope(10, 16, 44, 50, CrsText.longitudeLatitude()));
        ResultFiles.write(written, folder.resolve("counts.tif"), Job.unmonitored());

        GridCoverage2D read = RasterFiles.read(folder.resolve("counts.tif"));
        assertThat(ImageIO.read(folder.resolve("counts.tif").toFile()).getData().getSamples(0, 0, 3, 2, 0, (int[])
                        null))
                .isEqualTo(counts);
        assertThat((Object) read.getEnvelope2D()).isEqualTo(written.getEnvelope2D());
        assertThat(CoverageUtilities.getBackgroundValues(read)).containsExactly(IntGrid.NO_DATA);

        byte[] whole = Files.readAllBytes(folder.resolve("counts.tif"));
        Path truncated = Files.write(folder.resolve("cut.tif"), Arrays.copyOf(whole, whole.length - 1));
        assertThatThrownBy(() -> RasterFiles.read(truncated)).hasMessageContaining("unexpected end of file");
    }
}
