package org.geoshepard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.NumberText;
import org.geoshepard.io.format.OpenOptions;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

class FeatureFilesTest {

    private static final String CLEAN = "1.5 20.0 -3.25; 4.0 5.5 600.0";

    @TempDir
    Path folder;

    private SimpleFeatureCollection read(String text, Charset charset) throws IOException {
        return FeatureFiles.read(Files.writeString(folder.resolve("points.txt"), text, charset));
    }

    private SimpleFeatureCollection read(String text) throws IOException {
        return read(text, StandardCharsets.UTF_8);
    }

    private static String coordinates(SimpleFeatureCollection layer) {
        return DataUtilities.list(layer).stream()
                .flatMap(feature -> Arrays.stream(((Geometry) feature.getDefaultGeometry()).getCoordinates()))
                .map(vertex -> vertex.x + " " + vertex.y + " " + vertex.getZ())
                .collect(Collectors.joining("; "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,z\n1.5,20,-3.25\n4,5.5,600\n",
                "X,Y,Z\r\n1.5,20,-3.25\r\n4,5.5,6e2",
                "x,y,z\r1.5,20,-3.25\r+4,5.5,600\r",
                "\"x\", \"y\", \"z\"\n\"1.5\", 20 ,-3.25\n\n,,\n4,5.5,600,\n",
                "x;y;z\n1,5;20;-3,25\n4;5,5;600\n",
                "sep=;\nx;y;z\n1.5;20;-3.25\n4;5.5;600\n",
                "x\tnote\ty\tz\n1.5\t\t20\t-3.25\n4\ta b\t5.5\t600\n",
                "Survey of 3 May 2024\nz,Northing (m),Easting (m)\n-3.25,20,1.5\n600,5.5,4\n",
                "lat,lon,z,note\n20,1.5,-3.25,\"two\nlines, quoted\"\n5.5,4,600,#2\n",
                "x,y,z,note\n1.5,20,-3.25,\"two\nlines\"\n4,5.5,600,\n",
                "x y z of the site\nx,y,z\n1.5,20,-3.25\n4,5.5,600\n",
                "1.5 20 -3.25\n4 5.5 600\n",
                "ID,POINT_Y,POINT_X,POINT_Z\n1,20,1.5,-3.25\n2,5.5,4,600\n",
                "longitude,latitude,z\ndegrees_east,degrees_north,m\n1.5,20,-3.25\n4,5.5,600\n",
                "name,x,y,z\na,1.5,20,-3.25\nb,4,5.5,600\nTotal,5.5,25.5,596.75\n",
                "vx,vy,lon_dd,lat_dd,z\n0,0,1.5,20,-3.25\n0,0,4,5.5,600\n",
                "XCOLLAR,YCOLLAR,ZCOLLAR\n1.5,20,-3.25\n4,5.5,600\n",
                "decimalLatitude,decimalLongitude,z\n20,1.5,-3.25\n5.5,4,600\n",
                "  1.5 \t 20   -3.25 \n> next\n4\t5.5 600\n",
                "# by \"us\n# y x z\n20 1.5 -3.25\n% midway, 1, 2, 3, 4\n5.5 4 600\n",
                "1,5 20 -3,25\n4 5,5 600\n",
                "Depths\n1.5,20,-3.25\n4,5.5,600\n\u001A",
                "{\"type\":\"MultiPoint\",\"coordinates\":[[1.5,20,-3.25],[4,5.5,600]]}",
                "{\"features\":[{\"geometry\":{\"coordinates\":[[1.5,20,-3.25],[4,5.5,600]],\"type\":\"LineString\"}}]}",
                "{\"type\":\"Point\",\"coordinates\":[1.5,20,-3.25]}\n{\"type\":\"Point\",\"coordinates\":[4,5.5,600]}",
            })
    void readsTheSamePointsHoweverTheyWereSaved(String text) throws IOException {
        assertThat(coordinates(read(text))).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-8, false",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "windows-1252, false"
    })
    void readsAnyEncoding(String charset, boolean hasBom) throws IOException {
        SimpleFeatureCollection layer =
                read((hasBom ? "\uFEFF" : "") + "x,y,z,höhe\n1.5,20,-3.25,1\n4,5.5,600,2\n", Charset.forName(charset));
        assertThat(coordinates(layer)).isEqualTo(CLEAN);
        assertThat(layer.getSchema().getDescriptor("höhe")).isNotNull();
    }

