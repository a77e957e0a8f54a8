package org.geoshepard.core.terrain;

import java.util.Arrays;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.surface.Derivatives;

/**
 * Finite differences along one row of a DEM: those of Horn (1981), doi:10.1109/PROC.1981.11918, for the gradient, and
 * central ones for the Hessian. Next to an edge or NoData they are one-sided, so a plane keeps its slope and a quadric
 * its Hessian there.
 */
final class FiniteDifferences {

    /** The cells that a one-sided second difference needs on each side. */
    private static final int HALO = 2;

    /** The row and its halo, with NaN for NoData and outside the grid. */
    private final double[] window;

    private final int stride;
    private final double width;
    private final double height;
    private final double cosine;
    private final double sine;

    FiniteDifferences(Dem dem, int row) {
        GridSpec spec = dem.grid().spec();
        float[] cells = dem.grid().cells();
        this.stride = spec.width() + 2 * HALO;
        this.width = dem.sizes().width(row);
        this.height = dem.sizes().height(row);
        this.cosine = dem.sizes().cosine(row);
        this.sine = dem.sizes().sine(row);
        this.window = new double[(2 * HALO + 1) * stride];
        Arrays.fill(window, Double.NaN);
        for (int sourceRow = Math.max(0, row - HALO);
                sourceRow <= Math.min(spec.height() - 1, row + HALO);
                sourceRow++) {
            for (int column = 0; column < spec.width(); column++) {
                float cell = cells[sourceRow * spec.width() + column];
                window[(sourceRow - row) * stride + indexOf(column)] = cell == Grid.NO_DATA ? Double.NaN : cell;
            }
        }
    }

    private int indexOf(int column) {
        return HALO * stride + HALO + column;
    }

    boolean hasHeight(int column) {
        return !Double.isNaN(window[indexOf(column)]);
    }

    Derivatives at(int column) {
        int at = indexOf(column);
        int north = -stride;
        Derivatives alongAxes = new Derivatives(
                window[at],
                first(at, 1, north) / width,
                first(at, north, 1) / height,
                second(at, 1) / (width * width),
                mixed(at) / (width * height),
                second(at, north) / (height * height));
        return cosine == 0 ? alongAxes : perpendicular(alongAxes);
    }

    /** The chain rule, solved for north: a unit step along a column goes {@code cosine} east and {@code sine} north. */
    private Derivatives perpendicular(Derivatives z) {
        double dxy = (z.dxy() - cosine * z.dxx()) / sine;
        double dyy = (z.dyy() - cosine * cosine * z.dxx() - 2 * cosine * sine * dxy) / (sine * sine);
        return new Derivatives(z.value(), z.dx(), (z.dy() - cosine * z.dx()) / sine, z.dxx(), dxy, dyy);
    }

    /** The weighted mean of three parallel differences, of which the middle one counts twice. */
    private double first(int at, int along, int across) {
        double sum = 0;
        int weights = 0;
        for (int side = -1; side <= 1; side++) {
            double difference = difference(at + side * across, along);
            if (!Double.isNaN(difference)) {
                int weight = 2 - Math.abs(side);
                sum += weight * difference;
                weights += weight;
            }
        }
        return sum / Math.max(1, weights);
    }

    private double difference(int at, int along) {
        double ahead = window[at + along];
        double behind = window[at - along];
        if (Double.isNaN(ahead)) {
            return window[at] - behind;
        }
        return Double.isNaN(behind) ? ahead - window[at] : (ahead - behind) / 2;
    }

    private double second(int at, int along) {
        double centralSecond = centralSecond(at, along);
        if (Double.isNaN(centralSecond)) {
            centralSecond = centralSecond(Double.isNaN(window[at + along]) ? at - along : at + along, along);
        }
        return Double.isNaN(centralSecond) ? 0 : centralSecond;
    }

    private double centralSecond(int at, int along) {
        return window[at + along] - 2 * window[at] + window[at - along];
    }

    /** The mean cross difference of those of the four 2 x 2 blocks around the cell that are complete. */
    private double mixed(int at) {
        double sum = 0;
        int squares = 0;
        for (int square = 0; square < 4; square++) {
            int northWest = at - square % 2 - square / 2 * stride;
            int southWest = northWest + stride;
            double crossDifference =
                    window[northWest + 1] - window[northWest] - window[southWest + 1] + window[southWest];
            if (!Double.isNaN(crossDifference)) {
                sum += crossDifference;
                squares++;
            }
        }
        return sum / Math.max(1, squares);
    }
}
