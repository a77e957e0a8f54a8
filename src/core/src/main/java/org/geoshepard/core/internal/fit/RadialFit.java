package org.geoshepard.core.internal.fit;

import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.kernel.Kernel;

/**
 * A linear trend plus a weighted kernel at each centre. It works in offsets from the last centre, to keep precision.
 */
public final class RadialFit implements NodalFunction {

    /** Fewer positions do not fill a SIMD vector, and would make the JIT profile the loops over them as short. */
    private static final int MIN_VECTORISED = 8;

    private final Points points;
    private final int[] centres;
    private final double[] coefficients;
    private final Kernel kernel;
    private final AnisotropyTransform transform;
    private final double intercept;
    private final Vector slope;

    public RadialFit(
            Points points,
            int[] centres,
            double[] coefficients,
            Kernel kernel,
            AnisotropyTransform transform,
            double intercept,
            Vector slope) {
        this.points = points;
        this.centres = centres;
        this.coefficients = coefficients;
        this.kernel = kernel;
        this.transform = transform;
        this.intercept = intercept;
        this.slope = slope;
    }

    /** Both paths add the same terms in the same order, and differ only in which loop is the inner one. */
    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        if (positions.size < MIN_VECTORISED) {
            NodalFunction.super.evaluate(positions, values, scratch);
        } else {
            evaluateByCentre(positions, values, scratch);
        }
    }

    @Override
    public double valueAt(Vector position, Scratch scratch) {
        Vector offset = position.minus(origin());
        Points scaled = scaledCentres(scratch.borrowPoints(centres.length));
        double[] terms = scratch.borrowRow(centres.length);
        scaled.squaredDistances(transform.apply(offset), terms);
        kernel.apply(terms, centres.length);
        double sum = offset.dot(slope);
        for (int j = 0; j < centres.length; j++) {
            sum += coefficients[j] * terms[j];
        }
        scratch.release(terms);
        scratch.release(scaled);
        return sum + intercept;
    }

    private void evaluateByCentre(Points positions, double[] values, Scratch scratch) {
        int count = positions.size;
        Vector origin = origin();
        Points scaled = scratch.borrowPoints(count);
        Points scaledCentres = scaledCentres(scratch.borrowPoints(centres.length));
        double[] terms = scratch.borrowRow(count);
        transform.apply(positions, origin, scaled);
        AnisotropyTransform.project(positions, origin, slope, values);
        for (int j = 0; j < centres.length; j++) {
            kernel.addTerm(scaledCentres.get(j), coefficients[j], scaled, values, terms);
        }
        for (int i = 0; i < count; i++) {
            values[i] += intercept;
        }
        scratch.release(terms);
        scratch.release(scaledCentres);
        scratch.release(scaled);
    }

    private Points scaledCentres(Points work) {
        transform.apply(points, centres, origin(), work);
        return work;
    }

    @Override
    public Jet jetAt(Vector position) {
        Points offsets = new Points(centres.length);
        transform.apply(points, centres, position, offsets);
        return transform
                .pullBack(RadialJet.of(kernel, offsets, coefficients))
                .plus(Jet.linear(intercept + slope.dot(position.minus(origin())), slope));
    }

    private Vector origin() {
        return points.get(centres[centres.length - 1]);
    }
}
