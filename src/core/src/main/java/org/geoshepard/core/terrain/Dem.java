package org.geoshepard.core.terrain;

import org.geoshepard.core.grid.Grid;

/**
 * A digital elevation model: a grid of heights, with its cell sizes and vertical unit.
 *
 * @param heightUnit metres per unit of the grid's values
 */
public record Dem(Grid grid, CellSizes sizes, double heightUnit) {

    /** A DEM with other heights on the same cells. The array is not copied. */
    public Dem withHeights(float[] heights) {
        return new Dem(Grid.wrap(grid.spec(), heights), sizes, heightUnit);
    }
}
