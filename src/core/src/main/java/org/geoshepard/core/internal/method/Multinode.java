package org.geoshepard.core.internal.method;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.blend.MultinodeBlend;
import org.geoshepard.core.internal.blend.MultinodeWeights;
import org.geoshepard.core.internal.fit.LejaPoints;
import org.geoshepard.core.internal.fit.Monomials;
import org.geoshepard.core.internal.fit.NodalNeighbourhoods;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.FitProblem;

/**
 * {@code multinode}: the multinode Shepard method, a blend of polynomials that each interpolate the discrete Leja
 * points among the neighbours of a sample. See Dell'Accio, Di Tommaso and Francomano (2024),
 * doi:10.1016/j.apnum.2024.07.005.
 *
 * @param candidates the number of nearest samples among which each stencil is chosen
 */
record Multinode(int degree, OptionalInt candidates, double power, int neighbors) implements Interpolator {

    /** The paper has 17 candidates for the 10 nodes of a cubic. */
    private static final double CANDIDATES_PER_NODE = 1.7;

    Multinode(Options options) {
        this(
                options.count("degree", 1, 10, 3),
                options.count("candidates", 3, 1000),
                power(options).orElse(4),
                options.count("neighbors", 3, 10_000, 16));
    }

    static OptionalDouble power(Options options) {
        return options.number("power", power -> power > 0 && power <= 20, "a number above 0, up to 20");
    }

    /** An upper bound, as stencils have the most terms in a volume. */
    @Override
    public long bytesPerSample() {
        return 300 + 16L * Monomials.count(3, degree);
    }

    @Override
    public Fitted solve(FitProblem problem, Job job) {
        IndexedSamples samples = problem.samples();
        SampleRequirements.polynomial(samples, "multinode:degree=" + degree, degree);
        Monomials monomials = new Monomials(samples.metric().dimension(), degree);
        int candidateCount = candidates.orElse((int) Math.round(CANDIDATES_PER_NODE * monomials.count()));
        Options.requireAtLeast(monomials.count(), "candidates", candidateCount, "multinode");
        int[][] stencils = new int[samples.size()][];
        List<NodalFunction> fits = NodalFits.of(
                samples.size(),
                () -> {
                    NodalNeighbourhoods neighbourhoods = new NodalNeighbourhoods(samples, monomials, candidateCount);
                    return sample -> {
                        LejaPoints points = new LejaPoints(samples, monomials, neighbourhoods.of(sample));
                        stencils[sample] = points.nodes();
                        return points.interpolate(samples::value);
                    };
                },
                job);
        return new Fitted(
                new MultinodeBlend(samples, new MultinodeWeights(samples, stencils, power, neighbors), fits),
                "multinode:degree=" + degree + ":candidates=" + candidateCount + ":power=" + Options.format(power)
                        + ":neighbors=" + neighbors);
    }
}
