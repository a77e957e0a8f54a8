package org.geoshepard.core.internal.validation;

import java.util.Arrays;
import java.util.Collections;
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
import org.geoshepard.core.internal.selection.HoldoutDesign;

/**
 * Parts the samples of a cloud into sets that are left out in turn.
 *
 * @param of each sample's fold; one beyond {@code count} is never left out
 * @param unit in words, what is left out as a whole
 */
@SuppressWarnings("ArrayRecordComponent") // Folds are never compared.
public record Folds(int[] of, int count, String unit) {
    /** Contours have at least this many levels, and none of them holds more than its share among so many twice over. */
    private static final int FEWEST_LEVELS = 5;

    /** The number of folds of blocks and of tracks. */
    static final int QUARTERS = 4;

    /** The length of a stretch of track, in typical gaps. */
    private static final double STRETCH = 16;

    /** The cosine of the greatest bend in a track, which a quarter of randomly scattered samples pass by chance. */
    private static final double IN_LINE = 0.9;

    /**
     * Folds of the samples that would give one another away, if there are such: whole boreholes in a volume, and whole
     * levels on contours.
     */
    public static Optional<Folds> grouped(
            IndexedSamples cloud, Spacing spacing, VerticalEmbedding relief, int count, Job job) {
        if (relief.isVolume()) {
            IndexedSamples plan = SampleTransforms.moved(cloud, relief.ground(), relief::footOf, job.part(0, 0.3));
            boolean hasColumns = plan.size() > 1 && plan.size() < cloud.size();
            return hasColumns ? Optional.of(byColumn(cloud, relief, plan, count, job.part(0.3, 1))) : Optional.empty();
        }
        return byLevel(cloud, spacing, count);
    }

    /**
     * Each sample in turn joins the fold that is least near it. A sample thus keeps its nearest neighbours when it is left
     * out, and few folds give nearly the result of leaving out one at a time.
     */
    public static Folds apart(IndexedSamples cloud, int most, Job job) {
        int count = Math.min(most, cloud.size());
        int[] folds = new int[cloud.size()];
        NearestNeighbours nearest = new NearestNeighbours(cloud, 2 * count);
        int[] firstRank = new int[count];
        for (int sample = 0; sample < folds.length; sample++) {
            if (sample % 4096 == 0) {
                job.progress((double) sample / folds.length);
            }
            nearest.find(cloud.points().get(sample));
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
            IndexedSamples cloud, VerticalEmbedding relief, IndexedSamples plan, int count, Job job) {
        Folds columns = apart(plan, count, job.part(0, 0.5));
        int[] folds = new int[cloud.size()];
        job.part(0.5, 1).forEachWith(folds.length, () -> {
            NearestNeighbours nearest = new NearestNeighbours(plan, 1);
            return sample -> {
                nearest.find(relief.footOf(cloud.points().get(sample)));
                folds[sample] = columns.of[nearest.sample(0)];
            };
        });
        return new Folds(folds, columns.count, "whole vertical columns");
    }

    /** Empty unless the samples lie on contours. Classes and plains have equal neighbours too, but few levels. */
    static Optional<Folds> byLevel(IndexedSamples cloud, Spacing spacing, int most) {
        if (!HoldoutDesign.lookLikeContours(cloud, spacing)) {
            return Optional.empty();
        }
        Map<Double, Integer> sizes = new TreeMap<>();
        IntStream.range(0, cloud.size()).forEach(sample -> sizes.merge(cloud.value(sample), 1, Integer::sum));
        if (sizes.size() < FEWEST_LEVELS || Collections.max(sizes.values()) > 2 * cloud.size() / FEWEST_LEVELS) {
            return Optional.empty();
        }
        double[] levels =
                sizes.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        int count = Math.min(most, levels.length);
        int[] folds = new int[cloud.size()];
        Arrays.setAll(folds, sample -> Arrays.binarySearch(levels, cloud.value(sample)) % count);
        return Optional.of(new Folds(folds, count, "whole contour levels"));
    }

    /**
     * Long stretches of track, or empty unless most samples lie in line with their two nearest. The tracks of a block are
     * parted by heading, so those that cross a stretch stay in, and the misses show how far tracks disagree.
     */
    static Optional<Folds> byTrack(IndexedSamples cloud, Spacing spacing, Job job) {
        if (cloud.size() < 3) {
            return Optional.empty();
        }
        Folds stretches = blocks(cloud, STRETCH * spacing.typicalGap(), QUARTERS);
        AtomicInteger inLine = new AtomicInteger();
        job.forEachWith(cloud.size(), () -> {
            NearestNeighbours nearest = new NearestNeighbours(cloud, 3);
            return sample -> {
                Vector position = cloud.points().get(sample);
                nearest.find(position);
                Vector ahead =
                        cloud.points().get(nearest.sample(1)).minus(position).unit();
                if (Math.abs(ahead.dot(cloud.points()
                                .get(nearest.sample(2))
                                .minus(position)
                                .unit()))
                        > IN_LINE) {
                    inLine.incrementAndGet();
                }
                // Turned, so that no border between headings runs along an axis or a diagonal.
                Frame frame = cloud.metric().frameAt(position).turned(0.4);
                double heading = Math.atan2(ahead.dot(frame.north()), ahead.dot(frame.east())) / Math.PI;
                stretches.of[sample] =
                        Math.floorMod(stretches.of[sample] + (int) Math.floor(QUARTERS * heading), QUARTERS);
            };
        });
        return inLine.get() > cloud.size() / 2 ? Optional.of(stretches) : Optional.empty();
    }

    /** Square blocks in four folds, so that no two of a fold share a side. Only the first {@code count} are left out. */
    static Folds blocks(IndexedSamples cloud, double side, int count) {
        int[] folds = new int[cloud.size()];
        Arrays.setAll(folds, sample -> {
            Vector at = cloud.points().get(sample).minus(cloud.root().centre()).times(1 / side);
            double layer = Math.floor(at.z());
            return Math.floorMod((long) (Math.floor(at.x()) + layer), 2)
                    + 2 * Math.floorMod((long) (Math.floor(at.y()) + layer), 2);
        });
        return new Folds(folds, count, "blocks");
    }
}
