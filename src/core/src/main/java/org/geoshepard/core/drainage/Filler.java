package org.geoshepard.core.drainage;

import org.geoshepard.core.Job;
import org.geoshepard.core.terrain.Dem;

/**
 * Raises each cell to its spill level: the least height to which water must rise to leave the grid from it.
 *
 * <p>This is the priority flood of Barnes, Lehman and Mulla (2014), run on basins in place of cells. The cells that
 * descend to one pit spill at one level, so only the pits need pass through the queue, and the rest is done in parallel.
 */
final class Filler {

    /** The basin of the cells that leave the grid without climbing. */
    static final int OUTSIDE = 1;

    private Filler() {}

    static Dem fill(Dem dem, Lattice lattice, Job job) {
        float[] heights = dem.grid().cells();
        Receivers descent = Receivers.steepest(dem, lattice, job.part(0, 0.3));
        int[] basins = new int[heights.length];
        int last = OUTSIDE;
        for (int row = 0; row < lattice.height; row++) {
            job.progress(0.3 + 0.05 * row / lattice.height);
            last = labelPits(row, heights, descent, basins, last);
        }
        descent.spreadUpstream(basins, job.part(0.35, 0.5));
        float[] levels = SpillGraph.between(basins, last, heights, lattice, job.part(0.5, 0.8))
                .flood(job.part(0.8, 0.95));

        float[] filled = new float[heights.length];
        job.part(0.95, 1).forEach(lattice.height, row -> {
            for (int cell = row * lattice.width, end = cell + lattice.width; cell < end; cell++) {
                filled[cell] = Math.max(heights[cell], levels[basins[cell]]);
            }
        });
        return dem.withHeights(filled);
    }

    /** Numbers the pits of a row on from {@code last}, and returns the last number given. */
    private static int labelPits(int row, float[] heights, Receivers descent, int[] basins, int last) {
        Lattice lattice = descent.lattice;
        int label = last;
        for (int cell = row * lattice.width, end = cell + lattice.width; cell < end; cell++) {
            if (!lattice.isInland(cell)) {
                basins[cell] = OUTSIDE;
            } else if (descent.of(cell) == 0) {
                // The cells of a flat share basins, or a lake would make one for each.
                if (heights[cell - 1] == heights[cell]) {
                    descent.set(cell, 1 << Compass.WEST);
                } else if (heights[cell - lattice.width] == heights[cell]) {
                    descent.set(cell, 1 << Compass.NORTH);
                } else {
                    basins[cell] = ++label;
                }
            }
        }
        return label;
    }
}
