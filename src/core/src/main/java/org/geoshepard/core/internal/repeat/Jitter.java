package org.geoshepard.core.internal.repeat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.ClusterSearch;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.problem.Constraints;
import org.geoshepard.core.internal.problem.FitProblem;

/**
 * Recognises repeated visits to stations whose coordinates jitter, as those of a GPS receiver do. The readings of a
 * station lie far closer together than the stations, in no line, and their values do not depend on where they lie.
 * The constants are judgements.
 */
public final class Jitter {
    private static final int PROBES = 200;

    /** The distance from a station to the next, over its width. Under 0.1 % of random samples have three others within such a gap. */
    private static final double MIN_GAP = 6;

    /** Fewer samples say little about their autocorrelation, and so need a wider gap. */
    private static final int MIN_TESTED = 4;

    private static final double MIN_GAP_UNTESTED = 50;

    /** The share of the samples that must lie within such gaps. Fewer do not mislead the choice of a model. */
    private static final double MIN_SHARE = 0.1;

    /** The quantiles of the widths of the clusters that are tried in turn. The widest may be towns of stations. */
    private static final double[] QUANTILES = {0.9, 0.5};

    /** The merge distance, in those widths. */
    private static final double MARGIN = 1.5;

    /** A station is isolated if few other samples lie within this many merge distances. */
    private static final double ISOLATION = 2;

    /** Those few, as a share of its own. */
    private static final double MAX_STRAYS = 0.15;

    /** The share of isolated stations, by their samples. Stations that were placed at random have a few close neighbours. */
    private static final double MIN_ISOLATED = 0.7;

    /**
     * A signal is negligible within clusters that are this many merge distances apart, if its standard deviation is
     * this fraction of that between them. Plots of 10 m that are a kilometre apart have relief of their own.
     */
    private static final double REMOTE = 1000;

    private static final double NEGLIGIBLE = 0.002;

    /** Fewer clusters are two sites, or a survey and a stray point. */
    private static final int MIN_STATIONS = 3;

    private static final int MAX_READINGS = 100_000;

    private Jitter() {}

    /**
     * The distance within which the samples are readings of one station, if they clearly are. On a large survey it takes
     * searches alone.
     */
    public static OptionalDouble mergeDistanceOf(FitProblem problem, Job job) {
        Constraints constraints = problem.constraints();
        // Close samples are meant to differ down a borehole, and on either side of a breakline or a fault.
        if (problem.samples().metric().dimension() == 3
                || constraints.contours().areGiven()
                || !constraints.breaklines().isEmpty()
                || !constraints.faults().isEmpty()) {
            return OptionalDouble.empty();
        }
        OptionalDouble distance = finestOf(problem, job);
        if (distance.isEmpty() || problem.samples().isLarge()) {
            return distance;
        }
        Job silent = job.part(1, 1);
        Stations stations = Stations.within(problem.samples().inMemory(silent), distance.getAsDouble(), silent);
        if (stations.size() < MIN_STATIONS
                || stations.size() == problem.samples().count()) {
            return OptionalDouble.empty();
        }
        // Each visit may have logged several readings, closer together than the visits.
        OptionalDouble coarser = mergeDistanceOf(FitProblem.of(stations.merged(silent), constraints, silent), silent);
        return coarser.orElse(0) > distance.getAsDouble() ? coarser : distance;
    }

    private static OptionalDouble finestOf(FitProblem problem, Job job) {
        IndexedSamples samples = problem.samples();
        Spacing spacing = problem.spacing();
        int[] probes = new int[Math.min(PROBES, spacing.size())];
        Arrays.setAll(probes, i -> spacing.sample(i * spacing.size() / probes.length));
        ClusterSearch search = new ClusterSearch(samples);
        double[] widths = Arrays.stream(probes)
                .mapToObj(probe -> search.radiusAround(
                        probe, (count, gap) -> gap > (count < MIN_TESTED ? MIN_GAP_UNTESTED : MIN_GAP)))
                .flatMapToDouble(OptionalDouble::stream)
                .sorted()
                .toArray();
        if (widths.length <= MIN_SHARE * probes.length) {
            return OptionalDouble.empty();
        }
        return Arrays.stream(QUANTILES)
                .map(quantile -> MARGIN * widths[(int) (quantile * widths.length)])
                .map(distance ->
                        BigDecimal.valueOf(distance).round(new MathContext(2)).doubleValue())
                .filter(distance -> areStations(samples, probes, distance, job))
                .findFirst();
    }

    /** Whether the samples within a distance of the probes are stations, wherever there are several. */
    private static boolean areStations(IndexedSamples samples, int[] probes, double distance, Job job) {
        List<Cluster> clusters = new ArrayList<>();
        BitSet isolated = new BitSet();
        int crowded = 0;
        int remote = 0;
        for (int probe : probes) {
            job.progress(0);
            if (isolated.get(probe)) {
                continue;
            }
            Vector centre = samples.points().get(probe);
            if (hasMoreThan(MAX_READINGS, samples, centre, ISOLATION * distance)) {
                return false;
            }
            int[] members = samples.tree().within(centre, distance);
            if (samples.tree().within(centre, ISOLATION * distance).length > (1 + MAX_STRAYS) * members.length) {
                crowded++;
            } else if (members.length > 1) {
                Arrays.stream(members).forEach(isolated::set);
                clusters.add(new Cluster(samples, members));
                remote += hasMoreThan(members.length, samples, centre, REMOTE * distance) ? 0 : 1;
            }
        }
        long atStations = Arrays.stream(probes).filter(isolated::get).count();
        return atStations > MIN_ISOLATED * (atStations + crowded)
                && ((2 * remote > clusters.size() && varyLittle(clusters)) || !SpatialSignal.isWithin(clusters));
    }

    private static boolean hasMoreThan(int count, IndexedSamples samples, Vector centre, double reach) {
        return samples.tree().containsMoreThan(count, new Box(centre, new Vector(reach, reach, reach)).bounds());
    }

    /** Whether the values vary so little within each cluster that a signal there would not matter. */
    private static boolean varyLittle(List<Cluster> clusters) {
        double mean = clusters.stream().mapToDouble(Cluster::mean).average().orElseThrow();
        double between = clusters.stream()
                .mapToDouble(cluster -> Math.pow(cluster.mean() - mean, 2))
                .average()
                .orElseThrow();
        return clusters.stream().allMatch(cluster -> cluster.variance() < NEGLIGIBLE * NEGLIGIBLE * between);
    }
}
