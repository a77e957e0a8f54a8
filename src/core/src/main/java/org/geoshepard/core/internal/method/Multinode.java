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
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.option.Options;

/**
 * {@code multinode}: Shepard's blend of polynomials, each through the discrete Leja points among the neighbours of a sample.
 *
 * @param candidates the nearest samples among which each stencil is chosen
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

    /** A stencil has no more terms than in a volume. */
    @Override
    public long bytesPerSample() {
        return 300 + 16L * Monomials.count(3, degree);
    }

    @Override
    public Fitted fit(IndexedSamples cloud, Spacing spacing, Job job) {
        SampleRequirements.polynomial(cloud, "multinode:degree=" + degree, degree);
        Monomials monomials = new Monomials(cloud.metric().dimension(), degree);
        int among = candidates.orElse((int) Math.round(CANDIDATES_PER_NODE * monomials.count()));
        Options.requireAtLeast(monomials.count(), "candidates", among, "multinode");
        int[][] stencils = new int[cloud.size()][];
        List<NodalFunction> fits = NodalFits.of(
                cloud.size(),
                () -> {
                    NodalNeighbourhoods neighbourhoods = new NodalNeighbourhoods(cloud, monomials, among);
                    return sample -> {
                        LejaPoints points = new LejaPoints(cloud, monomials, neighbourhoods.of(sample));
                        stencils[sample] = points.nodes();
                        return points.through(cloud::value);
                    };
                },
                job);
        return new Fitted(
                new MultinodeBlend(cloud, new MultinodeWeights(cloud, stencils, power, neighbors), fits),
                "multinode:degree=" + degree + ":candidates=" + among + ":power=" + Options.format(power)
                        + ":neighbors=" + neighbors);
    }
}
