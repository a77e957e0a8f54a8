package org.geoshepard.app.format;

import java.awt.geom.AffineTransform;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.util.Optional;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;

/** The cells and the placing of a process's raster result, which is north-up and has {@link Grid#NO_DATA}. */
final class Band {

    private final GridCoverage2D coverage;
    private final Raster cells;

    Band(GridCoverage2D coverage) {
        this.coverage = coverage;
        RenderedImage image = coverage.getRenderedImage();
        this.cells = image.getNumXTiles() * image.getNumYTiles() == 1
                ? image.getTile(image.getMinTileX(), image.getMinTileY())
                : image.getData();
    }

    int width() {
        return cells.getWidth();
    }

    int height() {
        return cells.getHeight();
    }

    /** Copies part of a row to the start of an array. */
    void read(int row, int left, int count, float[] into) {
        cells.getSamples(cells.getMinX() + left, cells.getMinY() + row, count, 1, 0, into);
    }

    /** From column and row to the north-west corner of the cell. */
    AffineTransform placing() {
        return (AffineTransform) coverage.getGridGeometry().getGridToCRS2D(PixelOrientation.UPPER_LEFT);
    }

    CoordinateReferenceSystem crs() {
        return coverage.getCoordinateReferenceSystem2D();
    }

    /** The method that made the raster, with every choice spelt out. */
    Optional<String> method() {
        return coverage.getProperty("geoshepard:method") instanceof String method
                ? Optional.of(method)
                : Optional.empty();
    }
}
