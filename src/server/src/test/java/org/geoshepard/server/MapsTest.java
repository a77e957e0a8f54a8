package org.geoshepard.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The styles as GeoServer renders them. The images are left in {@code target/maps}. */
@EnabledIfSystemProperty(named = "geoserver.url", matches = ".+", disabledReason = "Only GeoServer renders maps.")
class MapsTest {
    @RegisterExtension
    static final ServerUnderTest SERVER = new ServerUnderTest();

    private static final String HILLS = "srs=EPSG:4326&bbox=-84.45,36.42,-84.05,36.76";
    private static final String WORLD = "srs=EPSG:4326&bbox=-180,-90,180,90";

    private final Client client = SERVER.client();

    private BufferedImage map(String layer, String style, int side, String query) throws IOException {
        return client.get("wms?service=WMS&request=GetMap&format=image/png&transparent=true&layers=geoshepard:" + layer
                        + "&styles=geoshepard-" + style + "&width=" + side + "&height=" + side + "&" + query
                        + (query.contains("version") ? "" : "&version=1.1.1"))
                .image();
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    private static long colours(BufferedImage image) {
        return Arrays.stream(pixels(image))
                .filter(pixel -> pixel >>> 24 != 0)
                .distinct()
                .count();
    }

    private static void save(BufferedImage image, String name) throws IOException {
        ImageIO.write(
                image,
                "png",
                Files.createDirectories(Path.of("target/maps"))
                        .resolve(name + ".png")
                        .toFile());
    }

    /** Rounding of the coordinates may move a colour by one step. */
    private static void assertSamePixels(BufferedImage actual, BufferedImage expected) {
        int[] left = pixels(actual);
        int[] right = pixels(expected);
        int maxDifference = 0;
        for (int i = 0; i < left.length; i++) {
            for (int shift = 0; shift < 32 && (left[i] | right[i]) >>> 24 != 0; shift += 8) {
                maxDifference =
                        Math.max(maxDifference, Math.abs(((left[i] >> shift) & 255) - ((right[i] >> shift) & 255)));
            }
        }
        assertThat(maxDifference).isLessThanOrEqualTo(2);
    }

    /** The request is an example with one piece of its text replaced. */
    @ParameterizedTest
    @CsvSource({
        "dem, condition-dem,,,",
        "surface, spherical-shepard,,, low:-6000;high:4000",
        "slope, terrain-derivative,,,",
        "aspect, terrain-derivative, >slope<, >aspect<,",
        "curvature, terrain-derivative, >slope<, >mean-curvature<,",
        "hillshade, terrain-derivative, >slope<, >hillshade<,",
        "flow-direction, flow-direction,,,",
        "flow-angle, flow-direction, </wps:DataInputs>, <wps:Input><ows:Identifier>routing</ows:Identifier><wps:Data>"
                + "<wps:LiteralData>dinf</wps:LiteralData></wps:Data></wps:Input></wps:DataInputs>,",
        "flow-accumulation, flow-accumulation,,,",
        "wetness, drainage-index,,,",
        "stream-power, drainage-index, >twi<, >spi<,",
        "ls-factor, drainage-index, >twi<, >ls<,",
        "hand, drainage-index, >twi<, >hand<,",
        "error, surface-error,,, high:30",
        "water-table, solve-field,,, low:300;high:332",
        "streams, streams,,,",
        "watersheds, streams, shepard:Streams, shepard:Watersheds,",
        "zonal-mean, zonal-summary, text/csv, application/json, low:0;high:2000",
        "residuals, cross-validate, heights\"/>, heights\" ><ogc:Filter xmlns:ogc=\"http://www.opengis.net/ogc\"><ogc:PropertyIsGreaterThan><ogc:PropertyName>z</ogc:PropertyName>"
                + "<ogc:Literal>850</ogc:Literal></ogc:PropertyIsGreaterThan></ogc:Filter></wfs:Query>,",
        "point-values, interpolate-points,,, low:400;high:700",
    })
    void aPublishedResultShowsInItsStyle(String style, String example, String from, String to, String env)
            throws IOException {
        String request = Requests.example(example).replaceFirst("<\\?.*\\?>", "");
        request = from == null ? request : request.replace(from, to);
        boolean isRaster = request.contains("RawDataOutput mimeType=\"image/tiff");
        String source =
                Requests.chain(request).replaceFirst("image/tiff", isRaster ? "image/tiff" : "application/json");
        SampleWorkspace.publish(
                client, isRaster ? "coverage" : "features", style, source, "styleName", "geoshepard-" + style);
        BufferedImage image = map(
                style,
                style,
                512,
                (request.contains("world-relief") ? WORLD : HILLS) + (env == null ? "" : "&env=" + env));
        save(image, style);
        assertThat(colours(image)).isGreaterThanOrEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource({
        "jacksboro-spot-heights, live-dem, EPSG:4326, -84.5, 36.4, 0.4",
        "jacksboro-spot-heights, live-slope, EPSG:3857, -9404000, 4356000, 50000",
        "jacksboro-spot-heights, live-dem, EPSG:32616, 745000, 4050000, 200",
        "world-relief, live-global, EPSG:3857, -20037508.34, -20037508.34, 40075016.68",
        "world-relief, live-global, EPSG:4326, 120, -60, 120",
    })
    void fourTilesEqualTheWholeMap(String layer, String style, String crs, double west, double south, double side)
            throws IOException {
        BufferedImage whole = map(layer, style, 512, box(crs, west, south, side));
        save(whole, style + "-" + crs.replace(":", ""));
        assertThat(colours(whole)).isGreaterThan(5);
        for (int column = 0; column < 2; column++) {
            for (int row = 0; row < 2; row++) {
                BufferedImage tile = map(
                        layer, style, 256, box(crs, west + column * side / 2, south + (1 - row) * side / 2, side / 2));
                assertSamePixels(tile, whole.getSubimage(256 * column, 256 * row, 256, 256));
            }
        }
    }

    private static String box(String crs, double west, double south, double side) {
        return "srs=" + crs + "&bbox=" + west + "," + south + "," + (west + side) + "," + (south + side);
    }

    @ParameterizedTest
    @CsvSource({
        "jacksboro-spot-heights, live-dem, -84.45, 36.42, -84.05, 36.76",
        "jacksboro-spot-heights, live-slope, -84.45, 36.42, -84.05, 36.76",
        "world-relief, live-global, -30, 10, 80, 70"
    })
    void bothVersionsOfWmsAgree(String layer, String style, String west, String south, String east, String north)
            throws IOException {
        BufferedImage older =
                map(layer, style, 300, "srs=EPSG:4326&bbox=" + String.join(",", west, south, east, north));
        assertThat(colours(older)).isGreaterThan(20);
        assertSamePixels(
                map(
                        layer,
                        style,
                        300,
                        "version=1.3.0&crs=EPSG:4326&bbox=" + String.join(",", south, west, north, east)),
                older);
    }

    @Test
    void aFilterOfTheRequestAppliesAndDoesNotAffectOtherRequests() throws IOException {
        String layer = "jacksboro-spot-heights";
        int[] all = pixels(map(layer, "live-dem", 200, HILLS));
        assertThat(pixels(map(layer, "live-dem", 200, HILLS + "&cql_filter=z%3C500")))
                .isNotEqualTo(all);
        assertThat(colours(map(layer, "live-dem", 200, HILLS + "&cql_filter=z%3C0")))
                .isZero();
        assertThat(pixels(map(layer, "live-dem", 200, HILLS))).isEqualTo(all);
    }

    @Test
    void aTileFarFromTheSamplesIsBlank() throws IOException {
        assertThat(colours(map("jacksboro-spot-heights", "live-dem", 64, box("EPSG:4326", 10, 45, 1))))
                .isZero();
    }
}
