package org.geoshepard.core.drainage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.terrain.CellSizes;
import org.locationtech.jts.geom.Coordinate;

/**
 * Moves outlets onto the stream that they were meant for: to the nearest cell that drains at least half as much as any
 * within reach. Taking the cell that drains most would slide every outlet downstream, as far as it may go.
 */
final class OutletSnapper {

    /** In place of the cell of an outlet that has none. */
    static final int DROPPED = -1;

    private interface Visitor {
        void visit(int cell, double distance);
    }

    private final Lattice lattice;
    private final CellSizes sizes;
    private final float[] areas;

    OutletSnapper(Lattice lattice, CellSizes sizes, float[] areas) {
        this.lattice = lattice;
        this.sizes = sizes;
        this.areas = areas;
    }

    int[] snap(List<Coordinate> outlets, double reach, Job job) {
        int[] cells = new int[outlets.size()];
        job.forEach(cells.length, i -> cells[i] = snap(outlets.get(i), reach));
        List<Integer> astray = new ArrayList<>();
        List<Integer> repeated = new ArrayList<>();
        Set<Integer> taken = new HashSet<>();
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] == DROPPED) {
                astray.add(i + 1);
            } else if (!taken.add(cells[i])) {
                repeated.add(i + 1);
                cells[i] = DROPPED;
            }
        }
        if (taken.isEmpty()) {
            throw new BadInputException(
                    "outlets has no point on the DEM or within %.4g m of it. Check its CRS, or raise snapDistance.",
                    reach);
        }
        if (!astray.isEmpty()) {
            job.note("Skipped outlets: %,d off the DEM (first: number %d).", astray.size(), astray.get(0));
        }
        if (!repeated.isEmpty()) {
            job.note(
                    "Merged outlets: %,d on the cell of an earlier one (first: number %d).",
                    repeated.size(), repeated.get(0));
        }
        return cells;
    }

    private int snap(Coordinate outlet, double reach) {
        float[] largest = {0};
        forEachNear(outlet, reach, (cell, distance) -> largest[0] = Math.max(largest[0], areas[cell]));
        MinHeap nearest = new MinHeap();
        forEachNear(outlet, reach, (cell, distance) -> {
            if (areas[cell] >= largest[0] / 2) {
                nearest.add((float) distance, cell);
            }
        });
        return nearest.isEmpty() ? DROPPED : nearest.pop();
    }

    /** Visits the cell that holds the place, and those whose centres are within reach of it. */
    private void forEachNear(Coordinate place, double reach, Visitor visitor) {
        double x = (place.x - lattice.spec.west()) / lattice.spec.cellWidth();
        double y = (lattice.spec.north() - place.y) / lattice.spec.cellHeight();
        int ownRow = (int) Math.max(0, Math.min(lattice.height - 1, y));
        double width = sizes.width(ownRow);
        double height = sizes.height(ownRow);
        for (int row = (int) Math.max(0, y - reach / height);
                row < lattice.height && row <= y + reach / height;
                row++) {
            for (int column = (int) Math.max(0, x - reach / width);
                    column < lattice.width && column <= x + reach / width;
                    column++) {
                double distance = Math.hypot((column + 0.5 - x) * width, (row + 0.5 - y) * height);
                int cell = row * lattice.width + column;
                if (lattice.has(cell) && (distance <= reach || (row == (int) y && column == (int) x))) {
                    visitor.visit(cell, distance);
                }
            }
        }
    }
}
