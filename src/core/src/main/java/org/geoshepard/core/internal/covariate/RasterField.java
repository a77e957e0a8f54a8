package org.geoshepard.core.internal.covariate;

import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Frame;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Sphere;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * A raster as a field in the plane or on a sphere. Its gradient is that of the interpolant within a cell. The
 * interpolant bends only along the edges of the cells, so second derivatives are differences over a whole cell.
 *
 * @param sampler gives the values at coordinates of the space, which it may overwrite, and NaN where there is none
 * @param cellSize in ground units
 */
public record RasterField(Metric metric, BinaryOperator<double[]> sampler, double cellSize) implements ScalarField {
    /** The step of the gradient, in cells. */
    private static final double STEP = 1e-3;

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        double[] x = Arrays.copyOf(positions.x, positions.size);
        double[] y = Arrays.copyOf(positions.y, positions.size);
        if (metric instanceof Sphere) {
            Arrays.setAll(x, i -> Sphere.longitudeOf(positions.get(i)));
            Arrays.setAll(y, i -> Sphere.latitudeOf(positions.get(i)));
        }
        System.arraycopy(sampler.apply(x, y), 0, values, 0, positions.size);
    }

    @Override
    public Jet jetAt(Vector position) {
        Frame frame = metric.frameAt(position);
        Vector east = frame.east();
        Vector north = frame.north();
        double step = STEP * cellSize;
        List<Vector> steps = List.of(
                east.times(step),
                north.times(step),
                east.times(cellSize),
                north.times(cellSize),
                east.plus(north).times(cellSize),
                east.minus(north).times(cellSize));
        Points stencil = Points.of(position);
        for (Vector offset : steps) {
            stencil.add(position.plus(offset));
            stencil.add(position.minus(offset));
        }
        double[] values = new double[stencil.size];
        evaluate(stencil, values, new Scratch());
        double twist = (bend(values, 4) - bend(values, 5)) / 4;
        Vector alongEast = east.times(bend(values, 2)).plus(north.times(twist));
        Vector alongNorth = east.times(twist).plus(north.times(bend(values, 3)));
        IntFunction<Vector> row = axis -> alongEast.times(east.along(axis)).plus(alongNorth.times(north.along(axis)));
        return new Jet(
                values[0],
                east.times(slope(values, 0)).plus(north.times(slope(values, 1))),
                row.apply(0),
                row.apply(1),
                row.apply(2));
    }

    /** The central difference along one of the steps, or the one-sided one at the edge of the raster. */
    private double slope(double[] values, int direction) {
        return DoubleStream.of(values[2 * direction + 1] - values[0], values[0] - values[2 * direction + 2])
                        .filter(Double::isFinite)
                        .average()
                        .orElse(0)
                / (STEP * cellSize);
    }

    /** The second difference along one of the steps, or 0 at the edge of the raster. */
    private double bend(double[] values, int direction) {
        double difference = values[2 * direction + 1] - 2 * values[0] + values[2 * direction + 2];
        return Double.isNaN(difference) ? 0 : difference / (cellSize * cellSize);
    }
}
