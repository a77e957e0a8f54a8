package org.geoshepard.core.internal.method;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.blend.NearestBlend;
import org.geoshepard.core.internal.fit.Monomials;
import org.geoshepard.core.internal.fit.NodalNeighbourhoods;
import org.geoshepard.core.internal.fit.RadialFitter;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.fit.ShapeChanges;
import org.geoshepard.core.internal.fit.Trend;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.SectorSearch;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.kernel.Kernel;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.FitProblem;

/**
 * {@code rbf-shepard}: a radial basis function interpolant through each sample and its neighbours, blended over the
 * nearest samples. See Allasia, Besenghi, Cavoretto and De Rossi (2010), <i>Scattered data interpolation based on strip
 * searching procedures</i>, Dolomites Research Notes on Approximation 3, 39-78.
 *
 * @param trends those to choose from
 * @param nodes the number of samples in each interpolant
 * @param neighbors the number of interpolants blended at each location
 */
record RbfShepard(
        Kernel kernel,
        OptionalDouble shape,
        List<Trend> trends,
        OptionalInt nodes,
        int neighbors,
        boolean hasGivenShape)
        implements Interpolator {

    private record Choice(double shape, Trend trend) {}

    /** Kernel widths are tried from about the step between samples up to this many doublings of half a typical gap. */
    private static final int DOUBLINGS = 10;

    static RbfShepard of(Options options) {
        Kernel kernel = RadialOptions.kernel(options, RadialOptions.INVERSE_MULTIQUADRIC);
        OptionalDouble shape = options.positive("shape");
        List<Trend> allowed = Trend.allowedWith(kernel);
        // Without a trend, kernels fit values far from zero badly, so the shape search tries adding a plane too.
        List<Trend> trends = RadialOptions.trend(options, kernel)
                .map(List::of)
                .orElse(shape.isPresent() ? allowed.subList(0, 1) : allowed);
        return new RbfShepard(
                kernel,
                shape,
                trends,
                options.count("nodes", 4, 200),
                options.count("neighbors", 1, 10_000, 10),
                shape.isPresent());
    }

    @Override
    public Interpolator asRefit() {
        return new RbfShepard(kernel, shape, trends, nodes, neighbors, false);
    }

    @Override
    public long bytesPerSample() {
        return 300 + 16L * nodes.orElse(30);
    }

    @Override
    public Fitted solve(FitProblem problem, Job job) {
        IndexedSamples samples = problem.samples();
        Spacing spacing = problem.spacing();
        Monomials plane = new Monomials(samples.metric().dimension(), 1);
        // The paper has 13 in the plane. It takes 35 to fill a volume to the same distance.
        int size = nodes.orElse(samples.metric().dimension() == 3 ? 35 : 13);
        Choice chosen = shape.isPresent()
                ? new Choice(shape.getAsDouble(), trends.get(0))
                : NodalFits.best(
                        choices(samples, spacing, job.part(0, 0)),
                        samples,
                        spacing,
                        () -> trials(samples, spacing, new NodalNeighbourhoods(samples, plane, size + 1)),
                        choice -> fitter(samples, choice, new ShapeChanges()),
                        job.part("Choosing a shape", 0, 0.2));
        if (hasGivenShape) {
            RadialOptions.warnIfNarrow(kernel, chosen.shape, spacing, job);
        }
        ShapeChanges changes = new ShapeChanges();
        List<NodalFunction> fits = NodalFits.of(
                samples.size(),
                () -> {
                    NodalNeighbourhoods neighbourhoods = new NodalNeighbourhoods(samples, plane, size);
                    Function<int[], NodalFunction> fitter = fitter(samples, chosen, changes);
                    return sample -> fitter.apply(neighbourhoods.of(sample));
                },
                job.part(0.2, 1));
        changes.report(hasGivenShape, job);
        return new Fitted(
                new NearestBlend(samples, fits::get, neighbors, 2, true),
                "rbf-shepard:kernel=" + RadialOptions.nameOf(kernel) + ":shape=" + Options.format(chosen.shape)
                        + ":trend=" + Options.format(chosen.trend) + ":nodes=" + size + ":neighbors=" + neighbors);
    }

    /**
     * A sample is predicted by the interpolant of the nearest other sample beyond the gap around it. Its neighbour
     * along a track would favour a kernel so flat that it oscillates wildly between the tracks.
     */
    private static IntFunction<int[]> trials(
            IndexedSamples samples, Spacing spacing, NodalNeighbourhoods neighbourhoods) {
        SectorSearch nearest = new SectorSearch(samples, 1, 0);
        return i -> {
            int target = spacing.sample(i);
            Vector position = samples.points().get(target);
            IntPredicate isBeyond =
                    other -> samples.points().squaredDistance(other, position) > Math.pow(spacing.gap(i), 2);
            int centre = nearest.of(Box.at(position), Double.POSITIVE_INFINITY, isBeyond)[0];
            return IntStream.concat(IntStream.of(target), Arrays.stream(neighbourhoods.of(centre)))
                    .distinct()
                    .toArray();
        };
    }

    private List<Choice> choices(IndexedSamples samples, Spacing spacing, Job job) {
        double gap = spacing.typicalGap();
        // Along a track, the step from a sample to the next is far less than the gap.
        double step = samples.size() == 1 ? gap : spacing.medianOf(samples, 2, nearest -> nearest.distance(1), job);
        int halvings = Math.max(0, Math.getExponent(gap / step));
        return IntStream.rangeClosed(-halvings, DOUBLINGS)
                .mapToObj(doublings -> RadialModel.rounded(Math.scalb(2 / gap, -doublings)))
                .flatMap(each -> trends.stream().map(trend -> new Choice(each, trend)))
                .toList();
    }

    private Function<int[], NodalFunction> fitter(IndexedSamples samples, Choice choice, ShapeChanges changes) {
        RadialFitter fitter = new RadialFitter(samples, choice.trend, changes);
        RadialModel model = new RadialModel(kernel, choice.shape, 0, 1);
        return members -> {
            fitter.load(members);
            return fitter.fitIsotropic(model);
        };
    }
}
