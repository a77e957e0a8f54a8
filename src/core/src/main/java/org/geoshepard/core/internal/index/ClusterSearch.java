package org.geoshepard.core.internal.index;

import java.util.OptionalDouble;
import org.geoshepard.core.internal.geometry.Bounds;
import org.geoshepard.core.internal.geometry.Vector;

/** Finds the cluster around a sample: the others up to a clear gap in their distances from it. One per thread. */
public final class ClusterSearch {

    /** Decides whether a gap is clear. */
    @FunctionalInterface
    public interface Criterion {
        /** Given the samples within a gap, which are thinned if they are many, and the ratio of its outer to its inner radius. */
        boolean isClear(int samples, double ratio);
    }

    private final IndexedSamples samples;
    private final BestFirstTraversal traversal;

    public ClusterSearch(IndexedSamples samples) {
        this.samples = samples;
        this.traversal = new BestFirstTraversal(samples.tree());
    }

    /** About the distance to the farthest sample within the first clear gap, if there is one. */
    public OptionalDouble radiusAround(int sample, Criterion criterion) {
        Vector centre = samples.points().get(sample);
        traversal.start(new Bounds(centre, centre), Double.POSITIVE_INFINITY);
        double radius = 0;
        for (int within = 0, next = traversal.next(); next >= 0; within++, next = traversal.next()) {
            double distance = Math.sqrt(samples.points().squaredDistance(next, centre));
            if (radius > 0 && criterion.isClear(within, distance / radius)) {
                return OptionalDouble.of(radius);
            }
            radius = Math.max(radius, distance);
        }
        return OptionalDouble.empty();
    }
}
