package org.geoshepard.wps.internal.report;

import java.awt.geom.AffineTransform;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.geom.Envelope;

/**
 * What is reported of a raster result.
 *
 * @param crs with its vertical component, if it has one
 */
public record GridSummary(
        CoordinateReferenceSystem crs,
        Envelope extent,
        double cellWidth,
        double cellHeight,
        int columns,
        int rows,
        int bands,
        CellStatistics statistics) {
    /** For a coverage that a process has made. */
    public static GridSummary of(GridCoverage2D raster) {
        AffineTransform cells = (AffineTransform) raster.getGridGeometry().getGridToCRS2D(PixelOrientation.UPPER_LEFT);
        return new GridSummary(
                Coverages.crsOf(raster),
                new ReferencedEnvelope(raster.getEnvelope2D()),
                cells.getScaleX(),
                -cells.getScaleY(),
                raster.getRenderedImage().getWidth(),
                raster.getRenderedImage().getHeight(),
                raster.getNumSampleDimensions(),
                CellStatistics.of(raster));
    }
}
