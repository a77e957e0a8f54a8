package org.geoshepard.core.terrain;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.grid.GridSpec;

/** The ground size of a grid's cells, in metres. It may vary from row to row, as it does with latitude. */
public final class CellSizes {

    private final double[] widths;
    private final double[] heights;

    private CellSizes(double[] widths, double[] heights) {
        this.widths = widths;
        this.heights = heights;
    }

    /** Cells of constant size, in a projected CRS that is true to scale and whose unit is {@code unit} metres. */
    public static CellSizes onMap(GridSpec spec, double unit) {
        return byRow(spec, row -> spec.cellWidth() * unit, row -> spec.cellHeight() * unit);
    }

    /** Cells whose width and height in metres are functions of the row. */
    public static CellSizes byRow(GridSpec spec, IntToDoubleFunction width, IntToDoubleFunction height) {
        return new CellSizes(tabulate(spec, width), tabulate(spec, height));
    }

    private static double[] tabulate(GridSpec spec, IntToDoubleFunction side) {
        double[] sides = IntStream.range(0, spec.height()).mapToDouble(side).toArray();
        if (!Arrays.stream(sides).allMatch(length -> length > 0 && Double.isFinite(length))) {
            throw new BadInputException(
                    "Some cells have a ground size that is zero or undefined. Check the CRS of the grid.");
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
