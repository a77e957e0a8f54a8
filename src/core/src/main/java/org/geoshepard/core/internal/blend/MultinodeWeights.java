package org.geoshepard.core.internal.blend;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;

/**
 * The weight of each stencil at a position: the product of the ground distances to its nodes, to a negative power
 * (Dell'Accio, Di Tommaso and Hormann 2016 for triangles; Dell'Accio, Di Tommaso and Francomano 2024,
 * doi:10.1016/j.apnum.2024.07.005, for any stencil). Immutable.
 *
 * <p>The published methods sum over all stencils. Here only those of the nearest samples count, and they taper to zero
 * as their nearest node reaches the first excluded sample, so the surface stays continuous and its cost is independent
 * of the number of samples. Products are kept as logarithms, as dozens of factors would overflow.
 */
public final class MultinodeWeights {
    /** Widens the radius slightly, so that some weight remains where the nearest samples are all equidistant. */
    private static final double MARGIN = 1 + 1e-6;

    /** A product of distances within this factor of 1 can take one more without overflow or underflow. */
    private static final double MAX_PRODUCT = 1e100;

    /** The index of a stencil, and its normalised weight. */
    public record StencilWeight(int stencil, Jet weight) {}

    private final IndexedSamples samples;
    private final int[][] stencils;
    private final MultinodeIndex index;
    private final double power;
    private final int count;

    /** A stencil with fewer nodes has its radius for each missing one, so that no weight depends on the ground unit. */
    private final double[] logPadding;

    /**
     * Takes ownership of the stencils, each an array of samples. Those of the nearest {@code neighbors} samples count.
     */
    public MultinodeWeights(IndexedSamples samples, int[][] stencils, double power, int neighbors) {
        this.samples = samples;
        this.stencils = stencils;

        this.power = power;
        this.count = Math.min(neighbors, samples.size());
        int full = Arrays.stream(stencils).mapToInt(nodes -> nodes.length).max().orElse(0);
        this.index = new MultinodeIndex(samples.points(), stencils, full);
        this.logPadding = Arrays.stream(stencils)
                .mapToDouble(nodes ->
                        (full - nodes.length) * Math.log(samples.points().radiusOf(nodes)))
                .toArray();
    }

    /** Whether each sample is in some stencil, which all other methods here require. */
    public boolean coversAll() {
        return IntStream.range(0, samples.size()).allMatch(sample -> index.stencilsAt(sample).length > 0);
    }

    /** The normalised weights at a position with their derivatives, which are exact at a sample too. They sum to 1. */
    public List<StencilWeight> normalisedAt(Vector position) {
        Search search = new Search();
        search.find(position);
        Jet[] weights = search.jets();
        Jet total = Arrays.stream(weights).reduce(Jet.ZERO, Jet::plus);
        return IntStream.range(0, weights.length)
                .mapToObj(k -> new StencilWeight(search.stencil(k), weights[k].dividedBy(total)))
                .toList();
    }

    /** Finds the stencils that count at a position, and computes their weights. One per thread. */
    public final class Search {
        private final NearestNeighbours nearest = new NearestNeighbours(samples, count + 1);
        private Vector position = Vector.ZERO;
        private int[] found = new int[64];

        /** For each stencil, the rank of the nearest sample that lists it. */
        private int[] ranks = new int[found.length];

        private int size;

        public void find(Vector at) {
            position = at;
            nearest.find(at);
            size = 0;
            for (int rank = 0; rank < count; rank++) {
                int sample = nearest.sample(rank);
                for (int stencil : index.stencilsAt(sample)) {
                    if (isNearestNode(sample, index.indexedNodesOf(stencil))) {
                        add(stencil, rank);
                    }
                }
            }
        }

        private boolean isNearestNode(int sample, int[] nodes) {
            double own = samples.points().squaredDistance(sample, position);
            for (int node : nodes) {
                double other = samples.points().squaredDistance(node, position);
                if (other < own || (other == own && node < sample)) {
                    return false;
                }
            }
            return true;
        }

