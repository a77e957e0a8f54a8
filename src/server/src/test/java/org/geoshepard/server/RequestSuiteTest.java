package org.geoshepard.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.geoshepard.server.Client.WPS;
import static org.geoshepard.server.Requests.ASYNCHRONOUS;
import static org.geoshepard.server.Requests.RAW;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.geoshepard.wps.ShepardProcessFactory;
import org.geotools.api.feature.type.Name;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** What a client can rely on, from the embedded endpoint and from a GeoServer with the plugin alike. */
class RequestSuiteTest {
    @RegisterExtension
    static final ServerUnderTest SERVER = new ServerUnderTest();

    private static final List<String> PROCESSES =
            new ShepardProcessFactory().getNames().stream().map(Name::getURI).toList();

    private static final String THREE_POINTS = "lon,lat,z\n10.0,45.0,1.5\n10.1,45.0,2.5\n10.0,45.1,3.5\n";

    private final Client client = SERVER.client();

    static List<String> examples() {
        return Requests.namesIn("examples", ".xml");
    }

    /** The sample DEM ranges from 236 to 1,076 m, over 403 x 344 cells or 956 km2. */
    @ParameterizedTest
    @MethodSource("examples")
    @Tag("slow")
    void anExampleGivesWhatItsCommentSays(String name) {
        OgcSchemas.validate(Requests.example(name));
        Response response = client.post(Requests.example(name));
        switch (name) {
            case "reconstruct-dem" -> {
                assertThat(response.raster().getRenderedImage().getWidth()).isEqualTo(260);
                assertThat(response.raster().getEnvelope2D().getMaxY()).isEqualTo(4_067_000);
                assertSpans(response.cells(), 236, 1076, 50);
            }
            case "dem-from-contours" -> assertSpans(response.cells(), 310, 996, 50);
            case "dem-with-constraints" -> {
                DoubleBinaryOperator height =
                        (x, y) -> response.raster().evaluate(new Point2D.Double(x, y), new double[1])[0];
                assertThat(height.applyAsDouble(-84.1335, 36.5865))
                        .isEqualTo(height.applyAsDouble(-84.1265, 36.5935))
                        .isBetween(280.0, 380.0);
            }
            case "asynchronous-dem" -> assertSpans(client.await(response).cells(), 236, 1076, 50);
            case "spherical-shepard" -> {
                assertThat(response.cells().getCount()).isEqualTo(360 * 180);
                assertSpans(response.cells(), -7500, 5800, 1500);
            }
            case "zonal-summary" ->
                assertThat(response.text().lines())
                        .hasSize(178)
                        .anyMatch(line -> line.matches(".*Nepal,[23]\\d{3}\\..*"));
            case "interpolate-points" -> assertSpans(response.attribute("value"), 490, 660, 40);
            case "terrain-derivative" -> assertSpans(response.cells(), 0, 36, 5);
            case "condition-dem" -> assertSpans(response.cells(), 236, 1076, 1);
            case "flow-direction" -> assertSpans(response.cells(), 1, 128, 0);
            case "flow-accumulation" -> assertSpans(response.cells(), 1, 43_000, 1000);
            case "drainage-index" -> assertThat(response.cells().getAverage()).isBetween(6.0, 10.0);
            case "streams", "chain-samples-to-streams" -> {
                assertThat(response.attribute("area_km2").getMin()).isBetween(2.0, 2.5);
                assertThat(response.attribute("strahler").getMax()).isBetween(4.0, 5.0);
            }
            case "watersheds" -> {
                Geometry outline = (Geometry) response.features().get(0).getDefaultGeometry();
                assertThat(outline.distance(outline.getFactory().createPoint(new Coordinate(-84.3, 36.6))))
                        .isLessThan(0.003);
                // A square degree has 9,930 km2 at this latitude.
                assertThat(response.attribute("area_km2").getSum())
                        .isGreaterThan(1)
                        .isCloseTo(9930 * outline.getArea(), withinPercentage(0.5));
            }
            // The first level is at a depth of 10 m, and the samples are 8 degrees plus 0.2 per metre.
            case "interpolate-volume" -> {
                assertThat(response.raster().getNumSampleDimensions()).isEqualTo(3);
                assertSpans(response.cells(), 10, 10, 0.5);
            }
            // The first month is 8 degrees less 6.5 for each kilometre of height.
            case "stations" -> {
                assertThat(response.raster().getNumSampleDimensions()).isEqualTo(2);
                assertSpans(response.cells(), 8 - 0.0065 * 1076, 8 - 0.0065 * 236, 0.4);
            }
            case "cross-validate" -> {
                assertThat(response.features()).hasSize(13_863);
                assertThat(response.attribute("residual").getAverage()).isCloseTo(0, within(1.0));
            }
            case "surface-error" -> assertThat(response.cells().getAverage()).isBetween(5.0, 25.0);
            case "resample-dem" -> assertThat(response.cells().getCount()).isEqualTo(200 * 200);
            case "fill-voids" -> assertThat(response.cells().getCount()).isEqualTo(100 * 100);
            // The lowest head is at the mouth of the river, and recharge lifts the far side above the brook.
            case "solve-field" -> assertSpans(response.cells(), 300, 331.5, 0.5);
            case "publish-dem" -> {
                assertThat(response.text()).isEqualTo("geoshepard:reconstructed");
                String streams = Requests.example("streams").replace("jacksboro-dem", "reconstructed");
                assertThat(client.post(streams).attribute("length_m"))
                        .hasToString(client.post(Requests.example("chain-samples-to-streams"))
                                .attribute("length_m")
                                .toString());
            }
            case "publish-streams" -> {
                assertThat(response.text()).isEqualTo("geoshepard:streams");
                Response layer = client.get(
                        "ows?service=WFS&version=1.0.0&request=GetFeature&typeName=geoshepard:streams&outputFormat=application/json");
                assertThat(layer.features())
                        .hasSameSizeAs(client.post(Requests.example("streams")).features());
            }
            default -> throw new AssertionError("Nothing is expected of " + name + " yet.");
        }
    }

