package org.geoshepard.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geoshepard.server.Client.WPS;
import static org.geoshepard.server.Requests.ASYNCHRONOUS;
import static org.geoshepard.server.Requests.RAW;

import com.sun.net.httpserver.HttpServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.geoshepard.wps.ShepardProcessFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the embedded endpoint rejects. */
class EndpointLimitsTest {
    private static final Limits SMALL = new Limits(2 << 20, 3, 2, 1 << 20, Duration.ofMinutes(1));
    private static final String POINTS = "x,y,z\n0,0,1\n10,0,2\n0,10,3\n";

    @TempDir
    Path outside;

    private Path data;
    private Endpoint endpoint;
    private Client client;

    @BeforeEach
    void start() throws IOException {
        data = Files.createDirectory(outside.resolve("data"));
        Files.writeString(data.resolve("points.csv"), POINTS);
        Files.writeString(outside.resolve("private.csv"), POINTS);
        start(SMALL);
    }

    private void start(Limits limits) {
        endpoint = Endpoint.start(new ShepardProcessFactory(), data, 0, limits);
        client = new Client(endpoint.address());
    }

    @AfterEach
    void stop() {
        endpoint.close();
    }

    private static String dem(String form, String source, int width) {
        return Requests.execute(
                "shepard:ReconstructDem", form, "data", source, "method", "idw", "outputWidth", String.valueOf(width));
    }

    private static String dem(String form, int width) {
        return dem(form, Requests.layer("points"), width);
    }

    private String errorFor(String source) {
        return client.post(dem(RAW, source, 8)).exceptionText();
    }

    /** A job has one link, which could not serve two formats. */
    @Test
    void rejectsAnOutputThatIsRequestedTwice() {
        String output =
                "<wps:Output asReference='true' mimeType='%s'><ows:Identifier>result</ows:Identifier></wps:Output>";
        String form = "<wps:ResponseDocument>" + output.formatted("image/tiff") + output.formatted("image/png")
                + "</wps:ResponseDocument>";

        assertThat(client.post(dem(form, 8)).exceptionText()).contains("result is requested twice");
    }

    private Response save(String name) {
        return client.post(Requests.execute(
                "gs:Import",
                RAW.replace("result", "layerName"),
                "coverage",
                Requests.chain(dem(RAW, 8)),
                "name",
                name));
    }

    @Test
    void fetchesNoReferenceAndReadsNoEntity() throws IOException {
        AtomicInteger hits = new AtomicInteger();
        HttpServer mock = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        mock.createContext("/", exchange -> {
            hits.incrementAndGet();
            exchange.close();
        });
        mock.start();
        try {
            for (String address : List.of(
                    "http://127.0.0.1:" + mock.getAddress().getPort() + "/a",
                    outside.resolve("private.csv").toUri().toString())) {
                assertThat(errorFor(Requests.reference(address))).contains("is not fetched");
                for (String doctype : List.of(
                        "SYSTEM '" + address + "'",
                        "[<!ENTITY e SYSTEM '" + address + "'>]",
                        "[<!ENTITY % e SYSTEM '" + address + "'>%e;]")) {
                    assertThat(client.post("<!DOCTYPE a " + doctype + ">" + dem(RAW, "&e;", 8))
                                    .exceptionText())
                            .contains("DOCTYPE");
                }
            }
        } finally {
            mock.stop(0);
        }
        assertThat(hits).hasValue(0);
    }

    @Test
    void readsNoFileOutsideItsFolder() throws IOException {
        Files.createSymbolicLink(data.resolve("link.csv"), outside.resolve("private.csv"));
        Files.writeString(data.resolve("sidecar.csv"), POINTS);
        Files.createSymbolicLink(data.resolve("sidecar.prj"), outside.resolve("private.csv"));
        for (String name : List.of(
                "../private", "../private.csv", outside.resolve("private.csv").toString(), "link", "sidecar")) {
            assertThat(errorFor(Requests.layer(name))).endsWith("The data folder has: points.");
        }
        assertThat(client.get("www/geoshepard/..%2F..%2FMETA-INF/MANIFEST.MF").status)
                .isBetween(400, 404);
        assertThat(client.get("www/geoshepard/index.html").text()).contains("<title>GeoShepard");
    }

    @Test
    void importAddsALayerInsideTheFolderAndOverwritesNone() {
        assertThat(save("../escape").exceptionText()).contains("name must be");
        assertThat(save("Points").exceptionText()).contains("already exists");
        assertThat(save("dem").text()).isEqualTo("dem");
        assertThat(save("dem").exceptionText()).contains("already exists");
        assertThat(data.toFile().list()).containsExactlyInAnyOrder("points.csv", "dem.tif");
        assertThat(outside.toFile().list()).containsExactlyInAnyOrder("data", "private.csv");
    }

    @Test
    void rejectsAFilterInsteadOfIgnoringIt() {
        assertThat(errorFor(Requests.layer("points&amp;cql_filter=z=1"))).contains("cql_filter is not supported");
        String filtered = Requests.example("reconstruct-dem").replace("heights\"/>", "heights\"><Filter/></wfs:Query>");
        assertThat(client.post(filtered).exceptionText()).contains("Filter is not supported");
    }

