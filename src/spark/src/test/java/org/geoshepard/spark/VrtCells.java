package org.geoshepard.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.io.RasterFiles;
import org.geoshepard.io.raster.Band;
import org.geotools.coverage.grid.GridCoverage2D;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads a mosaic back, and checks that each tile's own georeferencing agrees with its position in the VRT. */
final class VrtCells {

    private VrtCells() {}

    static float[] of(Path vrt) throws IOException {
        Element dataset = parse(vrt);
        int width = Integer.parseInt(dataset.getAttribute("rasterXSize"));
        float[] cells = new float[width * Integer.parseInt(dataset.getAttribute("rasterYSize"))];
        Arrays.fill(cells, Grid.NO_DATA);
        double[] geoTransform = Arrays.stream(
                        child(dataset, "GeoTransform").getTextContent().split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        NodeList sources = dataset.getElementsByTagName("SimpleSource");
        for (int i = 0; i < sources.getLength(); i++) {
            Element source = (Element) sources.item(i);
            int left = Integer.parseInt(child(source, "DstRect").getAttribute("xOff"));
            int top = Integer.parseInt(child(source, "DstRect").getAttribute("yOff"));
            Band tile = Band.onlyOf(
                    RasterFiles.read(
                            vrt.resolveSibling(child(source, "SourceFilename").getTextContent())),
                    "a tile");
            assertThat(tile.geotransform().getTranslateX())
                    .isCloseTo(geoTransform[0] + left * geoTransform[1], within(1e-6 * geoTransform[1]));
            assertThat(tile.geotransform().getTranslateY())
                    .isCloseTo(geoTransform[3] + top * geoTransform[5], within(1e-6 * geoTransform[1]));
            for (int row = 0; row < tile.height(); row++) {
                System.arraycopy(tile.row(row), 0, cells, (top + row) * width + left, tile.width());
            }
        }
        return cells;
    }

    static float[] of(GridCoverage2D raster) {
        Raster cells = raster.getRenderedImage().getData();
        return cells.getSamples(0, 0, cells.getWidth(), cells.getHeight(), 0, (float[]) null);
    }

    private static Element parse(Path vrt) throws IOException {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(vrt.toFile())
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(e);
        }
    }

    private static Element child(Element parent, String name) {
        return (Element) parent.getElementsByTagName(name).item(0);
    }
}
