package org.geoshepard.core.internal.index;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.space.Metric;
import org.geoshepard.core.internal.space.Points;
import org.geoshepard.core.internal.space.Vector;

/** Makes one cloud from another. The result has an order of its own. */
public final class Clouds {
    private Clouds() {}

    /** The same values at other positions. Those that come to share one are averaged. */
    public static Cloud moved(Cloud cloud, Metric metric, UnaryOperator<Vector> move, Job job) {
        return of(cloud, IntStream.range(0, cloud.size()).toArray(), metric, move, job);
    }

    /** Some of the samples, one or more. */
    public static Cloud subset(Cloud cloud, int[] members, Job job) {
        return of(cloud, members, cloud.metric(), UnaryOperator.identity(), job);
    }

    private static Cloud of(Cloud cloud, int[] members, Metric metric, UnaryOperator<Vector> move, Job job) {
        Points points = new Points(members.length);
        for (int member : members) {
            points.add(move.apply(cloud.points().get(member)));
        }
        return Cloud.of(
                metric, points, Arrays.stream(members).mapToDouble(cloud::value).toArray(), job);
    }
}
