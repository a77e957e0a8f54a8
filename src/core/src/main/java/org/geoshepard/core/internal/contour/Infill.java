package org.geoshepard.core.internal.contour;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Line;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.Columns;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.NearestSegment;
import org.geoshepard.core.internal.problem.Contours;
import org.geoshepard.core.internal.problem.FitProblem;

/** The samples of a contour map, completed by estimates between its lines. */
final class Infill {
    private static final int BATCH = 256;

    /** Enough to keep the shape of a small ring around a summit. */
    private static final int MIN_SAMPLES_PER_LINE = 4;

    /**
     * The weight of an estimate, where that of a measurement is 1. It smooths the creases that distances to jagged lines
     * have, and changes the RMSE by less than 0.1 %.
     */
    private static final double ESTIMATE_WEIGHT = 0.005;

    /** The peak heap of a point in the quadtree, as a sample and in the fit. */
    private static final long BYTES_PER_POINT = 250;

    @FunctionalInterface
    private interface Worker {
        void visit(Estimator estimator, int position, double spline);
    }

    private final ContourLines contours;
    private final Orientations orientations;
    private final FitProblem problem;
    private final ScalarField spline;
    private final Points points = new Points(0);
    private final DoubleStream.Builder values = DoubleStream.builder();
    private final DoubleStream.Builder weights = DoubleStream.builder();

    private Infill(ContourLines contours, Orientations orientations, FitProblem problem, ScalarField spline) {
        this.contours = contours;
        this.orientations = orientations;
        this.problem = problem;
        this.spline = spline;
    }

    /** The contours at a spacing, the spot heights, and estimates that are no closer together than that. */
    static IndexedSamples of(
            ContourLines contours,
            Orientations orientations,
            FitProblem problem,
            ScalarField spline,
            double spacing,
            Job job) {
        return new Infill(contours, orientations, problem, spline).samples(spacing, job);
    }

    private IndexedSamples samples(double spacing, Job job) {
        IndexedSamples given = problem.samples();
        Points positions = Quadtree.around(
                contours,
                problem.constraints().streams(),
                new Box(given.root().centre(), given.tree().bounds().box().half()),
                spacing,
                job.part(0, 0));
        int inQuadtree = positions.size;
        addStreamsTo(positions, spacing);
        Optional<IndexedSamples> spots = SpotHeights.among(given, contours, job.part(0, 0))
                .map(measured -> given.columns().typicalError() > 0 ? smoothed(measured, job.part(0, 0)) : measured);
        long count = positions.size
                + (long) (contours.length() / spacing)
                + spots.map(IndexedSamples::size).orElse(0);
        job.claim(
                BYTES_PER_POINT * count,
                String.format(Locale.ROOT, "about %,d heights on and between the contours", count));

        double[] heights = heightsAt(positions, spots, job.part(0, 0.9));
        for (int i = 0; i < positions.size; i++) {
            if (!Double.isNaN(heights[i])) {
                add(positions.get(i), heights[i], i < inQuadtree ? ESTIMATE_WEIGHT : 1);
            }
        }
        for (Line line : contours.all.lines()) {
            Stations.along(
                    line,
                    spacing,
                    MIN_SAMPLES_PER_LINE,
                    (position, vertex) -> add(contours.metric.project(position), Contours.levelOf(line), 1));
        }
        spots.ifPresent(each ->
                IntStream.range(0, each.size()).forEach(i -> add(each.points().get(i), each.value(i), 1)));
        return IndexedSamples.of(
                contours.metric,
                points,
                values.build().toArray(),
                Columns.NONE.withWeights(weights.build().toArray()),
                job.part(0.9, 1));
    }

    /** The second fit passes through the spot heights, so they take the values of the spline, which has weighed their errors. */
    private IndexedSamples smoothed(IndexedSamples spots, Job job) {
        double[] residuals = new double[spots.size()];
        forEach(spots.points(), 0, job, () -> (estimator, i, fitted) -> residuals[i] = spots.value(i) - fitted);
        return spots.minus(residuals);
    }

    private void add(Vector position, double value, double weight) {
        points.add(position);
        values.add(value);
        weights.add(weight);
    }

    /** The quadtree keeps clear of the streams, so that these points make the bottom of a valley. */
    private void addStreamsTo(Points positions, double spacing) {
        NearestSegment nearest = new NearestSegment(contours.all);
        for (Line stream : problem.constraints().streams().lines()) {
            Stations.along(stream, spacing, 1, (position, vertex) -> {
                if (!nearest.find(position, spacing / 2)) {
                    positions.add(contours.metric.project(position));
                }
            });
        }
    }

    /** NaN where a spot height makes an estimate needless. */
    private double[] heightsAt(Points positions, Optional<IndexedSamples> spots, Job job) {
        double tolerance = SplineTolerance.of(spline, contours, bandSearch(), positions);
        double[] heights = new double[positions.size];
        if (spots.isEmpty()) {
            forEach(
                    positions,
                    tolerance,
                    job,
                    () -> (estimator, i, fitted) -> heights[i] = estimator
                            .at(positions.get(i), fitted, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)
                            .height());
            return heights;
        }
        Points measured = spots.get().points();
        Estimator.Estimate[] estimates = new Estimator.Estimate[measured.size];
        forEach(
                measured,
                tolerance,
                job.part(0, 0.1),
                () -> (estimator, i, fitted) -> estimates[i] = estimator.at(measured.get(i), fitted, 0, 0));
        SpotHeights spotHeights = new SpotHeights(spots.get(), estimates);
        forEach(positions, tolerance, job.part(0.1, 1), () -> {
            NearestNeighbours nearest = spotHeights.search();
            return (estimator, i, fitted) ->
                    heights[i] = spotHeights.heightAt(positions.get(i), fitted, estimator, nearest);
        });
        return heights;
    }

    private BandSearch bandSearch() {
        return new BandSearch(contours, orientations, problem.constraints().faults());
    }

    /** Evaluates the spline in batches, and gives each thread its own worker. */
    private void forEach(Points positions, double tolerance, Job job, Supplier<Worker> workers) {
        job.forEachWith((positions.size + BATCH - 1) / BATCH, () -> {
            Estimator estimator = new Estimator(bandSearch(), tolerance, problem.constraints());
            Worker worker = workers.get();
            Scratch scratch = new Scratch();
            double[] fitted = new double[BATCH];
            return batch -> {
                Points some = new Points(BATCH);
                IntStream.range(batch * BATCH, Math.min(positions.size, (batch + 1) * BATCH))
                        .forEach(i -> some.add(positions.get(i)));
                spline.evaluate(some, fitted, scratch);
                for (int i = 0; i < some.size; i++) {
                    worker.visit(estimator, batch * BATCH + i, fitted[i]);
                }
            };
        });
    }
}
