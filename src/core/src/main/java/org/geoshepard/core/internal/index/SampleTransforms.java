package org.geoshepard.core.internal.index;

import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/** Derives indexed samples from others, with their columns. The result has its own canonical order. */
public final class SampleTransforms {
    private SampleTransforms() {}

    /** The same samples at other positions. Those that come to coincide are merged. */
    public static IndexedSamples transformed(
            IndexedSamples samples, Metric metric, UnaryOperator<Vector> move, Job job) {
        return moved(samples, metric, sample -> move.apply(samples.points().get(sample)), job);
    }

    /** The same, given the new position of each sample by its index. */
    public static IndexedSamples moved(IndexedSamples samples, Metric metric, IntFunction<Vector> positions, Job job) {
        Points points = new Points(samples.size());
        double[] values = new double[samples.size()];
        for (int sample = 0; sample < values.length; sample++) {
            points.add(positions.apply(sample));
            values[sample] = samples.value(sample);
        }
        return IndexedSamples.of(metric, points, values, samples.columns(), job);
    }

    /** One or more of the samples. */
    public static IndexedSamples subset(IndexedSamples samples, int[] members, Job job) {
        return samples.subset(members, job);
    }
}
