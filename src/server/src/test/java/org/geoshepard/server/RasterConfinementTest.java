package org.geoshepard.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.geoshepard.wps.ShepardProcessFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A VRT leads the endpoint to no file outside its folder, and to no network address. */
class RasterConfinementTest {

    private static final String GRID = "ncols 2 nrows 2 xllcorner 0 yllcorner 0 cellsize 1 1 2 3 4";

    @TempDir
    Path outside;

    private Path data;
    private Endpoint endpoint;
    private Client client;

    @BeforeEach
    void start() throws IOException {
        data = Files.createDirectory(outside.resolve("data"));
        Files.writeString(Files.createDirectory(data.resolve("tiles")).resolve("a.asc"), GRID);
        Files.writeString(outside.resolve("private.asc"), GRID);
        endpoint = Endpoint.start(new ShepardProcessFactory(), data, 0, Limits.DEFAULT);
        client = new Client(endpoint.address());
    }

    @AfterEach
    void stop() {
        endpoint.close();
    }

    private static String vrtOf(Object source) {
        return """
                <VRTDataset rasterXSize="2" rasterYSize="2"><GeoTransform>0, 1, 0, 2, 0, -1</GeoTransform>
                <VRTRasterBand dataType="Float32"><SimpleSource><SourceFilename relativeToVRT="1">%s</SourceFilename>
                </SimpleSource></VRTRasterBand></VRTDataset>""".formatted(source);
    }

    private Response condition(String dem) {
        return client.post(Requests.execute("shepard:ConditionDem", Requests.RAW, "dem", dem));
    }

    private Response conditionLayer(String vrt) throws IOException {
        Files.writeString(data.resolve("mosaic.vrt"), vrt);
        return condition(Requests.reference(
                "http://geoserver/wcs?service=WCS&amp;version=2.0.1&amp;request=GetCoverage&amp;coverageId=mosaic"));
    }

    @Test
    void aVrtInTheFolderReadsOnlyFilesInIt() throws IOException {
        assertThat(conditionLayer(vrtOf("tiles/a.asc")).cells().getSum()).isEqualTo(10);
        Files.createSymbolicLink(data.resolve("tiles/link.asc"), outside.resolve("private.asc"));
        for (Object name :
                List.of("../private.asc", "../absent.asc", outside.resolve("private.asc"), "tiles/link.asc")) {
            assertThat(conditionLayer(vrtOf(name)).exceptionText()).contains("not a file in the same folder");
        }
    }

    @Test
    void aVrtInARequestReadsNoFile() {
        for (Object name : List.of(outside.resolve("private.asc"), data.resolve("tiles/a.asc"), "../0/inline")) {
            String upload = Requests.inline("image/tiff", vrtOf(name).getBytes(StandardCharsets.UTF_8));
            assertThat(condition(Requests.inline("application/arcgrid", vrtOf(name)))
                            .exceptionText())
                    .contains("not a file in the same folder");
            assertThat(client.post(Requests.execute(
                                    "gs:Import",
                                    Requests.RAW.replace("result", "layerName"),
                                    "coverage",
                                    upload,
                                    "name",
                                    "copy"))
                            .exceptionText())
                    .contains("not a file in the same folder");
        }
        assertThat(data.toFile().list()).containsExactly("tiles");
    }

    @Test
    void neitherASourceNorAnEntityIsFetched() throws IOException {
        AtomicInteger hits = new AtomicInteger();
        HttpServer mock = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        mock.createContext("/", exchange -> {
            hits.incrementAndGet();
            exchange.close();
        });
        mock.start();
        try {
            String url = "http://127.0.0.1:" + mock.getAddress().getPort() + "/a";
            for (String name : List.of(url, "/vsicurl/" + url)) {
                assertThat(conditionLayer(vrtOf(name)).exceptionText()).contains("only plain local files");
            }
            for (String doctype : List.of("SYSTEM '" + url + "'", "[<!ENTITY e SYSTEM '" + url + "'>]")) {
                String vrt = "<!DOCTYPE VRTDataset " + doctype + ">" + vrtOf("&e;");
                assertThat(condition(Requests.inline("application/arcgrid", vrt))
                                .exceptionText())
                        .contains("DOCTYPE");
            }
        } finally {
            mock.stop(0);
        }
        assertThat(hits).hasValue(0);
    }
}