    @Test
    void rejectsCrossOriginRequestsAndOtherHostNames() throws IOException {
        assertThat(new Client(client.base(), "Origin", "http://other.invalid").post(dem(RAW, 8)).status)
                .isEqualTo(403);
        assertThat(new Client(client.base(), "Sec-Fetch-Site", "cross-site").get(WPS + "GetCapabilities").status)
                .isEqualTo(403);
        assertThat(statusOf("GET /geoserver/ows?request=GetCapabilities HTTP/1.1\r\nHost: other.invalid\r\n\r\n"))
                .contains("403");
        assertThat(InetAddress.getByName(client.base().getHost()).isLoopbackAddress())
                .isTrue();
    }

    private String statusOf(String request) throws IOException {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), client.base().getPort())) {
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8))
                    .readLine();
        }
    }

    @Test
    void limitsTheDeclaredLengthOfTheBody() throws IOException {
        assertThat(statusOf("POST /geoserver/ows HTTP/1.1\r\nHost: localhost\r\nContent-Length: 3000000\r\n\r\n<a>"))
                .contains("413");
        assertThat(client.post(dem(RAW, Requests.inline("text/csv", POINTS + "5,5,2\n".repeat(250_000)), 8))
                        .cells()
                        .getMax())
                .isLessThan(3);
    }

    @Test
    void limitsTheDepthOfChains() {
        UnaryOperator<String> conditioned =
                inner -> Requests.execute("shepard:ConditionDem", RAW, "dem", Requests.chain(inner));
        String three = conditioned.apply(conditioned.apply(dem(RAW, 8)));
        assertThat(client.post(three).cells().getMin()).isGreaterThan(1);
        assertThat(client.post(conditioned.apply(three)).exceptionText()).contains("limit of 3 processes");
    }

    @Test
    @Tag("slow")
    void limitsTheQueueAndFreesTheSlotOfADismissedJob() {
        List<Response> accepted = new ArrayList<>();
        Response response = client.post(dem(ASYNCHRONOUS, 5000));
        while (response.status == 200 && accepted.size() < 100) {
            accepted.add(response);
            response = client.post(dem(ASYNCHRONOUS, 5000));
        }
        assertThat(response.status).isEqualTo(503);
        assertThat(response.exceptionText()).contains("2 jobs are waiting");
        accepted.forEach(client::dismiss);
        assertThat(client.post(dem(RAW, 8)).cells().getMin()).isGreaterThan(1);
    }

    @Test
    @Tag("slow")
    void evictsTheOldestResultToStoreANewOne() {
        int size = client.post(dem(RAW, 50)).body.length;
        stop();
        start(new Limits(1 << 20, 3, 2, 5L * size / 2, Duration.ofMinutes(1)));
        List<Response> jobs = Stream.generate(() -> client.poll(client.post(dem(ASYNCHRONOUS, 50)), status -> false))
                .limit(3)
                .toList();
        assertThat(client.await(jobs.get(0)).exceptionText()).contains("Unknown execution id");
        assertThat(client.await(jobs.get(1)).body).hasSize(size);
        assertThat(client.await(client.post(dem(ASYNCHRONOUS, 1000))).exceptionText())
                .contains("may be stored");
        assertThat(client.post(dem(RAW, 1000)).raster().getRenderedImage().getWidth())
                .isEqualTo(1000);
    }

    @Test
    void aResultExpires() {
        stop();
        start(new Limits(1 << 20, 3, 2, 1 << 20, Duration.ZERO));
        Response accepted = client.post(dem(ASYNCHRONOUS, 8));
        assertThat(Stream.generate(() ->
                                client.get(accepted.one("/*/@statusLocation")).text())
                        .limit(5000)
                        .anyMatch(text -> text.contains("Unknown execution id")))
                .isTrue();
    }

    @Test
    void anExceptionReportEscapesTheTextThatItQuotes() {
        Response response = client.get(WPS + "DescribeProcess&identifier=%3Cb%3E%01%26%22");
        assertThat(response.exceptionText()).contains("<b>\uFFFD&\"");
    }

    @ParameterizedTest
    @CsvSource({
        "<wps:Execute, not well-formed",
        "<Execute/>, needs an element Identifier",
        "<Transaction/>, no operation Transaction",
    })
    void explainsAMalformedRequest(String request, String message) {
        assertThat(client.post(request).exceptionText()).contains(message);
    }

    @Test
    void explainsAnInputOfTheWrongKind() {
        assertThat(errorFor("points")).contains("data takes a layer");
        assertThat(errorFor(Requests.chain(dem(RAW, 8))))
                .contains("data cannot take the result of shepard:ReconstructDem");
        assertThat(errorFor(Requests.inline("text/html", "a"))).contains("Use one of application/json");
        assertThat(errorFor(Requests.inline("application/json", "{\"type\"")))
                .contains("data.geojson")
                .doesNotContain("geoshepard-");
    }

    @Test
    void aPortInUseOrAMissingFolderIsNamed() {
        int port = client.base().getPort();
        assertThatThrownBy(() -> Endpoint.start(new ShepardProcessFactory(), data, port, SMALL))
                .hasMessageContaining("Cannot listen on port " + port);
        assertThatThrownBy(() -> Endpoint.start(new ShepardProcessFactory(), data.resolve("no"), 0, SMALL))
                .hasMessageContaining("There is no folder");
    }
}
