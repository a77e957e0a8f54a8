package org.geoshepard.core.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;

/**
 * A subset of samples that is unisolvent for linear polynomials, called the anchors, with its Lagrange functions: each
 * is 1 at one anchor and 0 at the others. There are fewer anchors when the samples are collinear or coplanar, so no set
 * is singular. One per thread.
 */
public final class UnisolventPoints {

    static final int MAX_ANCHORS = 4;

    /** Samples narrower than this fraction of their length are collinear: a slope across them would be mostly noise. */
    private static final double MIN_ASPECT_RATIO = 1e-3;

    /** Samples on a sphere whose cap is shallower than this fraction of their length are coplanar. */
    private static final double MIN_RELATIVE_DEPTH = 0.1;

    private final IndexedSamples samples;
    private final Trend trend;
    private final Points residuals = new Points(0);
    private int count;

    /** The samples. The anchors come last, in reverse, so that the very last is the first anchor. */
    int[] indices = new int[0];

    /** Each anchor's Lagrange function at each sample. */
    final double[][] functions = new double[MAX_ANCHORS][0];

    /** The gradient of each anchor's function. */
    final Vector[] gradients = new Vector[MAX_ANCHORS];

    /** There are no anchors without a trend. */
    public UnisolventPoints(IndexedSamples samples, Trend trend) {
        this.trend = trend;
        this.samples = samples;
    }

    int count() {
        return count;
    }

    /** The gradient of each anchor's function. */
    public List<Vector> gradients() {
        return List.of(Arrays.copyOf(gradients, count));
    }

    /** The index of an anchor in {@link #indices}, which is its row in the system. */
    int rowOf(int anchor) {
        return indices.length - 1 - anchor;
    }

    /**
     * Takes ownership of the array. Anchors are chosen greedily: each is the sample farthest from the span of those
     * before.
     */
    public void choose(int[] chosen) {
        indices = chosen;
        int n = indices.length;
        if (residuals.x.length < n) {
            residuals.resize(2 * n);
            Arrays.setAll(functions, anchor -> new double[2 * n]);
        }
        if (trend == Trend.NONE) {
            return;
        }
        Vector first = samples.points().get(indices[0]);
        residuals.setOffsets(samples.points(), indices, first);
        for (int anchor = 0; anchor < MAX_ANCHORS; anchor++) {
            Arrays.fill(functions[anchor], 0, n, anchor == 0 ? 1 : 0);
            gradients[anchor] = Vector.ZERO;
        }
        swap(0, rowOf(0));
        double length = 0;
        for (count = 1; count < n && count <= samples.metric().axes(); count++) {
            int farthest = farthest(n - count);
            double height = residuals.get(farthest).length();
            length = Math.max(length, height);
            if (height <= length * (count > samples.metric().dimension() ? MIN_RELATIVE_DEPTH : MIN_ASPECT_RATIO)) {
                break;
            }
            swap(farthest, rowOf(count));
            extend(residuals.get(rowOf(count)));
        }
    }

    private int farthest(int limit) {
        int farthest = 0;
        double max = 0;
        for (int i = 0; i < limit; i++) {
            double squared = residuals.squaredDistance(i, Vector.ZERO);
            // The margin breaks ties, which are common among gridded samples, by order and not by round-off.
            if (squared > max * 1.001) {
                max = squared;
                farthest = i;
            }
        }
        return farthest;
    }

    /** Adds the function of the new anchor, which lies at this offset from the span of the others. */
    private void extend(Vector offset) {
        int n = indices.length;
        double[] added = functions[count];
        gradients[count] = offset.times(1 / offset.dot(offset));
        AnisotropyTransform.project(residuals, Vector.ZERO, gradients[count], added);
        for (int i = 0; i < n; i++) {
            residuals.x[i] -= added[i] * offset.x();
            residuals.y[i] -= added[i] * offset.y();
            residuals.z[i] -= added[i] * offset.z();
        }
        for (int anchor = 0; anchor < count; anchor++) {
            double[] function = functions[anchor];
            double excess = function[rowOf(count)];
            gradients[anchor] = gradients[anchor].minus(gradients[count].times(excess));
            for (int i = 0; i < n; i++) {
                function[i] -= excess * added[i];
            }
        }
    }

    private void swap(int i, int j) {
        int sample = indices[i];
        indices[i] = indices[j];
        indices[j] = sample;
        for (int axis = 0; axis < 3; axis++) {
            swap(residuals.along(axis), i, j);
        }
        for (double[] function : functions) {
            swap(function, i, j);
        }
    }

    private static void swap(double[] array, int i, int j) {
        double saved = array[i];
        array[i] = array[j];
        array[j] = saved;
    }
}
