package org.geoshepard.core.surface;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Sphere;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.method.MethodRegistry;
import org.geoshepard.core.internal.problem.Constraints;
import org.geoshepard.core.internal.problem.FitProblem;

/** The unit square, cube and sphere, for tests that work on positions and so are written once for all three. */
enum Domain {
    SQUARE(Metric.PLANE),
    CUBE(Metric.VOLUME),
    SPHERE(new Sphere(1));

    @SuppressWarnings("ImmutableEnumChecker") // Every metric is a record of numbers.
    final Metric metric;

    Domain(Metric metric) {
        this.metric = metric;
    }

    List<Vector> halton(int count) {
        return this == SPHERE
                ? Globe.halton(count)
                : IntStream.rangeClosed(1, count)
                        .mapToObj(i ->
                                at(Globe.radicalInverse(i, 2), Globe.radicalInverse(i, 3), Globe.radicalInverse(i, 5)))
                        .toList();
    }

    List<Vector> random(int count, long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> this == SPHERE
                        ? Globe.at(2 * Math.PI * random.nextDouble(), 2 * random.nextDouble() - 1)
                        : at(random.nextDouble(), random.nextDouble(), random.nextDouble()))
                .limit(count)
                .toList();
    }

    /** With this many points along each side of the square or cube, corners included. */
    List<Vector> lattice(int side) {
        return IntStream.range(0, (int) Math.pow(side, metric.dimension()))
                .mapToObj(i -> at(i % side, Math.floorDiv(i, side) % side, Math.floorDiv(i, side * side))
                        .times(1.0 / (side - 1)))
                .toList();
    }

    private Vector at(double x, double y, double z) {
        return new Vector(x, y, this == CUBE ? z : 0);
    }

    IndexedSamples samples(List<Vector> positions, ToDoubleFunction<Vector> truth) {
        return IndexedSamples.of(
                metric,
                pointsOf(positions),
                positions.stream().mapToDouble(truth).toArray(),
                Job.unmonitored());
    }

    ScalarField fit(String method, List<Vector> positions, ToDoubleFunction<Vector> truth) {
        IndexedSamples samples = samples(positions, truth);
        Job job = Job.unmonitored();
        return MethodRegistry.parse(method)
                .fit(FitProblem.of(samples, Constraints.NONE, job), job)
                .field();
    }

    static double[] values(ScalarField field, List<Vector> targets) {
        double[] values = new double[targets.size()];
        field.evaluate(pointsOf(targets), values, new Scratch());
        return values;
    }

    static double valueAt(ScalarField field, Vector target) {
        return values(field, List.of(target))[0];
    }

    static double rmse(ScalarField field, List<Vector> targets, ToDoubleFunction<Vector> truth) {
        return Math.sqrt(errors(field, targets, truth)
                .map(error -> error * error)
                .average()
                .orElseThrow());
    }

    static double maxError(ScalarField field, List<Vector> targets, ToDoubleFunction<Vector> truth) {
        return errors(field, targets, truth).map(Math::abs).max().orElseThrow();
    }

    private static DoubleStream errors(ScalarField field, List<Vector> targets, ToDoubleFunction<Vector> truth) {
        double[] values = values(field, targets);
        return IntStream.range(0, values.length).mapToDouble(i -> values[i] - truth.applyAsDouble(targets.get(i)));
    }

    private static Points pointsOf(List<Vector> positions) {
        Points points = new Points(positions.size());
        positions.forEach(points::add);
        return points;
    }
}
