package org.geoshepard.core.terrain;

import java.util.Arrays;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.surface.Derivatives;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Surface;

/**
 * A measure of the local shape of the ground, from a DEM or straight from a fitted surface.
 *
 * <p>Curvatures are per metre and positive where the ground is convex, so all three are positive on a dome.
 */
public enum Derivative {
    /** Degrees from the horizontal. */
    SLOPE,
    /** The direction in which the ground falls, in degrees clockwise from north. Level ground has none. */
    ASPECT,
    /** The curvature along the line of steepest descent, and 0 on level ground. */
    PROFILE_CURVATURE,
    /** The curvature of the contour, and 0 on level ground. */
    PLAN_CURVATURE,
    /** The mean of the two principal curvatures. */
    MEAN_CURVATURE,
    /** Brightness from 1 to 255, under a sun 45 degrees up in the north-west. */
    HILLSHADE;

    /** A gradient below a micrometre per kilometre is rounding, whose direction means nothing. */
    private static final double LEVEL = 1e-9;

    /** By finite differences, for every cell that has a height. */
    public Grid of(Dem dem, Job job) {
        GridSpec spec = dem.grid().spec();
        float[] cells = new float[spec.cellCount()];
        job.forEach(spec.height(), row -> {
            Differences differences = new Differences(dem, row);
            for (int column = 0; column < spec.width(); column++) {
                cells[row * spec.width() + column] = differences.hasHeight(column)
                        ? Grid.cellOf(of(differences.at(column), dem.heightUnit()))
                        : Grid.NO_DATA;
            }
        });
        return Grid.wrap(spec, cells);
    }

    /** From the surface's own gradient and Hessian at the cells' centres, so the cell size plays no part. */
    public Grid of(Surface surface, double heightUnit, GridSpec spec, Locator locator, Job job) {
        Grid.Source source = (x, y) -> {
            double[] values = surface.valuesAt(x, y);
            Arrays.setAll(
                    values,
                    i -> Double.isNaN(values[i]) ? Double.NaN : of(surface.derivativesAt(x[i], y[i]), heightUnit));
            return values;
        };
        return Grid.sample(source, spec, locator, job);
    }

    double of(Derivatives z, double unit) {
        double p = unit * z.dx();
        double q = unit * z.dy();
        double r = unit * z.dxx();
        double s = unit * z.dxy();
        double t = unit * z.dyy();
        double steep = p * p + q * q;
        boolean isLevel = steep < LEVEL * LEVEL;
        // Subtracting from 0 gives 0 where negating would give -0.
        return switch (this) {
            case SLOPE -> Math.toDegrees(Math.atan(Math.sqrt(steep)));
            case ASPECT -> isLevel ? Double.NaN : (float) (180 + Math.toDegrees(Math.atan2(p, q))) % 360;
            case PROFILE_CURVATURE ->
                isLevel ? 0 : 0 - (p * p * r + 2 * p * q * s + q * q * t) / (steep * cubeOfRoot(1 + steep));
            case PLAN_CURVATURE -> isLevel ? 0 : 0 - (q * q * r - 2 * p * q * s + p * p * t) / cubeOfRoot(steep);
            case MEAN_CURVATURE ->
                0 - ((1 + q * q) * r - 2 * p * q * s + (1 + p * p) * t) / (2 * cubeOfRoot(1 + steep));
            case HILLSHADE -> 1 + 254 * Math.max(0, (0.5 * p - 0.5 * q + Math.sqrt(0.5)) / Math.sqrt(1 + steep));
        };
    }

    private static double cubeOfRoot(double value) {
        return value * Math.sqrt(value);
    }
}
