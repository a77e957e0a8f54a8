package org.geoshepard.core.internal.method;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.engine.NearestBlend;
import org.geoshepard.core.internal.engine.Nodal;
import org.geoshepard.core.internal.engine.Scratch;
import org.geoshepard.core.internal.fit.ZonalFitter;
import org.geoshepard.core.internal.fit.ZonalKernel;
import org.geoshepard.core.internal.index.Cloud;
import org.geoshepard.core.internal.index.Nearest;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.space.Vector;

/**
 * {@code zonal}: the modified spherical Shepard method, which blends one zonal interpolant per sample. See Cavoretto and De
 * Rossi, <i>A Spherical Interpolation Algorithm Using Zonal Basis Functions</i>, CMMSE 2009.
 *
 * @param degree that of the spherical harmonics, or -1 for none
 * @param nodes the samples in each interpolant
 * @param neighbors the interpolants in the blend at each place
 */
record Zonal(ZonalKernel kernel, OptionalDouble shape, int degree, int nodes, int neighbors, Blend blend)
        implements Interpolator {

    enum Blend {
        CONTINUOUS,
        /** The paper's: weights of one over the distance, cut off at the nearest, so the surface jumps where those change. */
        NEAREST
    }

    private static final List<String> HARMONICS = List.of("none", "0", "1", "2");

    /** Kernels are tried from one typical gap wide to this many doublings of that. */
    private static final int DOUBLINGS = 10;

    static Zonal of(Options options) {
        ZonalKernel kernel = options.choice("kernel", ZonalKernel.INVERSE_MULTIQUADRIC);
        return new Zonal(
                kernel,
                kernel.hasShapeBelowOne()
                        ? options.number("shape", shape -> shape > 0 && shape < 1, "between 0 and 1 for this kernel")
                        : options.positive("shape"),
                HARMONICS.indexOf(options.choice("harmonics", HARMONICS).orElse("none")) - 1,
                options.count("nodes", 2, 200, 15),
                options.count("neighbors", 1, 10_000, 10),
                options.choice("blend", Blend.CONTINUOUS));
    }

    @Override
    public Fitted fit(Cloud cloud, Spacing spacing, Job job) {
        if (cloud.metric().curvature() == 0) {
            throw new BadInputException("The method zonal works on the sphere only. Use auto or rbf-pum in the plane.");
        }
        double chosen = shape.orElseGet(() -> bestShape(cloud, spacing, job.part("Choosing a shape", 0, 0.2)));
        ZonalFitter fitter = new ZonalFitter(cloud, kernel, chosen, degree);
        Nodal[] fits = new Nodal[cloud.size()];
        job.part(0.2, 1).forEachWith(fits.length, () -> {
            Nearest nearest = new Nearest(cloud, nodes);
            return sample -> {
                nearest.find(cloud.points().get(sample));
                fits[sample] = fitter.fit(nearest.samplesFrom(0));
            };
        });
        boolean continuous = blend == Blend.CONTINUOUS;
        return new Fitted(
                new NearestBlend(cloud, sample -> fits[sample], neighbors, continuous ? 2 : 1, continuous),
                "zonal:kernel=" + Options.format(kernel) + ":shape=" + Options.format(chosen) + ":harmonics="
                        + HARMONICS.get(degree + 1) + ":nodes=" + nodes + ":neighbors=" + neighbors + ":blend="
                        + Options.format(blend));
    }

    /** Leaves out each of an even selection of samples, and predicts it from its nearest others. */
    private double bestShape(Cloud cloud, Spacing spacing, Job job) {
        double sharpest = 1 / (spacing.typicalGap() * cloud.metric().curvature());
        double[] shapes = IntStream.rangeClosed(0, DOUBLINGS)
                .mapToDouble(i -> kernel.shapeOf(Math.scalb(sharpest, -i)))
                .toArray();
        if (cloud.size() == 1) {
            return shapes[DOUBLINGS];
        }
        List<ZonalFitter> fitters = Arrays.stream(shapes)
                .mapToObj(each -> new ZonalFitter(cloud, kernel, each, degree))
                .toList();
        double[][] squares = new double[shapes.length][spacing.size()];
        job.forEachWith(spacing.size(), () -> {
            Nearest nearest = new Nearest(cloud, nodes + 1);
            Scratch scratch = new Scratch();
            return i -> {
                Vector position = cloud.points().get(spacing.sample(i));
                nearest.find(position);
                for (int k = 0; k < shapes.length; k++) {
                    double predicted =
                            fitters.get(k).fit(nearest.samplesFrom(1)).valueAt(position, scratch);
                    squares[k][i] = Math.pow(predicted - cloud.value(spacing.sample(i)), 2);
                }
            };
        });
        return shapes[
                IntStream.range(0, shapes.length)
                        .boxed()
                        .min(Comparator.comparingDouble(
                                k -> Arrays.stream(squares[k]).sum()))
                        .orElseThrow()];
    }
}
