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
 * The say of each stencil at a position: the product of the ground distances to its nodes, to a negative power. Immutable.
 *
 * <p>The methods as published sum over all stencils. Here those at the nearest samples count, and fade out as their nearest
 * node reaches the first sample left out, so the surface stays continuous and costs the same at any size. Products are
 * kept as logarithms, as dozens of factors would overflow.
 */
public final class MultinodeWeights {
    /** Widens the reach by a hair, so that some weight remains where the nearest samples are all equally far. */
    private static final double MARGIN = 1 + 1e-6;

    /** A product of distances within this factor of 1 has room for one more. */
    private static final double ROOM = 1e100;

    /** A stencil, by its place in the list, and its part of the total weight. */
    public record Share(int stencil, Jet part) {}

    private final IndexedSamples cloud;
    private final int[][] stencils;
    private final MultinodeIndex index;
    private final double power;
    private final int count;

    /** A stencil that is short of nodes has its radius in place of each, so that no weight depends on the ground unit. */
    private final double[] logPadding;

    /** Takes over the stencils, each an array of samples. Those at up to {@code neighbors} samples count. */
    public MultinodeWeights(IndexedSamples cloud, int[][] stencils, double power, int neighbors) {
        this.cloud = cloud;
        this.stencils = stencils;

        this.power = power;
        this.count = Math.min(neighbors, cloud.size());
        int full = Arrays.stream(stencils).mapToInt(nodes -> nodes.length).max().orElse(0);
        this.index = new MultinodeIndex(cloud.points(), stencils, full);
        this.logPadding = Arrays.stream(stencils)
                .mapToDouble(
                        nodes -> (full - nodes.length) * Math.log(cloud.points().radiusOf(nodes)))
                .toArray();
    }

    /** Whether each sample is in some stencil. Nothing else here works unless it is. */
    public boolean coversAll() {
        return IntStream.range(0, cloud.size()).allMatch(sample -> index.stencilsAt(sample).length > 0);
    }

    /** The shares at a position with their derivatives, which are exact at a sample too. They sum to 1. */
    public List<Share> sharesAt(Vector position) {
        Search search = new Search();
        search.find(position);
        Jet[] weights = search.jets();
        Jet total = Arrays.stream(weights).reduce(Jet.ZERO, Jet::plus);
        return IntStream.range(0, weights.length)
                .mapToObj(k -> new Share(search.stencil(k), weights[k].over(total)))
                .toList();
    }

    /** Finds the stencils that count at a position, and weighs them. One per thread. */
    public final class Search {
        private final NearestNeighbours nearest = new NearestNeighbours(cloud, count + 1);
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
                    if (isNearestNode(sample, index.listersOf(stencil))) {
                        add(stencil, rank);
                    }
                }
            }
        }

        private boolean isNearestNode(int sample, int[] nodes) {
            double own = cloud.points().squaredDistance(sample, position);
            for (int node : nodes) {
                double other = cloud.points().squaredDistance(node, position);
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

        /** The sample at the very position, or -1. */
        public int sampleHit() {
            return nearest.distance(0) == 0 ? nearest.sample(0) : -1;
        }

        /** Writes the weights, up to a common factor, at a position that is not a sample's. */
        public void weigh(double[] weights) {
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < size; k++) {
                weights[k] = logProduct(found[k]);
                least = Math.min(least, weights[k]);
            }
            double reach =
                    nearest.size() > count ? MARGIN * Math.pow(nearest.distance(count), 2) : Double.POSITIVE_INFINITY;
            for (int k = 0; k < size; k++) {
                double share = Math.pow(nearest.distance(ranks[k]), 2) / reach;
                double fade = 1 - share * share;
                weights[k] = fade * fade * Math.exp(power * (least - weights[k]));
            }
        }

        private double logProduct(int stencil) {
            double log = logPadding[stencil];
            double product = 1;
            for (int node : stencils[stencil]) {
                product *=
                        cloud.metric().groundDistance(Math.sqrt(cloud.points().squaredDistance(node, position)));
                if (product > ROOM || product < 1 / ROOM) {
                    log += Math.log(product);
                    product = 1;
                }
            }
            return log + Math.log(product);
        }

        /** The weights times the power of the distance to the nearest sample, which takes out their pole there. */
        private Jet[] jets() {
            boolean isAtSample = sampleHit() >= 0;
            Jet logNearest = isAtSample ? Jet.ZERO : logDistance(nearest.sample(0));
            Map<Integer, Jet> logDistances = new HashMap<>(Map.of(nearest.sample(0), Jet.ZERO));
            Jet[] logs = new Jet[size];
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < size; k++) {
                logs[k] = Jet.constant(logPadding[found[k]]).minus(hasPole(k) ? Jet.ZERO : logNearest);
                for (int node : stencils[found[k]]) {
                    logs[k] = logs[k].plus(logDistances.computeIfAbsent(node, this::logDistance));
                }
                least = isAtSample && !hasPole(k) ? least : Math.min(least, logs[k].value());
            }
            Jet[] weights = new Jet[size];
            for (int k = 0; k < size; k++) {
                double weight = Math.exp(power * (least - logs[k].value()));
                weights[k] = logs[k].through(weight, -power * weight, power * power * weight)
                        .times(fade(ranks[k]));
                if (isAtSample && !hasPole(k)) {
                    // Of the powers of a distance that is 0, only the square has a finite second derivative other than
                    // 0.
                    weights[k] = power == 2 ? Jet.squaredLength(Vector.ZERO).times(weights[k]) : Jet.ZERO;
                }
            }
            return weights;
        }

        private boolean hasPole(int k) {
            return Arrays.stream(stencils[found[k]]).anyMatch(node -> node == nearest.sample(0));
        }

        private Jet fade(int rank) {
            if (nearest.size() == count) {
                return Jet.constant(1);
            }
            Jet share = squaredDistance(nearest.sample(rank))
                    .over(squaredDistance(nearest.sample(count)).times(MARGIN));
            Jet root = Jet.constant(1).minus(share.times(share));
            return root.times(root);
        }

        private Jet logDistance(int sample) {
            Jet distance = cloud.metric().groundDistance(squaredDistance(sample).pow(0.5));
            double inverse = 1 / distance.value();
            return distance.through(-Math.log(inverse), inverse, -inverse * inverse);
        }

        private Jet squaredDistance(int sample) {
            return Jet.squaredLength(position.minus(cloud.points().get(sample)));
        }
    }
}
