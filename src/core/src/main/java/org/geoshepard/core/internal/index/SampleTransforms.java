package org.geoshepard.core.internal.index;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/** Makes one cloud from another. The result has an order of its own. */
public final class SampleTransforms {
    private SampleTransforms() {}

    /** The same values at other positions. Those that come to share one are averaged. */
    public static IndexedSamples moved(IndexedSamples cloud, Metric metric, UnaryOperator<Vector> move, Job job) {
        return of(cloud, IntStream.range(0, cloud.size()).toArray(), metric, move, job);
    }

    /** Some of the samples, one or more. */
    public static IndexedSamples subset(IndexedSamples cloud, int[] members, Job job) {
        return of(cloud, members, cloud.metric(), UnaryOperator.identity(), job);
    }

    private static IndexedSamples of(
            IndexedSamples cloud, int[] members, Metric metric, UnaryOperator<Vector> move, Job job) {
        Points points = new Points(members.length);
        for (int member : members) {
            points.add(move.apply(cloud.points().get(member)));
        }
        return IndexedSamples.of(
                metric, points, Arrays.stream(members).mapToDouble(cloud::value).toArray(), job);
    }
}
