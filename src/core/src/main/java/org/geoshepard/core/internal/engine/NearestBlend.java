package org.geoshepard.core.internal.engine;

import org.geoshepard.core.internal.index.Cloud;
import org.geoshepard.core.internal.index.Nearest;
import org.geoshepard.core.internal.space.Jet;
import org.geoshepard.core.internal.space.Points;
import org.geoshepard.core.internal.space.Vector;

/**
 * Shepard's blend of one fit per sample, over the samples nearest to each position.
 *
 * <p>A sample at ground distance d weighs (1/d - 1/R)^power, where R is the distance to the nearest sample left out. A
 * sample therefore weighs nothing as it joins or leaves the set, and the surface is continuous. Its gradient has slight
 * kinks where the sample that sets R changes.
 */
public final class NearestBlend implements Field {

    /** Widens R by a hair, so that some weight remains where the nearest samples are all equally far. */
    private static final double MARGIN = 1 + 1e-9;

    /** The fits that belong to the samples. Each must take its own sample's value there. */
    public interface NodalFits {
        double valueAt(int sample, Vector position);

        Jet jetAt(int sample, Vector position);

        /** The samples' values themselves, which makes the blend inverse distance weighting. */
        static NodalFits constants(Cloud cloud) {
            return new NodalFits() {
                @Override
                public double valueAt(int sample, Vector position) {
                    return cloud.value(sample);
                }

                @Override
                public Jet jetAt(int sample, Vector position) {
                    return Jet.constant(cloud.value(sample));
                }
            };
        }
    }

    private final Cloud cloud;
    private final NodalFits fits;
    private final int count;
    private final double power;

    public NearestBlend(Cloud cloud, NodalFits fits, int neighbors, double power) {
        this.cloud = cloud;
        this.fits = fits;
        this.count = Math.min(neighbors, cloud.size());
        this.power = power;
    }

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        Nearest nearest = new Nearest(cloud, count + 1);
        for (int i = 0; i < positions.size; i++) {
            values[i] = valueAt(positions.get(i), nearest);
        }
    }

    private double valueAt(Vector position, Nearest nearest) {
        nearest.find(position);
        if (nearest.distance(0) == 0) {
            return fits.valueAt(nearest.sample(0), position);
        }
        double floor = nearest.size() > count ? nearness(nearest, count) / MARGIN : 0;
        // Weights are taken relative to the greatest, so that no power overflows.
        double scale = 1 / (nearness(nearest, 0) - floor);
        double sum = 0;
        double total = 0;
        for (int rank = 0; rank < count; rank++) {
            double base = (nearness(nearest, rank) - floor) * scale;
            double weight = power == 2 ? base * base : Math.pow(base, power);
            sum += weight * fits.valueAt(nearest.sample(rank), position);
            total += weight;
        }
        return sum / total;
    }

    private double nearness(Nearest nearest, int rank) {
        return 1 / cloud.metric().groundDistance(nearest.distance(rank));
    }

    @Override
    public Jet jetAt(Vector position) {
        Nearest nearest = new Nearest(cloud, count + 1);
        nearest.find(position);
        if (nearest.distance(0) == 0) {
            return fits.jetAt(nearest.sample(0), position);
        }
        Jet floor = nearest.size() > count
                ? nearness(nearest.sample(count), position).times(1 / MARGIN)
                : Jet.ZERO;
        double scale = 1 / (nearness(nearest, 0) - floor.value());
        Jet sum = Jet.ZERO;
        Jet total = Jet.ZERO;
        for (int rank = 0; rank < count; rank++) {
            int sample = nearest.sample(rank);
            Jet weight = nearness(sample, position)
                    .plus(floor.times(-1))
                    .times(scale)
                    .pow(power);
            sum = sum.plus(weight.times(fits.jetAt(sample, position)));
            total = total.plus(weight);
        }
        return sum.over(total);
    }

    private Jet nearness(int sample, Vector position) {
        Jet chord =
                Jet.squaredLength(position.minus(cloud.points().get(sample))).pow(0.5);
        return cloud.metric().groundDistance(chord).pow(-1);
    }
}
