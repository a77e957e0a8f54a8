package org.geoshepard.core.drainage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.terrain.Dem;

/** The definitions, worked out by brute force, as the oracle for the fast algorithms. */
final class PlainDrainage {

    private final GridSpec spec;
    private final float[] heights;

    private PlainDrainage(GridSpec spec, float[] heights) {
        this.spec = spec;
        this.heights = heights;
    }

    static PlainDrainage of(Dem dem) {
        return new PlainDrainage(dem.grid().spec(), dem.grid().cells());
    }

    float[] heights() {
        return heights;
    }

    int[] cells() {
        return IntStream.range(0, heights.length)
                .filter(cell -> heights[cell] != Grid.NO_DATA)
                .toArray();
    }

    /** The neighbour in a direction, or -1. */
    int beside(int cell, int direction) {
        int column = cell % spec.width() + Compass.RIGHT[direction];
        int row = cell / spec.width() + Compass.DOWN[direction];
        boolean isInside = column >= 0 && column < spec.width() && row >= 0 && row < spec.height();
        return isInside && heights[row * spec.width() + column] != Grid.NO_DATA ? row * spec.width() + column : -1;
    }

    int[] around(int cell) {
        return IntStream.range(0, 8)
                .map(direction -> beside(cell, direction))
                .filter(next -> next >= 0)
                .toArray();
    }

    double distance(int direction) {
        return Math.hypot(Compass.RIGHT[direction] * spec.cellWidth(), Compass.DOWN[direction] * spec.cellHeight());
    }

    /** Drowns everything, and lets the water run off until nothing changes. */
    float[] filled() {
        float[] water = heights.clone();
        int[] inland =
                Arrays.stream(cells()).filter(cell -> around(cell).length == 8).toArray();
        Arrays.stream(inland).forEach(cell -> water[cell] = Float.POSITIVE_INFINITY);
        float[] before;
        do {
            before = water.clone();
            for (int cell : inland) {
                for (int direction = 0; direction < 8; direction++) {
                    water[cell] = Math.max(heights[cell], Math.min(water[cell], water[beside(cell, direction)]));
                }
            }
        } while (!Arrays.equals(before, water));
        return water;
    }

    double slope(int cell, int direction) {
        int next = beside(cell, direction);
        return next < 0 ? 0 : ((double) heights[cell] - heights[next]) / distance(direction);
    }

    boolean isFlat(int cell) {
        return around(cell).length == 8 && Arrays.stream(around(cell)).allMatch(next -> heights[next] >= heights[cell]);
    }

    /** The steps across its flat from each flat cell to the nearest that is on a shore. */
    int[] stepsTo(IntPredicate isShore) {
        int[] steps = new int[heights.length];
        Deque<Integer> queue = new ArrayDeque<>();
        Arrays.stream(cells()).filter(this::isFlat).filter(isShore).forEach(queue::add);
        queue.forEach(cell -> steps[cell] = 1);
        while (!queue.isEmpty()) {
            int cell = queue.remove();
            for (int next : around(cell)) {
                if (steps[next] == 0 && isFlat(next)) {
                    steps[next] = steps[cell] + 1;
                    queue.add(next);
                }
            }
        }
        return steps;
    }

    /** The cells that water passes from a cell on, by a grid of ESRI codes. */
    List<Integer> path(int start, int[] codes) {
        List<Integer> path = new ArrayList<>();
        for (int cell = start; cell >= 0; cell = beside(cell, Compass.first(codes[cell]))) {
            path.add(cell);
            if (path.size() > codes.length) {
                throw new AssertionError("Water from cell " + start + " runs in a circle.");
            }
        }
        return path;
    }
}
