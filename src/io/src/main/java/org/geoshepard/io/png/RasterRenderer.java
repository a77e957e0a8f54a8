package org.geoshepard.io.png;

import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.io.raster.Band;
import org.geotools.coverage.grid.GridCoverage2D;

/** Draws a raster with one pixel for each cell. NoData is transparent. */
final class RasterRenderer {

    private static final int OPAQUE = 0xFF000000;

    private RasterRenderer() {}

    /** The map, with its legend and scale bar below it. */
    static BufferedImage render(GridCoverage2D raster, Job job) {
        Band band = Band.onlyOf(raster, "PNG");
        Symbology symbology = new Symbologies(raster).choose();
        BufferedImage image = new Margin(symbology, band, band.width(), band.height()).newImage(job);
        paint(band, symbology, image, job);
        return image;
    }

    /** Paints the cells into the top left corner of an image. */
    static void paint(Band band, Symbology symbology, BufferedImage image, Job job) {
        Hillshade hillshade = symbology.relief() == 0 ? null : new Hillshade(band, symbology.relief(), job);
        job.forEach(band.height(), row -> {
            float[] cells = band.row(row);
            int[] pixels = new int[cells.length];
            for (int column = 0; column < cells.length; column++) {
                if (cells[column] != Grid.NO_DATA) {
                    int colour = symbology.colourOf(cells[column]);
                    pixels[column] = OPAQUE | (hillshade == null ? colour : hillshade.shade(colour, row, column));
                }
            }
            image.getRaster().setDataElements(0, row, pixels.length, 1, pixels);
        });
    }

    static void save(BufferedImage image, Path file) throws IOException {
        // By default ImageIO would cache a copy in the temporary folder.
        try (OutputStream bytes = new BufferedOutputStream(Files.newOutputStream(file));
                ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        }
    }
}
