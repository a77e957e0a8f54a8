package org.geoshepard.io.raster;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.geoshepard.io.file.Source;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;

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
        return Coverages.wrap(cells, width, placing, crs, noData);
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