        private void add(int stencil, int rank) {
            if (size == found.length) {
                found = Arrays.copyOf(found, 2 * size);
                ranks = Arrays.copyOf(ranks, 2 * size);
            }
            found[size] = stencil;
            ranks[size++] = rank;
        }

        public int size() {
            return size;
        }

        public int stencil(int k) {
            return found[k];
        }

        /** The sample exactly at the position, or -1. */
        public int coincidentSample() {
            return nearest.distance(0) == 0 ? nearest.sample(0) : -1;
        }

        /** Writes the weights, up to a common factor, at a position that is not a sample's. */
        public void weigh(double[] weights) {
            double min = Double.POSITIVE_INFINITY;
            for (int k = 0; k < size; k++) {
                weights[k] = logProduct(found[k]);
                min = Math.min(min, weights[k]);
            }
            double squaredRadius =
                    nearest.size() > count ? MARGIN * Math.pow(nearest.distance(count), 2) : Double.POSITIVE_INFINITY;
            for (int k = 0; k < size; k++) {
                double ratio = Math.pow(nearest.distance(ranks[k]), 2) / squaredRadius;
                double taper = 1 - ratio * ratio;
                weights[k] = taper * taper * Math.exp(power * (min - weights[k]));
            }
        }

        private double logProduct(int stencil) {
            double log = logPadding[stencil];
            double product = 1;
            for (int node : stencils[stencil]) {
                product *= samples.metric()
                        .groundDistance(Math.sqrt(samples.points().squaredDistance(node, position)));
                if (product > MAX_PRODUCT || product < 1 / MAX_PRODUCT) {
                    log += Math.log(product);
                    product = 1;
                }
            }
            return log + Math.log(product);
        }

        /** The weights times the power of the distance to the nearest sample, which removes their pole there. */
        private Jet[] jets() {
            boolean isAtSample = coincidentSample() >= 0;
            Jet logNearest = isAtSample ? Jet.ZERO : logDistance(nearest.sample(0));
            Map<Integer, Jet> logDistances = new HashMap<>(Map.of(nearest.sample(0), Jet.ZERO));
            Jet[] logs = new Jet[size];
            double min = Double.POSITIVE_INFINITY;
            for (int k = 0; k < size; k++) {
                logs[k] = Jet.constant(logPadding[found[k]]).minus(hasPole(k) ? Jet.ZERO : logNearest);
                for (int node : stencils[found[k]]) {
                    logs[k] = logs[k].plus(logDistances.computeIfAbsent(node, this::logDistance));
                }
                min = isAtSample && !hasPole(k) ? min : Math.min(min, logs[k].value());
            }
            Jet[] weights = new Jet[size];
            for (int k = 0; k < size; k++) {
                double weight = Math.exp(power * (min - logs[k].value()));
                weights[k] = logs[k].compose(weight, -power * weight, power * power * weight)
                        .times(taper(ranks[k]));
                if (isAtSample && !hasPole(k)) {
                    // Of the powers of a zero distance, only the square has a finite, non-zero second derivative.
                    weights[k] = power == 2 ? Jet.squaredLength(Vector.ZERO).times(weights[k]) : Jet.ZERO;
                }
            }
            return weights;
        }

        private boolean hasPole(int k) {
            return Arrays.stream(stencils[found[k]]).anyMatch(node -> node == nearest.sample(0));
        }

        private Jet taper(int rank) {
            if (nearest.size() == count) {
                return Jet.constant(1);
            }
            Jet ratio = squaredDistance(nearest.sample(rank))
                    .dividedBy(squaredDistance(nearest.sample(count)).times(MARGIN));
            Jet root = Jet.constant(1).minus(ratio.times(ratio));
            return root.times(root);
        }

        private Jet logDistance(int sample) {
            Jet distance =
                    samples.metric().groundDistance(squaredDistance(sample).pow(0.5));
            double inverse = 1 / distance.value();
            return distance.compose(-Math.log(inverse), inverse, -inverse * inverse);
        }

        private Jet squaredDistance(int sample) {
            return Jet.squaredLength(position.minus(samples.points().get(sample)));
        }
    }
}
