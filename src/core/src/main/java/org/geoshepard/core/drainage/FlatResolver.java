package org.geoshepard.core.drainage;

import java.util.List;
import org.geoshepard.core.Job;
import org.geoshepard.core.terrain.Dem;

/**
 * Gives a direction to the cells of flats, towards lower ground and away from higher, after Garbrecht and Martz (1997)
 * and Barnes, Lehman and Mulla (2014). Water descends twice the steps to the flat's exit less the steps from its rim.
 * The first term outweighs the second, so some neighbour is always lower.
 *
 * <p>Only neighbours are compared, and their steps differ by one at most. Steps are therefore kept modulo 4, in a byte,
 * and flats need no labels.
 */
final class FlatResolver {

    /** A cell off the flats is 0, and one that is reached holds {@link #REACHED} plus its steps modulo 4. */
    private static final byte UNREACHED = 1;

    private static final int REACHED = 4;

    private final Dem dem;
    private final Receivers receivers;
    private final Lattice lattice;
    private final byte[] toExit;
    private final byte[] fromRim;

    private FlatResolver(Dem dem, Receivers receivers) {
        this.dem = dem;
        this.receivers = receivers;
        this.lattice = receivers.lattice;
        this.toExit = new byte[lattice.size()];
        this.fromRim = new byte[lattice.size()];
    }

    /** Completes the steepest descents of a DEM that has no depressions. */
    static void resolve(Dem dem, Receivers receivers, Job job) {
        FlatResolver flats = new FlatResolver(dem, receivers);
        int rows = receivers.lattice.height;
        IntList[] exits = new IntList[rows];
        IntList[] rims = new IntList[rows];
        job.part(0, 0.2).forEach(rows, row -> {
            exits[row] = new IntList();
            rims[row] = new IntList();
            flats.findShores(row, exits[row], rims[row]);
        });
        List<Wave> waves = List.of(new Wave(flats.toExit, exits), new Wave(flats.fromRim, rims));
        for (int round = 0; !waves.stream().allMatch(Wave::isSpent); round++) {
            double done = 0.2 + 0.5 * round / (round + 10);
            job.part(done, done).forEach(waves.size(), i -> waves.get(i).advance(flats.lattice));
        }
        job.part(0.7, 1).forEach(rows, flats::direct);
    }

    private void findShores(int row, IntList exits, IntList rims) {
        float[] heights = dem.grid().cells();
        for (int cell = row * lattice.width, end = cell + lattice.width; cell < end; cell++) {
            if (!receivers.isStuck(cell)) {
                continue;
            }
            boolean isExit = false;
            boolean isRim = false;
            for (int direction = 0; direction < 8; direction++) {
                int next = lattice.step(cell, direction);
                if (!receivers.isStuck(next)) {
                    isExit |= heights[next] == heights[cell];
                    isRim |= heights[next] > heights[cell];
                }
            }
            toExit[cell] = seed(isExit, cell, exits);
            fromRim[cell] = seed(isRim, cell, rims);
        }
    }

    private static byte seed(boolean isShore, int cell, IntList shore) {
        if (isShore) {
            shore.add(cell);
        }
        return isShore ? REACHED : UNREACHED;
    }

    private void direct(int row) {
        float[] heights = dem.grid().cells();
        double[] distances = Compass.distances(dem.sizes(), row);
        for (int cell = row * lattice.width, end = cell + lattice.width; cell < end; cell++) {
            if (toExit[cell] == 0) {
                continue;
            }
            double steepest = 0;
            for (int direction : Compass.PREFERENCE) {
                int next = lattice.step(cell, direction);
                if (toExit[next] != 0) {
                    int drop = 2 * fall(toExit, cell, next) - fall(fromRim, cell, next);
                    if (drop > steepest * distances[direction]) {
                        steepest = drop / distances[direction];
                        receivers.set(cell, 1 << direction);
                    }
                } else if (heights[next] == heights[cell]) {
                    receivers.set(cell, 1 << direction);
                    break;
                }
            }
        }
    }

    /** By how many steps a count falls between neighbours: -1, 0 or 1. */
    private static int fall(byte[] steps, int cell, int next) {
        return ((steps[cell] - steps[next] + 1) & 3) - 1;
    }

    /** A breadth-first search across all flats at once, which pauses now and then so that the job can be cancelled. */
    private static final class Wave {
        private static final int CELLS_PER_ROUND = 1 << 20;

        private final byte[] steps;
        private IntList front = new IntList();
        private IntList behind = new IntList();

        Wave(byte[] steps, IntList[] shores) {
            this.steps = steps;
            for (IntList shore : shores) {
                while (!shore.isEmpty()) {
                    front.add(shore.pop());
                }
            }
        }

        boolean isSpent() {
            return front.isEmpty();
        }

        void advance(Lattice lattice) {
            int work = 0;
            while (work < CELLS_PER_ROUND && !isSpent()) {
                IntList cells = front;
                front = behind;
                behind = cells;
                work += cells.size();
                while (!cells.isEmpty()) {
                    spread(cells.pop(), lattice);
                }
            }
        }

        private void spread(int cell, Lattice lattice) {
            byte count = (byte) (REACHED | ((steps[cell] + 1) & 3));
            for (int direction = 0; direction < 8; direction++) {
                int next = lattice.step(cell, direction);
                if (steps[next] == UNREACHED) {
                    steps[next] = count;
                    front.add(next);
                }
            }
        }
    }
}
