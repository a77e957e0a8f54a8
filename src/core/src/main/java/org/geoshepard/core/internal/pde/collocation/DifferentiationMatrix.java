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
 * The dense matrix that takes values at points to derivatives there, by way of their radial basis function interpolant.
 * The shape is chosen by leaving out each point in turn: Fasshauer and Zhang, On choosing optimal shape parameters for RBF
 * approximation. Immutable.
 */
final class DifferentiationMatrix {
    /** The shapes tried, times half the extent of the points, fall from this in steps to 0.1. */
    private static final double WIDEST = 10;

    private static final int STEPS = 12;

    /** An inverse with a larger entry on its diagonal is mostly rounding. */
    private static final double LARGEST_INVERSE = 1e13;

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
        // A dense matrix has factors of its own size, so they ask for nothing more.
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
        // Rippa's formula: leaving out a point misses by its coefficient over its entry on the diagonal of the inverse.
        double squares = Arrays.stream(rows)
                .flatMapToDouble(row ->
                        IntStream.range(0, size).mapToDouble(j -> Math.pow(row.entries[j] / inverseDiagonal[j], 2)))
                .sum();
        boolean isSound = Arrays.stream(inverseDiagonal).allMatch(entry -> entry > 0 && entry < LARGEST_INVERSE);
        this.cost = isSound ? squares : Double.POSITIVE_INFINITY;
    }

    /** Flattens the kernel until the matrix is lost to rounding, and keeps the shape that predicted best. */
    static DifferentiationMatrix of(
            List<Vector> points, Kernel kernel, IntFunction<ToDoubleFunction<Jet>> operatorAt, Job job) {
        Envelope box = new Envelope();
        points.forEach(point -> box.expandToInclude(point.x(), point.y()));
        IntFunction<DifferentiationMatrix> atStep = step -> new DifferentiationMatrix(
                points,
                kernel,
                2 * WIDEST * Math.pow(WIDEST, -2.0 * step / STEPS) / box.maxExtent(),
                operatorAt,
                job.part(step / (STEPS + 1.0), (step + 1) / (STEPS + 1.0)));
        DifferentiationMatrix best = atStep.apply(0);
        for (int step = 1; step <= STEPS; step++) {
            DifferentiationMatrix next = atStep.apply(step);
            if (Double.isInfinite(next.cost)) {
                break;
            }
            best = next.cost < best.cost ? next : best;
        }
        return best;
    }

    private double[] kernelsAt(Vector place) {
        double[] values = new double[points.size()];
        for (int i = 0; i < values.length; i++) {
            Vector offset = place.minus(points.get(i));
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
    ToDoubleFunction<Vector> through(double[] values) {
        SparseRow coefficients = SparseRow.dense(interpolation.solve(values));
        return place -> coefficients.times(kernelsAt(place));
    }
}
