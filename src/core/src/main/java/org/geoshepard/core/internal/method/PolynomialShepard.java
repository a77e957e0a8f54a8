package org.geoshepard.core.internal.method;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.blend.FallbackBlend;
import org.geoshepard.core.internal.blend.NearestBlend;
import org.geoshepard.core.internal.blend.PatchBlend;
import org.geoshepard.core.internal.cover.BallWeight;
import org.geoshepard.core.internal.fit.Monomials;
import org.geoshepard.core.internal.fit.PolynomialFitter;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.index.Column;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.kernel.WeightProfile;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.FitProblem;

/**
 * {@code quadratic} and {@code linear}: a least-squares polynomial through each sample, with a radius of influence
 * around it. The first is the modified Shepard method of Renka (1988), ACM TOMS 14, 139-148. The second is the
 * linear-precision partition of unity of Krysl and Belytschko (1999); of the slopes that their conditions allow, it
 * takes the least-squares one.
 *
 * <p>As published, both are undefined beyond the radii of influence. Here the nearest polynomials take over where the
 * total weight is small.
 *
 * @param nodes the number of other samples in each fit
 * @param neighbors the number of other samples within each radius of influence
 */
record PolynomialShepard(int degree, OptionalInt nodes, OptionalInt neighbors, boolean interpolates)
        implements Interpolator {

    /** The total weight below which the fallback takes over. One typical ball has this much at 0.9 of its radius. */
    private static final double MIN_TOTAL_WEIGHT = 0.01;

    static PolynomialShepard quadratic(Options options) {
        return new PolynomialShepard(2, options.count("nodes", 5, 1000), options.count("neighbors", 1, 1000), true);
    }

    static PolynomialShepard linear(Options options) {
        return new PolynomialShepard(
                1,
                options.count("nodes", 2, 1000),
                options.count("neighbors", 1, 1000),
                options.flag("interpolate").orElse(true));
    }

    @Override
    public long bytesPerSample() {
        return 600;
    }

    @Override
    public Set<Column> supportedColumns() {
        return Set.of(Column.WEIGHT);
    }

    @Override
    public Fitted solve(FitProblem problem, Job job) {
        IndexedSamples samples = LimitedWeights.of(problem.samples());
        String name = degree == 2 ? "quadratic" : "linear";
        SampleRequirements.polynomial(samples, name, degree);
        Monomials monomials = new Monomials(samples.metric().dimension(), degree);
        // Renka's counts, and those within the 1.7 spacings of Krysl and Belytschko.
        boolean isVolume = samples.metric().dimension() == 3;
        int inFit = nodes.orElse(degree == 2 ? (isVolume ? 17 : 13) : (isVolume ? 29 : 10));
        int inBall = neighbors.orElse(degree == 2 ? (isVolume ? 32 : 19) : (isVolume ? 29 : 10));
        Options.requireAtLeast(monomials.count() - 1, "nodes", inFit, name);
        List<NodalFunction> fits = NodalFits.of(
                samples.size(), () -> new PolynomialFitter(samples, monomials, inFit)::fit, job.part(0, 0.6));
        PatchBlend blend = PatchBlend.fit(
                balls(samples, inBall, job.part(0.6, 0.9)), () -> ball -> fits.get(ball.sample()), job.part(0.9, 1));
        return new Fitted(
                new FallbackBlend(
                        blend, MIN_TOTAL_WEIGHT, new NearestBlend(samples, fits::get, inBall, 2, true).weighted()),
                name + ":nodes=" + inFit + ":neighbors=" + inBall
                        + (degree == 2 ? "" : ":interpolate=" + interpolates));
    }

    private List<BallWeight> balls(IndexedSamples samples, int others, Job job) {
        double[] radii = new double[samples.size()];
        job.forEachWith(radii.length, () -> {
            NearestNeighbours nearest = new NearestNeighbours(samples, others + 2);
            return sample -> {
                nearest.find(samples.points().get(sample));
                radii[sample] = nearest.enclosingRadius(others + 1);
            };
        });
        double typical = Arrays.stream(radii).sorted().toArray()[radii.length / 2];
        return IntStream.range(0, radii.length)
                .mapToObj(sample -> new BallWeight(
                        sample,
                        samples.points().get(sample),
                        radii[sample],
                        interpolates ? WeightProfile.Classic.SINGULAR : WeightProfile.Classic.QUARTIC,
                        samples.columns().weight(sample) * (interpolates ? Math.pow(typical / radii[sample], 2) : 1)))
                .toList();
    }
}
