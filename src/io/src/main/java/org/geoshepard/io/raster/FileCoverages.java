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
     * @param geotransform from column and row to the corner of the pixel
     */
    public static GridCoverage2D of(
            Source source,
            float[][] cells,
            int width,
            AffineTransform geotransform,
            CoordinateReferenceSystem crs,
            double noData) {
        requireExtent(source, geotransform, width, cells[0].length / width);
        return Coverages.wrap(cells, width, geotransform, crs, noData);
    }

    /** Fails if the cell size is zero, or is lost to rounding so far from the origin. */
    private static void requireExtent(Source source, AffineTransform geotransform, int width, int height) {
        Rectangle2D extent = geotransform
                .createTransformedShape(new Rectangle2D.Double(0, 0, width, height))
                .getBounds2D();
        double area = extent.getWidth() * extent.getHeight();
        if (!(area > 0 && Double.isFinite(area) && Math.abs(geotransform.getDeterminant()) > Double.MIN_NORMAL)) {
            throw source.corrupt("its cell size or origin is invalid");
        }
    }
}
