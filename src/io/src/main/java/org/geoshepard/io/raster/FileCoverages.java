package org.geoshepard.io.raster;

import it.geosolutions.imageio.utilities.ImageIOUtilities;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BandedSampleModel;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferFloat;
import java.awt.image.Raster;
import java.awt.image.SampleModel;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.geoshepard.io.file.Source;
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
public final class FileCoverages {

    private FileCoverages() {}

    /**
     * The coverage shares the arrays.
     *
     * @param cells for each band, its rows one after another
     * @param placing from column and row to the corner of the pixel
     */
    public static GridCoverage2D of(
            Source source,
            float[][] cells,
            int width,
            AffineTransform placing,
            CoordinateReferenceSystem crs,
            double noData) {
        requireExtent(source, placing, width, cells[0].length / width);
        SampleModel layout = new BandedSampleModel(DataBuffer.TYPE_FLOAT, width, cells[0].length / width, cells.length);
        WritableRaster raster = Raster.createWritableRaster(layout, new DataBufferFloat(cells, cells[0].length), null);
        BufferedImage image = new BufferedImage(ImageIOUtilities.createColorModel(layout), raster, false, null);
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

    /** Fails on cells that have no size, or that are too small to tell apart so far from the origin. */
    private static void requireExtent(Source source, AffineTransform placing, int width, int height) {
        Rectangle2D extent = placing.createTransformedShape(new Rectangle2D.Double(0, 0, width, height))
                .getBounds2D();
        double area = extent.getWidth() * extent.getHeight();
        if (!(area > 0 && Double.isFinite(area) && Math.abs(placing.getDeterminant()) > Double.MIN_NORMAL)) {
            throw source.damaged("the size or the place of its cells is impossible");
        }
    }
}
