package org.geoshepard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.io.table.FieldType;
import org.geoshepard.io.table.IdAttribute;
import org.geoshepard.wps.internal.feature.FeatureOrigins;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.UnsupportedCrs;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ids, types and the CRS survive every reader and writer. */
class AttributesTest {

    private static final String WELLS = """
            {"type":"FeatureCollection","features":[\
            {"type":"Feature","id":%s,"properties":{"n":7,"big":9007199254740993,"wet":true,"day":"2024-05-03",\
            "at":"2024-05-03T10:00:00.000Z","depth":10.0,"code":"007"},"geometry":{"type":"Point","coordinates":[1,2]}}
            ,{"type":"Feature","id":%s,"properties":{"n":null,"big":-9223372036854775808,"wet":false,"day":null,\
            "at":"2024-05-03T12:00:00+02:00","depth":-2.0,"code":"12a"},"geometry":{"type":"Point","coordinates":[3,4]}}
            ]}""";

    private static final String[] NAMES = {"n", "big", "wet", "day", "at", "depth", "code"};

    @TempDir
    Path folder;

    private SimpleFeatureCollection read(String text) throws IOException {
        return FeatureFiles.read(Files.writeString(folder.resolve("in.json"), text));
    }

    private Path write(SimpleFeatureCollection layer, String name) {
        ResultFiles.write(layer, folder.resolve(name), Job.unmonitored());
        return folder.resolve(name);
    }

    private static void assertHasTheWells(SimpleFeatureCollection layer) {
        assertThat(Stream.of(NAMES)
                        .map(name -> FieldType.of(layer.getSchema().getDescriptor(name))
                                .name()))
                .containsExactly("INTEGER", "INTEGER64", "BOOLEAN", "DATE", "DATE_TIME", "REAL", "STRING");
        assertThat(Fixtures.describe(layer, NAMES))
                .containsExactly(
                        "POINT (1 2) 7 9007199254740993 true 2024-05-03 2024-05-03T10:00:00.000Z 10.0 007",
                        "POINT (3 4) null -9223372036854775808 false null 2024-05-03T12:00:00+02:00 -2.0 12a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.geojson", "a.gpkg", "a.csv"})
    void typesAndIdsReadBack(String name) throws IOException {
        SimpleFeatureCollection back = FeatureFiles.read(write(read(WELLS.formatted(0, 40)), name));

        assertThat(Fixtures.describe(back, "id")).containsExactly("POINT (1 2) 0", "POINT (3 4) 40");
        assertHasTheWells(back);
    }

    @ParameterizedTest
    @CsvSource({"5, 9", "'\"BH-0\"', '\"BH-1\"'", "9007199254740993, 9007199254740992"})
    void geoJsonIsWrittenAsItWasRead(String first, String second) throws IOException {
        String text = WELLS.formatted(first, second);

        assertThat(write(read(text), "a.geojson")).hasContent(text);
    }

    @ParameterizedTest
    @CsvSource({"5, 9, true", "5, 5, false", "-1, 2, false", "'\"a\"', '\"b\"', false"})
    void idsBecomeThePrimaryKeyWhereTheyCanAndOtherwiseAColumn(String first, String second, boolean isKey)
            throws IOException {
        SimpleFeatureCollection wells = read(WELLS.formatted(first, second));
        SimpleFeatureCollection back = FeatureFiles.read(write(wells, "a.gpkg"));

        assertThat(IdAttribute.of(back)).map(IdAttribute::name).hasValue(isKey ? "id" : "fid");
        assertThat(Fixtures.describe(back, "id")).isEqualTo(Fixtures.describe(wells, "id"));
    }

    @Test
    void anIdAndAnAttributeCalledIdBothSurvive() throws IOException {
        String text = WELLS.formatted(5, 9).replace("\"code\"", "\"id\"");

        assertThat(write(read(text), "a.geojson")).hasContent(text);
    }

    @Test
    void aFeatureIsNamedByItsLineOrItsId() throws IOException {
        assertThat(FeatureOrigins.originOf(read(WELLS.formatted(5, 9)), 1)).isEqualTo("feature 9 of in.json");
        assertThat(FeatureOrigins.originOf(read("x,y\n1,2\n\n3,4"), 1)).isEqualTo("line 4 of in.json");
        assertThat(FeatureOrigins.originOf(new ListFeatureCollection(read("x,y\n1,2\n\n3,4")), 1))
                .isEqualTo("feature line 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.geojson", "a.gpkg"})
    void aCompoundCrsReadsBack(String name) throws IOException {
        SimpleFeatureCollection point = read("""
                {"type":"Point","coordinates":[500000,4100000,3],
                 "crs":{"properties":{"name":"urn:ogc:def:crs,crs:EPSG::26911,crs:EPSG::6360"}}}""");
        CoordinateReferenceSystem crs =
                FeatureFiles.read(write(point, name)).getSchema().getCoordinateReferenceSystem();

        assertThat(CRS.toSRS(Crs.horizontal(crs))).isEqualTo("EPSG:26911");
        assertThat(VerticalCrs.unitOf(crs)).hasValueCloseTo(1200 / 3937.0, within(1e-12));
        assertThat(point.getBounds().getMinY()).isEqualTo(4_100_000);
    }

    @Test
    void aPrjFileThatCannotBeReadDoesNotStopTheReader() throws IOException {
        Files.write(folder.resolve("in.prj"), new byte[] {'P', 'R', 'O', 'J', '[', 0, 1});

        assertThat(read("wkt\nPOINT (1 2)").getSchema().getCoordinateReferenceSystem())
                .isInstanceOf(UnsupportedCrs.class);
    }

    @Test
    void linesKeepTheirZInCsv() throws IOException {
        SimpleFeatureCollection line = read("{\"type\":\"LineString\",\"coordinates\":[[1,2,3.5],[4,5,6]]}");

        assertThat(Fixtures.describe(FeatureFiles.read(write(line, "a.csv"))))
                .containsExactly("LINESTRING Z(1 2 3.5, 4 5 6)");
    }

    @Test
    @Tag("slow")
    void gdalSeesTheTypesAndIdsThatItWrote() throws IOException {
        read(WELLS.formatted(5, 9).replace("-9223372036854775808", "-3").replace("+02:00", "Z"));
        Gdal gdal = new Gdal(folder);
        gdal.run("ogr2ogr -preserve_fid in.gpkg in.json");
        gdal.run("ogr2ogr in.shp in.json -select n,big,day,depth,code");
        String[] common = {
            "n (Integer) = 7",
            "big (Integer64) = 9007199254740993",
            "day (Date) = 2024/05/03",
            "depth (Real) = 10",
            "code (String) = 007"
        };

        for (String name : List.of("a.gpkg", "a.geojson")) {
            write(FeatureFiles.read(folder.resolve("in.gpkg")), name);
            assertThat(gdal.run("ogrinfo -al " + name))
                    .contains(common)
                    .contains("OGRFeature(a):9", "wet (Integer(Boolean)) = 1", "at (DateTime) = 2024/05/03 10:00:00+00")
                    .doesNotContain("Warning");
            write(FeatureFiles.read(folder.resolve("in.shp")), name);
            assertThat(gdal.run("ogrinfo -al " + name)).contains(common);
        }
    }
}
