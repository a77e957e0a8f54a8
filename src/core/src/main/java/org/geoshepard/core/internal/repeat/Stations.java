package org.geoshepard.core.internal.repeat;

import java.util.Collection;
import java.util.List;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.SampleTransforms;
import org.geoshepard.core.internal.index.SingleLinkage;

/**
 * Samples in memory, grouped by single linkage: those nearer to each other than a distance share a station. A chain
 * that reaches far beyond that distance is a track or a patch, and each of its samples stays a station of its own.
 * Immutable.
 */
public final class Stations {
    /** How far a station may reach from its centre, in merge distances. That allows for two stations that touch. */
    private static final double MAX_RADIUS = 2;

    private final IndexedSamples samples;
    private final int[] stations;
    private final Points centres = new Points(0);
    private final int chained;

    private Stations(IndexedSamples samples, Collection<List<Integer>> chains, double distance) {
        this.samples = samples;
        this.stations = new int[samples.size()];

        int unmerged = 0;
        for (List<Integer> chain : chains) {
            Vector centre = meanPositionOf(chain);
            if (chain.stream()
                    .allMatch(
                            sample -> samples.points().get(sample).minus(centre).length() < MAX_RADIUS * distance)) {
                add(chain, centre);
            } else {
                chain.forEach(sample -> add(List.of(sample), samples.points().get(sample)));
                unmerged += chain.size();
            }
        }
        this.chained = unmerged;
    }

    /** Groups samples by a distance in ground units. */
    public static Stations within(IndexedSamples samples, double distance, Job job) {
        return new Stations(samples, SingleLinkage.clustersOf(samples, distance, job), distance);
    }

    private Vector meanPositionOf(List<Integer> chain) {
        Vector first = samples.points().get(chain.get(0));
        Vector sum = Vector.ZERO;
        double readings = 0;
        for (int sample : chain) {
            double count = samples.columns().count(sample);
            sum = sum.plus(samples.points().get(sample).minus(first).times(count));
            readings += count;
        }
        return chain.size() == 1 ? first : samples.metric().project(first.plus(sum.times(1 / readings)));
    }

    private void add(List<Integer> members, Vector centre) {
        members.forEach(sample -> stations[sample] = centres.size);
        centres.add(centre);
    }

    public int size() {
        return centres.size;
    }

    /** The number of samples that stay apart as they are in a long chain. */
    int chained() {
        return chained;
    }

    /** The station of a sample, from 0 up to their {@link #size}. */
    public int stationOf(int sample) {
        return stations[sample];
    }

    /** The mean position of the readings of a station. */
    public Vector centreOf(int station) {
        return centres.get(station);
    }

    /** One sample for each station, as if all its readings had been given at its centre. */
    public IndexedSamples merged(Job job) {
        return size() == samples.size()
                ? samples
                : SampleTransforms.moved(samples, samples.metric(), sample -> centreOf(stationOf(sample)), job);
    }
}
