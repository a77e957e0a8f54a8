package org.geoshepard.core.internal.cover;

import org.geoshepard.core.Job;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.kernel.LaguerreGauss;

/**
 * The generating functions of approximate moving least squares, each scaled to the spacing around its sample.
 * Immutable.
 *
 * <p>That scaling is the correction for irregular centres. Fasshauer (2004) takes the spacing from the neighbours in a
 * reference lattice, which scattered samples do not have. Here it is the spacing of the lattice on which a Gaussian has
 * the same sum as on the samples. Both are exact on a lattice, and of second order on a smooth image of one.
 */
public final class GeneratingFunctions {
    /** The functions sum to about 1 among the samples. Below this total, a position is outside their coverage. */
    public static final double MIN_TOTAL_WEIGHT = 0.02;

    /**
     * The squared width, in spacings, of the Gaussian that measures density. Its sum on a lattice then equals its
     * integral to six digits.
     */
    private static final double PROBE_SQUARED_WIDTH = 1.5;

    private static final int NEIGHBOURS = 64;

    /** Fixed-point iterations. Each removes about three quarters of the error in a spacing. */
    private static final int REFINEMENTS = 10;

    private final IndexedSamples samples;
    private final LaguerreGauss profile;
    private final double[] spacings;

    private GeneratingFunctions(IndexedSamples samples, LaguerreGauss profile, double[] spacings) {
        this.samples = samples;
        this.profile = profile;
        this.spacings = spacings;
    }

    /** For two samples or more. */
    public static GeneratingFunctions of(IndexedSamples samples, int order, Job job) {
        int dimension = samples.metric().dimension();
        double[] spacings = new double[samples.size()];
        job.forEachWith(spacings.length, () -> {
            NearestNeighbours nearest = new NearestNeighbours(samples, NEIGHBOURS);
            return sample -> {
                nearest.find(samples.points().get(sample));
                spacings[sample] = spacingAmong(nearest, dimension);
            };
        });
        return new GeneratingFunctions(samples, new LaguerreGauss(dimension, order), spacings);
    }

    private static double spacingAmong(NearestNeighbours nearest, int dimension) {
        double onLattice = Math.pow(Math.PI * PROBE_SQUARED_WIDTH, dimension / 2.0);
        double spacing = nearest.distance(Math.min(2 * dimension, nearest.size() - 1));
        for (int i = 0; i < REFINEMENTS; i++) {
            double sum = 0;
            for (int rank = 0; rank < nearest.size(); rank++) {
                sum += Math.exp(-Math.pow(nearest.distance(rank) / spacing, 2) / PROBE_SQUARED_WIDTH);
            }
            spacing *= Math.pow(onLattice / sum, 1.0 / dimension);
        }
        return spacing;
    }

    /** The generating function whose Gaussian falls to 1/e at the spacing divided by {@code shape}. */
    public BallWeight at(int sample, double shape) {
        return new BallWeight(
                sample,
                samples.points().get(sample),
                profile.supportRadius() * spacings[sample] / shape,
                profile,
                1 / effectiveSamples(shape));
    }

    /** The sum of a Gaussian of this shape over a lattice: the effective number of samples that it averages. */
    public double effectiveSamples(double shape) {
        return Math.pow(Math.PI / (shape * shape), samples.metric().dimension() / 2.0);
    }
}
