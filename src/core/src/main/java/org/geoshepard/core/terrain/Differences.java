package org.geoshepard.core.terrain;

import java.util.Arrays;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.surface.Derivatives;

/**
 * Finite differences along one row of a DEM: Horn's weighted ones for the gradient, and central ones for the Hessian.
 * Beside an edge or a hole they turn one-sided, so a plane keeps its slope and a quadric its Hessian there.
 */
final class Differences {

    /** How far a one-sided second difference reaches. */
    private static final int REACH = 2;

    /** The rows within reach, with NaN for a missing height and all round. */
    private final double[] window;

    private final int stride;
    private final double width;
    private final double height;

    Differences(Dem dem, int row) {
        GridSpec spec = dem.grid().spec();
        float[] cells = dem.grid().cells();
        this.stride = spec.width() + 2 * REACH;
        this.width = dem.sizes().width(row);
        this.height = dem.sizes().height(row);
        this.window = new double[(2 * REACH + 1) * stride];
        Arrays.fill(window, Double.NaN);
        for (int near = Math.max(0, row - REACH); near <= Math.min(spec.height() - 1, row + REACH); near++) {
            for (int column = 0; column < spec.width(); column++) {
                float cell = cells[near * spec.width() + column];
                window[(near - row) * stride + indexOf(column)] = cell == Grid.NO_DATA ? Double.NaN : cell;
            }
        }
    }

    private int indexOf(int column) {
        return REACH * stride + REACH + column;
    }

    boolean hasHeight(int column) {
        return !Double.isNaN(window[indexOf(column)]);
    }

    Derivatives at(int column) {
        int at = indexOf(column);
        int north = -stride;
        return new Derivatives(
                window[at],
                first(at, 1, north) / width,
                first(at, north, 1) / height,
                second(at, 1) / (width * width),
                mixed(at) / (width * height),
                second(at, north) / (height * height));
    }

    /** The mean rise of three lines side by side, of which the middle one counts twice. */
    private double first(int at, int along, int across) {
        double sum = 0;
        int weights = 0;
        for (int side = -1; side <= 1; side++) {
            double rise = rise(at + side * across, along);
            if (!Double.isNaN(rise)) {
                int weight = 2 - Math.abs(side);
                sum += weight * rise;
                weights += weight;
            }
        }
        return sum / Math.max(1, weights);
    }

    private double rise(int at, int along) {
        double ahead = window[at + along];
        double behind = window[at - along];
        if (Double.isNaN(ahead)) {
            return window[at] - behind;
        }
        return Double.isNaN(behind) ? ahead - window[at] : (ahead - behind) / 2;
    }

    private double second(int at, int along) {
        double bend = bend(at, along);
        if (Double.isNaN(bend)) {
            bend = bend(Double.isNaN(window[at + along]) ? at - along : at + along, along);
        }
        return Double.isNaN(bend) ? 0 : bend;
    }

    private double bend(int at, int along) {
        return window[at + along] - 2 * window[at] + window[at - along];
    }

    /** The mean twist of those of the four squares round the cell that are whole. */
    private double mixed(int at) {
        double sum = 0;
        int squares = 0;
        for (int square = 0; square < 4; square++) {
            int northWest = at - square % 2 - square / 2 * stride;
            int southWest = northWest + stride;
            double twist = window[northWest + 1] - window[northWest] - window[southWest + 1] + window[southWest];
            if (!Double.isNaN(twist)) {
                sum += twist;
                squares++;
            }
        }
        return sum / Math.max(1, squares);
    }
}
