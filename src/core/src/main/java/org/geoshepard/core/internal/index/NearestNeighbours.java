package org.geoshepard.core.internal.index;

import java.util.Arrays;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * A k-nearest-neighbour search: nearest first, and ties in canonical order. It is fastest on a sequence of nearby
 * positions, as each result bounds the next. One per thread.
 */
public final class NearestNeighbours {

    private final IndexedSamples samples;
    private final KdTree tree;
    private final int[] neighbours;
    private final double[] squared;
    private int found;
    private double bound;

    /** Finds all of the samples if there are fewer than {@code count}. */
    public NearestNeighbours(IndexedSamples samples, int count) {
        this.samples = samples;
        this.tree = samples.tree();
        this.neighbours = new int[(int) Math.min(count, samples.count())];
        this.squared = new double[neighbours.length];
    }

    public void find(Vector position) {
        bound = found == 0 ? Double.POSITIVE_INFINITY : 0;
        for (int rank = 0; rank < found; rank++) {
            bound = Math.max(bound, tree.points.squaredDistance(neighbours[rank], position));
        }
        found = 0;
        search(tree.root, position);
    }

    public int size() {
        return neighbours.length;
    }

    public int sample(int rank) {
        return neighbours[rank];
    }

    /** The samples from a rank on. */
    public int[] samplesFrom(int rank) {
        return Arrays.copyOfRange(neighbours, rank, neighbours.length);
    }

    /** The Euclidean distance to the sample of this rank. */
    public double distance(int rank) {
        return Math.sqrt(squared[rank]);
    }

    /**
     * The radius of a ball around the {@code count} nearest samples: the distance to the next one or, if there is none,
     * 5 % more than that to the last.
     */
    public double enclosingRadius(int count) {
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
        if (distance > bound || (found == neighbours.length && !precedes(sample, distance, found - 1))) {
            return;
        }
        int rank = found < neighbours.length ? found++ : found - 1;
        for (; rank > 0 && precedes(sample, distance, rank - 1); rank--) {
            neighbours[rank] = neighbours[rank - 1];
            squared[rank] = squared[rank - 1];
        }
        neighbours[rank] = sample;
        squared[rank] = distance;
        if (found == neighbours.length) {
            bound = squared[found - 1];
        }
    }

    private boolean precedes(int sample, double distance, int rank) {
        return distance < squared[rank] || (distance == squared[rank] && samples.precedes(sample, neighbours[rank]));
    }
}
