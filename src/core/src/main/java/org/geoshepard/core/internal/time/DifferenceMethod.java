package org.geoshepard.core.internal.time;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;

/**
 * Estimates the reading of a station at one moment as that of each neighbour plus their usual difference: the difference
 * method of climatology. Neighbours count by how steady that difference is, so a valley station follows other valleys and
 * not the summit beside it. One per thread.
 *
 * <p>DeGaetano, Eggleston and Knapp (1995) do so with the departures from normal of the three nearest stations.
 */
final class DifferenceMethod {
    /** On the monthly readings of Colorado, 10 gave 2 % more error. */
    private static final int NEIGHBOURS = 16;

    /** The variance of a pair is drawn towards that of all pairs as if by so many more readings, for short records. A judgement. */
    private static final int PRIOR_READINGS = 3;

    /** @param lag that of the nearest reading of the station that was used */
    record Estimate(double value, int lag) {}

    private record Neighbour(double reading, double distance, Differences.Summary difference) {
        double estimate() {
            return reading + difference.mean();
        }
    }

    private final Network network;
    private final int moment;
    private final Map<Long, Differences> pairs = new HashMap<>();

    DifferenceMethod(Network network, int moment) {
        this.network = network;
        this.moment = moment;
    }

    /** The weight of each lag: an inverse power of it, or 0 below a smallest one. */
    static double[] weightsOf(double power, int minLag) {
        return IntStream.rangeClosed(0, Network.MAX_LAG)
                .mapToDouble(lag -> lag < minLag ? 0 : StrictMath.pow(lag, -power))
                .toArray();
    }

    /** Some readings of the moment, and what they give for the stations that they lack. */
    final class Known {
        private final IndexedSamples samples;
        private final int[] stations;
        private final BitSet isPresent = new BitSet();
        private final NearestNeighbours nearest;

        Known(IndexedSamples samples) {
            this.samples = samples;
            this.stations = network.stationsOf(samples);
            this.nearest = new NearestNeighbours(samples, NEIGHBOURS);
            IntStream.of(stations).forEach(isPresent::set);
        }

        /** Empty if the station is among the samples, or has too few readings in common with them. */
        Optional<Estimate> estimate(int station, double[] lagWeights) {
            if (isPresent.get(station) || !network.isRegular(station, moment)) {
                return Optional.empty();
            }
            nearest.find(network.positions().points().get(station));
            List<Neighbour> neighbours = new ArrayList<>();
            for (int rank = 0; rank < nearest.size(); rank++) {
                int other = stations[nearest.sample(rank)];
                Differences.Summary difference = pairs.computeIfAbsent(
                                (long) station * network.positions().size() + other,
                                pair -> network.differences(station, other, moment))
                        .summary(lagWeights);
                if (difference.count() > 0) {
                    neighbours.add(
                            new Neighbour(samples.value(nearest.sample(rank)), nearest.distance(rank), difference));
                }
            }
            return neighbours.isEmpty() ? Optional.empty() : Optional.of(meanOf(neighbours));
        }
    }

    /** The inverse square of the variance gave 2 to 6 % less error on Colorado than its inverse, as the neighbours err alike. */
    private static Estimate meanOf(List<Neighbour> neighbours) {
        double pooled = neighbours.stream()
                .mapToDouble(each -> each.difference.variance())
                .average()
                .orElseThrow();
        DoublePredicate isTypical = Differences.typicalAmong(
                neighbours.stream().mapToDouble(Neighbour::estimate).toArray());
        double total = 0;
        double sum = 0;
        int lag = Integer.MAX_VALUE;
        for (Neighbour neighbour : neighbours) {
            if (isTypical.test(neighbour.estimate())) {
                int count = neighbour.difference.count();
                double relative = pooled > 0 ? neighbour.difference.variance() / pooled : 1;
                double variance =
                        (relative * count + PRIOR_READINGS) / (count - 1 + PRIOR_READINGS) * (1 + 1.0 / count);
                double weight = 1 / (variance * variance * neighbour.distance);
                total += weight;
                sum += weight * neighbour.estimate();
                lag = Math.min(lag, neighbour.difference.lag());
            }
        }
        return new Estimate(sum / total, lag);
    }
}
