package org.geoshepard.core.internal.repeat;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.geoshepard.core.internal.geometry.Sphere;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.Column;
import org.geoshepard.core.internal.index.Columns;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.PagedIndex;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.problem.Solver;

/**
 * Merges the readings of each station, and weights it by their number. {@code auto} infers both options, and the other
 * methods do neither unasked.
 *
 * @param merge the distance within which samples are readings of one station, in ground units; 0 merges none
 * @param typicalCount the number of readings that has the weight 1, and so the smoothing of the method; with 0 every
 *     number has
 * @param interpolates whether {@code auto} is to pass through every sample, and so may merge none unasked
 */
public record Repeats(OptionalDouble merge, OptionalInt typicalCount, boolean interpolates) {
    private static final String MERGE = "merge";
    private static final String REPEATS = "repeats";

    /** The peak heap of a sample while it is grouped, and of its copy. */
    private static final long BYTES_PER_SAMPLE = 220;

    /** Reads the options. Only a method that takes weights has {@code repeats}. */
    public static Repeats of(Options options, boolean isAuto, boolean takesWeights) {
        OptionalDouble merge = options.number(MERGE, value -> value >= 0, "a distance of 0 or more");
        OptionalInt count = takesWeights ? options.count(REPEATS, 0, Integer.MAX_VALUE) : OptionalInt.empty();
        return isAuto
                ? new Repeats(merge, count, options.nonNegative("smoothing").orElse(1) == 0)
                : new Repeats(OptionalDouble.of(merge.orElse(0)), OptionalInt.of(count.orElse(0)), false);
    }

    public Solver.Fitted fit(FitProblem problem, Solver inner, Job job) {
        Job atOnce = job.part(0, 0);
        double distance = distanceFor(problem, atOnce);
        FitProblem stations = merged(problem, distance, atOnce);
        int count = typicalCount.orElseGet(() -> medianCountOf(stations, atOnce));
        Solver.Fitted fitted = inner.fit(count == 0 ? stations : weighted(stations, count), job);
        return fitted.with(
                fitted.field(),
                (distance == 0 ? "" : ":" + MERGE + "=" + Options.format(distance))
                        + (count == 0 ? "" : ":" + REPEATS + "=" + count));
    }

    /** The problem with one sample for each station. */
    public FitProblem stationsOf(FitProblem problem, Job job) {
        return merged(problem, distanceFor(problem, job.part(0, 0.5)), job.part(0.5, 1));
    }

    /** The typical gap between the stations that {@code auto} would find, which is that of the samples if it finds none. */
    public static double gapOfStations(FitProblem problem) {
        Job serial = Job.on(Runnable::run, 1, Monitor.NONE);
        return new Repeats(OptionalDouble.empty(), OptionalInt.empty(), false)
                .stationsOf(problem, serial)
                .spacing()
                .typicalGap();
    }

    private double distanceFor(FitProblem problem, Job job) {
        if (merge.isPresent()) {
            return merge.getAsDouble();
        }
        double distance = Jitter.mergeDistanceOf(problem, job).orElse(0);
        if (distance > 0 && (interpolates || problem.samples().isLarge())) {
            job.warn(
                    "The samples look like repeated readings at stations whose coordinates jitter, which are not merged unasked %s."
                            + " If they are, give each station one position, or add the option merge=%s to the method.",
                    interpolates ? "with a smoothing of 0" : "in a survey of this size", Options.format(distance));
            return 0;
        }
        return distance;
    }

    private static FitProblem merged(FitProblem problem, double distance, Job job) {
        IndexedSamples samples = problem.samples();
        if (distance == 0) {
            return problem;
        }
        if (samples instanceof PagedIndex && samples.isLarge()) {
            throw new BadInputException(
                    "The option merge needs all samples of so large a survey on one machine. Leave it out, and give each station one position.");
        }
        job.claim(
                BYTES_PER_SAMPLE * samples.count(),
                String.format(Locale.ROOT, "the stations of %,d samples", samples.count()));
        Stations grouped = Stations.within(samples.inMemory(job.part(0, 0.1)), distance, job.part(0.1, 0.6));
        IndexedSamples stations = grouped.merged(job.part(0.6, 0.9));
        if (grouped.chained() > 0) {
            job.note(
                    "Left %,d samples unmerged, as they form tracks or patches that are far wider than the merge distance of %s.",
                    grouped.chained(), Options.format(distance));
        }
        if (stations.count() == samples.count() && !(samples instanceof PagedIndex)) {
            return problem;
        }
        job.report("stations", Map.of("count", stations.count(), "mergeDistance", distance));
        job.note(
                "Merged the readings at %,d positions into %,d stations, within a distance of %s. The option merge=0 keeps them apart.",
                samples.count(), stations.count(), Options.format(distance));
        return FitProblem.of(stations, problem.constraints(), job.part(0.9, 1));
    }

    /** It is 0 if counts do not apply: errors are summed as weights already, and contours coincide where they touch. */
    private static int medianCountOf(FitProblem problem, Job job) {
        Columns columns = problem.samples().columns();
        if (!columns.hasCounts()
                || columns.has(Column.WEIGHT)
                || problem.constraints().contours().areGiven()
                || repeatsOnlySeams(problem, job)) {
            return 0;
        }
        Spacing spacing = problem.spacing();
        return (int) IntStream.range(0, spacing.size())
                .mapToDouble(probe -> columns.count(spacing.sample(probe)))
                .sorted()
                .toArray()[(spacing.size() - 1) / 2];
    }

    /** Whether the only repeats are those of a global grid, which has rows for the poles, and a meridian at both of its sides. */
    private static boolean repeatsOnlySeams(FitProblem problem, Job job) {
        if (problem.samples().metric().curvature() == 0) {
            return false;
        }
        boolean isLarge = problem.samples().isLarge();
        IndexedSamples samples = isLarge ? problem.samples() : problem.samples().inMemory(job);
        IntStream tested = isLarge
                ? IntStream.range(0, problem.spacing().size()).map(problem.spacing()::sample)
                : IntStream.range(0, samples.size());
        return tested.allMatch(sample -> {
            Vector position = samples.points().get(sample);
            return samples.columns().count(sample) <= (Sphere.longitudeOf(position) % 180 == 0 ? 2 : 1)
                    || Math.abs(Sphere.latitudeOf(position)) == 90;
        });
    }

    private static FitProblem weighted(FitProblem problem, int count) {
        if (problem.samples().columns().hasErrors()) {
            throw new BadInputException(
                    "The option repeats does not apply with errorAttr, by which repeated readings count already. Leave it out.");
        }
        return new FitProblem(
                problem.samples().reweighted(weighting -> weighting.withTypicalCount(count)),
                problem.spacing(),
                problem.constraints());
    }
}
