package org.geoshepard.core.internal.method;

import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.Monomials;
import org.geoshepard.core.internal.fit.MovingLeastSquares;
import org.geoshepard.core.internal.index.Column;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.FitProblem;

/**
 * {@code mls}: moving least squares (Lancaster and Šalkauskas 1981), which smooths over its {@code neighbors} nearest
 * samples.
 */
record Mls(int degree, OptionalInt neighbors) implements Interpolator {

    /**
     * By default a constant is fitted to the samples within this many typical gaps, and each degree adds one. That is
     * two to three sample spacings, by judgement: less leaves the fit barely determined, and more only smooths.
     */
    private static final int RADIUS_IN_GAPS = 4;

    private static final int MIN_NEIGHBOURS_PER_TERM = 4;
    private static final int MAX_TYPICAL_COUNT = 200;

    Mls(Options options) {
        this(options.count("degree", 0, 2, 2), options.count("neighbors", 1, 10_000));
    }

    @Override
    public Set<Column> supportedColumns() {
        return Set.of(Column.WEIGHT);
    }

    @Override
    public Fitted solve(FitProblem problem, Job job) {
        IndexedSamples samples = LimitedWeights.of(problem.samples());
        String name = "mls:degree=" + degree;
        SampleRequirements.polynomial(samples, name, degree);
        int terms = Monomials.count(samples.metric().axes(), degree);
        int count = neighbors.orElseGet(
                () -> Math.max(MIN_NEIGHBOURS_PER_TERM * terms, typicalCount(samples, problem.spacing(), job)));
        Options.requireAtLeast(terms, "neighbors", count, "mls");
        return new Fitted(new MovingLeastSquares(samples, degree, count), name + ":neighbors=" + count);
    }

    /** As gaps are measured across tracks, there are enough neighbours to reach the next ones. */
    private int typicalCount(IndexedSamples samples, Spacing spacing, Job job) {
        double radius = (RADIUS_IN_GAPS + degree) * spacing.typicalGap();
        ToDoubleFunction<NearestNeighbours> within = nearest -> IntStream.range(0, nearest.size())
                .mapToDouble(rank -> nearest.distance(rank) < radius ? 1 : 0)
                .sum();
        return (int) spacing.medianOf(samples, MAX_TYPICAL_COUNT, within, job);
    }
}
