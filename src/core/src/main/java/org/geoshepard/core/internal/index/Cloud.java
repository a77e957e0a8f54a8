package org.geoshepard.core.internal.index;

import java.util.Arrays;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.space.Bounds;
import org.geoshepard.core.internal.space.Box;
import org.geoshepard.core.internal.space.Metric;
import org.geoshepard.core.internal.space.Points;
import org.geoshepard.core.internal.space.Vector;

/** Distinct positions with values, in canonical order and indexed. Nothing in it may be changed, so threads share it. */
public final class Cloud {

    private final Metric metric;
    private final Box root;
    private final Points points;
    private final double[] values;
    private final PointTree tree;

    private Cloud(Metric metric, Box root, Points points, double[] values) {
        this.metric = metric;
        this.root = root;
        this.points = points;
        this.values = values;
        this.tree = new PointTree(points, root);
    }

    /** Takes over the arrays, which must hold one sample or more, and averages the values at repeated positions. */
    public static Cloud of(Metric metric, Points points, double[] values, Job job) {
        Box root = rootAround(points.bounds(0, points.size), metric);
        new CanonicalOrder(points, values).sortAndMerge(root, job);
        points.resize(points.size);
        return new Cloud(metric, root, points, Arrays.copyOf(values, points.size));
    }

    /**
     * The sides are in the proportion of A4 paper, or its like in three dimensions, so all halves have one shape. Size
     * and centre are off by odd amounts: gridded samples would otherwise fall on the cuts, and rounding would pick
     * their side.
     */
    private static Box rootAround(Bounds bounds, Metric metric) {
        Vector extent = bounds.max().minus(bounds.min());
        double longest = Math.max(extent.x(), Math.max(extent.y(), extent.z()));
        double side = (longest > 0 ? longest : 1) * Math.PI / 3;
        Vector centre = bounds.min().plus(extent.times(0.5));
        Vector half = Vector.ZERO;
        for (int axis = 0; axis < metric.axes(); axis++) {
            centre = centre.with(axis, centre.along(axis) + side * Math.sin(axis + 1) / 64);
            half = half.with(axis, side * Math.pow(2, (double) axis / metric.axes()));
        }
        return new Box(centre, half);
    }

    public Metric metric() {
        return metric;
    }

    /** The box whose halvings order the samples. They keep well clear of its sides. */
    public Box root() {
        return root;
    }

    public int size() {
        return points.size;
    }

    /** Whether there are so many samples that time counts for more than the last per cent of accuracy. */
    public boolean isLarge() {
        return size() > 100_000;
    }

    public Points points() {
        return points;
    }

    public double value(int sample) {
        return values[sample];
    }

    public PointTree tree() {
        return tree;
    }
}
