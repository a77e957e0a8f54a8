package org.geoshepard.core.internal.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geoshepard.core.internal.space.Bounds;
import org.geoshepard.core.internal.space.Points;

/**
 * Yields every sample within a box, and then those outside it by rising distance. The latter are thinned in proportion
 * to their distance, so each doubling of it adds a bounded number however dense the samples are. One per thread.
 */
final class OutwardWalk {

    /** The least spacing of the samples yielded, as a share of their distance from the box. */
    private static final double THINNING = 0.29;

    private final PointTree tree;
    private final List<PointTree.Node> nodes = new ArrayList<>();
    private Bounds origin;
    private double squaredReach;
    private double squaredDistance;

    // A binary heap by squared distance. An entry is a sample, or the complement of a place in `nodes`.
    private double[] keys = new double[256];
    private int[] entries = new int[256];
    private int size;

    OutwardWalk(PointTree tree) {
        this.tree = tree;
        this.origin = tree.bounds();
    }

    void start(Bounds from, double reach) {
        origin = from;
        squaredReach = reach * reach;
        nodes.clear();
        size = 0;
        offer(tree.root);
    }

    /** The next sample, or -1 when none is left within reach. */
    int next() {
        while (size > 0) {
            squaredDistance = keys[0];
            int entry = pop();
            if (entry >= 0) {
                return entry;
            }
            open(nodes.get(~entry));
        }
        return -1;
    }

    /** Whether the last sample yielded lies within the box. */
    boolean isInside() {
        return squaredDistance == 0;
    }

    private void open(PointTree.Node node) {
        PointTree.Node lower = node.lower();
        PointTree.Node upper = node.upper();
        if (lower != null && upper != null) {
            offer(lower);
            offer(upper);
        } else {
            for (int i = node.from(); i < node.to(); i++) {
                offer(i);
            }
        }
    }

    private void offer(PointTree.Node node) {
        double squared = origin.squaredDistanceTo(node.bounds());
        if (squared == 0) {
            open(node);
        } else if (node.squaredDetail() < THINNING * THINNING * squared) {
            offer(node.delegate());
        } else if (squared <= squaredReach) {
            push(squared, ~nodes.size());
            nodes.add(node);
        }
    }

    private void offer(int sample) {
        Points points = tree.points;
        double squared = origin.squaredDistanceTo(points.x[sample], points.y[sample], points.z[sample]);
        if (tree.squaredDetail[sample] >= THINNING * THINNING * squared && squared <= squaredReach) {
            push(squared, sample);
        }
    }

    private void push(double key, int entry) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            entries = Arrays.copyOf(entries, 2 * size);
        }
        rise(size++, key, entry);
    }

    /** Sinks the hole to a leaf before refilling it, which takes half the comparisons of the textbook's way. */
    private int pop() {
        int top = entries[0];
        size--;
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            child += (int) (Double.doubleToRawLongBits(keys[child + 1] - keys[child]) >>> 63);
            keys[hole] = keys[child];
            entries[hole] = entries[child];
            hole = child;
        }
        if (hole < size) {
            rise(hole, keys[size], entries[size]);
        }
        return top;
    }

    private void rise(int start, double key, int entry) {
        int hole = start;
        while (hole > 0 && keys[(hole - 1) / 2] > key) {
            int parent = (hole - 1) / 2;
            keys[hole] = keys[parent];
            entries[hole] = entries[parent];
            hole = parent;
        }
        keys[hole] = key;
        entries[hole] = entry;
    }
}
