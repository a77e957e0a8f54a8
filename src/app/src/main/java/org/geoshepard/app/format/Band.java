package org.geoshepard.app.format;

import java.awt.geom.AffineTransform;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.util.Optional;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.IntGrid;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;

/** The cells and the placing of a process's raster result, which is north-up and holds a {@link Grid} or an {@link IntGrid}. */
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

    /** What the process calls its result, such as "dem" or "slope". */
    String name() {
        return coverage.getName().toString();
    }

    boolean holdsIntegers() {
        return cells.getTransferType() == DataBuffer.TYPE_INT;
    }

    /** Copies part of a row to the start of an array, with {@link Grid#NO_DATA} for a cell without a value. */
    void read(int row, int left, int count, float[] into) {
        cells.getSamples(cells.getMinX() + left, cells.getMinY() + row, count, 1, 0, into);
        for (int i = holdsIntegers() ? 0 : count; i < count; i++) {
            into[i] = into[i] == IntGrid.NO_DATA ? Grid.NO_DATA : into[i];
        }
    }

    /** Copies part of a row of integers exactly. */
    void read(int row, int left, int count, int[] into) {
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
