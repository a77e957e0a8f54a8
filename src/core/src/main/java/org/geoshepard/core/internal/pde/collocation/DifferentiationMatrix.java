package org.geoshepard.core.internal.pde.collocation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.kernel.Kernel;
import org.geoshepard.core.internal.linalg.SparseLu;
import org.geoshepard.core.internal.linalg.SparseRow;
import org.locationtech.jts.geom.Envelope;

/**
 * The dense matrix that maps values at points to derivatives there, through their radial basis function interpolant.
 * The shape parameter is chosen by leave-one-out cross-validation: Fasshauer and Zhang (2007),
 * doi:10.1007/s11075-007-9072-8. Immutable.
 */
final class DifferentiationMatrix {
    /**
     * The shape parameters tried, times half the extent of the points, fall geometrically from this to 0.1. The range
     * is a judgement, with which {@code DifferentiationMatrixTest} reproduces Fasshauer's examples.
     */
    private static final double MAX_SHAPE = 10;

    private static final int SHAPE_STEPS = 12;

    /**
     * An inverse with a larger diagonal entry is ill-conditioned: at most three digits are left in double precision.
     */
    private static final double MAX_INVERSE_ENTRY = 1e13;

    private final List<Vector> points;
    private final Kernel kernel;
    private final double shape;
    private final SparseLu interpolation;
    private final SparseRow[] rows;
    private final double cost;

    private DifferentiationMatrix(
            List<Vector> points, Kernel kernel, double shape, IntFunction<ToDoubleFunction<Jet>> operatorAt, Job job) {
        int size = points.size();
        this.points = points;
        this.kernel = kernel;
        this.shape = shape;
        // The factors of a dense matrix have no fill-in, so they reserve no more memory.
        this.interpolation = new SparseLu(
                points.stream().map(point -> SparseRow.dense(kernelsAt(point))).toList(),
                bytes -> {},
                job.part(0, 0.3));
        this.rows = new SparseRow[size];
        double[] inverseDiagonal = new double[size];
        job.part(0.3, 1).forEach(size, i -> {
            ToDoubleFunction<Jet> operator = operatorAt.apply(i);
            rows[i] = SparseRow.dense(interpolation.solve(points.stream()
                    .map(centre -> kernel.of(
                            Jet.squaredLength(points.get(i).minus(centre)).times(shape * shape)))
                    .mapToDouble(operator)
                    .toArray()));
            double[] unit = new double[size];
            unit[i] = 1;
            inverseDiagonal[i] = interpolation.solve(unit)[i];
        });
        // Rippa (1999): a point's leave-one-out residual is its coefficient over its diagonal entry of the inverse.
        double squares = Arrays.stream(rows)
                .flatMapToDouble(row ->
                        IntStream.range(0, size).mapToDouble(j -> Math.pow(row.entries[j] / inverseDiagonal[j], 2)))
                .sum();
        boolean isWellConditioned =
                Arrays.stream(inverseDiagonal).allMatch(entry -> entry > 0 && entry < MAX_INVERSE_ENTRY);
        this.cost = isWellConditioned ? squares : Double.POSITIVE_INFINITY;
    }

    /** Flattens the kernel until the matrix is ill-conditioned, and keeps the shape parameter with the least error. */
    static DifferentiationMatrix of(
            List<Vector> points, Kernel kernel, IntFunction<ToDoubleFunction<Jet>> operatorAt, Job job) {
        Envelope box = new Envelope();
        points.forEach(point -> box.expandToInclude(point.x(), point.y()));
        IntFunction<DifferentiationMatrix> atStep = step -> new DifferentiationMatrix(
                points,
                kernel,
                2 * MAX_SHAPE * Math.pow(MAX_SHAPE, -2.0 * step / SHAPE_STEPS) / box.maxExtent(),
                operatorAt,
                job.part(step / (SHAPE_STEPS + 1.0), (step + 1) / (SHAPE_STEPS + 1.0)));
        DifferentiationMatrix best = atStep.apply(0);
        for (int step = 1; step <= SHAPE_STEPS; step++) {
            DifferentiationMatrix next = atStep.apply(step);
            if (Double.isInfinite(next.cost)) {
                break;
            }
            best = next.cost < best.cost ? next : best;
        }
        return best;
    }

    private double[] kernelsAt(Vector position) {
        double[] values = new double[points.size()];
        for (int i = 0; i < values.length; i++) {
            Vector offset = position.minus(points.get(i));
            values[i] = shape * shape * offset.dot(offset);
        }
        kernel.apply(values, values.length);
        return values;
    }

    double shape() {
        return shape;
    }

    List<SparseRow> rows() {
        return List.of(rows);
    }

    /** The interpolant of values at the points. Threads may share it. */
    ToDoubleFunction<Vector> interpolant(double[] values) {
        SparseRow coefficients = SparseRow.dense(interpolation.solve(values));
        return position -> coefficients.times(kernelsAt(position));
    }
}
