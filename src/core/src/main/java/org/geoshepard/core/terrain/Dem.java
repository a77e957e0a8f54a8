package org.geoshepard.core.terrain;

import org.geoshepard.core.grid.Grid;

/**
 * An elevation grid with what it takes to measure it.
 *
 * @param heightUnit the metres in one unit of the grid's values
 */
public record Dem(Grid grid, CellSizes sizes, double heightUnit) {

    /** Other heights on the same cells. The array is not copied. */
    public Dem withHeights(float[] heights) {
        return new Dem(Grid.wrap(grid.spec(), heights), sizes, heightUnit);
    }
}
