package org.geoshepard.core.internal.index;

import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * A cell of the k-d subdivision of a root box, which steps down into a half and back up. It follows {@link Box#lower}
 * and {@link Box#upper} exactly but allocates nothing, as sorting takes several steps per sample. One per thread.
 */
final class CellCursor {

    /**
     * Positions that this many splits do not separate are duplicates: within 0.03 mm in a survey of the whole Earth.
     */
    private static final int SPLITS_PER_AXIS = 40;

    private final int[] axes;
    private final double[] steps;
    private final double[] cuts;
    private final double[] centre;
    private int depth;

    CellCursor(Box root) {
        int maxDepth = SPLITS_PER_AXIS * (root.half().z() > 0 ? 3 : 2);
        axes = new int[maxDepth];
        steps = new double[maxDepth];
        cuts = new double[maxDepth];
        centre = new double[] {
            root.centre().x(), root.centre().y(), root.centre().z()
        };
        Box cell = root;
        for (int level = 0; level < maxDepth; level++) {
            axes[level] = cell.longestAxis();
            cell = cell.lower();
            steps[level] = cell.half().along(axes[level]);
        }
    }

    /** An independent cursor at the same cell. */
    CellCursor(CellCursor other) {
        axes = other.axes;
        steps = other.steps;
        cuts = other.cuts.clone();
        centre = other.centre.clone();
        depth = other.depth;
    }

    boolean isFinest() {
        return depth == axes.length;
    }

    /** The axis along which this cell is split. */
    int axis() {
        return axes[depth];
    }

    double cut() {
        return centre[axes[depth]];
    }

    /** 1 if a coordinate is below a cut, and otherwise 0. */
    static int isBelow(double coordinate, double cut) {
        return (int) (Double.doubleToRawLongBits(coordinate - cut) >>> 63);
    }

    Vector centre() {
        return new Vector(centre[0], centre[1], centre[2]);
    }

    /** Steps into the lower half for a side of -1, and into the upper for 1. */
    void enter(int side) {
        cuts[depth] = cut();
        centre[axes[depth]] += side * steps[depth];
        depth++;
    }

    void leave() {
        depth--;
        centre[axes[depth]] = cuts[depth];
    }
}
