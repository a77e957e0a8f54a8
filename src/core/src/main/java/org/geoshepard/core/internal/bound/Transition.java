package org.geoshepard.core.internal.bound;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.SectorSearch;
import org.geoshepard.core.internal.problem.FitProblem;

/** Chooses the width over which a surface bends to meet its bounds. It changes a value by up to a fifth of that. */
final class Transition {
    /** The widest, as a fraction of the range of the samples. A judgement. */
    private static final double WIDEST = 0.02;

    /** The same among contours, whose first interval would otherwise be flattened along a coast at 0. A judgement. */
    private static final double WIDEST_AMONG_CONTOURS = 0.002;

    /** The same for an inferred bound that the samples only touch, as a plane or a coast does. It is too narrow to show. */
    private static final double WIDEST_IF_TOUCHED = 1e-4;

    /** Zeros fill an area if this many neighbours of one, and the nearest in every direction, are 0 too. */
    private static final int NEIGHBOURS = 4;

    private Transition() {}

    /**
     * As wide as it can be without a sample, a lake or a breakline inside it, so that an interpolating fit still
     * interpolates. Of a large survey, the probes are examined.
     *
     * @param isInferred whether the only bound is a 0 that nobody gave
     */
    static double widthFor(ValueBounds range, boolean isInferred, FitProblem problem, Job job) {
        boolean isLarge = problem.samples().isLarge();
        IndexedSamples samples = isLarge ? problem.samples() : problem.samples().inMemory(job);
        int[] examined = (isLarge
                        ? IntStream.range(0, problem.spacing().size()).map(problem.spacing()::sample)
                        : IntStream.range(0, samples.size()))
                .toArray();
        double fraction = problem.constraints().contours().areGiven() ? WIDEST_AMONG_CONTOURS : WIDEST;
        if (isInferred && !zerosFillAnArea(samples, examined, problem.spacing().typicalGap(), job)) {
            fraction = WIDEST_IF_TOUCHED;
        }
        DoubleSummaryStatistics extremes = problem.samples().statistics().extremes();
        double widest = fraction * (range.clamp(extremes.getMax()) - range.clamp(extremes.getMin()));
        double width = DoubleStream.concat(
                        Arrays.stream(examined).mapToDouble(samples::value), Bounding.heightsOf(problem.constraints()))
                .map(range::distanceInside)
                .filter(distance -> distance > 0)
                .reduce(widest, Math::min);
        return BigDecimal.valueOf(width)
                .round(new MathContext(2, RoundingMode.DOWN))
                .doubleValue();
    }

    private static boolean zerosFillAnArea(IndexedSamples samples, int[] examined, double gap, Job job) {
        SectorSearch search = new SectorSearch(samples, NEIGHBOURS + 1, 1);
        return Arrays.stream(examined)
                .filter(sample -> samples.value(sample) == 0)
                .anyMatch(zero -> {
                    job.progress(0);
                    int[] around = search.of(Box.at(samples.points().get(zero)), gap, sample -> true);
                    return Arrays.stream(around).allMatch(sample -> samples.value(sample) == 0);
                });
    }
}