    private static void assertSpans(DoubleSummaryStatistics values, double min, double max, double tolerance) {
        assertThat(new double[] {values.getMin(), values.getMax()})
                .containsExactly(new double[] {min, max}, within(tolerance));
    }

    @Test
    void everyProcessHasAnExample() {
        assertThat(examples().stream().map(Requests::example).collect(Collectors.joining()))
                .contains(PROCESSES.stream().map(id -> ">" + id + "<").toList());
    }

    @Test
    void offersEveryProcessByGetAndByPost() {
        String post = "<GetCapabilities service='WPS' xmlns='http://www.opengis.net/wps/1.0.0'/>";
        for (Response capabilities : List.of(client.get(WPS + "GetCapabilities"), client.post(post))) {
            assertThat(capabilities.all("//Process/Identifier"))
                    .containsAll(PROCESSES)
                    .contains("gs:Import");
        }
    }

    @Test
    void describesInputsWithTitlesChoicesAndDefaults() {
        Response all = client.get(WPS + "DescribeProcess&identifier=" + String.join(",", PROCESSES));
        assertThat(all.all("//ProcessDescription/Identifier")).isEqualTo(PROCESSES);
        Response one = client.post(
                "<DescribeProcess service='WPS' version='1.0.0' xmlns='http://www.opengis.net/wps/1.0.0'>"
                        + "<Identifier xmlns='http://www.opengis.net/ows/1.1'>shepard:DrainageIndex</Identifier></DescribeProcess>");
        assertThat(one.one("//Input[Identifier='threshold']/Title")).isEqualTo("Stream threshold (km2)");
        assertThat(one.all("//Input[Identifier='index']//Value")).containsExactly("twi", "spi", "ls", "hand");
        assertThat(one.one("//Input[Identifier='routing']//DefaultValue")).isEqualTo("mfd");
    }

    @Test
    void executesByGet() {
        String layer =
                "http://geoserver/wfs?service=WFS&version=1.0.0&request=GetFeature&typeName=geoshepard:jacksboro-spot-heights";
        String inputs = "data=@mimeType=text/xml@xlink:href=" + layer + ";valueAttr=z;outputWidth=30;method=idw";
        Response byGet = client.get(WPS + "Execute&identifier=shepard:ReconstructDem&RawDataOutput=result&DataInputs="
                + URLEncoder.encode(inputs, StandardCharsets.UTF_8));
        assertThat(byGet.cells())
                .hasToString(client.post(Requests.dem(RAW, "outputWidth", "30", "method", "idw"))
                        .cells()
                        .toString());
    }

