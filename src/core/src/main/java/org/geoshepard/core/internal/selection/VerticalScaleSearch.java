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
import org.geoshepard.core.internal.selection.BufferedCrossValidation.Trial;

/**
 * Estimates the vertical anisotropy of a volume: the scale factor on heights that makes the values vary equally in all
 * directions.
 *
 * <p>Each trial holds out a vertical column around a sample, as wide as the horizontal gaps between samples. A borehole
 * would otherwise predict itself at any scale. The search is over the powers of two.
 */
public final class VerticalScaleSearch {
    private static final int MAX_TRIALS = 400;

    private static final int MAX_DOUBLINGS = 20;
    private static final int COARSE_STEP = 3;

    /**
     * Each doubling or halving must improve the error by this factor, so that a scale far from 1 is not chosen by
     * chance.
     */
    private static final double PENALTY_PER_DOUBLING = 1.004;

    /** Errors below this fraction of the range of the values are treated as equal. */
    private static final double NEGLIGIBLE = 1e-6;

    private final IndexedSamples samples;
    private final VerticalEmbedding embedding;
    private final double buffer;
    private final DoubleSummaryStatistics heights;
    private final double negligible;
    private final Map<Integer, Double> scores = new TreeMap<>();

    private VerticalScaleSearch(IndexedSamples samples, VerticalEmbedding embedding, double buffer) {
        this.samples = samples;
        this.embedding = embedding;
        this.buffer = buffer;
        this.heights = IntStream.range(0, samples.size())
                .mapToDouble(i -> embedding.heightOf(samples.points().get(i)))
                .summaryStatistics();
        DoubleSummaryStatistics values =
                IntStream.range(0, samples.size()).mapToDouble(samples::value).summaryStatistics();
        this.negligible = NEGLIGIBLE * (values.getMax() - values.getMin());
    }

    /** The best scale, or 1 where the samples do not determine it. */
    public static double best(IndexedSamples samples, VerticalEmbedding embedding, Job job) {
        if (samples.size() < HoldoutDesign.MIN_SAMPLES) {
            return 1;
        }
        IndexedSamples plan =
                SampleTransforms.transformed(samples, embedding.ground(), embedding::footOf, job.part(0, 0.05));
        VerticalScaleSearch search = new VerticalScaleSearch(
                samples, embedding, Spacing.of(plan, job.part(0.05, 0.1)).typicalGap());
        return Math.scalb(1.0, search.run(2 * plan.tree().bounds().box().radius(), job.part(0.1, 1)));
    }

    /**
     * The error is constant far from the best scale, so a coarse scan comes first. It runs from a scale of 1 to well
     * beyond the one that makes the samples as deep as they are wide, which is the range that thin layers need.
     */
    private int run(double width, Job job) {
        double depth = heights.getMax() - heights.getMin();
        if (!(depth > 0 && width > 0)) {
            return 0;
        }
        int toCube = Math.max(-MAX_DOUBLINGS, Math.min(MAX_DOUBLINGS, Math.getExponent(width / depth)));
        int best = 0;
        for (int step = Math.min(0, toCube) / COARSE_STEP; step <= Math.max(0, toCube) / COARSE_STEP + 2; step++) {
            best = bestOf(job, best, step * COARSE_STEP);
        }
        int from;
        do {
            from = best;
            best = bestOf(job, from, from - 1, from + 1);
        } while (best != from);
        return best;
    }

    /** The first of those that tie. */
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
        VerticalEmbedding stretch = new VerticalEmbedding(embedding.ground(), Math.scalb(1.0, doublings));
        if (Math.abs(doublings) > MAX_DOUBLINGS
                || !stretch.isInRange(heights.getMin())
                || !stretch.isInRange(heights.getMax())) {
            return Double.POSITIVE_INFINITY;
        }
        IndexedSamples stretched = SampleTransforms.transformed(
                samples, Metric.VOLUME, position -> embedding.transform(position, stretch), job.part(0, 0.1));
        double gap = Spacing.of(stretched, job.part(0.1, 0.2)).typicalGap();
        BufferedCrossValidation validation =
                new BufferedCrossValidation(stretched, trialsIn(stretched, stretch, job.part(0.2, 0.3)));
        double error = new ModelSearch(validation, gap, OptionalDouble.empty(), false).errorOfStarts(job.part(0.3, 1));
        return Math.max(error, negligible) * Math.pow(PENALTY_PER_DOUBLING, Math.abs(doublings));
    }

    /** The same samples are predicted at every scale. */
    private List<Trial> trialsIn(IndexedSamples stretched, VerticalEmbedding stretch, Job job) {
        Trial[] trials = new Trial[Math.min(MAX_TRIALS, samples.size())];
        job.forEachWith(trials.length, () -> {
            NearestNeighbours nearest = new NearestNeighbours(stretched, 1);
            SectorSearch sectors = TrialRules.trainingSearch(stretched);
            return i -> {
                Vector position = embedding.transform(
                        samples.points().get((int) ((i + 0.5) * samples.size() / trials.length)), stretch);
                Vector foot = stretch.footOf(position);
                nearest.find(position);
                int[] training = sectors.of(
                        Box.at(position),
                        Double.POSITIVE_INFINITY,
                        other -> stretch.footOf(stretched.points().get(other))
                                        .minus(foot)
                                        .length()
                                > buffer);
                trials[i] = new Trial(nearest.sample(0), training, 1.0 / trials.length);
            };
        });
        return Arrays.stream(trials)
                .filter(trial -> trial.training().length >= TrialRules.MIN_TRAINING_SAMPLES)
                .toList();
    }
}
