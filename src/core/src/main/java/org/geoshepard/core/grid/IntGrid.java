package org.geoshepard.core.grid;

/** A raster of codes or counts, which single precision would round above 16 million. */
public final class IntGrid {

    /** The NoData value. */
    public static final int NO_DATA = -1;

    private final GridSpec spec;
    private final int[] cells;

    private IntGrid(GridSpec spec, int[] cells) {
        this.spec = spec;
        this.cells = cells;
    }

    /** A grid over an array, which is not copied. */
    public static IntGrid wrap(GridSpec spec, int[] cells) {
        spec.requireCells(cells.length);
        return new IntGrid(spec, cells);
    }

    public GridSpec spec() {
        return spec;
    }

    /** The cells in row-major order. This is the grid's own array. */
    public int[] cells() {
        return cells;
    }
}
