package org.geoshepard.core.drainage;

import org.geoshepard.core.terrain.Dem;

/**
 * D-infinity routing (Tarboton 1997, doi:10.1029/96WR03137). Flow follows the steepest of the eight triangular facets
 * that a cell forms with a cardinal and a diagonal neighbour, and is split between those two by angle. Where the
 * steepest descent is along the edge of a facet, that is the D8 direction.
 */
final class DInfinityRouting implements FlowPartition {

    private static final int CARDINALS = 0b01010101;

    private final float[] heights;
    private final GridTopology topology;

    DInfinityRouting(Dem dem, GridTopology topology) {
        this.heights = dem.grid().cells();
        this.topology = topology;
    }

    @Override
    public int receivers(int cell, double[] distances) {
        int neighbours = topology.neighbours(cell);
        double steepest = 0;
        int set = 0;
        for (int direction : Directions.TIE_ORDER) {
            double slope = Directions.contains(neighbours, direction) ? slope(cell, direction, distances) : 0;
            if (slope > 0 && slope * slope > steepest) {
                steepest = slope * slope;
                set = 1 << direction;
            }
            for (int turn = -1; turn <= 1 && slope > 0 && direction % 2 == 0; turn += 2) {
                int diagonal = (direction + turn) & 7;
                double across = Directions.contains(neighbours, diagonal)
                        ? slopeAcross(cell, direction, diagonal, distances)
                        : 0;
                boolean isInside = across > 0 && across * distances[direction] < slope * distances[direction ^ 2];
                if (isInside && slope * slope + across * across > steepest) {
                    steepest = slope * slope + across * across;
                    set = 1 << direction | 1 << diagonal;
                }
            }
        }
        return set;
    }

    @Override
    public void weigh(int cell, int receivers, double[] distances, double[] weights) {
        int cardinal = Directions.first(receivers & CARDINALS);
        int diagonal = Directions.first(receivers & ~CARDINALS);
        weights[diagonal] =
                Math.atan(slopeAcross(cell, cardinal, diagonal, distances) / slope(cell, cardinal, distances));
        weights[cardinal] = Math.max(0, Math.atan(distances[cardinal ^ 2] / distances[cardinal]) - weights[diagonal]);
    }

    /** The flow direction to one or two receivers, in radians anticlockwise from east on the ground. */
    double angle(int cell, int receivers, double[] distances) {
        double east;
        double south;
        if (Integer.bitCount(receivers) == 1) {
            east = Directions.COLUMN_STEP[Directions.first(receivers)] * distances[Directions.EAST];
            south = Directions.ROW_STEP[Directions.first(receivers)] * distances[Directions.SOUTH];
        } else {
            int cardinal = Directions.first(receivers & CARDINALS);
            int diagonal = Directions.first(receivers & ~CARDINALS);
            double along = slope(cell, cardinal, distances);
            double across = slopeAcross(cell, cardinal, diagonal, distances);
            east = Directions.COLUMN_STEP[diagonal] * (Directions.COLUMN_STEP[cardinal] != 0 ? along : across);
            south = Directions.ROW_STEP[diagonal] * (Directions.ROW_STEP[cardinal] != 0 ? along : across);
        }
        double angle = Math.atan2(0 - south, east);
        return angle < 0 ? angle + 2 * Math.PI : angle;
    }

    private double slope(int cell, int direction, double[] distances) {
        return ((double) heights[cell] - heights[topology.step(cell, direction)]) / distances[direction];
    }

    private double slopeAcross(int cell, int cardinal, int diagonal, double[] distances) {
        return ((double) heights[topology.step(cell, cardinal)] - heights[topology.step(cell, diagonal)])
                / distances[cardinal ^ 2];
    }
}
