package org.geoshepard.wps.internal.coverage;

import org.geoshepard.core.grid.Grid;

/** The scale and offset that turn the stored values of a band into measurements. */
record BandScale(double scale, double offset) {

    static final BandScale NONE = new BandScale(1, 0);

    /** A scale of 0, like one that is not finite, stands for none. */
    static BandScale of(double scale, double offset) {
        return scale != 0 && Double.isFinite(scale + offset) ? new BandScale(scale, offset) : NONE;
    }

    boolean isIdentity() {
        return scale == 1 && offset == 0;
    }

    void applyTo(float[] cells) {
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = cells[cell] == Grid.NO_DATA ? Grid.NO_DATA : Grid.cellOf(cells[cell] * scale + offset);
        }
    }
}
