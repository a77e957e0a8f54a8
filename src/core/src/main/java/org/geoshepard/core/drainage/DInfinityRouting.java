package org.geoshepard.core.drainage;

import org.geoshepard.core.terrain.Dem;

/**
 * D-infinity: water runs down the steepest of the eight triangles that a cell forms with a side and a corner neighbour.
 * Where the steepest way is an edge of a triangle, that is the D8 direction.
 */
final class DInfinityRouting implements FlowPartition {

    private static final int SIDES = 0b01010101;

    private final float[] heights;
    private final Lattice lattice;

    DInfinityRouting(Dem dem, Lattice lattice) {
        this.heights = dem.grid().cells();
        this.lattice = lattice;
    }

    @Override
    public int receivers(int cell, double[] distances) {
        int neighbours = lattice.neighbours(cell);
        double steepest = 0;
        int set = 0;
        for (int direction : Compass.PREFERENCE) {
            double slope = Compass.holds(neighbours, direction) ? slope(cell, direction, distances) : 0;
            if (slope > 0 && slope * slope > steepest) {
                steepest = slope * slope;
                set = 1 << direction;
            }
            for (int turn = -1; turn <= 1 && slope > 0 && direction % 2 == 0; turn += 2) {
                int corner = (direction + turn) & 7;
                double across = Compass.holds(neighbours, corner) ? slopeAcross(cell, direction, corner, distances) : 0;
                boolean isInside = across > 0 && across * distances[direction] < slope * distances[direction ^ 2];
                if (isInside && slope * slope + across * across > steepest) {
                    steepest = slope * slope + across * across;
                    set = 1 << direction | 1 << corner;
                }
            }
        }
        return set;
    }

    @Override
    public void weigh(int cell, int receivers, double[] distances, double[] weights) {
        int side = Compass.first(receivers & SIDES);
        int corner = Compass.first(receivers & ~SIDES);
        weights[corner] = Math.atan(slopeAcross(cell, side, corner, distances) / slope(cell, side, distances));
        weights[side] = Math.max(0, Math.atan(distances[side ^ 2] / distances[side]) - weights[corner]);
    }

    /** The way to a set of one or two receivers, in radians anticlockwise from east on the ground. */
    double angle(int cell, int receivers, double[] distances) {
        double east;
        double south;
        if (Integer.bitCount(receivers) == 1) {
            east = Compass.RIGHT[Compass.first(receivers)] * distances[Compass.EAST];
            south = Compass.DOWN[Compass.first(receivers)] * distances[Compass.SOUTH];
        } else {
            int side = Compass.first(receivers & SIDES);
            int corner = Compass.first(receivers & ~SIDES);
            double along = slope(cell, side, distances);
            double across = slopeAcross(cell, side, corner, distances);
            east = Compass.RIGHT[corner] * (Compass.RIGHT[side] != 0 ? along : across);
            south = Compass.DOWN[corner] * (Compass.DOWN[side] != 0 ? along : across);
        }
        double angle = Math.atan2(0 - south, east);
        return angle < 0 ? angle + 2 * Math.PI : angle;
    }

    private double slope(int cell, int direction, double[] distances) {
        return ((double) heights[cell] - heights[lattice.step(cell, direction)]) / distances[direction];
    }

    private double slopeAcross(int cell, int side, int corner, double[] distances) {
        return ((double) heights[lattice.step(cell, side)] - heights[lattice.step(cell, corner)]) / distances[side ^ 2];
    }
}
