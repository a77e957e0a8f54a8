package org.geoshepard.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.io.crs.CrsText;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GDAL, and so QGIS, must see in every output what was written. */
@Tag("slow")
class OutputsInGdalTest {

    @TempDir
    Path folder;

    private String infoOf(Object result, String name, String program) {
        ResultFiles.write(result, folder.resolve(name), Job.unmonitored());
        String info = new Gdal(folder).run(program + " " + name);
        assertThat(info).doesNotContain("Warning", "ERROR");
        return info;
    }

    /** Cells of 2 by 2 that rise from -5 to the east, with NoData in the first. */
    private static GridCoverage2D ramp(int width, int bands, String crs) {
        int height = 10;
        WritableRaster cells =
                Raster.createWritableRaster(new BandedSampleModel(DataBuffer.TYPE_FLOAT, width, height, bands), null);
        cells.setPixels(
                0,
                0,
                width,
                height,
                IntStream.range(0, width * height * bands)
                        .mapToDouble(i -> i < bands ? Grid.NO_DATA : i / bands % width - 5)
                        .toArray());
        return new GridCoverageFactory()
                .create("dem", cells, new ReferencedEnvelope(10, 10 + 2 * width, 20, 40, CrsText.decode("test", crs)));
    }

    @Test
    void aCrsThatGeoKeysCannotExpressIsWrittenAsWkt() {
        String crs = ResultFilesTest.CUSTOM
                .replace("Transverse_Mercator", "Mollweide")
                .replaceAll("PARAMETER\\[\"(latitude|scale)[^]]*],", "");

        assertThat(infoOf(ramp(10, 1, crs), "a.tif", "gdalinfo")).contains("METHOD[\"Mollweide\"]", "origin\",12.5");
        assertThat(RasterFiles.read(folder.resolve("a.tif"))
                        .getCoordinateReferenceSystem()
                        .toWKT())
                .contains("Mollweide");
    }

    @Test
    void aPolarGridKeepsItsCrs() {
        assertThat(infoOf(ramp(10, 1, "EPSG:3031"), "a.asc", "gdalinfo"))
                .contains("\"Latitude of standard parallel\",-71");
    }

    static Stream<Arguments> systems() {
        return Stream.of(
                Arguments.of("EPSG:32611", "ID[\"EPSG\",32611]]"),
                Arguments.of("EPSG:4326", "ID[\"EPSG\",4326]]"),
                Arguments.of("EPSG:2994", "ID[\"EPSG\",2994]]"),
                Arguments.of(ResultFilesTest.CUSTOM, "\"Longitude of natural origin\",12.5"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("systems")
    void rastersHaveTheirGeoreferencingAndNoData(String crs, String described) {
        GridCoverage2D ramp = ramp(10, 1, crs);
        String[] georeferencing = {
            described,
            "Origin = (10.000000000000000,40.000000000000000)",
            "Pixel Size = (2.000000000000000,-2.000000000000000)"
        };

        assertThat(infoOf(ramp, "a.tif", "gdalinfo -mm"))
                .contains(georeferencing)
                .contains("Min/Max=-5.000,4.000", "NoData Value=-3.40282", "COMPRESSION=DEFLATE");
        assertThat(infoOf(ramp, "a.asc", "gdalinfo -mm"))
                .contains(georeferencing)
                .contains("Min/Max=-5.000,4.000", "NoData Value=-9999");
        assertThat(infoOf(ramp, "a.png", "gdalinfo")).contains(georeferencing).contains("PER_DATASET ALPHA");
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("systems")
    void featuresHaveTheirGeometriesAttributesAndCrs(String crs, String described) throws IOException {
        SimpleFeatureCollection zones = zonesIn(crs);

        for (String name : List.of("a.gpkg", "a.geojson")) {
            assertThat(infoOf(zones, name, "ogrinfo -al"))
                    .contains(
                            // GDAL takes GeoJSON with z and no CRS to be in the three-dimensional counterpart of
                            // EPSG:4326.
                            name.equals("a.geojson") ? described.replace("4326", "4979") : described,
                            "Feature Count: 2",
                            "= Zürich",
                            "h (Real) = -1.5",
                            "MULTIPOLYGON Z (((0 0 5,0 9 5,");
        }
    }

    private SimpleFeatureCollection zonesIn(String crs) throws IOException {
        String name = crs.replace("\"", "\\\"").replace('\n', ' ');
        return FeatureFiles.read(
                Files.writeString(folder.resolve("zones.json"), Fixtures.ZONES.replace("EPSG:32611", name)));
    }

    @Test
    void aGeoPackagePassesTheValidator() throws IOException {
        infoOf(zonesIn("EPSG:32611"), "a.gpkg", "ogrinfo");

        assertThat(new Gdal(folder).validate("gpkg", "--extra --warning-as-error a.gpkg"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aGeoTiffIsAValidCogAndItsOverviewsAreAligned(int bands) {
        assertThat(infoOf(ramp(2400, bands, "EPSG:32611"), "a.tif", "gdalinfo"))
                .contains("Band " + bands, "Overviews: 600x3, 300x2");

        Gdal gdal = new Gdal(folder);
        assertThat(gdal.validate("cloud_optimized_geotiff", "--full-check=yes a.tif"))
                .contains("is a valid cloud optimized GeoTIFF")
                .doesNotContain("warning");
        // Column 2,004 is at the centre of the eight that one cell of the second overview covers.
        assertThat(gdal.run("gdallocationinfo -valonly -overview 2 a.tif 2001 5")
                        .lines())
                .hasSize(bands)
                .containsOnly("1999");
    }
}
