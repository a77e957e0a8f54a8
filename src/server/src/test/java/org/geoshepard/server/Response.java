package org.geoshepard.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.geoshepard.io.FeatureFiles;
import org.geoshepard.io.RasterFiles;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.w3c.dom.NodeList;

/** An HTTP response, parsed in whichever way a test expects. A WPS document is validated before it is queried. */
final class Response {
    final int status;
    final String type;
    final byte[] body;

    Response(int status, String type, byte[] body) {
        this.status = status;
        this.type = type;
        this.body = body;
    }

    String text() {
        return new String(body, StandardCharsets.UTF_8);
    }

    /** The text of what an XPath selects. Elements are named without their prefix. */
    List<String> all(String path) {
        assertThat(type).as(this::text).contains("xml");
        try {
            var document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(body));
            if (document.getDocumentElement().getNamespaceURI().matches(".*/(wps/1.0.0|ows/1.1)")) {
                OgcSchemas.validate(text());
            }
            String local = path.replaceAll("(?<=[/\\[])([A-Z]\\w*)", "*[local-name()='$1']");
            NodeList nodes = (NodeList)
                    XPathFactory.newDefaultInstance().newXPath().evaluate(local, document, XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(i -> nodes.item(i).getTextContent())
                    .toList();
        } catch (Exception e) {
            throw new AssertionError(text(), e);
        }
    }

    String one(String path) {
        List<String> found = all(path);
        assertThat(found).as(this::text).hasSize(1);
        return found.get(0);
    }

    /** The name of the element that gives a job's status, or an empty string. */
    String phase() {
        return Stream.of("ProcessAccepted", "ProcessStarted", "ProcessSucceeded", "ProcessFailed")
                .filter(phase -> text().contains(":" + phase)
                        && !all("//Status/" + phase).isEmpty())
                .findFirst()
                .orElse("");
    }

    String exceptionText() {
        return one("//ExceptionText");
    }

    GridCoverage2D raster() {
        assertThat(type).as(this::text).startsWith("image/tiff");
        return RasterFiles.read(saveToFile(".tif"));
    }

    /** The cells of the first band that have a value. */
    DoubleSummaryStatistics cells() {
        Raster cells = raster().getRenderedImage().getData();
        return Arrays.stream(cells.getSamples(0, 0, cells.getWidth(), cells.getHeight(), 0, (double[]) null))
                .filter(value -> value > -1e9)
                .summaryStatistics();
    }

    List<SimpleFeature> features() {
        assertThat(type).as(this::text).startsWith("application/json");
        return DataUtilities.list(FeatureFiles.read(saveToFile(".geojson")));
    }

    DoubleSummaryStatistics attribute(String name) {
        return features().stream()
                .mapToDouble(feature -> ((Number) feature.getAttribute(name)).doubleValue())
                .summaryStatistics();
    }

    BufferedImage image() throws IOException {
        assertThat(type).as(this::text).startsWith("image/png");
        return ImageIO.read(new ByteArrayInputStream(body));
    }

    private Path saveToFile(String extension) {
        try {
            Path file = Files.createTempFile("response", extension);
            file.toFile().deleteOnExit();
            return Files.write(file, body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
