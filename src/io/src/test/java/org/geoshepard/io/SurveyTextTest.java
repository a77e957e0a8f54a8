package org.geoshepard.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geoshepard.io.format.OpenOptions;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/** Text without a header, surveyors' headers, and geometries as WKT. */
class SurveyTextTest {

    private static final List<String> SURVEY =
            List.of("POINT Z(500478.5 4100379.25 131.5)", "POINT Z(500028.5 4100033.75 102)");

    @TempDir
    Path folder;

    private final Notes notes = new Notes();

    private SimpleFeatureCollection read(String text, String columns) throws IOException {
        Path file = Files.writeString(folder.resolve("survey.txt"), text.replace("\\n", "\n"));
        return FeatureFiles.read(file, OpenOptions.DEFAULT.withColumns(columns), notes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PNEZD       | 1,4100379.25,500478.5,131.5,GND\\n2,4100033.75,500028.5,102,
            penzd       | CP1,500478.5,4100379.25,131.5,OAK, 12 IN\\nCP2,500028.5,4100033.75,102
            PNEZD       | Job 7 of 3 May 2024\\nA1 4100379.25 500478.5 131.5 12 IN OAK\\nA2 4100033.75 500028.5 102
            PNEZD       | Pkt;Hoch;Rechts;H;Code\\n1;4100379,25;500478,5;131,5;a\\n2;4100033,75;500028,5;102;b
            PNEZD       | 1,4100379.25,500478.5,131.5,"two\\nlines"\\n2,4100033.75,500028.5,102,b
            NEZ         | 4100379.25 500478.5 131.5\\n4100033.75 500028.5 102
            ,y,x,elev   | 1,4100379.25,500478.5,131.5\\n2,4100033.75,500028.5,102
            PNEZ        | Nr,Y,X,Kote\\n1,4100379.25,500478.5,131.5\\n2,4100033.75,500028.5,102
            id,wkt      | 1;POINT Z(500478.5 4100379.25 131.5)\\n2;POINT Z(500028.5 4100033.75 102)
            ''          | P,N,E,Z,D\\n1,4100379.25,500478.5,131.5,GND\\n2,4100033.75,500028.5,102,GND
            ''          | #P E N Z D\\n1 500478.5 4100379.25 131.5 TOP OF BANK\\n2 500028.5 4100033.75 102
            ''          | Point,Northing,Easting,Elevation\\n1,4100379.25,500478.5,131.5\\n2,4100033.75,500028.5,102
            ''          | n,e,POINT_X,POINT_Y,z\\n1,2,500478.5,4100379.25,131.5\\n3,4,500028.5,4100033.75,102
            ''          | 500478.5,4100379.25,131.5,1,N,E\\n500028.5,4100033.75,102,2,N,E
            ''          | WKT,id\\n"POINT Z (500478.5 4100379.25 131.5)",1\\nPointZ (500028.5 4100033.75 102),2
            ''          | Geometry\\nz;geom\\n131,5;POINT (500478.5 4100379.25)\\n102;POINT(500028.5 4100033.75)
            """)
    void readsASurveyInAnyOrderOfColumns(String columns, String text) throws IOException {
        assertThat(Fixtures.describe(read(text, columns))).isEqualTo(SURVEY);
        assertThat(notes.all()).isEmpty();
    }

    @Test
    void aDescriptionKeepsItsUnquotedSeparators() throws IOException {
        assertThat(Fixtures.describe(read("7 2 1 3 TOP OF BANK", "PNEZD"), "point", "description"))
                .containsExactly("POINT Z(1 2 3) 7 TOP OF BANK");
    }

    /** Forty rows, from a format for the row's number, a shuffled number, two offsets of up to 500 and a height. */
    private static String rows(String format, double second, double third) {
        Random random = new Random(1);
        return IntStream.rangeClosed(1, 40)
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        format,
                        i,
                        i * 37 % 41 * 10,
                        second + 500 * random.nextDouble(),
                        third + 500 * random.nextDouble(),
                        100 + 30 * random.nextDouble(),
                        i % 8,
                        i / 8,
                        i * 7 % 41))
                .collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %1$d,%3$.2f,%4$.2f,%5$.2f,GND    | 4100000 | 500000
            %2$d %3$.2f %4$.2f %5$.2f        | 5000    | 5000
            %2$d,%3$.2f,%4$.2f,%5$.2f        | 0       | -250
            %2$d,%3$.0f,%4$.0f,%5$.0f        | 500000  | 4100000
            %1$d,%3$.0f,%4$.0f,%5$.0f        | 0       | 0
            %1$d0,%3$.0f,%4$.0f,%5$.0f,a     | 1000    | 1000
            %6$d,%3$.2f,%4$.2f,%5$.2f        | 1000    | 1000
            %8$d,%3$.0f,%4$.0f,%5$.2f        | 5000    | 5000
            %1$d.1,%3$.2f,%4$.2f,%5$.2f,GND  | 5000    | 5000
            %1$d.0 %3$.1f %4$.1f %5$.1f      | 1000    | 1000
            1.%1$03d,%3$.2f,%4$.2f,%5$.2f    | 4100000 | 500000
            %1$d,%3$.2f,%4$.2f               | 4100000 | 500000
            CP%1$d,%3$.2f,%4$.2f,%5$.2f      | 4100000 | 500000
            CP%1$d %3$.2f %4$.2f %5$.2f      | 4100000 | 500000
            %1$d,GND,%3$.2f,%4$.2f,%5$.2f    | 4100000 | 500000
            """)
    void rowsThatMayStartWithPointNumbersNeedTheirColumnsNamed(String format, double second, double third) {
        assertThatThrownBy(() -> read(rows(format, second, third), ""))
                .hasMessageContainingAll("survey.txt", "--columns");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %3$.2f %4$.2f %5$.2f %1$d        | 500000  | 4100000
            %3$.0f %4$.0f %5$.2f %1$d        | 500000  | 4100000
            %3$.0f,%4$.0f,%5$.0f,%1$d,GND    | 0       | 0
            %3$.0f %4$.0f 9800%1$02d.5 1     | 500000  | 4100000
            %6$d %7$d.5 %5$.2f %3$.2f        | 0       | 0
            %1$d %3$.2f %5$.2f               | 0       | 0
            %1$d,%3$.2f,%5$.2f,GND           | 0       | 0
            """)
    void rowsOfXyzNeedNoOptionWhateverFollows(String format, double second, double third) throws IOException {
        String text = rows(format, second, third);

        double[] first = Arrays.stream(text.split("[ ,\n]"))
                .limit(3)
                .mapToDouble(Double::parseDouble)
                .toArray();
        List<SimpleFeature> features = DataUtilities.list(read(text, ""));

        assertThat(features).hasSize(40);
        assertThat(((Point) features.get(0).getDefaultGeometry()).getCoordinate())
                .extracting(Coordinate::getX, Coordinate::getY, Coordinate::getZ)
                .containsExactly(first[0], first[1], first[2]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PNZD  | 1,2,3,4                              | must name both coordinates
            PNEEZ | 1,2,3,4,5                            | each column once
            PNEZD | 1.5,2.5,3.5                          | no rows that match --columns PNEZD
            PNEZD | 1,2.5,3.5,4\\n2,3.5,4.5              | line 2: there are 3 fields
            PNEZD | 1,2.x,3.5,4\\n2,3.5,4.5,5            | line 1: northing is "2.x"
            PNEZD | 1,20,5,30,5,4,5,GND                  | line 1: there are more than 5 fields
            PNEZ  | id,x,y,z\\n1,2,3,4                   | a header that says otherwise
            PNEZ  | {"type":"Point","coordinates":[1,2]} | has another format
            ''    | wkt,h\\nLINESTRING (0 0, 1 1),3      | line 2: "LINESTRING (0 0" is not the WKT
            ''    | wkt\\n"SRID=4326;POINT(1 2)"\\n"SRID=4269;POINT(1 2)" | line 3: the SRID is 4269
            """)
    void whatContradictsTheColumnsIsRefused(String columns, String text, String message) {
        assertThatThrownBy(() -> read(text, columns)).hasMessageContaining(message);
    }

    @Test
    void wktTakesItsCrsFromItsSridOrItsPrjFile() throws IOException {
        assertThat(Fixtures.crsOf(read("geom,h\nSRID=32612;POINT(1 2),3", ""))).isEqualTo("EPSG:32612");

        Files.writeString(folder.resolve("survey.prj"), "EPSG:32611");
        assertThat(Fixtures.crsOf(read("geom,h\nPOINT(1 2),3", ""))).isEqualTo("EPSG:32611");
    }

    @Test
    void linesBesideCoordinatesAreNotIgnoredInSilence() throws IOException {
        assertThat(Fixtures.describe(read("x,y,WKT\n1,2,\"LINESTRING (0 0,2 4)\"", "")))
                .containsExactly("POINT (1 2)");
        assertThat(notes.all()).singleElement().asString().contains("is read as points at x and y");
    }

    @Test
    void aLineThatIsTooLongIsNotBlamedOnQuotes() {
        assertThatThrownBy(() -> read("x,y,z\n1,2,3\n4,5," + "a".repeat(17_000_000), ""))
                .hasMessageContaining("line 3: the line is too long");
        assertThatThrownBy(() -> read("a".repeat(100_000), "")).hasMessageContaining("line 1: the line is too long");
    }

    @Test
    void theOptionDoesNotRenameTheColumnsOfAHeader() throws IOException {
        assertThat(Fixtures.describe(read("x,y,well\n1,2,7", "XYZ"), "well")).containsExactly("POINT Z(1 2 7) 7");
        assertThat(Fixtures.crsOf(read("lon,lat,z\n1,2,7", "XYZ"))).isEqualTo("EPSG:4326");
        assertThatThrownBy(() -> read("id,y,x,depth,z\n1,2,3,4,5", "PNEZD"))
                .hasMessageContaining("a header that says otherwise");
    }

    @Test
    void aPointThatIsCommentedOutIsSkipped() throws IOException {
        assertThat(Fixtures.describe(read("1,2,3,4,a\n#2,3,4,999,b\n//3,3,4,999,c", "PNEZD")))
                .containsExactly("POINT Z(3 2 4)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %1$d,%3$.2f,%4$.2f       | 5000    | 5000   | counts up as point numbers do
            %3$.2f,%4$.2f,%5$.2f,GND | 4100000 | 500000 | northing first
            """)
    void aDoubtfulOrderGetsAWarning(String format, double second, double third, String warning) throws IOException {
        read(rows(format, second, third), "");

        assertThat(notes.all()).singleElement().asString().contains(warning);
    }

    @Test
    void naIsANameAmongTextAndMissingAmongNumbers() throws IOException {
        assertThat(DataUtilities.list(read("x,y,country,v\n1,2,NA,NA\n1,2,ZA,2.5", "")))
                .extracting(row -> row.getAttribute("country") + " " + row.getAttribute("v"))
                .containsExactly("NA null", "ZA 2.5");
    }

    @Test
    void namesThatLookLikeNumbersKeepTheirSpelling() throws IOException {
        assertThat(DataUtilities.list(read("x,y,well,v\n1,2,12E3,1E3\n1,2,12A,2\n1,2,1.10,3", "")))
                .extracting(row -> row.getAttribute("well") + " " + row.getAttribute("v"))
                .containsExactly("12E3 1000.0", "12A 2.0", "1.10 3.0");
    }
}
