package org.geoshepard.core.drainage;

import org.geoshepard.core.terrain.Dem;

/** Multiple flow direction: water fans out to every lower neighbour. */
final class MfdRouting implements FlowPartition {

    /** Freeman's exponent, with which flow off a cone comes out round. */
    private static final double EXPONENT = 1.1;

    private final float[] heights;
    private final Lattice lattice;

    MfdRouting(Dem dem, Lattice lattice) {
        this.heights = dem.grid().cells();
        this.lattice = lattice;
    }

    @Override
    public int receivers(int cell, double[] distances) {
        int lower = 0;
        for (int rest = lattice.neighbours(cell); rest != 0; rest &= rest - 1) {
            int direction = Compass.first(rest);
            lower |= heights[lattice.step(cell, direction)] < heights[cell] ? 1 << direction : 0;
        }
        return lower;
    }

    @Override
    public void weigh(int cell, int receivers, double[] distances, double[] weights) {
        for (int rest = receivers; rest != 0; rest &= rest - 1) {
            int direction = Compass.first(rest);
            double drop = (double) heights[cell] - heights[lattice.step(cell, direction)];
            weights[direction] = Math.pow(drop / distances[direction], EXPONENT);
        }
    }
}
