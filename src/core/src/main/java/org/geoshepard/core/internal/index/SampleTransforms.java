package org.geoshepard.core.internal.index;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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
        return of(samples, IntStream.range(0, samples.size()).toArray(), metric, move, job);
    }

    /** One or more of the samples. */
    public static IndexedSamples subset(IndexedSamples samples, int[] members, Job job) {
        return of(samples, members, samples.metric(), UnaryOperator.identity(), job);
    }

    private static IndexedSamples of(
            IndexedSamples samples, int[] members, Metric metric, UnaryOperator<Vector> move, Job job) {
        Points points = new Points(members.length);
        for (int member : members) {
            points.add(move.apply(samples.points().get(member)));
        }
        return IndexedSamples.of(
                metric,
                points,
                Arrays.stream(members).mapToDouble(samples::value).toArray(),
                samples.columns().select(members),
                job);
    }
}
