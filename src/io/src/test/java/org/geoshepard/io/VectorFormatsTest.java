package org.geoshepard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.crs.CrsText;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shapefiles and GeoPackages, as GDAL saves them, against the GeoJSON from which it made them. */
@Tag("slow")
class VectorFormatsTest {

    @TempDir
    Path folder;

    private Path source(String text) throws IOException {
        return Files.writeString(folder.resolve("source.json"), text);
    }

    private Path saveAs(String name, String options) {
        new Gdal(folder).run("ogr2ogr " + name + " source.json " + options);
        return folder.resolve(name);
    }

    @ParameterizedTest
    @CsvSource({
        "a.shp, -lco ENCODING=UTF-8",
        "a.shp, -lco ENCODING=CP850",
        "a.shp, -dim XYZM",
        "a.shp.zip, -nln inner",
        "a.gpkg, -dim XYZ",
        "a.gpkg, -dim XYZM"
    })
    void polygonsKeepTheirHolesAttributesAndCrs(String name, String options) throws IOException {
        SimpleFeatureCollection clean = FeatureFiles.read(source(Fixtures.ZONES));

        SimpleFeatureCollection read = FeatureFiles.read(saveAs(name, options));

        assertThat(Fixtures.describe(read, "name", "h", "n")).isEqualTo(Fixtures.describe(clean, "name", "h", "n"));
        assertThat(Fixtures.crsOf(read)).isEqualTo("EPSG:32611");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Point           | [16,48,3]                           | XYZ
            Point           | [16,48]                             | XYM
            MultiPoint      | [[16,48,3],[17,49,4]]               | XYZ
            LineString      | [[16,48],[17,49]]                   | XYM
            MultiLineString | [[[1,2,3],[4,5,6]],[[7,8,9],[1,1,1]]] | XYZM
            """)
    void pointsAndLinesKeepTheirZAndDropTheirM(String type, String coordinates, String dimensions) throws IOException {
        List<String> clean = Fixtures.describe(
                FeatureFiles.read(source("{\"type\":\"" + type + "\",\"coordinates\":" + coordinates + "}")));

        for (String name : List.of("a.shp", "a.gpkg")) {
            SimpleFeatureCollection read = FeatureFiles.read(saveAs(name, "-dim " + dimensions));
            assertThat(Fixtures.describe(read)).isEqualTo(clean);
            assertThat(Fixtures.crsOf(read)).isEqualTo("EPSG:4326");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"EPSG:27700", "EPSG:2154", "EPSG:2056", "EPSG:4258", "EPSG:31370", "EPSG:5514"})
    void thePrjFileOfArcGisGetsItsCodeBack(String code) throws IOException {
        source(Fixtures.ZONES);

        assertThat(Fixtures.crsOf(FeatureFiles.read(saveAs("a.shp", "-a_srs " + code))))
                .isEqualTo(code);
    }

    @Test
    void webMercatorInGdalsWktIsNotMistakenForEllipsoidalMercator() {
        String text = new Gdal(folder).run("gdalsrsinfo -o wkt1 EPSG:3857");

        assertThat(CrsText.decode("test", text).toWKT()).contains("Pseudo Mercator");
    }

    @Test
    void aLayerIsChosenByNameWhereThereAreSeveral() throws IOException {
        source(Fixtures.ZONES);
        saveAs("a.gpkg", "-nln both");
        saveAs("both.shp", "");
        saveAs("first.shp", "-limit 1");
        Map<String, byte[]> entries = Fixtures.shapefileAs("deep/both", folder, "both");
        entries.putAll(Fixtures.shapefileAs("../first", folder, "first"));
        entries.put("__MACOSX/._both.shp", new byte[9]);

        for (Path file : List.of(
                saveAs("a.gpkg", "-update -nln first -limit 1"), Fixtures.zip(folder.resolve("a.zip"), entries))) {
            assertThat(FeatureFiles.read(file, "both", Monitor.NONE).size()).isEqualTo(2);
            assertThat(FeatureFiles.read(file, "FIRST", Monitor.NONE).size()).isEqualTo(1);
            assertThatThrownBy(() -> FeatureFiles.read(file)).hasMessageContainingAll("has 2 layers", "both", "first");
            assertThatThrownBy(() -> FeatureFiles.read(file, "third", Monitor.NONE))
                    .hasMessageContaining("no layer \"third\"");
        }
    }

    @Test
    void aDeletedRowIsSkippedAndCountedWithOrWithoutAnIndex() throws IOException {
        source(Fixtures.ZONES);
        Path shapefile = saveAs("a.shp", "");
        ByteBuffer table =
                ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a.dbf"))).order(ByteOrder.LITTLE_ENDIAN);
        Files.write(
                folder.resolve("a.dbf"), table.put(table.getChar(8), (byte) '*').array());
        Notes notes = new Notes();

        assertThat(Fixtures.describe(FeatureFiles.read(shapefile, "", notes))).containsExactly("none");
        assertThat(notes.all()).singleElement().asString().contains("marked as deleted: 1");
        Files.delete(folder.resolve("a.shx"));
        assertThat(Fixtures.describe(FeatureFiles.read(shapefile))).containsExactly("none");
    }

    @Test
    void aGeoPackageReadsBackWhateverItAndItsColumnsAreCalled() throws IOException {
        String columns = "\"fid\":true,\"geom\":\"a\",\"a\\\"b\":1,\"NAME\":2,\"name\"";
        SimpleFeatureCollection written =
                FeatureFiles.read(source(Fixtures.ZONES.replace("\"name\":\"Z", columns + ":\"Z")));
        Path file = folder.resolve("odd \"name\"?mode=memory#1.gpkg");

        ResultFiles.write(written, file, Job.unmonitored());

        assertThat(Fixtures.describe(FeatureFiles.read(file), "fid", "geom", "a\"b", "NAME", "name_2"))
                .isEqualTo(Fixtures.describe(written, "fid", "geom", "a\"b", "NAME", "name"));
        assertThat(folder.toFile().list()).hasSize(2);
    }
}
