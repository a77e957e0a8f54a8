package org.geoshepard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.raster.Sidecars;
import org.geotools.coverage.grid.GridCoverage2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RasterSidecarsTest {

    private static final String AUX_XML = """
            <PAMDataset><SRS>EPSG:32611</SRS><GeoTransform>100, 10, 0, 200, 0, -10</GeoTransform>
            <PAMRasterBand band="1"><NoDataValue>2</NoDataValue><Scale>0.5</Scale><Offset>10</Offset><UnitType>ft</UnitType>
            </PAMRasterBand></PAMDataset>""";

    @TempDir
    Path folder;

    private Path write(String name, GridCoverage2D raster) {
        ResultFiles.write(raster, folder.resolve(name), Job.unmonitored());
        return folder.resolve(name);
    }

    private Path dem(String name) throws IOException {
        return write(name, RasterFiles.read(ReadRaster.grid(folder.resolve("source.txt"), 0, 0, -9999, "1 2 / 3 4")));
    }

    /** A TIFF that is two cells wide, without georeferencing. */
    private Path plainTiff(String name, int... cells) throws IOException {
        BufferedImage image = new BufferedImage(2, cells.length / 2, BufferedImage.TYPE_BYTE_GRAY);
        image.getRaster().setPixels(0, 0, 2, cells.length / 2, cells);
        ImageIO.write(image, "tiff", folder.resolve(name).toFile());
        return folder.resolve(name);
    }

    private void text(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    @Test
    void anAuxXmlFileOverridesTheGeoreferencingAndNoDataOfAGeoTiff() throws IOException {
        Path dem = dem("dem.tif");
        text("dem.tif.aux.xml", AUX_XML);
        ReadRaster read = ReadRaster.of(dem);
        assertThat(read.cells()).isEqualTo("10.5 - / 11.5 12");
        assertThat(read.edges()).containsExactly(100, 180, 120, 200);
        assertThat(List.of(read.crs(), read.unit())).containsExactly("EPSG:32611", "foot");
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void theHeaderOfAnAsciiGridOverridesItsAuxXmlFile() throws IOException {
        Path dem = dem("dem.asc");
        text("dem.asc.aux.xml", AUX_XML);
        ReadRaster read = ReadRaster.of(dem);
        assertThat(read.cells()).isEqualTo("10.5 11 / 11.5 12");
        assertThat(read.edges()).containsExactly(0, 0, 2, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dem.tif", "dem.asc"})
    void theUnitOfHeightSurvivesWriting(String name) throws IOException {
        Path feet = dem("feet.tif");
        text(
                "feet.tif.aux.xml",
                "<PAMDataset><PAMRasterBand band='1'><UnitType>ftUS</UnitType></PAMRasterBand></PAMDataset>");
        ReadRaster read = ReadRaster.of(write(name, RasterFiles.read(feet)));
        assertThat(read.unit()).isEqualTo("US survey foot");
        assertThat(read.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"dem.tif", "dem.asc"})
    void anExternalMaskHidesCellsUnlessItHasAnotherSize(String name) throws IOException {
        Path dem = dem(name);
        plainTiff(name + ".msk", 255, 0, 1, 255);
        assertThat(ReadRaster.of(dem).cells()).isEqualTo("1 - / 3 4");
        plainTiff(name + ".msk", 0, 0);
        assertThat(ReadRaster.of(dem).warnings()).singleElement().asString().contains(name + ".msk");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dem.tif", "dem.asc"})
    void overwritingARasterRemovesItsOldSidecars(String name) throws IOException {
        Path dem = dem(name);
        text(name + ".aux.xml", AUX_XML);
        text(name + ".ovr", "old overviews");
        text("dem.wld", "5\n0\n0\n-5\n70\n80\n");
        plainTiff(name + ".msk", 0, 0, 0, 0);
        ReadRaster read = ReadRaster.of(dem(name));
        assertThat(read.cells()).isEqualTo("1 2 / 3 4");
        assertThat(read.edges()).containsExactly(0, 0, 2, 2);
        assertThat(Sidecars.of(dem)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dem.tfw  | 10;0;0;-10;105;195
            dem.TFW  | 10,0;0,0;0,0;-10,0;105,0;195,0;
            dem.tifw | ;  1e1 ;0;;0;-1.0E+01;105;195;end
            dem.wld  | 10;0;0;-10;105;195
            """)
    void aWorldFileGivesTheCentreOfTheFirstCell(String name, String lines) throws IOException {
        text(name, lines.replace(";", "\r\n"));
        text("dem.prj", CrsText.decode("test", "EPSG:32611").toWKT());
        ReadRaster read = ReadRaster.of(plainTiff("dem.tif", 1, 2));
        assertThat(read.edges()).containsExactly(100, 190, 120, 200);
        assertThat(read.crs()).isEqualTo("EPSG:32611");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dem.tfw         | 10;0;0;-10;105                                        | has 5 numbers
            dem.tfw         | 10;0;0;-10;500 105;195                                | "500 105" in line 5
            dem.tfw         | 10;0;0;-10;500,105;195                                | thousands separators
            dem.tfw         | 0;0;0;0;105;195                                       | cell size or origin is invalid
            dem.tif.aux.xml | <PAMDataset><GeoTransform>1,2</GeoTransform></PAMDataset> | six numbers
            other.tfw       | 10;0;0;-10;105;195                                    | is not georeferenced
            """)
    void aFaultySidecarIsRejectedWithTheCause(String name, String lines, String message) throws IOException {
        text(name, lines.replace(';', '\n'));
        Path dem = plainTiff("dem.tif", 1, 2);
        assertThatThrownBy(() -> RasterFiles.read(dem))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anAuxXmlFileWithAnEntityIsIgnoredWithAWarning() throws IOException {
        Path dem = dem("dem.tif");
        text("scale.txt", "7");
        text(
                "dem.tif.aux.xml",
                "<!DOCTYPE a [<!ENTITY e SYSTEM '" + folder.resolve("scale.txt").toUri() + "'>]>"
                        + AUX_XML.replace("0.5", "&e;"));
        ReadRaster read = ReadRaster.of(dem);
        assertThat(read.cells()).isEqualTo("1 2 / 3 4");
        assertThat(read.warnings()).singleElement().asString().contains("DOCTYPE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dem.tif.aux.xml", "dem.tif.msk", "dem.tfw", "dem.prj"})
    void aSidecarMayNotLinkOutOfTheFolder(String name) throws IOException {
        Files.createDirectory(folder.resolve("data"));
        Path dem = plainTiff("data/dem.tif", 1, 2);
        text("data/dem.wld", "10\n0\n0\n-10\n105\n195\n");
        text("private.txt", "secret");
        Files.createSymbolicLink(dem.resolveSibling(name), folder.resolve("private.txt"));
        assertThatThrownBy(() -> RasterFiles.read(dem))
                .hasMessageContaining(name + " links to a file in another folder");
    }
}
