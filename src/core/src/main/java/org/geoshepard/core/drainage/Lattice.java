package org.geoshepard.core.drainage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.locationtech.jts.geom.Coordinate;

/** Which cells of a grid have a value, and which of those adjoin. A cell is its index in the grid's array. */
final class Lattice {

    final GridSpec spec;
    final int width;
    final int height;

    private final int[] offsets = new int[8];
    private final BitSet holes = new BitSet();
    /** With the directions in which each cell has a neighbour at hand, no loop need test for edges or NoData. */
    private final byte[] neighbours;

    Lattice(Grid grid, Job job) {
        this.spec = grid.spec();
        this.width = spec.width();
        this.height = spec.height();
        this.neighbours = new byte[spec.cellCount()];
        Arrays.setAll(offsets, direction -> Compass.DOWN[direction] * width + Compass.RIGHT[direction]);
        for (int row = 0; row < height; row++) {
            int first = row * width;
            Arrays.fill(neighbours, first, first + width, (byte) within(row, 1));
            neighbours[first] = (byte) within(row, 0);
            neighbours[first + width - 1] = (byte) within(row, width - 1);
        }
        for (int row = 0; row < height; row++) {
            job.progress((double) row / height);
            cutHoles(grid.cells(), row);
        }
    }

    private int within(int row, int column) {
        int set = 0;
        for (int direction = 0; direction < 8; direction++) {
            set |= contains(row + Compass.DOWN[direction], column + Compass.RIGHT[direction]) ? 1 << direction : 0;
        }
        return set;
    }

    private void cutHoles(float[] cells, int row) {
        for (int cell = row * width, end = cell + width; cell < end; cell++) {
            if (cells[cell] == Grid.NO_DATA) {
                for (int rest = neighbours(cell); rest != 0; rest &= rest - 1) {
                    int direction = Compass.first(rest);
                    neighbours[step(cell, direction)] &= (byte) ~(1 << Compass.opposite(direction));
                }
                neighbours[cell] = 0;
                holes.set(cell);
            }
        }
    }

    int size() {
        return neighbours.length;
    }

    boolean contains(int row, int column) {
        return row >= 0 && row < height && column >= 0 && column < width;
    }

    boolean has(int cell) {
        return !holes.get(cell);
    }

    IntStream holes() {
        return holes.stream();
    }

    /** The set of directions that lead to a cell with a value. It is empty for a hole. */
    int neighbours(int cell) {
        return neighbours[cell] & Compass.ALL;
    }

    /** Whether the cell has all eight neighbours, so that no water leaves the grid from it. */
    boolean isInland(int cell) {
        return neighbours(cell) == Compass.ALL;
    }

    /** The direction in which water leaves the grid from a cell that is not inland. */
    int wayOut(int cell) {
        return Compass.preferred(~neighbours(cell));
    }

    int step(int cell, int direction) {
        return cell + offsets[direction];
    }

    int rowOf(int cell) {
        return cell / width;
    }

    Coordinate centreOf(int cell) {
        return new Coordinate(spec.centreX(cell % width), spec.centreY(rowOf(cell)));
    }
}
