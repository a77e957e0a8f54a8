package org.geoshepard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.io.raster.FileRaster;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scales, sidecars, masks and VRTs that GDAL writes have the cells that GDAL reads from them. */
@Tag("slow")
class RastersAsInGdalTest {

    @TempDir
    Path folder;

    private Gdal gdal;

    @BeforeEach
    void writeTiles() throws IOException {
        gdal = new Gdal(folder);
        ReadRaster.grid(folder.resolve("a.asc"), 10, 20, 9, "1 2 3 / 4 9 6");
        ReadRaster.grid(folder.resolve("b.asc"), 12, 21, 7, "11 12 13 / 7 15 9");
    }

    /** Commands are separated by semicolons, and T and V stand for gdal_translate and gdalbuildvrt. */
    private void run(String commands) {
        for (String command : commands.split("; ", -1)) {
            gdal.run(command.replaceFirst("^T", "gdal_translate").replaceFirst("^V", "gdalbuildvrt"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x.tif | T a.asc x.tif -a_srs EPSG:26911+5703 -a_scale 0.25 -a_offset -3
            x.tif | T a.asc x.tif -a_srs EPSG:26911+5703 -a_offset 100 -mo AREA_OR_POINT=Point -of COG
            x.tif | T a.asc x.tif -a_srs EPSG:26911+5703 -a_scale 0.25 -b 1 -b 1
            x.tif | T a.asc x.tif -a_srs EPSG:26911 -a_scale 0.25 -a_offset 2 -co PROFILE=BASELINE
            x.tif | T a.asc x.tif -co PROFILE=BASELINE -co TFW=YES -a_nodata none --config GDAL_PAM_ENABLED NO
            x.tif | T a.asc x.tif -a_nodata none -mask mask --config GDAL_TIFF_INTERNAL_MASK NO
            x.tif | T a.asc x.tif -ot Byte -a_nodata none -b 1 -b mask -co ALPHA=YES -a_offset 5
            x.asc | T a.asc x.asc -a_scale 0.25
            x.vrt | V x.vrt a.asc b.asc
            x.vrt | V x.vrt b.asc a.asc -vrtnodata -1 -te 11 19 14 22
            x.vrt | V x.vrt a.asc b.asc -separate
            x.vrt | T a.asc x.vrt -srcwin 1 0 2 2 -scale 0 1 5 7
            x.vrt | T a.asc a.tif -a_scale 0.5; T b.asc b.tif -a_scale 0.5; V y.vrt a.tif b.tif; V x.vrt y.vrt
            x.vrt | T a.asc a.tif -a_scale 0.5; T a.tif x.vrt -unscale -ot Float32
            x.vrt | T a.asc a.tif -a_nodata none -mask mask; T b.asc b.tif -a_nodata none -mask mask; V x.vrt a.tif b.tif
            x.vrt | T a.asc a.tif -ot Byte -a_nodata none; T b.asc b.tif -ot Byte -a_nodata none; V x.vrt a.tif b.tif -addalpha
            """)
    void theCellsAndTheirPlaceAreTheSame(String name, String commands) {
        run(commands);
        run("T -unscale -ot Float32 -b 1 -mask none " + name + " values.asc; T -b mask -a_nodata none " + name
                + " mask.asc");
        ReadRaster expected = ReadRaster.of(folder.resolve("values.asc"));
        float[] values = expected.values();
        FileRaster.hide(values, ReadRaster.of(folder.resolve("mask.asc")).values());
        ReadRaster read = ReadRaster.of(folder.resolve(name));
        assertThat(read.values()).isEqualTo(values);
        assertThat(read.edges()).containsExactly(expected.edges(), within(1e-9));
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void aZScaleThatGdalWritesButDoesNotReadBackIsAppliedWithAWarning() {
        run("T a.asc x.tif -a_srs EPSG:26911+5703 -a_scale 0.5 -co GEOTIFF_VERSION=1.0");
        ReadRaster read = ReadRaster.of(folder.resolve("x.tif"));
        assertThat(read.cells()).isEqualTo("0.5 1 1.5 / 2 - 3");
        assertThat(read.warnings()).singleElement().asString().contains("GDAL ignores them");
    }

    /** GDAL writes no such z, so it is put in after the y of the matrix's last column, or of the pixel scale. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EPSG:26911+5703 -a_ullr 0 77 3 79                | 77 | 3 | 0.5 1 1.5 / 2 - 3 | GDAL ignores them
            EPSG:26911 -a_ullr 0 154 3 0                     | 77 | 1 | 1 2 3 / 4 - 6     | needs a vertical CRS
            """)
    void anUnusualZScaleGivesAWarning(String options, double y, int doublesToZ, String cells, String warning)
            throws IOException {
        run("T a.asc x.tif -a_srs " + options);
        Path file = folder.resolve("x.tif");
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        int at = IntStream.range(0, bytes.limit())
                .filter(i -> bytes.getDouble(i) == y)
                .findFirst()
                .orElseThrow();
        Files.write(file, bytes.putDouble(at + doublesToZ * Double.BYTES, 0.5).array());
        ReadRaster read = ReadRaster.of(file);
        assertThat(read.cells()).isEqualTo(cells);
        assertThat(read.warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <Scale>7</Scale>        | US survey foot | and also scale 7
            <UnitType>m</UnitType>  | metre          | That of the band is used
            """)
    void aSidecarThatContradictsTheFileGivesAWarning(String element, String unit, String warning) throws IOException {
        run("T a.asc x.tif -a_srs EPSG:26911+6360 -a_scale 2");
        Files.writeString(
                folder.resolve("x.tif.aux.xml"),
                "<PAMDataset><PAMRasterBand band='1'>" + element + "</PAMRasterBand></PAMDataset>");
        ReadRaster read = ReadRaster.of(folder.resolve("x.tif"));
        assertThat(gdal.run("gdalinfo x.tif")).contains("Scale:2", "Unit Type: " + unit.replace("metre", "m"));
        assertThat(List.of(read.cells(), read.unit())).containsExactly("2 4 6 / 8 - 12", unit);
        assertThat(read.warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.tif", "out.asc"})
    void gdalReadsTheVerticalCrsAndUnitThatAreWritten(String name) {
        run("T a.asc x.tif -a_srs EPSG:26911+6360");
        ResultFiles.write(RasterFiles.read(folder.resolve("x.tif")), folder.resolve(name), Job.unmonitored());
        assertThat(gdal.run("gdalinfo " + name))
                .contains("COMPOUNDCRS", "North American Vertical Datum 1988", "Unit Type: US survey foot");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-b 1 -b 1 -co ALPHA=NO",
                "-b 1 -b mask -b 1 -co PHOTOMETRIC=RGB",
                "-b 1 -b mask -b 1 -co PHOTOMETRIC=YCBCR",
                "-b 1 -b mask -b 1 -co PHOTOMETRIC=MINISBLACK",
                "-b 1 -b mask -b 1 -b 1 -co PHOTOMETRIC=MINISBLACK -co ALPHA=NO",
                "-b 1 -b mask -b 1 -b 1 -co PHOTOMETRIC=RGB -co INTERLEAVE=BAND -co ALPHA=NO"
            })
    void jpegGivesTheFirstBandOfAnyNumber(String bands) {
        run("T a.asc x.tif -ot Byte -a_nodata none -scale 0 1 0 10 -co COMPRESS=JPEG " + bands
                + "; T x.tif values.asc -b 1");
        // Decoders may round differently.
        assertThat(ReadRaster.of(folder.resolve("x.tif")).values())
                .containsExactly(ReadRaster.of(folder.resolve("values.asc")).values(), within(2f));
    }
}
