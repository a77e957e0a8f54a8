package org.geoshepard.core.internal.time;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.SampleTransforms;

/**
 * Estimates the {@link Persistence} by regressing the cross-validation residuals of a method on the departures that the
 * {@link DifferenceMethod} expects. Leaving out the moments nearby as well shows how it fades over a long gap.
 */
public final class PersistenceSearch {
    private static final List<Double> LAG_POWERS = List.of(0.0, 1.0, 2.0, 3.0);
    private static final List<Double> HALF_LIVES =
            List.of(Double.POSITIVE_INFINITY, 64.0, 32.0, 16.0, 8.0, 4.0, 2.0, 1.0);
    private static final List<Integer> GAPS = List.of(1, 3, 9, 27);

    /** The fraction of the squared error that other moments must remove. Less may be chance, or not worth a second fit. A judgement. */
    private static final double MIN_GAIN = 0.05;

    /** The same in multiples of what chance removes, which is one part in the number of readings. */
    private static final double MIN_SIGNIFICANCE = 6;

    /** A persistence, and the fraction of the squared error that it removes. */
    public record Finding(Persistence persistence, double gain) {}

    /** A reading that is held out, with its residual. */
    private record HeldOut(DifferenceMethod.Known others, int station, double predicted, double residual) {}

    private record Departure(double actual, double expected, int lag) {}

    private final List<HeldOut> readings = new ArrayList<>();

    private PersistenceSearch() {}

    public static Finding of(Network network, List<Trial> trials, Job job) {
        PersistenceSearch search = new PersistenceSearch();
        for (int i = 0; i < trials.size(); i++) {
            search.add(trials.get(i), network, job.part((double) i / trials.size(), (i + 1.0) / trials.size()));
        }
        return search.best(job.part(1, 1));
    }

    private void add(Trial trial, Network network, Job job) {
        IndexedSamples samples = trial.problem().samples();
        int[] folds = trial.folds().of();
        int[] stations = network.stationsOf(samples);
        double[] residuals = trial.residualsOf(trial.method(), trial.folds().count(), job);
        DifferenceMethod differences = new DifferenceMethod(network, trial.moment());
        Map<Integer, DifferenceMethod.Known> others = new HashMap<>();
        // A large moment gives evenly spread readings.
        for (int sample = 0; sample < folds.length; sample += 1 + folds.length / Trial.SAMPLES) {
            if (Double.isFinite(residuals[sample])) {
                DifferenceMethod.Known known = others.computeIfAbsent(
                        folds[sample],
                        fold -> differences.new Known(SampleTransforms.subset(
                                samples,
                                IntStream.range(0, folds.length)
                                        .filter(other -> folds[other] != fold)
                                        .toArray(),
                                job.part(1, 1))));
                readings.add(new HeldOut(
                        known, stations[sample], samples.value(sample) - residuals[sample], residuals[sample]));
            }
        }
    }

    private Finding best(Job job) {
        Persistence best = Persistence.NONE;
        double bestGain = 0;
        for (double power : LAG_POWERS) {
            List<Departure> departures = departures(power, 1, job);
            Persistence candidate = new Persistence(slopeOf(departures), power, Double.POSITIVE_INFINITY);
            double gain = 1 - errorOf(candidate, departures) / errorOf(Persistence.NONE, departures);
            if (gain > Math.max(bestGain, Math.max(MIN_GAIN, MIN_SIGNIFICANCE / departures.size()))) {
                best = candidate;
                bestGain = gain;
            }
        }
        return new Finding(best.isNone() ? best : withHalfLife(best, job), bestGain);
    }

    private Persistence withHalfLife(Persistence chosen, Job job) {
        List<Departure> departures = GAPS.stream()
                .flatMap(gap -> departures(chosen.lagPower(), gap, job).stream())
                .toList();
        return HALF_LIVES.stream()
                .map(halfLife -> new Persistence(chosen.share(), chosen.lagPower(), halfLife))
                .min(Comparator.comparingDouble(candidate -> errorOf(candidate, departures)))
                .orElseThrow();
    }

    private List<Departure> departures(double power, int minLag, Job job) {
        job.progress(0);
        double[] weights = DifferenceMethod.weightsOf(power, minLag);
        return readings.stream()
                .flatMap(reading -> reading
                        .others
                        .estimate(reading.station, weights)
                        .map(estimate ->
                                new Departure(reading.residual, estimate.value() - reading.predicted, estimate.lag()))
                        .stream())
                .toList();
    }

    /** By least squares, from 0 to 1, in steps of 0.05, which cost under 1 %. */
    private static double slopeOf(List<Departure> departures) {
        double slope = departures.stream()
                        .mapToDouble(each -> each.actual * each.expected)
                        .sum()
                / departures.stream()
                        .mapToDouble(each -> each.expected * each.expected)
                        .sum();
        return slope > 0 ? Math.rint(20 * Math.min(1, slope)) / 20 : 0;
    }

    private static double errorOf(Persistence persistence, List<Departure> departures) {
        return departures.stream()
                .mapToDouble(each -> each.actual - persistence.shareAt(each.lag) * each.expected)
                .map(error -> error * error)
                .sum();
    }
}
