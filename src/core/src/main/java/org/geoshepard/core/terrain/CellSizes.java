package org.geoshepard.core.terrain;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.grid.GridSpec;

/** The size of a grid's cells on the ground, in metres. It may change from row to row, as it does with latitude. */
public final class CellSizes {

    private final double[] widths;
    private final double[] heights;

    private CellSizes(double[] widths, double[] heights) {
        this.widths = widths;
        this.heights = heights;
    }

    /** Cells of one size, on a map that is true to scale and whose unit is so many metres. */
    public static CellSizes onMap(GridSpec spec, double unit) {
        return byRow(spec, row -> spec.cellWidth() * unit, row -> spec.cellHeight() * unit);
    }

    public static CellSizes byRow(GridSpec spec, IntToDoubleFunction width, IntToDoubleFunction height) {
        return new CellSizes(tabulate(spec, width), tabulate(spec, height));
    }

    private static double[] tabulate(GridSpec spec, IntToDoubleFunction side) {
        double[] sides = IntStream.range(0, spec.height()).mapToDouble(side).toArray();
        if (!Arrays.stream(sides).allMatch(length -> length > 0 && Double.isFinite(length))) {
            throw new BadInputException("Some cells have no size on the ground. Check the CRS of the grid.");
        }
        return sides;
    }

    /** From west to east. */
    public double width(int row) {
        return widths[row];
    }

    /** From south to north. */
    public double height(int row) {
        return heights[row];
    }

    public double area(int row) {
        return widths[row] * heights[row];
    }
}
