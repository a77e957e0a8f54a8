package org.geoshepard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.io.crs.CrsText;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

class ResultFilesTest {

    private static final int WIDTH = 300;
    private static final int HEIGHT = 270;
    static final String CUSTOM = """
            PROJCS["Site", GEOGCS["WGS 84", DATUM["WGS_1984", SPHEROID["WGS 84", 6378137, 298.257223563]],
            PRIMEM["Greenwich", 0], UNIT["degree", 0.017453292519943295]], PROJECTION["Transverse_Mercator"],
            PARAMETER["central_meridian", 12.5], PARAMETER["latitude_of_origin", 0], PARAMETER["scale_factor", 1],
            PARAMETER["false_easting", 1000], PARAMETER["false_northing", 0], UNIT["m", 1]]""";

    @TempDir
    Path folder;

    /** A ridge that runs north and south, with one NoData cell. */
    private static GridCoverage2D ridge(String crs) {
        float[][] rows = new float[HEIGHT][WIDTH];
        for (int row = 0; row < HEIGHT; row++) {
            for (int column = 0; column < WIDTH; column++) {
                rows[row][column] = row / 77f - Math.abs(column - 150);
            }
        }
        rows[3][290] = Grid.NO_DATA;
        return new GridCoverageFactory()
                .create("ridge", rows, new ReferencedEnvelope(10, 40, 20, 47, CrsText.decode("test", crs)));
    }

    private Path write(GridCoverage2D coverage, String name) {
        ResultFiles.write(coverage, folder.resolve(name), Job.unmonitored());
        return folder.resolve(name);
    }

    private static float[] cellsOf(GridCoverage2D coverage) {
        return coverage.getRenderedImage().getData().getSamples(0, 0, WIDTH, HEIGHT, 0, (float[]) null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"EPSG:32611", "EPSG:4326", "EPSG:2994", CUSTOM})
    void aGeoTiffReadsBackWithItsCellsExtentAndNoData(String crs) throws Exception {
        GridCoverage2D written = ridge(crs);
        GeoTiffReader reader = new GeoTiffReader(write(written, "ridge.tif").toFile());
        GridCoverage2D read = reader.read(null);
        assertThat(cellsOf(read)).isEqualTo(cellsOf(written));
        assertThat(reader.getMetadata().getNoData()).isEqualTo(Grid.NO_DATA);
        assertThat(read.getEnvelope2D()
                        .transform(written.getCoordinateReferenceSystem(), true)
                        .boundsEquals2D(written.getEnvelope2D(), 1e-6))
                .isTrue();
    }

    @Test
    void aGeoTiffHoldsSeveralBandsButAPngCannot() throws IOException {
        WritableRaster cells =
                Raster.createWritableRaster(new BandedSampleModel(DataBuffer.TYPE_FLOAT, WIDTH, HEIGHT, 5), null);
        double[] values = new Random(1)
                .doubles(5L * WIDTH * HEIGHT)
                .map(value -> (float) value)
                .toArray();
        cells.setPixels(0, 0, WIDTH, HEIGHT, values);
        GridCoverage2D levels = new GridCoverageFactory()
                .create("levels", cells, ridge("EPSG:32611").getEnvelope());

        Raster read =
                RasterFiles.read(write(levels, "levels.tif")).getRenderedImage().getData();

        assertThat(read.getPixels(0, 0, WIDTH, HEIGHT, (double[]) null)).isEqualTo(values);
        assertThatThrownBy(() -> write(levels, "levels.png"))
                .hasMessageContaining("has 5 bands, but PNG holds only one");
    }

    @Test
    void geoJsonReadsBackAsItWasWritten() throws IOException {
        String text = """
 {"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::32611"}},"features":[\
 {"type":"Feature","properties":{"id":7,"wet":true,"tags":["a",1.5]},"geometry":{"type":"GeometryCollection","geometries":[\
 {"type":"Point","coordinates":[1,2,3.5]},\
 {"type":"MultiPolygon","coordinates":[[[[0,0],[9,0],[9,9],[0,0]],[[5,1],[8,1],[8,4],[5,1]]]]}]}}
 ]}""";
        ResultFiles.write(
                FeatureFiles.read(Files.writeString(folder.resolve("in.json"), text)),
                folder.resolve("out.geojson"),
                Job.unmonitored());
        assertThat(folder.resolve("out.geojson")).hasContent(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        =1+1       | '=1+1
        +A1        | '+A1
        -2+3       | '-2+3
        @SUM(A1)   | '@SUM(A1)
        `  =1+1`   | '  =1+1
        \\t=1+1     | '\t'=1+1
        a;=1+1     | a;'=1+1
        \uFF1D1+1  | '\uFF1D1+1
        -2.5       | -2.5
        a=b        | a=b
        """)
    void noCsvHeaderOrFieldCanStartAFormula(String text, String cell) throws IOException {
        String feature = "{\"geometry\":null,\"properties\":{\"" + text + "\":\"" + text + "\"}}";
        ResultFiles.write(
                FeatureFiles.read(Files.writeString(folder.resolve("in.json"), feature)),
                folder.resolve("out.csv"),
                Job.unmonitored());

        assertThat(Files.readAllLines(folder.resolve("out.csv"))).containsExactly("x,y," + cell, ",," + cell);
    }

    @ParameterizedTest
    @ValueSource(floats = {-3, -9999})
    void anAsciiGridReadsBackExactlyEvenAtTheDepthOfTheUsualNoData(float min) {
        GridCoverage2D written = new GridCoverageFactory()
                .create(
                        "sea",
                        new float[][] {{min, 0.1f, Grid.NO_DATA}},
                        new ReferencedEnvelope(10, 40, 20, 47, CrsText.decode("test", "EPSG:32611")));

        GridCoverage2D read = RasterFiles.read(write(written, "sea.asc"));

        float noData = (float) CoverageUtilities.getBackgroundValues(read)[0];
        assertThat(read.getRenderedImage().getData().getPixels(0, 0, 3, 1, (float[]) null))
                .containsExactly(min, 0.1f, noData);
        assertThat(noData).isLessThan(min);
        assertThat((Object) new Envelope(read.getEnvelope2D())).isEqualTo(new Envelope(10, 40, 20, 47));
        assertThat(CRS.toSRS(read.getCoordinateReferenceSystem())).isEqualTo("EPSG:32611");
    }

    @Test
    void anAsciiGridRemovesAStalePrjButNeverOverwritesAShapefiles() throws IOException {
        write(ridge("EPSG:32611"), "ridge.asc");
        write(
                ridge(
                        "LOCAL_CS[\"Site\", LOCAL_DATUM[\"Peg\", 0], UNIT[\"m\", 1], AXIS[\"x\", EAST], AXIS[\"y\", NORTH]]"),
                "ridge.asc");
        assertThat(folder.toFile().list()).containsExactly("ridge.asc");

        Files.createFile(folder.resolve("ridge.shp"));
        assertThatThrownBy(() -> write(ridge("EPSG:32611"), "ridge.asc"))
                .hasMessageContaining("would share its .prj file");
    }

    @Test
    void csvKeepsLeadingZerosAndEscapesFormulas() throws IOException {
        Path input = Files.writeString(folder.resolve("in.csv"), "code,lat,lon,note\n007,2,-1.5,=1+1\n12,,,\"a, b\"\n");
        ResultFiles.write(FeatureFiles.read(input), folder.resolve("out.csv"), Job.unmonitored());
        assertThat(folder.resolve("out.csv")).hasContent("lon,lat,code,note\n-1.5,2,007,'=1+1\n,,12,\"a, b\"\n");
    }
}
