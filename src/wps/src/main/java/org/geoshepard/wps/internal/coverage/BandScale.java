package org.geoshepard.wps.internal.coverage;

import org.geoshepard.core.grid.Grid;

/** The scale and offset that turn the stored values of a band into measurements. */
public record BandScale(double scale, double offset) {

    static final BandScale NONE = new BandScale(1, 0);

    /** A scale of 0, like one that is not finite, stands for none. */
    public static BandScale of(double scale, double offset) {
        return scale != 0 && Double.isFinite(scale + offset) ? new BandScale(scale, offset) : NONE;
    }

    boolean isIdentity() {
        return scale == 1 && offset == 0;
    }

    /** The value that was stored for a cell, which is exact if that was a whole number. */
    float storedValueOf(float cell) {
        if (isIdentity()) {
            return cell;
        }
        double stored = (cell - offset) / scale;
        double whole = Math.rint(stored);
        // A cell of a mosaic is rounded twice, when it is scaled and when its unit is converted.
        return (float) (Math.abs(whole * scale + offset - cell) <= 2 * Math.ulp(cell) ? whole : stored);
    }

    void applyTo(float[] cells) {
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = cells[cell] == Grid.NO_DATA ? Grid.NO_DATA : Grid.cellOf(cells[cell] * scale + offset);
        }
    }
}
