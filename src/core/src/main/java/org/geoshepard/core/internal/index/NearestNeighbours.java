package org.geoshepard.core.internal.index;

import java.util.Arrays;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * Finds a fixed number of samples nearest to a position, nearest first and ties in canonical order. It is quickest on a run of
 * nearby positions, as each answer bounds the next. One per thread.
 */
public final class NearestNeighbours {

    private final IndexedSamples cloud;
    private final KdTree tree;
    private final int[] samples;
    private final double[] squared;
    private int found;
    private double bound;

    /** Finds all of the samples if there are fewer than {@code count}. */
    public NearestNeighbours(IndexedSamples cloud, int count) {
        this.cloud = cloud;
        this.tree = cloud.tree();
        this.samples = new int[(int) Math.min(count, cloud.count())];
        this.squared = new double[samples.length];
    }

    public void find(Vector position) {
        bound = found == 0 ? Double.POSITIVE_INFINITY : 0;
        for (int rank = 0; rank < found; rank++) {
            bound = Math.max(bound, tree.points.squaredDistance(samples[rank], position));
        }
        found = 0;
        search(tree.root, position);
    }

    public int size() {
        return samples.length;
    }

    public int sample(int rank) {
        return samples[rank];
    }

    /** The samples from a rank on. */
    public int[] samplesFrom(int rank) {
        return Arrays.copyOfRange(samples, rank, samples.length);
    }

    /** The straight-line distance to the sample of this rank. */
    public double distance(int rank) {
        return Math.sqrt(squared[rank]);
    }

    /** The radius of a ball that just holds the nearest samples. It reaches the first one left out or, with none, 5 % past the last. */
    public double radiusRound(int count) {
        return count < size() ? distance(count) : Math.sqrt(1.1 * squared[size() - 1]);
    }

    private void search(TreeNode node, Vector position) {
        TreeNode lower = node.lower();
        TreeNode upper = node.upper();
        if (lower == null || upper == null) {
            for (int i = node.from; i < node.to(); i++) {
                offer(i, tree.points.squaredDistance(i, position));
            }
            return;
        }
        double toLower = lower.bounds.squaredDistanceTo(position.x(), position.y(), position.z());
        double toUpper = upper.bounds.squaredDistanceTo(position.x(), position.y(), position.z());
        if (Math.min(toLower, toUpper) <= bound) {
            search(toLower <= toUpper ? lower : upper, position);
        }
        if (Math.max(toLower, toUpper) <= bound) {
            search(toLower <= toUpper ? upper : lower, position);
        }
    }

    private void offer(int sample, double distance) {
        if (distance > bound || (found == samples.length && !precedes(sample, distance, found - 1))) {
            return;
        }
        int rank = found < samples.length ? found++ : found - 1;
        for (; rank > 0 && precedes(sample, distance, rank - 1); rank--) {
            samples[rank] = samples[rank - 1];
            squared[rank] = squared[rank - 1];
        }
        samples[rank] = sample;
        squared[rank] = distance;
        if (found == samples.length) {
            bound = squared[found - 1];
        }
    }

    private boolean precedes(int sample, double distance, int rank) {
        return distance < squared[rank] || (distance == squared[rank] && cloud.precedes(sample, samples[rank]));
    }
}
