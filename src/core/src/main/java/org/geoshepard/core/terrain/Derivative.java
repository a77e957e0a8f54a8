package org.geoshepard.core.terrain;

import java.util.Arrays;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.surface.Derivatives;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Surface;

/**
 * A terrain attribute from first and second derivatives, of a DEM or directly of a fitted surface.
 *
 * <p>Curvatures are per metre and positive where the terrain is convex, so all three are positive on a dome.
 */
public enum Derivative {
    /** Degrees from the horizontal. */
    SLOPE,
    /** The downslope direction, in degrees clockwise from north. A flat has none. */
    ASPECT,
    /** The curvature along the line of steepest descent, and 0 on a flat. */
    PROFILE_CURVATURE,
    /** The curvature of the contour, and 0 on a flat. */
    PLAN_CURVATURE,
    /** The mean of the two principal curvatures. */
    MEAN_CURVATURE,
    /** Brightness from 1 to 255, with the sun at an azimuth of 315 degrees and an altitude of 45. */
    HILLSHADE;

    /** A gradient below a micrometre per kilometre is taken as round-off error, whose direction is meaningless. */
    private static final double MIN_GRADIENT = 1e-9;

    /** By finite differences, for every cell that has a height. */
    public Grid of(Dem dem, Job job) {
        GridSpec spec = dem.grid().spec();
        float[] cells = new float[spec.cellCount()];
        job.forEach(spec.height(), row -> {
            FiniteDifferences differences = new FiniteDifferences(dem, row);
            for (int column = 0; column < spec.width(); column++) {
                cells[row * spec.width() + column] = differences.hasHeight(column)
                        ? Grid.cellOf(of(differences.at(column), dem.heightUnit()))
                        : Grid.NO_DATA;
            }
        });
        return Grid.wrap(spec, cells);
    }

    /** From the surface's analytic gradient and Hessian at the cell centres, so it does not depend on the cell size. */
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
        double squaredGradient = p * p + q * q;
        boolean isFlat = squaredGradient < MIN_GRADIENT * MIN_GRADIENT;
        // Subtracting from 0 gives 0 where negating would give -0.
        return switch (this) {
            case SLOPE -> Math.toDegrees(Math.atan(Math.sqrt(squaredGradient)));
            case ASPECT -> isFlat ? Double.NaN : (float) (180 + Math.toDegrees(Math.atan2(p, q))) % 360;
            case PROFILE_CURVATURE ->
                isFlat
                        ? 0
                        : 0
                                - (p * p * r + 2 * p * q * s + q * q * t)
                                        / (squaredGradient * cubeOfRoot(1 + squaredGradient));
            case PLAN_CURVATURE ->
                isFlat ? 0 : 0 - (q * q * r - 2 * p * q * s + p * p * t) / cubeOfRoot(squaredGradient);
            case MEAN_CURVATURE ->
                0 - ((1 + q * q) * r - 2 * p * q * s + (1 + p * p) * t) / (2 * cubeOfRoot(1 + squaredGradient));
            case HILLSHADE ->
                1 + 254 * Math.max(0, (0.5 * p - 0.5 * q + Math.sqrt(0.5)) / Math.sqrt(1 + squaredGradient));
        };
    }

    private static double cubeOfRoot(double value) {
        return value * Math.sqrt(value);
    }
}
