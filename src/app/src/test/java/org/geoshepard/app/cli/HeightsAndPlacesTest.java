package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.io.RasterFiles;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.crs.GeoKeyEncoder;
import org.geoshepard.io.raster.Band;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rasters whose values or place come out wrong unless several of their declarations are taken together. */
class HeightsAndPlacesTest {

    private static final String MODIS = """
            PROJCS["Sinusoidal",GEOGCS["MODIS",DATUM["Sphere",SPHEROID["Sphere",6371007.181,0]],PRIMEM["Greenwich",0],
            UNIT["degree",0.0174532925199433]],PROJECTION["Sinusoidal"],UNIT["metre",1]]""";

    private Workspace files;

    @BeforeEach
    void open(@TempDir Path folder) {
        files = new Workspace(folder);
    }

    /** Three rows of three cells of 10 units, with the elements of a band in a sidecar. */
    private void tile(String name, int west, String cells, String band) throws IOException {
        files.write(
                name, "ncols 3 nrows 3 xllcorner " + west + " yllcorner 5000000 cellsize 10 nodata_value -1 " + cells);
        files.write(name + ".aux.xml", "<PAMDataset><PAMRasterBand band='1'>" + band + "</PAMRasterBand></PAMDataset>");
    }

    private Band result() {
        return Band.allOf(RasterFiles.read(files.resolve("o.tif"))).get(0);
    }

    @ParameterizedTest
    @CsvSource({"-32768, '', 1 value of -32768", "-500, --no-data -500, Raised 0", "-1e10, '', 1 value of -10000000000"
    })
    void missingValuesAreFoundAsTheyAreStored(String missing, String option, String message) throws IOException {
        tile("a.asc", 0, "1 2 3 4 " + missing + " 6 7 8 9", "<Scale>0.3</Scale><Offset>1000</Offset>");

        assertThat(files.succeed("condition-dem --dem a.asc " + option + " -o o.tif")
                        .err())
                .contains(message);
        assertThat(result().row(1)).containsExactly(1001.2f, Grid.NO_DATA, 1001.8f);
    }

    @Test
    void aSentinelSurvivesTheConversionOfItsTile() throws IOException {
        tile("a.asc", 0, "1 2 3 4 -9999 6 7 8 9", "<UnitType>ft</UnitType>");
        tile("b.asc", 30, "1 2 3 4 -9999 6 7 8 9", "<UnitType>m</UnitType>");

        for (String tiles : List.of("a.asc --dem b.asc", "b.asc --dem a.asc")) {
            files.succeed("condition-dem -o o.tif --dem " + tiles);
            assertThat(result().row(1)[1]).isEqualTo(Grid.NO_DATA);
            assertThat(result().row(1)[4]).isEqualTo(Grid.NO_DATA);
        }
    }

    @ParameterizedTest
    @CsvSource({"m a.s.l., metre", "metres above sea level, metre", "feet (NAVD88), foot"})
    void aUnitMaySayWhatItIsMeasuredFrom(String text, String unit) throws IOException {
        tile("a.asc", 0, "1 2 3 ".repeat(3), "<UnitType>" + text + "</UnitType>");

        assertThat(VerticalCrs.unitNameOf(Coverages.crsOf(RasterFiles.read(files.resolve("a.asc")))))
                .hasValue(unit);
    }

    @ParameterizedTest
    @CsvSource({"EPSG:32611, b.asc declares no unit of height", "EPSG:32611+5703, but foot in its sources"})
    void aVrtThatMayChangeTheUnitOfASourceGetsAWarning(String crs, String warning) throws IOException {
        tile("a.asc", 0, "1 2 3 ".repeat(3), "<UnitType>ft</UnitType>");
        tile("b.asc", 0, "1 2 3 ".repeat(3), "");
        files.write("m.vrt", """
                <VRTDataset rasterXSize="3" rasterYSize="3"><SRS>%s</SRS><GeoTransform>500000,10,0,0,0,-10</GeoTransform>
                <VRTRasterBand dataType="Float32">
                <SimpleSource><SourceFilename relativeToVRT="1">a.asc</SourceFilename></SimpleSource>
                <SimpleSource><SourceFilename relativeToVRT="1">b.asc</SourceFilename></SimpleSource>
                </VRTRasterBand></VRTDataset>""".formatted(crs));

        assertThat(files.succeed("condition-dem --dem m.vrt -o o.tif").err()).contains(warning);
    }

    private String reproject(String definition) throws IOException {
        tile("a.asc", 0, "1 2 3 ".repeat(3), "");
        files.write("a.prj", definition);
        return files.run("resample-dem --dem a.asc --method idw --output-crs EPSG:4326 -o o.tif")
                .err();
    }

    @Test
    void latitudesOnASphereAreThoseOfWgs84() throws IOException {
        assertThat(reproject(MODIS)).doesNotContain("Warning");
        assertThat(result().geotransform().getTranslateY())
                .isCloseTo(Math.toDegrees(5_000_030 / 6_371_007.181), within(2e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PROJECTION[\"Robinson\"] | Programs differ by kilometres",
                "PROJECTION[\"Winkel_Tripel\"] | which is unsupported",
                "PROJECTION[\"Equirectangular\"],PARAMETER[\"latitude_of_origin\",20] | which is unsupported"
            })
    void aProjectionThatGdalComputesOtherwiseIsNamed(String projection, String message) throws IOException {
        assertThat(reproject(MODIS.replace("PROJECTION[\"Sinusoidal\"]", projection)))
                .contains(message);
    }

    @Test
    void theFirstWebMercatorLiesWhereTheSecondDoes() throws IOException {
        reproject("EPSG:3857");
        double north = result().geotransform().getTranslateY();

        assertThat(reproject("EPSG:3785")).doesNotContain("Warning");
        assertThat(result().geotransform().getTranslateY()).isCloseTo(north, within(2e-4));
    }

    @Test
    void aStatePlaneZoneMayHaveItsNumberInArcInfo() {
        assertThat(CrsText.codeOf(CrsText.read("a.prj", "Projection STATEPLANE\nZone 3376\nDatum NAR_C\nUnits FEET")))
                .hasValue(2229);
    }

    @Test
    void geoKeysSayWhatGdalCannotLookUp() {
        assertThat(GeoKeyEncoder.encode(CrsText.decode("crs", "EPSG:27704+5703")))
                .containsEntry(3072, 27704)
                .containsEntry(3089, List.of(53.0))
                .containsEntry(2057, List.of(6_378_137.0))
                .containsEntry(4097, "NAVD88 height");
        assertThat(GeoKeyEncoder.encode(CrsText.decode("crs", "EPSG:27700"))).containsOnlyKeys(1024, 3072);
    }
}
