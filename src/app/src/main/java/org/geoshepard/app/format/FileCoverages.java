package org.geoshepard.app.format;

import java.awt.color.ColorSpace;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.ImageTypeSpecifier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.datum.PixelInCell;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.referencing.operation.transform.AffineTransform2D;

/** Wraps the pixels of a file as a coverage. */
final class FileCoverages {

    private FileCoverages() {}

    /** @param placing from column and row to the corner of the pixel */
    static GridCoverage2D of(
            BufferedImage image, AffineTransform placing, CoordinateReferenceSystem crs, double noData) {
        GridGeometry2D geometry = new GridGeometry2D(
                new GridEnvelope2D(0, 0, image.getWidth(), image.getHeight()),
                PixelInCell.CELL_CORNER,
                new AffineTransform2D(placing),
                crs,
                null);
        Map<String, Object> properties = new HashMap<>();
        CoverageUtilities.setNoDataProperty(properties, Double.valueOf(noData));
        GridSampleDimension[] bands = new GridSampleDimension[image.getRaster().getNumBands()];
        Arrays.setAll(bands, band -> new GridSampleDimension("band " + (band + 1)));
        return new GridCoverageFactory().create("raster", image, geometry, bands, null, properties);
    }

    static BufferedImage floatImage(int width, int height) {
        return ImageTypeSpecifier.createBanded(
                        ColorSpace.getInstance(ColorSpace.CS_GRAY),
                        new int[] {0},
                        new int[] {0},
                        DataBuffer.TYPE_FLOAT,
                        false,
                        false)
                .createBufferedImage(width, height);
    }
}
