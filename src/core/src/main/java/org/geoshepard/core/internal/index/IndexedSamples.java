package org.geoshepard.core.internal.index;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Bounds;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * Distinct positions with values and optional {@link Columns}, in canonical order and indexed by a k-d tree. It must
 * not be modified, so threads may share it, unless it is a {@link PagedIndex}.
 */
public sealed class IndexedSamples permits PagedIndex, CorrectedSamples {

    /**
     * The size above which a survey gets cheaper settings, for about 2 % more error. The value is a judgement of when
     * time starts to matter: with the full settings, {@code auto} takes about 1.6 processor seconds to fit and grid
     * this many smooth samples. It decides the surface of a pinned method string, so it must not change.
     */
    private static final int LARGE_SURVEY = 100_000;

    private final Metric metric;
    private final Box root;
    private final Points points;
    private final double[] values;
    private final double[] measured;
    private final Columns columns;
    private final KdTree tree;

    IndexedSamples(Metric metric, Box root, KdTree tree, double[] values, Columns columns) {
        this(metric, root, tree, values, values, columns);
    }

    private IndexedSamples(Metric metric, Box root, KdTree tree, double[] values, double[] measured, Columns columns) {
        this.metric = metric;
        this.root = root;
        this.points = tree.points;
        this.values = values;
        this.measured = measured;
        this.columns = columns;
        this.tree = tree;
    }

    /**
     * Takes ownership of the arrays, which must hold one sample or more, and averages the values of duplicate points.
     */
    public static IndexedSamples of(Metric metric, Points points, double[] values, Job job) {
        return of(metric, points, values, Columns.NONE, job);
    }

    /** The same with columns, whose rows are in the order of the points. */
    public static IndexedSamples of(Metric metric, Points points, double[] values, Columns columns, Job job) {
        Box root = rootAround(points.bounds(0, points.size), metric);
        return within(metric, root, new CellCursor(root), points, values, columns, job);
    }

    /** The same for the samples in one cell of a given root box. */
    static IndexedSamples within(
            Metric metric, Box root, CellCursor cell, Points points, double[] values, Columns columns, Job job) {
        Columns merged = new CanonicalOrder(points, values, columns).sortAndMerge(cell, job);
        points.resize(points.size);
        return new IndexedSamples(
                metric,
                root,
                new TreeBuilder(points).treeIn(cell),
                values.length == points.size ? values : Arrays.copyOf(values, points.size),
                merged);
    }

    /**
     * One or more of the samples. They need no sorting if they span the same bounds, as they then
     * have the same root box.
     */
    IndexedSamples subset(int[] members, Job job) {
        Points kept = new Points(members.length);
        double[] keptValues = new double[members.length];
        boolean isAscending = true;
        for (int i = 0; i < members.length; i++) {
            int member = members[i];
            kept.add(points.x[member], points.y[member], points.z[member]);
            keptValues[i] = value(member);
            isAscending &= i == 0 || precedes(members[i - 1], member);
        }
        Columns keptColumns = columns().select(members);
        return isAscending && root.equals(rootAround(kept.bounds(0, kept.size), metric))
                ? new IndexedSamples(
                        metric, root, new TreeBuilder(kept).treeIn(new CellCursor(root)), keptValues, keptColumns)
                : of(metric, kept, keptValues, keptColumns, job);
    }

    /**
     * The sides are in the proportion of A4 paper, or its analogue in three dimensions, so all cells have one shape.
     * Size and centre are offset by irrational amounts: gridded samples would otherwise fall on the splits, and
     * round-off would pick their side.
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

    /** The box whose k-d splits order the samples. They lie well inside it. */
    public Box root() {
        return root;
    }

    /** The number of samples in memory, which are indexed from 0. */
    public int size() {
        return points.size;
    }

    /** The number of all samples, in memory or not. */
    public long count() {
        return tree.root.size;
    }

    /** These samples, all in memory. It reads every page of a paged survey, and so is for one that is not {@linkplain #isLarge large}. */
    public IndexedSamples inMemory(Job job) {
        return this;
    }

    /** The sample that has a rank in the canonical order. */
    public int sampleAt(long rank) {
        return (int) rank;
    }

    /** Whether one sample comes before another in the canonical order. */
    boolean precedes(int sample, int other) {
        return sample < other;
    }

    /** Takes a pass over the samples. */
    public SampleStatistics statistics() {
        return SampleStatistics.of(this);
    }

    /** Whether the surface is wanted anywhere within some bounds. */
    public boolean isWantedIn(Bounds bounds) {
        return true;
    }

    /** Whether there are so many samples that speed matters more than the last few per cent of accuracy. */
    public boolean isLarge() {
        return count() > LARGE_SURVEY;
    }

    public Points points() {
        return points;
    }

    public double value(int sample) {
        return values[sample];
    }

    /** The value before any drift was subtracted. It is this that is equal along a contour. */
    public double measured(int sample) {
        return measured == values ? value(sample) : measured[sample];
    }

    /** The same samples, which must be in memory, with a drift subtracted from each value. They share the index. */
    public IndexedSamples minus(double[] drift) {
        double[] residuals = new double[size()];
        Arrays.setAll(residuals, sample -> values[sample] - drift[sample]);
        return new IndexedSamples(metric, root, tree, residuals, measured, columns);
    }

    /** The same samples, which must be in memory, with a weight for each. They share the index. */
    public IndexedSamples withWeights(double[] weights) {
        return new IndexedSamples(metric, root, tree, values, measured, columns.withWeights(weights));
    }

    /** The same samples, with a change to the way in which their weights follow from their columns. They share the index. */
    public IndexedSamples reweighted(UnaryOperator<Weighting> change) {
        return new IndexedSamples(metric, root, tree, values, measured, columns.reweighted(change));
    }

    /** The optional columns, whose rows are the indices of the samples. */
    public Columns columns() {
        return columns;
    }

    public KdTree tree() {
        return tree;
    }
}
