package org.geoshepard.core.internal.method;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.blend.NearestBlend;
import org.geoshepard.core.internal.fit.ZonalFitter;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.kernel.ZonalKernel;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.FitProblem;

/**
 * {@code zonal}: the modified spherical Shepard method, which blends one zonal basis function interpolant per sample.
 * See Cavoretto and De Rossi (2009), <i>A Spherical Interpolation Algorithm Using Zonal Basis Functions</i>, CMMSE.
 *
 * @param degrees those of the spherical harmonics to choose from, with -1 for none
 * @param nodes the number of samples in each interpolant
 * @param neighbors the number of interpolants blended at each location
 */
record Zonal(ZonalKernel kernel, OptionalDouble shape, List<Integer> degrees, int nodes, int neighbors, Blend blend)
        implements Interpolator {

    enum Blend {
        CONTINUOUS,
        /**
         * As published: inverse distance weights, truncated to the nearest, so the surface jumps where those change.
         */
        NEAREST
    }

    private record Choice(double shape, int degree) {}

    private static final List<String> HARMONICS = List.of("none", "0", "1", "2");

    /** Kernel widths are tried from one typical gap up to this many doublings of it. */
    private static final int DOUBLINGS = 10;

    static Zonal of(Options options) {
        ZonalKernel kernel = options.choice("kernel", ZonalKernel.INVERSE_MULTIQUADRIC);
        OptionalDouble shape = kernel.hasShapeBelowOne()
                ? options.number("shape", value -> value > 0 && value < 1, "between 0 and 1 for this kernel")
                : options.positive("shape");
        // Without a trend, kernels fit values far from zero badly, so the shape search tries adding a constant too.
        List<Integer> degrees = options.choice("harmonics", HARMONICS)
                .map(name -> List.of(HARMONICS.indexOf(name) - 1))
                .orElse(shape.isPresent() ? List.of(-1) : List.of(-1, 0));
        return new Zonal(
                kernel,
                shape,
                degrees,
                options.count("nodes", 2, 200, 15),
                options.count("neighbors", 1, 10_000, 10),
                options.choice("blend", Blend.CONTINUOUS));
    }

    @Override
    public long bytesPerSample() {
        return 300 + 16L * nodes;
    }

    @Override
    public Fitted solve(FitProblem problem, Job job) {
        IndexedSamples samples = problem.samples();
        if (samples.metric().curvature() == 0) {
            throw new BadInputException("The method zonal works on the sphere only. Use auto or rbf-pum in the plane.");
        }
        Choice chosen = shape.isPresent()
                ? new Choice(shape.getAsDouble(), degrees.get(0))
                : choose(samples, problem.spacing(), job.part("Choosing a shape", 0, 0.2));
        shape.ifPresent(given -> RadialOptions.warnIfNarrow(
                kernel.kernel(given), kernel.factorOf(given) * samples.metric().curvature(), problem.spacing(), job));
        ZonalFitter fitter = new ZonalFitter(samples, kernel, chosen.shape, chosen.degree);
        List<NodalFunction> fits = NodalFits.of(
                samples.size(),
                () -> {
                    IntFunction<int[]> nearest = nearest(samples, nodes);
                    return sample -> fitter.fit(nearest.apply(sample));
                },
                job.part(0.2, 1));
        boolean continuous = blend == Blend.CONTINUOUS;
        return new Fitted(
                new NearestBlend(samples, fits::get, neighbors, continuous ? 2 : 1, continuous),
                "zonal:kernel=" + Options.format(kernel) + ":shape=" + Options.format(chosen.shape) + ":harmonics="
                        + HARMONICS.get(chosen.degree + 1) + ":nodes=" + nodes + ":neighbors=" + neighbors + ":blend="
                        + Options.format(blend));
    }

    private Choice choose(IndexedSamples samples, Spacing spacing, Job job) {
        double sharpest = 1 / (spacing.typicalGap() * samples.metric().curvature());
        List<Choice> choices = IntStream.rangeClosed(0, DOUBLINGS)
                .mapToObj(doublings -> kernel.shapeOf(Math.scalb(sharpest, -doublings)))
                .flatMap(each -> degrees.stream().map(degree -> new Choice(each, degree)))
                .toList();
        return NodalFits.best(
                choices,
                samples,
                spacing,
                () -> {
                    IntFunction<int[]> nearest = nearest(samples, nodes + 1);
                    return i -> nearest.apply(spacing.sample(i));
                },
                each -> new ZonalFitter(samples, kernel, each.shape, each.degree)::fit,
                job);
    }

    private static IntFunction<int[]> nearest(IndexedSamples samples, int count) {
        NearestNeighbours nearest = new NearestNeighbours(samples, count);
        return sample -> {
            nearest.find(samples.points().get(sample));
            return nearest.samplesFrom(0);
        };
    }
}
