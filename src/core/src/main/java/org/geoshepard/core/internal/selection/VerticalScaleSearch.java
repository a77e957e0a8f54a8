package org.geoshepard.core.internal.selection;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.geometry.VerticalEmbedding;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.SampleTransforms;
import org.geoshepard.core.internal.index.SectorSearch;
import org.geoshepard.core.internal.index.Spacing;

/**
 * Finds by how much to stretch the heights of a volume so that its values vary alike in all directions.
 *
 * <p>Each trial leaves out a vertical column round a sample, as wide as the gaps between samples in plan. A borehole
 * would otherwise predict itself at any scale. The search walks along the powers of two.
 */
public final class VerticalScaleSearch {
    private static final int TRIALS = 400;
    private static final int NEAREST_KNOWN = 24;
    private static final int FEWEST_KNOWN = 4;
    private static final int MOST_DOUBLINGS = 20;
    private static final int STRIDE = 3;

    /** Each doubling or halving must gain this factor, so that a scale far from 1 is never chosen by chance. */
    private static final double CAUTION = 1.004;

    /** An error below this share of the range of the values is as good as none. */
    private static final double NEGLIGIBLE = 1e-6;

    private final IndexedSamples cloud;
    private final VerticalEmbedding relief;
    private final double buffer;
    private final DoubleSummaryStatistics heights;
    private final double negligible;
    private final Map<Integer, Double> scores = new TreeMap<>();

    private VerticalScaleSearch(IndexedSamples cloud, VerticalEmbedding relief, double buffer) {
        this.cloud = cloud;
        this.relief = relief;
        this.buffer = buffer;
        this.heights = IntStream.range(0, cloud.size())
                .mapToDouble(i -> relief.heightOf(cloud.points().get(i)))
                .summaryStatistics();
        DoubleSummaryStatistics values =
                IntStream.range(0, cloud.size()).mapToDouble(cloud::value).summaryStatistics();
        this.negligible = NEGLIGIBLE * (values.getMax() - values.getMin());
    }

    /** The best scale, or 1 where the samples cannot tell. */
    public static double best(IndexedSamples cloud, VerticalEmbedding relief, Job job) {
        if (cloud.size() < HoldoutDesign.FEWEST_SAMPLES) {
            return 1;
        }
        IndexedSamples plan = SampleTransforms.moved(cloud, relief.ground(), relief::footOf, job.part(0, 0.05));
        VerticalScaleSearch search = new VerticalScaleSearch(
                cloud, relief, Spacing.of(plan, job.part(0.05, 0.1)).typicalGap());
        return Math.scalb(1.0, search.run(2 * plan.tree().bounds().box().radius(), job.part(0.1, 1)));
    }

    /**
     * The error is level far from the best scale, so a coarse scan comes first. It runs from no stretch to well
     * beyond the one that makes the samples as deep as wide, where thin layers have theirs.
     */
    private int run(double width, Job job) {
        double depth = heights.getMax() - heights.getMin();
        if (!(depth > 0 && width > 0)) {
            return 0;
        }
        int cubic = Math.max(-MOST_DOUBLINGS, Math.min(MOST_DOUBLINGS, Math.getExponent(width / depth)));
        int best = 0;
        for (int rung = Math.min(0, cubic) / STRIDE; rung <= Math.max(0, cubic) / STRIDE + 2; rung++) {
            best = bestOf(job, best, rung * STRIDE);
        }
        int from;
        do {
            from = best;
            best = bestOf(job, from, from - 1, from + 1);
        } while (best != from);
        return best;
    }

    /** The first among equals. */
    private int bestOf(Job job, int... doublings) {
        int best = doublings[0];
        for (int candidate : doublings) {
            if (!scores.containsKey(candidate)) {
                double done = 1 - Math.pow(0.8, scores.size());
                scores.put(candidate, scoreOf(candidate, job.part(done, done + 0.2 * (1 - done))));
            }
            best = Objects.requireNonNull(scores.get(candidate)) < Objects.requireNonNull(scores.get(best))
                    ? candidate
                    : best;
        }
        return best;
    }

    private double scoreOf(int doublings, Job job) {
        VerticalEmbedding stretch = new VerticalEmbedding(relief.ground(), Math.scalb(1.0, doublings));
        if (Math.abs(doublings) > MOST_DOUBLINGS
                || !stretch.holds(heights.getMin())
                || !stretch.holds(heights.getMax())) {
            return Double.POSITIVE_INFINITY;
        }
        IndexedSamples stretched = SampleTransforms.moved(
                cloud, Metric.VOLUME, position -> relief.moved(position, stretch), job.part(0, 0.1));
        double gap = Spacing.of(stretched, job.part(0.1, 0.2)).typicalGap();
        BufferedCrossValidation trials =
                new BufferedCrossValidation(stretched, trialsIn(stretched, stretch, job.part(0.2, 0.3)));
        double error = new ModelSearch(trials, gap, OptionalDouble.empty(), false).errorOfStarts(job.part(0.3, 1));
        return Math.max(error, negligible) * Math.pow(CAUTION, Math.abs(doublings));
    }

    /** The same samples are predicted at every scale. */
    private List<BufferedCrossValidation.Trial> trialsIn(IndexedSamples stretched, VerticalEmbedding stretch, Job job) {
        BufferedCrossValidation.Trial[] trials = new BufferedCrossValidation.Trial[Math.min(TRIALS, cloud.size())];
        job.forEachWith(trials.length, () -> {
            NearestNeighbours nearest = new NearestNeighbours(stretched, 1);
            SectorSearch surroundings = new SectorSearch(stretched, NEAREST_KNOWN, 2);
            return i -> {
                Vector position =
                        relief.moved(cloud.points().get((int) ((i + 0.5) * cloud.size() / trials.length)), stretch);
                Vector foot = stretch.footOf(position);
                nearest.find(position);
                int[] known = surroundings.of(
                        Box.at(position),
                        Double.POSITIVE_INFINITY,
                        other -> stretch.footOf(stretched.points().get(other))
                                        .minus(foot)
                                        .length()
                                > buffer);
                trials[i] = new BufferedCrossValidation.Trial(nearest.sample(0), known, 1.0 / trials.length);
            };
        });
        return Arrays.stream(trials)
                .filter(trial -> trial.known().length >= FEWEST_KNOWN)
                .toList();
    }
}
