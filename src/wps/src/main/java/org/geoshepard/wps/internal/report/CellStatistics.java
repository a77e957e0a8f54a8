package org.geoshepard.wps.internal.report;

import java.awt.image.Raster;
import java.io.Serializable;
import org.geotools.coverage.grid.GridCoverage2D;

/**
 * The range of a result over all its bands.
 *
 * @param min NaN if no cell has a value, as is {@code max}
 */
public record CellStatistics(float min, float max, long cellsWithValue, long noDataCells) implements Serializable {
    /** For a coverage that a process has made. */
    public static CellStatistics of(GridCoverage2D result) {
        Raster raster = result.getRenderedImage().getTile(0, 0);
        double noData = result.getSampleDimension(0).getNoDataValues()[0];
        float min = Float.POSITIVE_INFINITY;
        float max = Float.NEGATIVE_INFINITY;
        long valid = 0;
        float[] row = new float[raster.getWidth()];
        for (int band = 0; band < raster.getNumBands(); band++) {
            for (int y = 0; y < raster.getHeight(); y++) {
                for (float value : raster.getSamples(0, y, row.length, 1, band, row)) {
                    if (value != (float) noData) {
                        min = value < min ? value : min;
                        max = value > max ? value : max;
                        valid++;
                    }
                }
            }
        }
        long all = (long) raster.getNumBands() * raster.getWidth() * raster.getHeight();
        return valid == 0
                ? new CellStatistics(Float.NaN, Float.NaN, 0, all)
                : new CellStatistics(min, max, valid, all - valid);
    }
}
