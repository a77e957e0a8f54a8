package org.geoshepard.spark.tile;

import java.awt.Rectangle;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.spark.input.CrsDefinition;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geoshepard.wps.internal.report.GridSummary;

/** Writes a GDAL virtual raster (VRT) over the tiles of a mosaic. Attributes are alternating names and values. */
final class VrtWriter {
    private static final String DATA_TYPE = "Float32";

    private final XMLStreamWriter xml;
    private int depth;

    private VrtWriter(XMLStreamWriter xml) {
        this.xml = xml;
    }

    /** The tiles are in {@code folder}, which is relative to the VRT. */
    static void write(OutputStream out, GridSummary grid, String method, String folder, List<Tile> tiles)
            throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            new VrtWriter(xml).dataset(grid, method, folder, tiles);
            xml.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void dataset(GridSummary grid, String method, String folder, List<Tile> tiles) throws XMLStreamException {

        open("VRTDataset", "rasterXSize", grid.columns(), "rasterYSize", grid.rows());
        leaf("SRS", CrsDefinition.textOf(grid.crs()));
        leaf(
                "GeoTransform",
                String.format(
                        Locale.ROOT,
                        "%s, %s, 0, %s, 0, %s",
                        grid.extent().getMinX(),
                        grid.cellWidth(),
                        grid.extent().getMaxY(),
                        -grid.cellHeight()));
        open("Metadata");
        leaf("MDI", method, "key", "method");
        close();
        open("VRTRasterBand", "dataType", DATA_TYPE, "band", 1);
        leaf("NoDataValue", Double.toString(Grid.NO_DATA));
        Optional<String> unit = VerticalCrs.unitNameOf(grid.crs());
        if (unit.isPresent()) {
            leaf("UnitType", unit.get());
        }
        for (Tile tile : tiles) {
            source(folder + "/" + tile.fileName(), tile.window());
        }
        close();
        close();
    }

    private void source(String file, Rectangle window) throws XMLStreamException {
        open("SimpleSource");
        leaf("SourceFilename", file, "relativeToVRT", 1);
        leaf("SourceBand", "1");
        // Given the size, GDAL opens a tile only when it needs the cells.
        leaf("SourceProperties", "", "RasterXSize", window.width, "RasterYSize", window.height, "DataType", DATA_TYPE);
        leaf("SrcRect", "", "xOff", 0, "yOff", 0, "xSize", window.width, "ySize", window.height);
        leaf("DstRect", "", "xOff", window.x, "yOff", window.y, "xSize", window.width, "ySize", window.height);
        close();
    }

    private void open(String name, Object... attributes) throws XMLStreamException {
        startTag(name, attributes);
        xml.writeCharacters("\n");
        depth++;
    }

    private void close() throws XMLStreamException {
        depth--;
        indent();
        endTag();
    }

    private void leaf(String name, String text, Object... attributes) throws XMLStreamException {
        startTag(name, attributes);
        xml.writeCharacters(text);
        endTag();
    }

    private void startTag(String name, Object... attributes) throws XMLStreamException {
        indent();
        xml.writeStartElement(name);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(attributes[i].toString(), attributes[i + 1].toString());
        }
    }

    private void endTag() throws XMLStreamException {
        xml.writeEndElement();
        xml.writeCharacters("\n");
    }

    private void indent() throws XMLStreamException {
        xml.writeCharacters("  ".repeat(depth));
    }
}
