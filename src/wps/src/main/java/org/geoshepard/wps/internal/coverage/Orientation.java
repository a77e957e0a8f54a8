package org.geoshepard.wps.internal.coverage;

import java.awt.geom.AffineTransform;
import java.awt.image.RenderedImage;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.coverage.grid.GridCoverage2D;

/**
 * Maps the pixels of an image to the cells of a north-up grid. The image may be flipped or transposed.
 *
 * @param first the cell of the image's first pixel
 * @param perColumn the step in cells from one pixel to the next in a row of the image
 * @param perRow the step from one row of the image to the next
 */
record Orientation(GridSpec spec, int first, int perColumn, int perRow) {

    /** A grid that deviates from the axes by less than this fraction of a cell, end to end, is axis-aligned. */
    private static final double ROTATION_TOLERANCE = 1e-3;

    static Orientation of(String input, GridCoverage2D coverage) {
        if (!(coverage.getGridGeometry().getGridToCRS2D(PixelOrientation.UPPER_LEFT)
                instanceof AffineTransform given)) {
            throw rotated(input);
        }
        RenderedImage image = coverage.getRenderedImage();
        AffineTransform swap = new AffineTransform(0, 1, 1, 0, 0, 0);
        AffineTransform gridToWorld = new AffineTransform(given);
        gridToWorld.translate(image.getMinX(), image.getMinY());
        if (Crs.isNorthFirst(coverage.getCoordinateReferenceSystem2D())) {
            gridToWorld.preConcatenate(swap);
        }
        boolean isTransposed = Math.abs(gridToWorld.getShearX()) > Math.abs(gridToWorld.getScaleX());
        if (isTransposed) {
            gridToWorld.concatenate(swap);
        }
        int width = isTransposed ? image.getHeight() : image.getWidth();
        int height = isTransposed ? image.getWidth() : image.getHeight();
        double east = gridToWorld.getScaleX();
        double north = gridToWorld.getScaleY();
        if (Math.abs(gridToWorld.getShearX() * height / east) > ROTATION_TOLERANCE
                || Math.abs(gridToWorld.getShearY() * width / north) > ROTATION_TOLERANCE) {
            throw rotated(input);
        }
        GridSpec spec = new GridSpec(
                gridToWorld.getTranslateX() + Math.min(0, east * width),
                gridToWorld.getTranslateY() + Math.max(0, north * height),
                Math.abs(east),
                Math.abs(north),
                width,
                height);
        int first = (east > 0 ? 0 : width - 1) + (north < 0 ? 0 : (height - 1) * width);
        int across = east > 0 ? 1 : -1;
        int down = north < 0 ? width : -width;
        return isTransposed ? new Orientation(spec, first, down, across) : new Orientation(spec, first, across, down);
    }

    private static BadInputException rotated(String input) {
        return new BadInputException("%s is a rotated or warped grid. Resample it to a north-up one first.", input);
    }

    int cellAt(int column, int row) {
        return first + column * perColumn + row * perRow;
    }
}
