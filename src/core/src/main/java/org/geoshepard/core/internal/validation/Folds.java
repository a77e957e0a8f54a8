package org.geoshepard.core.internal.validation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Frame;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.geometry.VerticalEmbedding;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.SampleTransforms;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.selection.ContourDetector;

/**
 * A partition of samples into the folds of a cross-validation.
 *
 * @param of each sample's fold; those from {@code count} up are never left out
 * @param unit what is left out as a whole, in words
 */
@SuppressWarnings("ArrayRecordComponent") // Folds are never compared.
public record Folds(int[] of, int count, String unit) {
    /** With fewer levels, too few are left to predict one from. */
    private static final int MIN_LEVELS = 5;

    /** A value that fewer samples have is that of spot heights. */
    private static final int MIN_SAMPLES_OF_LEVEL = 4;

    /** The number of folds of blocks and of tracks. */
    static final int QUARTERS = 4;

    /** The length of a section of track, in typical gaps. */
    private static final double SECTION_LENGTH = 16;

    /** The cosine of the sharpest bend in a track. About a quarter of randomly scattered samples pass by chance. */
    private static final double MIN_COLLINEAR_COSINE = 0.9;

    /**
     * Folds that keep strongly correlated samples together, if there are any: whole boreholes in a volume, and whole
     * levels on contours.
     */
    public static Optional<Folds> grouped(FitProblem problem, VerticalEmbedding embedding, int count, Job job) {
        IndexedSamples samples = problem.samples();
        if (embedding.isVolume()) {
            IndexedSamples plan =
                    SampleTransforms.transformed(samples, embedding.ground(), embedding::footOf, job.part(0, 0.3));
            boolean hasColumns = plan.size() > 1 && plan.size() < samples.size();
            return hasColumns
                    ? Optional.of(byColumn(samples, embedding, plan, count, job.part(0.3, 1)))
                    : Optional.empty();
        }
        return byLevel(problem, count);
    }

    /**
     * Each sample in turn joins the fold that is farthest from it. A sample thus keeps its nearest neighbours when it
     * is left out, and a few folds give nearly the result of leave-one-out.
     */
    public static Folds apart(IndexedSamples samples, int maxCount, Job job) {
        int count = Math.min(maxCount, samples.size());
        int[] folds = new int[samples.size()];
        NearestNeighbours nearest = new NearestNeighbours(samples, 2 * count);
        int[] firstRank = new int[count];
        for (int sample = 0; sample < folds.length; sample++) {
            if (sample % 4096 == 0) {
                job.progress((double) sample / folds.length);
            }
            nearest.find(samples.points().get(sample));
            Arrays.fill(firstRank, Integer.MAX_VALUE);
            for (int rank = nearest.size() - 1; rank > 0; rank--) {
                if (nearest.sample(rank) < sample) {
                    firstRank[folds[nearest.sample(rank)]] = rank;
                }
            }
            int farthest = sample % count;
            for (int step = 1; step < count; step++) {
                int fold = (sample + step) % count;
                farthest = firstRank[fold] > firstRank[farthest] ? fold : farthest;
            }
            folds[sample] = farthest;
        }
        return new Folds(folds, count, "samples");
    }

    private static Folds byColumn(
            IndexedSamples samples, VerticalEmbedding embedding, IndexedSamples plan, int count, Job job) {
        Folds columns = apart(plan, count, job.part(0, 0.5));
        int[] folds = new int[samples.size()];
        job.part(0.5, 1).forEachWith(folds.length, () -> {
            NearestNeighbours nearest = new NearestNeighbours(plan, 1);
            return sample -> {
                nearest.find(embedding.footOf(samples.points().get(sample)));
                folds[sample] = columns.of[nearest.sample(0)];
            };
        });
        return new Folds(folds, columns.count, "whole vertical columns");
    }

    /**
     * Empty unless the samples lie on contours. Spot heights are dealt out in turn, as they would otherwise put adjacent contours in one fold.
     */
    static Optional<Folds> byLevel(FitProblem problem, int maxCount) {
        IndexedSamples samples = problem.samples();
        if (!ContourDetector.detects(problem)) {
            return Optional.empty();
        }

        List<Double> ofLines = problem.constraints().contours().levels();
        List<Double> levels = ofLines.size() < MIN_LEVELS ? levelsOf(samples) : ofLines;
        if (levels.size() < MIN_LEVELS) {
            return Optional.empty();
        }
        int count = Math.min(maxCount, levels.size());
        int[] folds = new int[samples.size()];
        Arrays.setAll(folds, sample -> {
            int level = Collections.binarySearch(levels, samples.value(sample) + 0.0);
            return (level >= 0 ? level : sample) % count;
        });
        return Optional.of(new Folds(folds, count, "whole contour levels"));
    }

    private static List<Double> levelsOf(IndexedSamples samples) {
        Map<Double, Integer> sizes = new TreeMap<>();
        IntStream.range(0, samples.size()).forEach(sample -> sizes.merge(samples.value(sample) + 0.0, 1, Integer::sum));
        sizes.values().removeIf(size -> size < MIN_SAMPLES_OF_LEVEL);
        return List.copyOf(sizes.keySet());
    }

    /**
     * Long sections of track, or empty unless most samples are collinear with their two nearest. The tracks of a block
     * are split by direction, so those that cross a section stay in, and the residuals include the crossover error.
     */
    static Optional<Folds> byTrack(IndexedSamples samples, Spacing spacing, Job job) {
        if (samples.size() < 3) {
            return Optional.empty();
        }
        Folds sections = blocks(samples, SECTION_LENGTH * spacing.typicalGap(), QUARTERS);
        AtomicInteger collinear = new AtomicInteger();
        job.forEachWith(samples.size(), () -> {
            NearestNeighbours nearest = new NearestNeighbours(samples, 3);
            return sample -> {
                Vector position = samples.points().get(sample);
                nearest.find(position);
                Vector tangent =
                        samples.points().get(nearest.sample(1)).minus(position).unit();
                if (Math.abs(tangent.dot(samples.points()
                                .get(nearest.sample(2))
                                .minus(position)
                                .unit()))
                        > MIN_COLLINEAR_COSINE) {
                    collinear.incrementAndGet();
                }
                // Rotated, so that no boundary between directions runs along an axis or a diagonal.
                Frame frame = samples.metric().frameAt(position).rotated(0.4);
                double direction = Math.atan2(tangent.dot(frame.north()), tangent.dot(frame.east())) / Math.PI;
                sections.of[sample] =
                        Math.floorMod(sections.of[sample] + (int) Math.floor(QUARTERS * direction), QUARTERS);
            };
        });
        return collinear.get() > samples.size() / 2 ? Optional.of(sections) : Optional.empty();
    }

    /**
     * Square blocks in four folds, so that no two of a fold share a side. Only the first {@code count} are left out.
     */
    static Folds blocks(IndexedSamples samples, double side, int count) {
        int[] folds = new int[samples.size()];
        Arrays.setAll(folds, sample -> {
            Vector at =
                    samples.points().get(sample).minus(samples.root().centre()).times(1 / side);
            double layer = Math.floor(at.z());
            return Math.floorMod((long) (Math.floor(at.x()) + layer), 2)
                    + 2 * Math.floorMod((long) (Math.floor(at.y()) + layer), 2);
        });
        return new Folds(folds, count, "blocks");
    }
}
