package org.geoshepard.core.drainage;

import org.geoshepard.core.terrain.CellSizes;

/**
 * The eight directions, numbered clockwise from east, so that the odd ones are diagonal. A set of directions is a byte
 * with a bit for each, which makes a set of one the ESRI code of that direction.
 */
final class Compass {

    static final int EAST = 0;
    static final int SOUTH = 2;
    static final int WEST = 4;
    static final int NORTH = 6;
    static final int ALL = 0xFF;

    static final int[] RIGHT = {1, 1, 0, -1, -1, -1, 0, 1};
    static final int[] DOWN = {0, 1, 1, 1, 0, -1, -1, -1};

    /** The order that settles ties: sides before corners, each anticlockwise from east. */
    static final int[] PREFERENCE = {0, 6, 4, 2, 7, 5, 3, 1};

    private Compass() {}

    static int opposite(int direction) {
        return direction ^ 4;
    }

    static boolean holds(int set, int direction) {
        return (set >> direction & 1) != 0;
    }

    /** The lowest-numbered direction of a set. */
    static int first(int set) {
        return Integer.numberOfTrailingZeros(set);
    }

    /** The direction of a set that wins a tie. */
    static int preferred(int set) {
        int rank = 0;
        while (!holds(set, PREFERENCE[rank])) {
            rank++;
        }
        return PREFERENCE[rank];
    }

    /** The ground distances from a cell of a row to its neighbours. */
    static double[] distances(CellSizes sizes, int row) {
        double width = sizes.width(row);
        double height = sizes.height(row);
        double diagonal = Math.sqrt(width * width + height * height);
        return new double[] {width, diagonal, height, diagonal, width, diagonal, height, diagonal};
    }
}
