package org.geoshepard.core.internal.method;

import java.util.List;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.blend.MultinodeBlend;
import org.geoshepard.core.internal.blend.MultinodeWeights;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.triangulation.Simplex;
import org.geoshepard.core.internal.triangulation.Triangulation;

/**
 * {@code triangular} and {@code tetrahedral}: Shepard's blend of linear interpolants on simplices. See Cavoretto, De
 * Rossi, Dell'Accio and Di Tommaso (2019), doi:10.1016/j.cam.2018.03.012, and (2020), doi:10.1007/s10915-020-01159-3.
 * For the sphere, see Zerroudi, Tayeq and El Harrak (2023), doi:10.23939/mmc2023.04.1174.
 */
record SimplexShepard(int dimension, Triangulation triangulation, double power, int neighbors, Barycentric barycentric)
        implements Interpolator {

    enum Barycentric {
        SPHERICAL,
        FLAT
    }

    static SimplexShepard triangular(Options options) {
        return new SimplexShepard(
                2,
                options.choice("triangulation", Triangulation.COMPACT),
                Multinode.power(options).orElse(2),
                options.count("neighbors", 3, 10_000, 32),
                options.choice("barycentric", Barycentric.SPHERICAL));
    }

    static SimplexShepard tetrahedral(Options options) {
        return new SimplexShepard(
                3,
                Triangulation.COMPACT,
                Multinode.power(options).orElse(2),
                options.count("neighbors", 4, 10_000, 48),
                Barycentric.FLAT);
    }

    @Override
    public long bytesPerSample() {
        return 600;
    }

    @Override
    public Fitted solve(FitProblem problem, Job job) {
        IndexedSamples samples = problem.samples();
        if (samples.metric().dimension() != dimension) {
            throw new BadInputException(
                    dimension == 2
                            ? "The method triangular does not work in a volume. Use tetrahedral there."
                            : "The method tetrahedral works in a volume only. Use triangular in the plane and on the sphere.");
        }
        SampleRequirements.polynomial(samples, name(), 1);
        List<Simplex> simplices = triangulation.of(samples, job.part(0, 0.9));
        int[][] stencils = simplices.stream().map(Simplex::vertices).toArray(int[][]::new);
        MultinodeWeights weights = new MultinodeWeights(samples, stencils, power, neighbors);
        if (!weights.coversAll()) {
            throw SampleRequirements.degenerate(samples, name());
        }
        boolean isZeroAtCentre =
                barycentric == Barycentric.SPHERICAL && samples.metric().curvature() > 0;
        List<NodalFunction> fits = NodalFits.of(
                simplices.size(), () -> i -> simplices.get(i).fit(samples, isZeroAtCentre), job.part(0.9, 1));
        String blend = ":power=" + Options.format(power) + ":neighbors=" + neighbors;
        return new Fitted(
                new MultinodeBlend(samples, weights, fits),
                dimension == 3
                        ? name() + blend
                        : name() + ":triangulation=" + Options.format(triangulation) + blend + ":barycentric="
                                + Options.format(barycentric));
    }

    private String name() {
        return dimension == 2 ? "triangular" : "tetrahedral";
    }
}
