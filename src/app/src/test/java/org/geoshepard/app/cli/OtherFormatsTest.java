package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.data.Offset;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.FeatureFiles;
import org.geoshepard.io.RasterFiles;
import org.geoshepard.io.file.UndecodableRasterException;
import org.geoshepard.io.gdal.GdalConverter;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** The fault case missing-formats, and its kind. */
class OtherFormatsTest {

    private Workspace here;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        here = new Workspace(folder);
        here.copySamples("d.nc", "c.dxf", "p.kml", "p.gpx", "land.xml", "t1.tif");
    }

    /** Runs one of GDAL's programs here. */
    private void gdal(String command) throws IOException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "ogr2ogr"))),
                "GDAL is not installed.");
        Process process = new ProcessBuilder(command.split(" ", -1))
                .directory(here.folder().toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
    }

    private String demOf(String arguments) {
        return here.succeed("condition-dem -o out.tif --dem " + arguments).out();
    }

    private static double[] valuesOf(List<SimpleFeature> samples) {
        return samples.stream()
                .mapToDouble(
                        sample -> (Double) sample.getAttribute("predicted") + (Double) sample.getAttribute("residual"))
                .sorted()
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"c.dxf, a DXF drawing", "p.kml, a KML file", "p.gpx, a GPX file"})
    void aReaderNamesTheFormatAndTheCommand(String name, String format) throws IOException {
        Path upload = Files.move(here.resolve(name), here.resolve("upload"));

        assertThatThrownBy(() -> FeatureFiles.read(upload)).hasMessageContainingAll(format, "ogr2ogr");
    }

    @Test
    void withoutGdalTheErrorStandsAndSaysHowToAvoidIt() {
        assertThatThrownBy(() -> RasterFiles.read(here.resolve("d.nc")))
                .isInstanceOfSatisfying(
                        UndecodableRasterException.class,
                        failure -> assertThatThrownBy(
                                        () -> new GdalConverter("").convert(failure, "", here.resolve("d.tif")))
                                .hasMessageContainingAll("a netCDF file", "gdal_translate", "PATH"));
    }

    @Test
    void landXmlHasItsNorthingFirst() {
        assertThat(here.samplesOf("land.xml"))
                .hasSize(30)
                .anySatisfy(
                        sample -> assertThat(sample.getDefaultGeometry()).hasToString("POINT (500478.02 4100379.13)"));
    }

    @Test
    void landXmlKeepsItsSurfacesApartAndItsUnits() throws IOException {
        String surface = "<Surface name='%s'><Definition><Pnts><P>4100000 500000 %2$d</P><P>4100090 500010 %2$d.5</P>"
                + "<P>4100010 500090 %2$d</P></Pnts></Definition></Surface>";
        Path file = here.write(
                "site.xml",
                "<LandXML><Units><Metric linearUnit='meter' elevationUnit='feet'/></Units><CoordinateSystem epsgCode='26911'/><Surfaces>"
                        + surface.formatted("EG", 10) + surface.formatted("FG", 20) + "</Surfaces></LandXML>");

        assertThat(here.fail("cross-validate --data site.xml")).contains("Choose one of EG, FG");
        SimpleFeatureCollection finished = FeatureFiles.read(file, "FG", Monitor.NONE);
        assertThat(((Geometry) DataUtilities.first(finished).getDefaultGeometry()).getCoordinate().z)
                .isEqualTo(20);
        assertThat(VerticalCrs.unitOf(finished.getSchema().getCoordinateReferenceSystem()))
                .hasValue(0.3048);
        here.write("cut.xml", Files.readString(file).substring(0, 200));
        assertThat(here.fail("cross-validate --data cut.xml")).contains("corrupt or truncated");
    }

    @Test
    @Tag("slow")
    void theFilesOfTheCaseAreConverted() throws IOException {
        gdal("ogrinfo --version");

        assertThat(demOf("d.nc")).contains("(50 x 40 cells): cell size 10 m, EPSG:32611, values from 500 to 635.612");
        assertThat(here.succeed("reconstruct-dem --data c.dxf --method idw -o out.tif")
                        .out())
                .contains("no CRS, values from 51");
        assertThat(here.samplesOf("p.kml")).hasSize(30);
        assertThat(here.samplesOf("p.gpx --value-attr ogr_elev")).hasSize(30);
        // Its waypoints have no elevation, which must not become 0.
        here.fail("cross-validate --data p.gpx");
    }

    @ParameterizedTest
    @Tag("slow")
    @ValueSource(strings = {"x.img", "x.nc", "x.tif -co COMPRESS=LERC", "x.tif -co COMPRESS=LZMA", "x.bil -of ENVI"})
    void aRasterKeepsItsCrsScaleAndNoData(String target) throws IOException {
        here.write("a.asc", Workspace.GRID.replace("1 2 3", "-77 200 300"));
        gdal("gdal_translate -ot Int16 -a_srs EPSG:26911 -a_nodata -77 -a_scale 0.01 -a_offset 50 a.asc " + target);

        assertThat(demOf(target.replaceFirst(" .*", ""))).contains("cell size 10 m, EPSG:26911, values from 52 to 53");
    }

    @Test
    @Tag("slow")
    void aRasterKeepsTheUnitOfItsHeights() throws IOException {
        here.write("a.asc", Workspace.GRID);
        gdal("gdal_translate -a_srs EPSG:26911+6360 -co COMPRESS=LERC a.asc x.tif");

        assertThat(demOf("x.tif")).contains("EPSG:26911+6360");
    }

    @Test
    @Tag("slow")
    void subdatasetsAndBandsAreChosenOrListed() throws IOException {
        here.write("a.asc", Workspace.GRID);
        here.write("b.asc", Workspace.GRID.replace("1 2 3", "7 8 9"));
        gdal("gdalbuildvrt -separate -a_srs EPSG:32611 two.vrt a.asc b.asc");
        gdal("gdal_translate two.vrt two.nc");
        gdal("gdal_translate two.vrt two.img");

        assertThat(here.fail("condition-dem --dem two.nc -o out.tif"))
                .contains("Choose one of Band1, Band2, as in two.nc#Band1");
        assertThat(demOf("two.nc#Band2")).contains("from 7 to 9");
        assertThat(demOf("two.img#2")).contains("from 7 to 9");
        assertThat(here.succeed("condition-dem --dem two.img -o out.tif -q").err())
                .contains("Warning: two.img has 2 bands");
        assertThat(here.fail("condition-dem --dem two.img#3 -o out.tif")).contains("has no band 3");
        assertThat(here.fail("condition-dem --dem d.nc#rain -o out.tif")).contains("has no subdataset \"rain\"");
    }

    @Test
    @Tag("slow")
    void aPictureIsNoDem() throws IOException {
        gdal("gdalinfo --version");
        here.succeed("condition-dem --dem t1.tif -o dem.png");

        assertThat(here.fail("streams --dem dem.png -o out.csv")).contains("dem.png is a colour image");
    }

    @ParameterizedTest
    @Tag("slow")
    @ValueSource(strings = {"x.gml", "x.fgb", "x.kmz", "x.dxf", "x.gdb", "x.xlsx", "x.ods"})
    void pointsKeepTheirValuesAndTheFolderStaysAsItWas(String name) throws IOException {
        here.write("a.csv", "lon,lat,z\n10,50,1.25\n10.1,50,2.123456789\n10,50.1,-3\n");
        gdal("ogr2ogr -oo X_POSSIBLE_NAMES=lon -oo Y_POSSIBLE_NAMES=lat -oo Z_POSSIBLE_NAMES=z -oo AUTODETECT_TYPE=YES"
                + " -oo KEEP_GEOM_COLUMNS=" + name.matches("x.(xlsx|ods)") + " -a_srs EPSG:4326 " + name + " a.csv");
        Files.deleteIfExists(here.resolve("x.xsd"));
        double[] expected = valuesOf(here.samplesOf("a.csv"));
        List<String> before = here.names();

        // A geodatabase rounds z to a ten-thousandth.
        assertThat(valuesOf(here.samplesOf(name + (name.endsWith("dxf") ? " --source-crs EPSG:4326" : ""))))
                .containsExactly(expected, Offset.offset(1e-4));
        assertThat(here.names()).hasSameElementsAs(before);
    }

    @Test
    @Tag("slow")
    void theLayersOfADrawingAreChosenAndItsLabelsSkipped() throws IOException {
        gdal("ogrinfo --version");
        String entity = "0\n%s\n8\n%s\n10\n%d\n20\n%d\n30\n%d\n";
        here.write(
                "site.dxf",
                "0\nSECTION\n2\nENTITIES\n"
                        + entity.formatted("POINT", "SPOTS", 0, 0, 11)
                        + entity.formatted("POINT", "SPOTS", 90, 0, 12)
                        + entity.formatted("POINT", "SPOTS", 0, 90, 13)
                        + entity.formatted("TEXT", "SPOTS", 2, 2, 0) + "1\n11.0\n"
                        + entity.formatted("POINT", "TREES", 50, 60, 30)
                        + "0\nENDSEC\n0\nEOF\n");

        assertThat(here.fail("cross-validate --data site.dxf"))
                .contains("site.dxf has 2 layers. Choose one of SPOTS, TREES");
        assertThat(here.samplesOf("site.dxf#spots")).hasSize(3);
        assertThat(here.samplesOf("site.dxf#SPOTS,TREES")).hasSize(4);
    }

    @Test
    @Tag("slow")
    void aMissingElevationOfATrackIsNotZero() throws IOException {
        gdal("ogrinfo --version");
        here.write("walk.gpx", """
                <gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1"><trk><trkseg>
                <trkpt lat="50" lon="10"><ele>5</ele></trkpt><trkpt lat="50.01" lon="10"><ele>6</ele></trkpt>
                <trkpt lat="50" lon="10.01"><ele>7</ele></trkpt><trkpt lat="50.01" lon="10.01"/>
                </trkseg></trk></gpx>
                """);

        assertThat(here.succeed("reconstruct-dem --data walk.gpx --method idw -o out.tif")
                        .out())
                .contains("values from 5");
        assertThat(here.fail("cross-validate --data walk.gpx#tracks")).contains("walk.gpx#track_points");
    }

    @Test
    void textIsReadWhateverItsExtension() throws IOException {
        Files.createDirectory(here.resolve("old.dem"));
        Files.writeString(
                here.resolve("old.dem/a.tab"), "x\ty\tz\n0\t0\t1\n9\t1\t2\n1\t9\t3\n", StandardCharsets.UTF_16);

        assertThat(here.samplesOf("old.dem")).hasSize(3);
    }

    @Test
    @Tag("slow")
    void aTruncatedFileFails() throws IOException {
        gdal("ogrinfo --version");
        here.write(
                "cut.dxf",
                Files.readString(here.resolve("c.dxf"), StandardCharsets.ISO_8859_1)
                        .substring(0, 20_000));

        assertThat(here.fail("cross-validate --data cut.dxf"))
                .contains("cut.dxf is a DXF drawing. GDAL could not convert it");
    }

    @Test
    @Tag("slow")
    void theSourceOfAConvertedVrtIsAnInput() throws IOException {
        gdal("gdalwarp -of VRT -t_srs EPSG:32612 t1.tif warped.vrt");

        assertThat(here.succeed("condition-dem --dem warped.vrt -o t1.tif").out())
                .contains("EPSG:32612");
        assertThat(here.resolve("t1.tif.bak")).hasSameBinaryContentAs(Workspace.SAMPLES.resolve("t1.tif"));
    }

    @Test
    @Tag("slow")
    void noFileLeadsGdalToAServer() throws IOException {
        gdal("ogrinfo --version");
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        try {
            String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/a";
            here.write(
                    "a.vrt",
                    "<OGRVRTDataSource><OGRVRTLayer name='a'><SrcDataSource>/vsicurl/" + url
                            + ".csv</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>");
            here.write(
                    "service.xml",
                    "<WCS_GDAL><ServiceURL>" + url + "?</ServiceURL><CoverageName>a</CoverageName></WCS_GDAL>");

            assertThat(here.fail("cross-validate --data a.vrt")).contains("is not a local file");
            assertThat(here.fail("streams --dem service.xml -o out.csv")).contains("GDAL could not convert it");
            assertThat(Call.of("cross-validate", "--data", url).err()).contains("is not a local file");
        } finally {
            server.stop(0);
        }
        assertThat(requests).hasValue(0);
    }

    @Test
    @Tag("slow")
    void idsAreKeptAndNotInvented() throws IOException {
        here.write(
                "wells.geojson",
                "{'type':'Feature','id':17,'properties':{},'geometry':{'type':'Point','coordinates':[-116.998,37.048]}}"
                        .replace('\'', '"'));
        gdal("ogr2ogr -f SQLite -preserve_fid -lco FID=well wells.sqlite wells.geojson");
        gdal("ogr2ogr -f FlatGeobuf wells.fgb wells.geojson");
        String command = "interpolate-points --method idw --data t.csv -o -.csv --targets ";
        here.write("t.csv", "lon,lat,z\n-117,37.04,1\n-116.99,37.04,2\n-117,37.06,3\n");

        assertThat(here.succeed(command + "wells.sqlite").out())
                .startsWith("lon,lat,well,value")
                .contains(",37.048,17,");
        assertThat(here.succeed(command + "wells.fgb").out()).startsWith("lon,lat,value");
    }

    @Test
    void compressedTextNeedsGunzipAndNotGdal() throws IOException {
        try (GZIPOutputStream out = new GZIPOutputStream(Files.newOutputStream(here.resolve("a.csv.gz")))) {
            out.write("x,y,z\n1,2,3\n".getBytes(StandardCharsets.UTF_8));
        }

        assertThat(here.fail("cross-validate --data a.csv.gz"))
                .contains("gunzip")
                .doesNotContain("GDAL");
    }
}
