package org.geoshepard.core.internal.cover;

import org.geoshepard.core.Job;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.kernel.LaguerreGauss;

/**
 * The generating functions of approximate moving least squares, each scaled to the spacing round its sample. Immutable.
 *
 * <p>That scaling is the correction for irregular centres. Fasshauer takes the spacing from the neighbours in a reference
 * lattice, which scattered samples do not have. Here it is that of the lattice on which a Gaussian would sum to as much as
 * it does on the samples. Both are exact on a lattice, and of second order on a smooth image of one.
 */
public final class GeneratingFunctions {
    /** Generators sum to about 1 among the samples. Below this they have thinned out. */
    public static final double MIN_TOTAL_WEIGHT = 0.02;

    /** The squared width of the measuring Gaussian, in spacings. Its sum on a lattice is then its integral to six digits. */
    private static final double PROBE = 1.5;

    private static final int NEIGHBOURS = 64;

    /** Each takes about three quarters off the error of a spacing. */
    private static final int REFINEMENTS = 10;

    private final IndexedSamples cloud;
    private final LaguerreGauss profile;
    private final double[] spacings;

    private GeneratingFunctions(IndexedSamples cloud, LaguerreGauss profile, double[] spacings) {
        this.cloud = cloud;
        this.profile = profile;
        this.spacings = spacings;
    }

    /** For two samples or more. */
    public static GeneratingFunctions of(IndexedSamples cloud, int order, Job job) {
        int dimension = cloud.metric().dimension();
        double[] spacings = new double[cloud.size()];
        job.forEachWith(spacings.length, () -> {
            NearestNeighbours nearest = new NearestNeighbours(cloud, NEIGHBOURS);
            return sample -> {
                nearest.find(cloud.points().get(sample));
                spacings[sample] = spacingAmong(nearest, dimension);
            };
        });
        return new GeneratingFunctions(cloud, new LaguerreGauss(dimension, order), spacings);
    }

    private static double spacingAmong(NearestNeighbours nearest, int dimension) {
        double onLattice = Math.pow(Math.PI * PROBE, dimension / 2.0);
        double spacing = nearest.distance(Math.min(2 * dimension, nearest.size() - 1));
        for (int i = 0; i < REFINEMENTS; i++) {
            double sum = 0;
            for (int rank = 0; rank < nearest.size(); rank++) {
                sum += Math.exp(-Math.pow(nearest.distance(rank) / spacing, 2) / PROBE);
            }
            spacing *= Math.pow(onLattice / sum, 1.0 / dimension);
        }
        return spacing;
    }

    /** The generator whose Gaussian falls to 1/e at the spacing over {@code shape}. */
    public BallWeight at(int sample, double shape) {
        return new BallWeight(
                sample,
                cloud.points().get(sample),
                profile.reach() * spacings[sample] / shape,
                profile,
                1 / samplesUnder(shape));
    }

    /** The sum of a Gaussian of this shape over a lattice, which is how many samples it averages in effect. */
    public double samplesUnder(double shape) {
        return Math.pow(Math.PI / (shape * shape), cloud.metric().dimension() / 2.0);
    }
}
