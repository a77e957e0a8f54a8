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
import org.geoshepard.core.internal.fit.Trend;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.SectorSearch;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.kernel.Kernel;
import org.geoshepard.core.internal.option.Options;

/**
 * {@code rbf-shepard}: a radial interpolant through each sample and its neighbours, blended over the nearest samples. See
 * Allasia, Besenghi, Cavoretto and De Rossi, <i>Scattered data interpolation based on strip searching procedures</i>,
 * Dolomites Research Notes on Approximation 3, 2010.
 *
 * @param trends those to choose from
 * @param nodes the samples in each interpolant
 * @param neighbors the interpolants in the blend at each place
 */
record RbfShepard(Kernel kernel, OptionalDouble shape, List<Trend> trends, OptionalInt nodes, int neighbors)
        implements Interpolator {

    private record Choice(double shape, Trend trend) {}

    /** Kernels are tried from about the step between samples wide, up to this many doublings of half a typical gap. */
    private static final int DOUBLINGS = 10;

    static RbfShepard of(Options options) {
        Kernel kernel = RadialOptions.kernel(options, RadialOptions.INVERSE_MULTIQUADRIC);
        OptionalDouble shape = options.positive("shape");
        List<Trend> allowed = Trend.allowedWith(kernel);
        // Kernels alone do badly on values far from zero, so a search for the shape tries adding a plane too.
        List<Trend> trends = RadialOptions.trend(options, kernel)
                .map(List::of)
                .orElse(shape.isPresent() ? allowed.subList(0, 1) : allowed);
        return new RbfShepard(
                kernel, shape, trends, options.count("nodes", 4, 200), options.count("neighbors", 1, 10_000, 10));
    }

    @Override
    public long bytesPerSample() {
        return 300 + 16L * nodes.orElse(30);
    }

    @Override
    public Fitted fit(IndexedSamples cloud, Spacing spacing, Job job) {
        Monomials plane = new Monomials(cloud.metric().dimension(), 1);
        // The paper has 13 in the plane. It takes 35 to fill a volume to the same distance.
        int size = nodes.orElse(cloud.metric().dimension() == 3 ? 35 : 13);
        Choice chosen = shape.isPresent()
                ? new Choice(shape.getAsDouble(), trends.get(0))
                : NodalFits.best(
                        choices(cloud, spacing, job.part(0, 0)),
                        cloud,
                        spacing,
                        () -> trials(cloud, spacing, new NodalNeighbourhoods(cloud, plane, size + 1)),
                        choice -> fitter(cloud, choice),
                        job.part("Choosing a shape", 0, 0.2));
        List<NodalFunction> fits = NodalFits.of(
                cloud.size(),
                () -> {
                    NodalNeighbourhoods neighbourhoods = new NodalNeighbourhoods(cloud, plane, size);
                    Function<int[], NodalFunction> fitter = fitter(cloud, chosen);
                    return sample -> fitter.apply(neighbourhoods.of(sample));
                },
                job.part(0.2, 1));
        return new Fitted(
                new NearestBlend(cloud, fits::get, neighbors, 2, true),
                "rbf-shepard:kernel=" + RadialOptions.nameOf(kernel) + ":shape=" + Options.format(chosen.shape)
                        + ":trend=" + Options.format(chosen.trend) + ":nodes=" + size + ":neighbors=" + neighbors);
    }

    /**
     * A sample is predicted by the interpolant of the nearest other beyond the gap round it. Its next neighbour along a track
     * would vouch for a kernel so flat that it swings wildly between the tracks.
     */
    private static IntFunction<int[]> trials(
            IndexedSamples cloud, Spacing spacing, NodalNeighbourhoods neighbourhoods) {
        SectorSearch nearest = new SectorSearch(cloud, 1, 0);
        return i -> {
            int target = spacing.sample(i);
            Vector place = cloud.points().get(target);
            IntPredicate isBeyond = other -> cloud.points().squaredDistance(other, place) > Math.pow(spacing.gap(i), 2);
            int centre = nearest.of(Box.at(place), Double.POSITIVE_INFINITY, isBeyond)[0];
            return IntStream.concat(IntStream.of(target), Arrays.stream(neighbourhoods.of(centre)))
                    .distinct()
                    .toArray();
        };
    }

    private List<Choice> choices(IndexedSamples cloud, Spacing spacing, Job job) {
        double gap = spacing.typicalGap();
        // Along a track, the step from a sample to the next is far less than the gap.
        double step = cloud.size() == 1 ? gap : spacing.medianOf(cloud, 2, nearest -> nearest.distance(1), job);
        int halvings = Math.max(0, Math.getExponent(gap / step));
        return IntStream.rangeClosed(-halvings, DOUBLINGS)
                .mapToObj(doublings -> RadialOptions.rounded(Math.scalb(2 / gap, -doublings)))
                .flatMap(each -> trends.stream().map(trend -> new Choice(each, trend)))
                .toList();
    }

    private Function<int[], NodalFunction> fitter(IndexedSamples cloud, Choice choice) {
        RadialFitter fitter = new RadialFitter(cloud, choice.trend);
        RadialModel model = new RadialModel(kernel, choice.shape, 0, 1);
        return samples -> {
            fitter.load(samples);
            return fitter.fitRound(model);
        };
    }
}