    @Test
    void aDocumentEmbedsTheResultOrLinksToIt() {
        String form =
                "<wps:ResponseDocument><wps:Output asReference='%s'><ows:Identifier>result</ows:Identifier></wps:Output></wps:ResponseDocument>";
        Function<String, Response> run = asReference -> client.post(Requests.execute(
                "shepard:ReconstructDem",
                form.replace("%s", asReference),
                "data",
                Requests.inline("text/csv", THREE_POINTS),
                "valueAttr",
                "z"));
        byte[] embedded = Base64.getMimeDecoder().decode(run.apply("false").one("//ComplexData"));
        Response linked = client.get(run.apply("true").one("//Reference/@href"));
        assertSpans(linked.cells(), 1.5, 3.5, 2);
        assertThat(new Response(200, "image/tiff", embedded).cells())
                .hasToString(linked.cells().toString());
    }

    @Test
    void theReportIsTheSecondOutput() {
        String output = "<wps:Output asReference='%s'><ows:Identifier>%s</ows:Identifier></wps:Output>";
        String form = "<wps:ResponseDocument>" + output.formatted(true, "result") + output.formatted(false, "report")
                + "</wps:ResponseDocument>";

        Response response = client.post(Requests.dem(form, "outputWidth", "30", "method", "idw"));

        assertThat(response.one("//Output[2]//LiteralData"))
                .startsWith("{")
                .contains("\"method\": \"idw:power=2:neighbors=12\"", "\"columns\": 30,");
        assertThat(client.get(response.one("//Reference/@href")).cells().getCount())
                .isPositive();
    }

    @Test
    void takesARasterInline() throws IOException {
        byte[] dem = Files.readAllBytes(Requests.ROOT.resolve("testdata/jacksboro-dem.tif"));
        Response response = client.post(
                Requests.execute("shepard:FlowAccumulation", RAW, "dem", Requests.inline("image/tiff", dem)));
        assertThat(response.cells())
                .hasToString(client.post(Requests.example("flow-accumulation"))
                        .cells()
                        .toString());
    }

    @Test
    @Tag("slow")
    void aUrnPutsLatitudeFirst() {
        Function<String, Response> run =
                box -> client.post(Requests.dem(RAW, "method", "idw", "cellSize", "0.01", "outputBBOX", box));
        Response eastFirst = run.apply(Requests.box("EPSG:4326", "-84.4 36.5", "-84.1 36.7"));
        assertThat(eastFirst.cells().getCount()).isEqualTo(30 * 20);
        assertThat(run.apply(Requests.box("urn:ogc:def:crs:EPSG::4326", "36.5 -84.4", "36.7 -84.1"))
                        .cells())
                .hasToString(eastFirst.cells().toString());
    }

    @ParameterizedTest
    @CsvSource({"cellSize, 1O", "outputWidth, 2.7", "maxDistance, NaN", "outputHeight, -3"})
    void aMistypedNumberFailsTheProcess(String input, String typo) {
        Response response = client.post(Requests.dem(RAW, input, typo));
        assertThat(response.status).isEqualTo(200);
        assertThat(response.phase()).isEqualTo("ProcessFailed");
        assertThat(response.exceptionText()).contains(input + " must be", typo);
    }

    @Test
    void anInvalidRequestGetsAnExceptionReport() {
        assertThat(client.post(Requests.dem(RAW, "celSize", "1")).exceptionText())
                .contains("celSize");
        assertThat(client.post(Requests.execute("shepard:Streams", RAW, "threshold", "1"))
                        .exceptionText())
                .contains("dem");
        assertThat(client.post(Requests.execute("shepard:Rivers", RAW, "threshold", "1"))
                        .exceptionText())
                .contains("Rivers");
    }

    @Test
    void aLongJobShowsRisingProgressAndCanBeDismissed() {
        Response accepted = client.post(Requests.dem(ASYNCHRONOUS, "method", "idw", "outputWidth", "6000"));
        ToDoubleFunction<Response> percent = status -> status.all("//@percentCompleted").stream()
                .mapToDouble(Double::parseDouble)
                .sum();
        double first = percent.applyAsDouble(client.poll(accepted, status -> percent.applyAsDouble(status) > 0));
        Response later = client.poll(accepted, status -> percent.applyAsDouble(status) > first);
        assertThat(later.phase()).isEqualTo("ProcessStarted");
        assertThat(client.dismiss(accepted).phase()).isEqualTo("ProcessFailed");
        assertThat(client.poll(accepted, status -> false).exceptionText()).containsIgnoringCase("unknown execution id");
    }
}
