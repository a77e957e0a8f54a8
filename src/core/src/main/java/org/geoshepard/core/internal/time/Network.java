package org.geoshepard.core.internal.time;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.index.Columns;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.problem.Constraints;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.repeat.Jitter;
import org.geoshepard.core.internal.repeat.Stations;

/** The stations at which the samples of several moments lie, each with its readings. Immutable. */
public final class Network {
    /** The largest lag at which a reading counts. It takes in five years of months, and bounds the work on long tables. */
    static final int MAX_LAG = 60;

    /** A position with readings at fewer than one in so many moments is no station, but was passed by a ship or a float. A judgement. */
    private static final int MOMENTS_PER_READING = 20;

    /** A covariate that varies at a station by more than this fraction of its range is unknown when the station is missing. A judgement. */
    private static final double COVARIATE_TOLERANCE = 0.05;

    private final int moments;
    private final IndexedSamples positions;

    /** The readings of station s are those from {@code starts[s]} to {@code starts[s + 1]}, in order of time. */
    private final int[] starts;

    private final int[] times;
    private final double[] values;
    private final double[] covariateChanges;
    private final double maxCovariateChange;

    /** @param merge the distance within which positions are one station, besides any jitter that they show */
    public Network(List<IndexedSamples> samples, double merge, Job job) {
        this.moments = samples.size();
        this.positions = merged(positionsOf(samples, job.part(0, 0.3)), merge, job.part(0.3, 0.5));
        int[][] stations = new int[moments][];
        job.part(0.5, 1).forEach(moments, moment -> stations[moment] = stationsOf(samples.get(moment)));
        this.starts = new int[positions.size() + 1];
        Stream.of(stations).flatMapToInt(IntStream::of).forEach(station -> starts[station + 1]++);
        Arrays.parallelPrefix(starts, Integer::sum);
        this.times = new int[starts[positions.size()]];
        this.values = new double[times.length];
        this.covariateChanges = new double[positions.size()];
        int[] next = starts.clone();
        for (int moment = 0; moment < moments; moment++) {
            for (int sample = 0; sample < stations[moment].length; sample++) {
                int station = stations[moment][sample];
                times[next[station]] = moment;
                values[next[station]++] = samples.get(moment).value(sample);
                covariateChanges[station] = Math.max(
                        covariateChanges[station],
                        Math.abs(covariateOf(samples.get(moment), sample) - covariateOf(positions, station)));
            }
        }
        DoubleSummaryStatistics covariates = IntStream.range(0, positions.size())
                .mapToDouble(station -> covariateOf(positions, station))
                .filter(Double::isFinite)
                .summaryStatistics();
        this.maxCovariateChange = COVARIATE_TOLERANCE * (covariates.getMax() - covariates.getMin());
    }

    private static IndexedSamples positionsOf(List<IndexedSamples> samples, Job job) {
        int count = samples.stream().mapToInt(IndexedSamples::size).sum();
        Points points = new Points(count);
        double[] values = new double[count];
        double[] covariates = new double[count];
        for (IndexedSamples moment : samples) {
            for (int sample = 0; sample < moment.size(); sample++) {
                values[points.size] = moment.value(sample);
                covariates[points.size] = covariateOf(moment, sample);
                points.add(moment.points().get(sample));
            }
        }
        Columns columns =
                samples.get(0).columns().covariateCount() == 0 ? Columns.NONE : Columns.NONE.withCovariates(covariates);
        return IndexedSamples.of(samples.get(0).metric(), points, values, columns, job);
    }

    private static IndexedSamples merged(IndexedSamples positions, double merge, Job job) {
        FitProblem all = FitProblem.of(positions, Constraints.NONE, job.part(0, 0.2));
        double distance =
                Math.max(merge, Jitter.mergeDistanceOf(all, job.part(0.2, 0.5)).orElse(0));
        return distance == 0
                ? positions
                : Stations.within(positions, distance, job.part(0.5, 0.8)).merged(job.part(0.8, 1));
    }

    static double covariateOf(IndexedSamples samples, int sample) {
        return samples.columns().covariateCount() == 0 ? 0 : samples.columns().covariate(0, sample);
    }

    /** A sample for each station, with its covariate if there is one. */
    IndexedSamples positions() {
        return positions;
    }

    /** The station of each of some samples of the table. */
    int[] stationsOf(IndexedSamples samples) {
        NearestNeighbours nearest = new NearestNeighbours(positions, 1);
        return IntStream.range(0, samples.size())
                .map(sample -> {
                    nearest.find(samples.points().get(sample));
                    return nearest.sample(0);
                })
                .toArray();
    }

    /** Whether many readings are at stations that have others. Now and then, two ships pass the same position. */
    public boolean hasRepeats() {
        return moments > 1 && (long) MOMENTS_PER_READING * (times.length - positions.size()) > times.length;
    }

    /** Whether the readings of a station at other moments are enough to estimate that of one moment. */
    boolean isRegular(int station, int moment) {
        int others = firstFrom(station, moment + MAX_LAG + 1)
                - firstFrom(station, moment + 1)
                + firstFrom(station, moment)
                - firstFrom(station, moment - MAX_LAG);
        int span = Math.min(moments - 1, moment + MAX_LAG) - Math.max(0, moment - MAX_LAG);
        return others > 0 && others * MOMENTS_PER_READING >= span && covariateChanges[station] <= maxCovariateChange;
    }

    /** The readings of a station minus those of a neighbour, at the moments around one but not at it. */
    Differences differences(int station, int neighbour, int moment) {
        int own = firstFrom(station, moment - MAX_LAG);
        int end = firstFrom(station, moment + MAX_LAG + 1);
        int[] lags = new int[end - own];
        double[] differences = new double[lags.length];
        int count = 0;
        for (int other = firstFrom(neighbour, moment - MAX_LAG); own < end && other < starts[neighbour + 1]; ) {
            if (times[own] > times[other]) {
                other++;
                continue;
            }
            if (times[own] == times[other] && times[own] != moment) {
                lags[count] = Math.abs(times[own] - moment);
                differences[count++] = values[own] - values[other];
            }
            own++;
        }
        return new Differences(Arrays.copyOf(lags, count), Arrays.copyOf(differences, count));
    }

    /** The index of the first reading of a station at a moment or later. */
    private int firstFrom(int station, int moment) {
        int low = starts[station];
        int high = starts[station + 1];
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (times[middle] < moment) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
