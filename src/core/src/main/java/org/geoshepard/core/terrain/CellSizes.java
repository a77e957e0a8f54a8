package org.geoshepard.core.terrain;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Internal;
import org.geoshepard.core.grid.GridSpec;

/**
 * The ground size of a grid's cells, in metres. It may vary from row to row, as it does with latitude. A cell is a
 * parallelogram where the axes of the map are not perpendicular on the ground. East is then along the row, and north
 * is at right angles to that.
 */
public final class CellSizes {

    private final double[] widths;
    private final double[] heights;

    private final double[] cosines;
    private final double[] sines;

    private CellSizes(double[] widths, double[] heights, double[] cosines, double[] sines) {
        this.cosines = cosines;
        this.sines = sines;
        this.widths = widths;
        this.heights = heights;
    }

    /** Cells of constant size, in a projected CRS that is true to scale and whose unit is {@code unit} metres. */
    public static CellSizes onMap(GridSpec spec, double unit) {
        return byRow(spec, row -> spec.cellWidth() * unit, row -> spec.cellHeight() * unit);
    }

    /** Cells whose width and height in metres are functions of the row. */
    public static CellSizes byRow(GridSpec spec, IntToDoubleFunction width, IntToDoubleFunction height) {
        return sheared(spec, width, height, row -> 0);
    }

    /** The same for parallelograms, each with the {@link #cosine} of its angle. */
    @Internal
    public static CellSizes sheared(
            GridSpec spec, IntToDoubleFunction width, IntToDoubleFunction height, IntToDoubleFunction cosine) {
        double[] cosines = IntStream.range(0, spec.height()).mapToDouble(cosine).toArray();
        double[] sines = tabulate(spec, row -> Math.sqrt(1 - cosines[row] * cosines[row]));
        return new CellSizes(tabulate(spec, width), tabulate(spec, height), cosines, sines);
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

    /** From south to north, along a column. */
    public double height(int row) {
        return heights[row];
    }

    /** Of the angle at a cell's south-west corner: 0 for a rectangle, and positive if the columns lean east. */
    @Internal
    public double cosine(int row) {
        return cosines[row];
    }

    /** Of the same angle. */
    @Internal
    public double sine(int row) {
        return sines[row];
    }

    public double area(int row) {
        return widths[row] * heights[row] * sines[row];
    }
}
