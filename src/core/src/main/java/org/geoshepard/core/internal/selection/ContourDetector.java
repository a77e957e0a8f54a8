package org.geoshepard.core.internal.selection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.problem.FitProblem;

/**
 * Recognises samples that lie along contours. Most must have the value of their nearest neighbour. That also holds for
 * dry rain gauges, categories and rounded values, so unless the lines were given it looks where the value changes:
 * the next contour is a line of one value too, while the edge of an area or of a run along a track has another value
 * on one side.
 */
public final class ContourDetector {

    /**
     * Samples of a square grid are more than this many gaps apart, and those along a contour fewer. All the samples
     * tested on the mountain contours are that close to a nearest neighbour of equal value, and at most 15 % on the
     * other cases.
     */
    private static final double MAX_CONTOUR_STEP = 2.5;

    /**
     * The share of the samples across a change of value that must lie between two of their own value. It was 0.47 to
     * 0.99 on eight contour maps, also thinned or with a third of spot heights, and at most 0.26 on categories, rain
     * and rounded values that were scattered, clustered or on tracks.
     */
    private static final double MIN_SHARE_ON_LINES = 0.38;

    /** Failures that are counted in advance, so that a few samples cannot decide by chance. */
    private static final int PRIOR_FAILURES = 4;

    /** Enough to tell those shares apart. */
    private static final int MAX_SEARCHES = 300;

    /** How far the next level is sought, in gaps. It is usually within four. */
    private static final double MAX_REACH = 32;

    /** The samples among which a line is followed to both sides, itself included. */
    private static final int NEIGHBOURS = 8;

    private static final int NONE = -1;

    private final IndexedSamples samples;
    private final Spacing spacing;
    private final NearestNeighbours nearest;

    private ContourDetector(FitProblem problem) {
        this.samples = problem.samples();
        this.spacing = problem.spacing();
        this.nearest = new NearestNeighbours(samples, NEIGHBOURS);
    }

    /** Whether most samples lie along lines of equal value. */
    public static boolean detects(FitProblem problem) {
        return problem.samples().metric().dimension() == 2
                && new ContourDetector(problem)
                        .detects(Set.copyOf(problem.constraints().contours().levels()));
    }

    private boolean detects(Set<Double> levelsOfLines) {
        int[] probes =
                IntStream.range(0, spacing.size()).filter(this::equalsNearest).toArray();
        long onGivenLines = Arrays.stream(probes)
                .filter(probe -> levelsOfLines.contains(samples.measured(spacing.sample(probe)) + 0.0))
                .count();
        return 2 * onGivenLines > spacing.size() || (2 * probes.length > spacing.size() && nextLevelsAreLines(probes));
    }

    private boolean equalsNearest(int probe) {
        int sample = spacing.sample(probe);
        nearest.find(samples.points().get(sample));
        return nearest.size() > 1
                && areEqual(sample, nearest.sample(1))
                && nearest.distance(1) < MAX_CONTOUR_STEP * spacing.gap(probe);
    }

    private boolean nextLevelsAreLines(int[] probes) {
        int searches = Math.min(MAX_SEARCHES, probes.length);
        Set<Integer> seen = new HashSet<>();
        int tested = PRIOR_FAILURES;
        int onLines = 0;
        for (int i = 0; i < searches; i++) {
            int next = nearestOfAnotherLevel(probes[i * probes.length / searches]);
            if (next == NONE || seen.add(next)) {
                tested++;
                onLines += next != NONE && equalSides(next) == 2 ? 1 : 0;
            }
        }
        return onLines > MIN_SHARE_ON_LINES * tested;
    }

    /** It passes over spot heights, which equal neither of their neighbours. */
    private int nearestOfAnotherLevel(int probe) {
        int sample = spacing.sample(probe);
        Vector position = samples.points().get(sample);
        for (double reach = 1; reach <= MAX_REACH; reach *= 2) {
            Optional<Integer> found = Arrays.stream(samples.tree().within(position, reach * spacing.gap(probe)))
                    .filter(other -> !areEqual(sample, other))
                    .boxed()
                    .sorted(Comparator.comparingDouble(other -> samples.points().squaredDistance(other, position)))
                    .filter(other -> equalSides(other) > 0)
                    .findFirst();
            if (found.isPresent()) {
                return found.get();
            }
        }
        return NONE;
    }

    /** How many have the value of a sample, of its nearest neighbour and the nearest on the opposite side. */
    private int equalSides(int sample) {
        Vector position = samples.points().get(sample);
        nearest.find(position);
        Vector ahead = samples.points().get(nearest.sample(1)).minus(position);
        IntStream behind = Arrays.stream(nearest.samplesFrom(2))
                .filter(other -> samples.points().get(other).minus(position).dot(ahead) < 0)
                .limit(1);
        return (int) IntStream.concat(IntStream.of(nearest.sample(1)), behind)
                .filter(other -> areEqual(sample, other))
                .count();
    }

    private boolean areEqual(int sample, int other) {
        return samples.measured(sample) == samples.measured(other);
    }
}
