package org.geoshepard.core.internal.index;

import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Vector;

/** Single-linkage clustering of samples in memory: two that are nearer to each other than a distance share a cluster. */
public final class SingleLinkage {

    /** No links are sought from a sample within this fraction of the distance of one that was searched from, which bounds the work in a dense cluster. */
    private static final double COVERED = 0.125;

    private SingleLinkage() {}

    /** The samples of each cluster, ascending, and the clusters in the order of their first samples. */
    public static Collection<List<Integer>> clustersOf(IndexedSamples samples, double distance, Job job) {
        DisjointSets clusters = new DisjointSets(samples.size());
        BitSet covered = new BitSet();
        for (int sample = 0; sample < samples.size(); sample = covered.nextClearBit(sample + 1)) {
            job.progress((double) sample / samples.size());
            Vector position = samples.points().get(sample);
            for (int other : samples.tree().within(position, distance)) {
                clusters.merge(clusters.find(other), clusters.find(sample));
                if (samples.points().squaredDistance(other, position) < Math.pow(COVERED * distance, 2)) {
                    covered.set(other);
                }
            }
        }
        return IntStream.range(0, samples.size())
                .boxed()
                .collect(Collectors.groupingBy(clusters::find, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
