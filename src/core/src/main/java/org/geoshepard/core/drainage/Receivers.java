package org.geoshepard.core.drainage;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.terrain.Dem;
import org.locationtech.jts.geom.Coordinate;

/** For each cell, the set of neighbours that its water goes to. It is empty where water leaves the grid or stops. */
final class Receivers {

    /** The label of the cells whose water meets no labelled cell. */
    static final int NO_LABEL = -1;

    final Lattice lattice;
    private final byte[] sets;

    Receivers(Lattice lattice) {
        this.lattice = lattice;
        this.sets = new byte[lattice.size()];
    }

    /** Sends each cell to the neighbour with the steepest drop on the ground, if any is lower. */
    static Receivers steepest(Dem dem, Lattice lattice, Job job) {
        Receivers receivers = new Receivers(lattice);
        job.forEach(
                lattice.height, row -> receivers.descend(dem.grid().cells(), row, Compass.distances(dem.sizes(), row)));
        return receivers;
    }

    /**
     * On rough ground no processor can guess which neighbour is steepest, so this picks it without a branch. Positive
     * doubles sort as their bits do, and the last three bits give way to the direction's rank in a tie.
     */
    private void descend(float[] heights, int row, double[] distances) {
        double[] perMetre = new double[8];
        int[] offsets = new int[8];
        Arrays.setAll(perMetre, rank -> 1 / distances[Compass.PREFERENCE[rank]]);
        Arrays.setAll(offsets, rank -> lattice.step(0, Compass.PREFERENCE[rank]));
        for (int cell = row * lattice.width, end = cell + lattice.width; cell < end; cell++) {
            int[] around = lattice.isInland(cell) ? offsets : reachable(cell, offsets);
            double height = heights[cell];
            long steepest = 0;
            for (int rank = 0; rank < 8; rank++) {
                long bits = Double.doubleToRawLongBits((height - heights[cell + around[rank]]) * perMetre[rank]);
                long excess = (((bits & ~(bits >> 63)) | 7) - rank) - steepest;
                steepest += excess & ~(excess >> 63);
            }
            sets[cell] = (byte) (steepest > 7 ? 1 << Compass.PREFERENCE[7 - (int) (steepest & 7)] : 0);
        }
    }

    /** The offsets by rank, with the cell itself standing in for each neighbour that it lacks. */
    private int[] reachable(int cell, int[] offsets) {
        int[] around = new int[8];
        for (int rank = 0; rank < 8; rank++) {
            around[rank] = Compass.holds(lattice.neighbours(cell), Compass.PREFERENCE[rank]) ? offsets[rank] : 0;
        }
        return around;
    }

    int of(int cell) {
        return sets[cell] & Compass.ALL;
    }

    void set(int cell, int directions) {
        sets[cell] = (byte) directions;
    }

    /** Whether water is stuck in the cell: it has no receiver, and no way out of the grid. */
    boolean isStuck(int cell) {
        return sets[cell] == 0 && lattice.isInland(cell);
    }

    /** The receiver of a cell that has exactly one. */
    int next(int cell) {
        return lattice.step(cell, Compass.first(sets[cell]));
    }

    /** The direction of a cell's one receiver, or else its way out of the grid. */
    int direction(int cell) {
        return sets[cell] != 0 ? Compass.first(sets[cell]) : lattice.wayOut(cell);
    }

    /**
     * Gives each cell labelled 0 the first other label downstream of it, or {@link #NO_LABEL}. Cells must have one
     * receiver at most. Threads may race along a path, but then they write the same label.
     */
    void spreadUpstream(int[] labels, Job job) {
        job.forEach(lattice.height, row -> {
            for (int start = row * lattice.width, end = start + lattice.width; start < end; start++) {
                int last = start;
                while (labels[last] == 0 && sets[last] != 0) {
                    last = next(last);
                }
                if (labels[last] == 0) {
                    labels[last] = NO_LABEL;
                }
                for (int cell = start; cell != last; cell = next(cell)) {
                    labels[cell] = labels[last];
                }
            }
        });
    }

    /**
     * Visits each cell after all that drain into it, in an order that depends on nothing but the receivers.
     *
     * @throws BadInputException if water runs in a circle
     */
    void forEachDownstream(IntConsumer visitor, Job job) {
        byte[] waiting = new byte[sets.length];
        for (int row = 0; row < lattice.height; row++) {
            job.progress(0.2 * row / lattice.height);
            countDonors(row, waiting);
        }
        IntList ready = new IntList();
        int visited = 0;
        for (int row = 0; row < lattice.height; row++) {
            job.progress(0.2 + 0.8 * row / lattice.height);
            visited += visitFrom(row, waiting, ready, visitor);
        }
        if (visited < sets.length) {
            Coordinate place = lattice.centreOf(IntStream.range(0, sets.length)
                    .filter(cell -> waiting[cell] > 0)
                    .findFirst()
                    .orElseThrow());
            throw new BadInputException(
                    "directions run in a cycle through %,d cells (first: at %s, %s). Check the encoding, or give the DEM.",
                    sets.length - visited, place.x, place.y);
        }
    }

    private void countDonors(int row, byte[] donors) {
        for (int cell = row * lattice.width, end = cell + lattice.width; cell < end; cell++) {
            for (int rest = of(cell); rest != 0; rest &= rest - 1) {
                donors[lattice.step(cell, Compass.first(rest))]++;
            }
        }
    }

    /** A cell that comes ready ahead of the scan is left for the scan, which keeps to memory that is in the cache. */
    private int visitFrom(int row, byte[] waiting, IntList ready, IntConsumer visitor) {
        int visited = 0;
        for (int start = row * lattice.width, end = start + lattice.width; start < end; start++) {
            if (waiting[start] == 0) {
                ready.add(start);
            }
            while (!ready.isEmpty()) {
                int cell = ready.pop();
                visitor.accept(cell);
                visited++;
                for (int rest = of(cell); rest != 0; rest &= rest - 1) {
                    int next = lattice.step(cell, Compass.first(rest));
                    if (--waiting[next] == 0 && next < start) {
                        ready.add(next);
                    }
                }
            }
        }
        return visited;
    }
}
