package org.geoshepard.wps.internal.coverage;

import java.util.Objects;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.jspecify.annotations.Nullable;

/** The scale and offset that turn the stored values of a band into measurements. */
public record BandScale(double scale, double offset) {

    public static final BandScale NONE = new BandScale(1, 0);

    /** Well above what is lost when a double is written as text. */
    private static final double TOLERANCE = 1e-9;

    /** A scale of 0, like one that is not finite, stands for none. */
    public static BandScale of(double scale, double offset) {
        return scale != 0 && Double.isFinite(scale + offset) ? new BandScale(scale, offset) : NONE;
    }

    /** A scale, an offset or both as a file states them, or null if it states neither. */
    public static @Nullable BandScale declared(@Nullable Double scale, @Nullable Double offset) {
        return scale == null && offset == null
                ? null
                : new BandScale(Objects.requireNonNullElse(scale, 1.0), Objects.requireNonNullElse(offset, 0.0));
    }

    public double apply(double stored) {
        return stored * scale + offset;
    }

    public boolean agreesWith(BandScale other) {
        return Math.abs(scale - other.scale) <= TOLERANCE * Math.abs(scale)
                && Math.abs(offset - other.offset) <= TOLERANCE * Math.abs(offset);
    }

    @Override
    public String toString() {
        return "scale " + Numbers.plain(scale) + " and offset " + Numbers.plain(offset);
    }

    public boolean isIdentity() {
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
            cells[cell] = cells[cell] == Grid.NO_DATA ? Grid.NO_DATA : Grid.cellOf(apply(cells[cell]));
        }
    }
}
