package org.geoshepard.core.grid;

import org.geoshepard.core.BadInputException;

/** The origin, cell size and dimensions of a north-up raster, in the units of its CRS. */
public record GridSpec(double west, double north, double cellWidth, double cellHeight, int width, int height) {

    public GridSpec {
        if (!(cellWidth > 0 && cellHeight > 0 && width > 0 && height > 0)
                || (long) width * height > Integer.MAX_VALUE - 8) {
            throw new BadInputException(
                    "Cannot create a grid of %d x %d cells of %s x %s.", width, height, cellWidth, cellHeight);
        }
    }

    public double east() {
        return west + width * cellWidth;
    }

    public double south() {
        return north - height * cellHeight;
    }

    public double centreX(int column) {
        return west + (column + 0.5) * cellWidth;
    }

    public double centreY(int row) {
        return north - (row + 0.5) * cellHeight;
    }

    public int cellCount() {
        return width * height;
    }

    void requireCells(int count) {
        if (count != cellCount()) {
            throw new BadInputException("A grid of %d x %d cannot hold %d cells.", width, height, count);
        }
    }
}
