package org.geoshepard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.FileAccess;
import org.geoshepard.io.file.UndecodableRasterException;
import org.geoshepard.io.raster.AuxXml;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VrtTest {

    private static final String NO_DATA = "<NoDataValue>9</NoDataValue>";

    @TempDir
    Path outside;

    private Path folder;

    @BeforeEach
    void writeTiles() throws IOException {
        folder = Files.createDirectory(outside.resolve("data"));
        ReadRaster.grid(folder.resolve("a.asc"), 0, 0, 9, "1 2");
        ReadRaster.grid(folder.resolve("b.asc"), 0, 0, 9, "9 4");
        ReadRaster.grid(outside.resolve("private.asc"), 0, 0, 9, "7 7");
    }

    /** Four cells in a row. */
    private Path vrt(String band) throws IOException {
        return Files.writeString(folder.resolve("m.vrt"), """
                <VRTDataset rasterXSize="4" rasterYSize="1"><SRS>EPSG:32611</SRS><GeoTransform>10, 2, 0, 22, 0, -2</GeoTransform>
                <VRTRasterBand dataType="Int16" band="1">%s</VRTRasterBand></VRTDataset>""".formatted(band));
    }

    /** A ComplexSource if it has further elements. */
    private static String source(String file, double x, String elements) {
        return """
                <%1$s><SourceFilename relativeToVRT="1">%2$s</SourceFilename><SourceBand>1</SourceBand>%4$s
                <SrcRect xOff="0" yOff="0" xSize="2" ySize="1"/><DstRect xOff="%3$s" yOff="0" xSize="2" ySize="1"/></%1$s>""".formatted(elements.isEmpty() ? "SimpleSource" : "ComplexSource", file, x, elements);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            1,     '',                                                       1 - 4 -
            1,     <NODATA>9</NODATA>,                                       1 2 4 -
            1,     <UseMaskBand>true</UseMaskBand>,                          1 2 4 -
            -1,    '',                                                       4 2 - -
            1.999, <NODATA>9</NODATA><ScaleRatio>0.7</ScaleRatio>,           1 2 - 3
            2,     <NODATA>9</NODATA><ScaleOffset>99999</ScaleOffset>,       1 2 - 32767
            """)
    void laterSourcesCoverEarlierOnes(double x, String elements, String cells) throws IOException {
        ReadRaster read = ReadRaster.of(vrt(NO_DATA + source("a.asc", 0, "") + source("b.asc", x, elements)));
        assertThat(read.cells()).isEqualTo(cells);
        assertThat(read.edges()).containsExactly(10, 20, 18, 22);
        assertThat(read.crs()).isEqualTo("EPSG:32611");
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void aScaleAppliesOnceAndTheUnitComesFromTheSources() throws IOException {
        Files.writeString(
                folder.resolve("a.asc.aux.xml"),
                AuxXml.declaring("ft").replace("<UnitType>", "<Scale>0.5</Scale><UnitType>"));
        ReadRaster read = ReadRaster.of(vrt(NO_DATA + "<Scale>0.5</Scale>" + source("a.asc", 0, "")));
        assertThat(read.cells()).isEqualTo("0.5 1 - -");
        assertThat(read.unit()).isEqualTo("foot");
        assertThat(read.warnings()).isEmpty();
        assertThat(ReadRaster.of(vrt(NO_DATA + source("a.asc", 0, ""))).warnings())
                .singleElement()
                .asString()
                .contains("has scale 0.5");
    }

    @Test
    void cellsThatGdalWouldTakeForHeightsAreReported() throws IOException {
        ReadRaster read = ReadRaster.of(vrt(source("b.asc", 0, "")));
        assertThat(read.cells()).isEqualTo("9 4 - -");
        assertThat(String.join(" ", read.warnings())).contains("the 2 cells that no source covers", "NoData cells of");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            band="1"       | subClass="VRTDerivedRasterBand"    | VRTDerivedRasterBand
            <VRTDataset    | <VRTDataset subClass="VRTWarpedDataset" | VRTWarpedDataset
            ComplexSource  | KernelFilteredSource               | KernelFilteredSource
            NODATA         | LUT                                | LUT
            NODATA         | Exponent                           | Exponent
            xOff="1.0"     | xOff="1.5"                         | resampling
            Int16          | CInt16                             | CInt16
            """)
    void whatIsNotImplementedIsRefusedByName(String from, String to, String name) throws IOException {
        Path vrt = vrt(source("a.asc", 1, "<NODATA>9</NODATA>"));
        Files.writeString(vrt, Files.readString(vrt).replace(from, to));
        assertThatThrownBy(() -> RasterFiles.read(vrt))
                .isInstanceOf(UndecodableRasterException.class)
                .hasMessageContainingAll(name, "gdal_translate");
    }

    @Test
    void aSourceInAnotherFormatGoesToTheConverter() throws IOException {
        Files.writeString(folder.resolve("c.img"), "EHFA_HEADER_TAG\0");
        ReadRaster read = ReadRaster.of(
                FileAccess.ANY_FOLDER,
                failure -> failure.file().resolveSibling("a.asc"),
                vrt(NO_DATA + source("c.img", 2, "")));
        assertThat(read.cells()).isEqualTo("- - 1 2");
    }

    @Test
    void aFileOutsideTheFolderIsReadOnlyIfTheCallerAllowsIt() throws IOException {
        Files.createSymbolicLink(folder.resolve("link.asc"), outside.resolve("private.asc"));
        Files.createSymbolicLink(folder.resolve("up"), outside);
        Files.move(vrt(NO_DATA + source("../private.asc", 0, "")), folder.resolve("inner.vrt"));
        for (String name :
                List.of("../private.asc", outside + "/private.asc", "link.asc", "up/private.asc", "inner.vrt")) {
            Path vrt = vrt(NO_DATA + source(name, 0, ""));
            assertThatThrownBy(() -> RasterFiles.read(vrt))
                    .hasMessageContaining("is not a file in the same folder or below");
            assertThat(ReadRaster.of(FileAccess.ANY_FOLDER, RasterFiles.Converter.NONE, vrt)
                            .cells())
                    .isEqualTo("7 7 - -");
            assertThat(RasterFiles.filesOf(vrt))
                    .contains(outside.resolve("private.asc").toRealPath());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/vsimem/a.asc", "/vsizip/a.zip/a.asc", "file:a.asc", "vrt://a.asc", "NETCDF:a.nc:z"})
    void onlyPlainFilesAreNamedEvenInAVrtThatGdalWouldConvert(String name) throws IOException {
        Files.move(vrt(source(name, 0, "")), folder.resolve("inner.vrt"));
        Path vrt = vrt(source("inner.vrt", 0, "<LUT>0:1</LUT>"));
        RasterFiles.Converter converter = failure -> folder.resolve("a.asc");
        assertThatThrownBy(() -> ReadRaster.of(FileAccess.ANY_FOLDER, converter, vrt))
                .hasMessageContaining("only plain local files");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.asc           | m.vrt                             | is a source of itself
            a.asc           | absent.asc                        | "absent.asc", which is not a file
            <SourceBand>1   | <SourceBand>2                     | Build the VRT again
            rasterXSize="4" | rasterXSize="-4"                  | "-4" as the rasterXSize
            </VRTDataset>   | ''                                | invalid XML
            <VRTDataset     | <!DOCTYPE a SYSTEM "a.asc"><VRTDataset | DOCTYPE
            """)
    void aFaultyVrtIsRejectedWithTheCause(String from, String to, String message) throws IOException {
        Path vrt = vrt(source("a.asc", 0, ""));
        Files.writeString(vrt, Files.readString(vrt).replace(from, to));
        assertThatThrownBy(() -> RasterFiles.read(vrt))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