    static Stream<Arguments> unreadable() {
        return Stream.of(
                Arguments.of("", "has no rows of coordinates"),
                Arguments.of("\177ELF\2\1\0\0", "is not text"),
                Arguments.of("ncols 3\nnrows 2\n", "is a raster"),
                Arguments.of("Rechts,Hoch,dx,dy\n1,2,3,4\n", "Name the coordinates"),
                Arguments.of("x_m,y_m,x_ft,y_ft\n1,2,3,4\n", "Name the coordinates"),
                Arguments.of("a,b,c\n1,2,3\n", "has the columns a, b, c. Name the coordinates"),
                Arguments.of("x,y,z,z\n1,2,3,4\n", "two columns called z"),
                Arguments.of("# title\nx,y,z\n1,2,3\n4,five,6\n", "line 4: y is \"five\""),
                Arguments.of("x,y,z\n1,2,3\n4,5,6,7\n", "line 3: there are more than 3 fields"),
                Arguments.of("1 2 3\n4 5\n", "line 2: there are 2 fields, not 3"),
                Arguments.of("x;y;z\n1,5;2;3\n1.234;5;6\n", "line 3: numbers have both points and commas"),
                Arguments.of("x,y,z\n1,2,\"1,234\"\n", "the comma in 1,234 may be a decimal or a thousands separator"),
                Arguments.of("x,y,z,note\n1,2,3,ok\n1,2,3,\"open\n4,5,6,x\n", "line 3: a quotation mark is not closed"),
                Arguments.of("{\"features\":[\n{\"geometry\":", "line 2: the JSON is malformed or truncated"),
                Arguments.of("{\"type\":\"Point\",\"coordinates\":[1]}", "a position is not two or three numbers"),
                Arguments.of("{\"type\":\"Polygon\",\"coordinates\":[1,2]}", "do not match the geometry type"),
                Arguments.of("{\"type\":\"Circle\"}", "\"Circle\" is not a geometry type"),
                Arguments.of("{\"features\":[{\"attributes\":{},\"geometry\":{\"x\":1}}]}", "is Esri JSON"),
                Arguments.of("{\"type\":\"Topology\"}", "is TopoJSON"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("unreadable")
    void namesTheFileAndTheCause(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("points.txt", message);
    }

    @Test
    void readingAheadGivesTheSameLayerOnce() throws IOException {
        Path file = Files.writeString(folder.resolve("ahead.xyz"), "1.5 20 -3.25\n4 5.5 600\n");
        FeatureFiles.readAhead(List.of(new FeatureFiles.Request(file, OpenOptions.DEFAULT)));
        assertThat(coordinates(FeatureFiles.read(file))).isEqualTo(CLEAN);
        assertThat(coordinates(FeatureFiles.read(Files.writeString(file, "1 2 3"))))
                .isEqualTo("1.0 2.0 3.0");
    }

    @Test
    void readsALegacyCodePageThatShowsOnlyLateInTheFile() throws IOException {
        String text = "x,y,name\n" + "1,2,plain\n".repeat(10_000) + "3,4,Zürich\n";

        assertThat(DataUtilities.list(read(text, Charset.forName("windows-1252")))
                        .get(10_000)
                        .getAttribute("name"))
                .isEqualTo("Zürich");
    }

    @ParameterizedTest
    @CsvSource({"3 30 1, 30", "3 29 1, 31", "30 1 1, 31"})
    void aFirstLineIsSkippedOnlyIfItHasTheRowCountAsAnOutlier(String first, int size) throws IOException {
        String rows = IntStream.range(0, 30)
                .mapToObj(i -> "\n" + i + " " + i % 3 + ".5 7")
                .collect(Collectors.joining());
        Notes notes = new Notes();

        SimpleFeatureCollection layer =
                FeatureFiles.read(Files.writeString(folder.resolve("old.dat"), first + rows), "", notes);

        assertThat(layer.size()).isEqualTo(size);
        assertThat(coordinates(layer)).endsWith("29.0 2.5 7.0");
        assertThat(notes.all()).hasSize(31 - size).allMatch(note -> note.startsWith("Skipped line 1"));
    }

    @Test
    void aLastRowThatIsOnlyCalledTotalIsASample() throws IOException {
        assertThat(read("name,x,y\na,1,1\nb,2,2\nTotal station,3,4\n").size()).isEqualTo(3);
    }

    @Test
    void readsNumbersExactly() {
        Random random = new Random(1);
        for (int i = 0; i < 10_000; i++) {
            String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), random.nextInt(18))
                    .toPlainString();
            assertThat(new NumberText().parse(text.toCharArray(), 0, text.length()))
                    .isEqualTo(Double.parseDouble(text));
        }
    }

    @Test
    void keepsFractionsThatFollowAWholeNumber() throws IOException {
        String feature = "{\"type\":\"Feature\",\"geometry\":null,\"properties\":%s}";
        SimpleFeatureCollection layer = read(Stream.of("{\"h\":1}", "null", "{\"h\":1.5}")
                .map(feature::formatted)
                .collect(Collectors.joining(",", "{\"features\":[", "]}")));
        assertThat(DataUtilities.list(layer))
                .extracting(each -> each.getAttribute("h"))
                .containsExactly(1.0, null, 1.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lon,lat                                                                                               | EPSG:4326
            x,y                                                                                                   |
            {"type":"Point","coordinates":[16,48]}                                                                | EPSG:4326
            {"type":"Point","coordinates":[500000,5300000]}                                                       |
            {"features":[],"crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::31467"}}}             | EPSG:31467
            {"features":[],"crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:OGC:1.3:CRS84"}}}           | EPSG:4326
            """)
    void takesTheCrsThatAFileImplies(String text, String code) throws IOException {
        assertThat(CRS.toSRS(read(text).getSchema().getCoordinateReferenceSystem()))
                .isEqualTo(code);
    }
}
