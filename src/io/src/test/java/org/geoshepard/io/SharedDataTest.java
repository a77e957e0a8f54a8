package org.geoshepard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.geoshepard.io.file.FileNames;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/** Public files from many sources, unmodified. They are beside the checkout, and the tests are skipped without them. */
@Tag("slow")
class SharedDataTest {

    private static Path data(String name) {
        Path file = Fixtures.ROOT.resolveSibling("shared/data").resolve(name);
        assumeTrue(Files.exists(file), "The data in ../shared is absent.");
        return file;
    }

    /** The counts are those that the sources give. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            3d-babbitt/babbitt_collar.csv,                         399,
            3d-babbitt/babbitt_vertical_holes_cu_xyz_derived.csv,  2790,
            contours-glacier/franke_glacier_8338.csv,              8338,
            contours-glacier/franke_glacier_vol87.dat,             8345,
            contours-glacier/franke_glacier_lines_derived.geojson, 50,    EPSG:4326
            meuse/meuse_area_outline.csv,                          391,
            meuse/meuse_soil_155.csv,                              155,
            sic97/sic97_train_100.csv,                             100,
            sic97/sic97_validation_367.csv,                        367,
            sphere-argo/argo_2016q1_temperature.csv,               32436, EPSG:4326
            sphere-jason3/jason3_windspeed_tracks.csv,             18973, EPSG:4326
            sphere-mars/mars370_radius.txt,                        370,   EPSG:4326
            sphere-stations/jma_world_climate_normals.csv,         3444,  EPSG:4326
            survey-davis/davis_table_5_11.xyz,                     52,
            tracks-baja/baja_ship_bathymetry.xyz,                  82651,
            tracks-rio/rio_aeromagnetic_lines.csv,                 37718, EPSG:4326
            zones-naturalearth/ne_110m_admin_0_countries.geojson,  177,   EPSG:4326
            """)
    void everyFeatureIsRead(String name, int size, String crs) {
        SimpleFeatureCollection layer = FeatureFiles.read(data(name));

        assertThat(layer.size()).isEqualTo(size);
        assertThat(Fixtures.crsOf(layer)).isEqualTo(crs);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3d-babbitt/babbitt_assay.csv", "3d-babbitt/babbitt_survey.csv"})
    void aTableWithoutCoordinatesIsRejected(String name) {
        Path file = data(name);

        assertThatThrownBy(() -> FeatureFiles.read(file))
                .hasMessageContainingAll("has the columns BHID", "Name the coordinates");
    }

    @ParameterizedTest
    @CsvSource({"lidar-topography/topography, EPSG:2949", "lidar-autzen/autzen_trim, EPSG:2994"})
    void groundPointsEqualThoseThatOtherSoftwareExtracts(String stem, String crs) {
        SimpleFeatureCollection cloud = FeatureFiles.read(data(stem + ".laz"));
        Coordinate[] read = positionsOf(cloud);
        Coordinate[] expected = positionsOf(FeatureFiles.read(data(stem + "_ground.xyz")));

        assertThat(read).hasSameSizeAs(expected);
        // The text is exact, and scaling the stored integers rounds in the sixteenth digit.
        assertThat(IntStream.range(0, read.length)
                        .mapToDouble(i -> read[i].distance3D(expected[i]))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-8);
        assertThat(Fixtures.crsOf(cloud)).isEqualTo(crs);
    }

    private static Coordinate[] positionsOf(SimpleFeatureCollection layer) {
        return Arrays.stream(layer.toArray(new SimpleFeature[0]))
                .map(feature -> ((Point) feature.getDefaultGeometry()).getCoordinate())
                .toArray(Coordinate[]::new);
    }

    @Test
    void everyGeoTiffHasTheCellsThatAnotherDecoderFinds() throws IOException {
        try (Stream<Path> files = Files.walk(data("."))) {
            assertThat(files.filter(file -> FileNames.hasExtension(file.toString(), List.of(".tif"))))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Arrays.mismatch(
                                    Fixtures.cellsOf(RasterFiles.read(file).getRenderedImage()),
                                    Fixtures.cellsOf(decodedByImageIo(file))))
                            .isNegative());
        }
    }

    private static RenderedImage decodedByImageIo(Path file) throws IOException {
        ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            reader.setInput(in);
            return reader.read(0);
        }
    }
}
