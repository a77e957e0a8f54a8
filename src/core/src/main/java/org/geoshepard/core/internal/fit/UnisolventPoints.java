package org.geoshepard.core.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;

/**
 * The few samples of a set that span it, with the linear functions that are 1 at one of them and 0 at the others.
 * There are fewer anchors when the samples are collinear or coplanar, so no set is singular. One per thread.
 */
public final class UnisolventPoints {

    static final int MOST = 4;

    /** Samples narrower than this share of their length lie on a line: a slope across them would be mostly noise. */
    private static final double THIN = 1e-3;

    /** Samples on a sphere that bulge less than this share of their length lie in a plane. */
    private static final double SHALLOW = 0.1;

    private final IndexedSamples cloud;
    private final Trend trend;
    private final Points residuals = new Points(0);
    private int count;

    /** The samples. The anchors come last, in reverse, so that the very last is the first anchor. */
    int[] samples = new int[0];

    /** Each anchor's function at each sample. */
    final double[][] functions = new double[MOST][0];

    /** The gradient of each anchor's function. */
    final Vector[] gradients = new Vector[MOST];

    /** There are no anchors without a trend. */
    public UnisolventPoints(IndexedSamples cloud, Trend trend) {
        this.trend = trend;
        this.cloud = cloud;
    }

    int count() {
        return count;
    }

    /** The gradient of each anchor's function. */
    public List<Vector> gradients() {
        return List.of(Arrays.copyOf(gradients, count));
    }

    /** The place of an anchor in {@link #samples}. */
    int place(int anchor) {
        return samples.length - 1 - anchor;
    }

    /** Takes over the array. Anchors are found greedily: each is the sample farthest from the span of those before. */
    public void choose(int[] chosen) {
        samples = chosen;
        int n = samples.length;
        if (residuals.x.length < n) {
            residuals.resize(2 * n);
            Arrays.setAll(functions, anchor -> new double[2 * n]);
        }
        if (trend == Trend.NONE) {
            return;
        }
        Vector first = cloud.points().get(samples[0]);
        residuals.setOffsets(cloud.points(), samples, first);
        for (int anchor = 0; anchor < MOST; anchor++) {
            Arrays.fill(functions[anchor], 0, n, anchor == 0 ? 1 : 0);
            gradients[anchor] = Vector.ZERO;
        }
        swap(0, place(0));
        double length = 0;
        for (count = 1; count < n && count <= cloud.metric().axes(); count++) {
            int farthest = farthest(n - count);
            double height = residuals.get(farthest).length();
            length = Math.max(length, height);
            if (height <= length * (count > cloud.metric().dimension() ? SHALLOW : THIN)) {
                break;
            }
            swap(farthest, place(count));
            extend(residuals.get(place(count)));
        }
    }

    private int farthest(int among) {
        int farthest = 0;
        double greatest = 0;
        for (int i = 0; i < among; i++) {
            double squared = residuals.squaredDistance(i, Vector.ZERO);
            // The margin settles ties, which gridded samples are full of, by order and not by rounding.
            if (squared > greatest * 1.001) {
                greatest = squared;
                farthest = i;
            }
        }
        return farthest;
    }

    /** Adds the function of the new anchor, which lies at this offset from the span of the others. */
    private void extend(Vector offset) {
        int n = samples.length;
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
            double excess = function[place(count)];
            gradients[anchor] = gradients[anchor].minus(gradients[count].times(excess));
            for (int i = 0; i < n; i++) {
                function[i] -= excess * added[i];
            }
        }
    }

    private void swap(int i, int j) {
        int sample = samples[i];
        samples[i] = samples[j];
        samples[j] = sample;
        for (int axis = 0; axis < 3; axis++) {
            swap(residuals.along(axis), i, j);
        }
        for (double[] function : functions) {
            swap(function, i, j);
        }
    }

    private static void swap(double[] array, int i, int j) {
        double held = array[i];
        array[i] = array[j];
        array[j] = held;
    }
}
