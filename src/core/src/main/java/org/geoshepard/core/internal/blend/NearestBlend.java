package org.geoshepard.core.internal.blend;

import java.util.function.IntFunction;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.Columns;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;

/**
 * Shepard's (1968) blend of one fit per sample, over the samples nearest to each position.
 *
 * <p>A sample at ground distance d has the weight (1/d - 1/R)^power, where R is the distance to the nearest excluded
 * sample. Its weight is therefore zero as it enters or leaves the set, and the surface is continuous. The gradient has
 * slight kinks where the sample that sets R changes. Without that taper, R is infinite and the surface is
 * discontinuous.
 */
public final class NearestBlend implements ScalarField {

    /** Widens R slightly, so that some weight remains where the nearest samples are all equidistant. */
    private static final double MARGIN = 1 + 1e-9;

    private final IndexedSamples samples;
    private final IntFunction<NodalFunction> fits;
    private final int count;
    private final double power;
    private final boolean tapers;
    private final Columns columns;

    public NearestBlend(
            IndexedSamples samples, IntFunction<NodalFunction> fits, int neighbors, double power, boolean tapers) {
        this(samples, fits, neighbors, power, tapers, Columns.NONE);
    }

    private NearestBlend(
            IndexedSamples samples,
            IntFunction<NodalFunction> fits,
            int neighbors,
            double power,
            boolean tapers,
            Columns columns) {
        this.columns = columns;
        this.tapers = tapers;
        this.samples = samples;
        this.fits = fits;
        this.count = Math.min(neighbors, samples.size());
        this.power = power;
    }

    /** This blend with the weight of each fit multiplied by that of its sample. */
    public NearestBlend weighted() {
        return new NearestBlend(samples, fits, count, power, tapers, samples.columns());
    }

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        NearestNeighbours nearest = new NearestNeighbours(samples, count + 1);
        for (int i = 0; i < positions.size; i++) {
            values[i] = valueAt(positions.get(i), nearest, scratch);
        }
    }

    private double valueAt(Vector position, NearestNeighbours nearest, Scratch scratch) {
        nearest.find(position);
        if (nearest.distance(0) == 0) {
            return fits.apply(nearest.sample(0)).valueAt(position, scratch);
        }
        double cutoff = tapers && nearest.size() > count ? inverseDistance(nearest, count) / MARGIN : 0;
        // Weights are relative to the largest, so that no power overflows.
        double scale = 1 / (inverseDistance(nearest, 0) - cutoff);
        double sum = 0;
        double total = 0;
        for (int rank = 0; rank < count; rank++) {
            double base = (inverseDistance(nearest, rank) - cutoff) * scale;
            double weight = (power == 2 ? base * base : Math.pow(base, power)) * columns.weight(nearest.sample(rank));
            sum += weight * fits.apply(nearest.sample(rank)).valueAt(position, scratch);
            total += weight;
        }
        return sum / total;
    }

    private double inverseDistance(NearestNeighbours nearest, int rank) {
        return 1 / samples.metric().groundDistance(nearest.distance(rank));
    }

    @Override
    public Jet jetAt(Vector position) {
        NearestNeighbours nearest = new NearestNeighbours(samples, count + 1);
        nearest.find(position);
        if (nearest.distance(0) == 0) {
            return fits.apply(nearest.sample(0)).jetAt(position);
        }
        Jet cutoff = tapers && nearest.size() > count
                ? inverseDistance(nearest.sample(count), position).times(1 / MARGIN)
                : Jet.ZERO;
        double scale = 1 / (inverseDistance(nearest, 0) - cutoff.value());
        WeightedMean mean = new WeightedMean();
        for (int rank = 0; rank < count; rank++) {
            int sample = nearest.sample(rank);
            Jet weight =
                    inverseDistance(sample, position).minus(cutoff).times(scale).pow(power);
            mean.add(weight.times(columns.weight(sample)), fits.apply(sample).jetAt(position));
        }
        return mean.mean();
    }

    private Jet inverseDistance(int sample, Vector position) {
        Jet chord =
                Jet.squaredLength(position.minus(samples.points().get(sample))).pow(0.5);
        return samples.metric().groundDistance(chord).pow(-1);
    }
}
