package org.geoshepard.core.drainage;

import java.util.BitSet;
import org.geoshepard.core.Job;
import org.geoshepard.core.terrain.Dem;

/**
 * Cuts a level channel from each pit to ground that drains, along the path whose depths of cut have the least sum.
 *
 * <p>Pits are taken from the lowest up. All ground below the pit in hand then drains already, so a search may stop at
 * the first lower cell, and most searches are short.
 */
final class Breacher {

    /** In {@link #cameFrom}, which otherwise holds 0 or one more than a direction. */
    private static final byte FLOOR = 9;

    private final Lattice lattice;
    private final float[] heights;
    private final ProgressTicker pulse;
    private final BitSet drained = new BitSet();
    private final byte[] cameFrom;
    private final IntList reached = new IntList();
    private final MinHeap frontier = new MinHeap();

    private Breacher(Lattice lattice, float[] heights, Job job) {
        this.lattice = lattice;
        this.heights = heights;
        this.cameFrom = new byte[heights.length];
        this.pulse = new ProgressTicker(job, heights.length);
    }

    static Dem breach(Dem dem, Lattice lattice, Job job) {
        float[] heights = dem.grid().cells().clone();
        Receivers descent = Receivers.steepest(dem, lattice, job.part(0, 0.1));
        MinHeap pits = new MinHeap();
        for (int cell = 0; cell < heights.length; cell++) {
            if (descent.isStuck(cell)) {
                pits.add(heights[cell], cell);
            }
        }
        Breacher breacher = new Breacher(lattice, heights, job.part(0.1, 1));
        while (!pits.isEmpty()) {
            breacher.drain(pits.pop());
        }
        return dem.withHeights(heights);
    }

    private void drain(int pit) {
        if (drained.get(pit)) {
            return;
        }
        float level = heights[pit];
        startFromFloor(pit);
        int cell = cheapestExit(level);
        while (cameFrom[cell] != FLOOR) {
            heights[cell] = Math.min(heights[cell], level);
            drained.set(cell);
            cell = lattice.step(cell, cameFrom[cell] - 1);
        }
        frontier.clear();
        while (!reached.isEmpty()) {
            cameFrom[reached.pop()] = 0;
        }
    }

    /** The level ground round a pit drains with it, so one search serves all of it. */
    private void startFromFloor(int pit) {
        reach(pit, FLOOR, 0);
        for (int i = 0; i < reached.size(); i++) {
            int cell = reached.get(i);
            drained.set(cell);
            for (int rest = lattice.neighbours(cell); rest != 0; rest &= rest - 1) {
                int next = lattice.step(cell, Compass.first(rest));
                if (cameFrom[next] == 0 && heights[next] == heights[pit] && !drained.get(next)) {
                    reach(next, FLOOR, 0);
                }
            }
        }
    }

    /** Dijkstra's search. Costs lie on cells and not on steps, so the first path to reach a cell is its cheapest. */
    private int cheapestExit(float level) {
        while (true) {
            pulse.beat();
            int cell = frontier.pop();
            if (!lattice.isInland(cell) || heights[cell] < level || (cameFrom[cell] != FLOOR && drained.get(cell))) {
                return cell;
            }
            for (int direction = 0; direction < 8; direction++) {
                int next = lattice.step(cell, direction);
                if (cameFrom[next] == 0) {
                    reach(
                            next,
                            Compass.opposite(direction) + 1,
                            frontier.lastKey() + Math.max(0, heights[next] - level));
                }
            }
        }
    }

    private void reach(int cell, int from, float cost) {
        cameFrom[cell] = (byte) from;
        reached.add(cell);
        frontier.add(cost, cell);
    }
}
