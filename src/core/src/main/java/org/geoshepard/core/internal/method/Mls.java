package org.geoshepard.core.internal.method;

import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.Monomials;
import org.geoshepard.core.internal.fit.MovingLeastSquares;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.option.Options;

/** {@code mls}: moving least squares, which smooths over its {@code neighbors} nearest samples. */
record Mls(int degree, OptionalInt neighbors) implements Interpolator {

    /** A constant takes in the samples within this many typical gaps, and each degree reaches one gap farther. */
    private static final int GAPS = 4;

    private static final int LEAST_PER_TERM = 4;
    private static final int MOST = 200;

    Mls(Options options) {
        this(options.count("degree", 0, 2, 2), options.count("neighbors", 1, 10_000));
    }

    @Override
    public Fitted fit(IndexedSamples cloud, Spacing spacing, Job job) {
        String name = "mls:degree=" + degree;
        SampleRequirements.polynomial(cloud, name, degree);
        int terms = Monomials.count(cloud.metric().axes(), degree);
        int count = neighbors.orElseGet(() -> Math.max(LEAST_PER_TERM * terms, typicalCount(cloud, spacing, job)));
        Options.requireAtLeast(terms, "neighbors", count, "mls");
        return new Fitted(new MovingLeastSquares(cloud, degree, count), name + ":neighbors=" + count);
    }

    /** As gaps are measured across tracks, there are enough neighbours to reach the next ones. */
    private int typicalCount(IndexedSamples cloud, Spacing spacing, Job job) {
        double reach = (GAPS + degree) * spacing.typicalGap();
        ToDoubleFunction<NearestNeighbours> within = nearest -> IntStream.range(0, nearest.size())
                .mapToDouble(rank -> nearest.distance(rank) < reach ? 1 : 0)
                .sum();
        return (int) spacing.medianOf(cloud, MOST, within, job);
    }
}
