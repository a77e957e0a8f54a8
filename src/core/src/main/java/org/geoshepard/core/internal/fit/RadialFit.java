package org.geoshepard.core.internal.fit;

import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.kernel.Kernel;

/** A plane plus a weighted kernel at each of some samples. It works in offsets from the last of them, to keep digits. */
public final class RadialFit implements NodalFunction {

    /** Fewer positions than this do not fill a vector, and would teach the JIT that the loops over them are short. */
    private static final int FEW = 8;

    private final Points points;
    private final int[] centres;
    private final double[] coefficients;
    private final Kernel kernel;
    private final AnisotropyTransform scaling;
    private final double level;
    private final Vector slope;

    public RadialFit(
            Points points,
            int[] centres,
            double[] coefficients,
            Kernel kernel,
            AnisotropyTransform scaling,
            double level,
            Vector slope) {
        this.points = points;
        this.centres = centres;
        this.coefficients = coefficients;
        this.kernel = kernel;
        this.scaling = scaling;
        this.level = level;
        this.slope = slope;
    }

    /** Both ways add the same terms in the same order, and differ only in which loop is the long one. */
    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        if (positions.size < FEW) {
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
        scaled.squaredDistances(scaling.apply(offset), terms);
        kernel.apply(terms, centres.length);
        double sum = offset.dot(slope);
        for (int j = 0; j < centres.length; j++) {
            sum += coefficients[j] * terms[j];
        }
        scratch.giveBack(terms);
        scratch.giveBack(scaled);
        return sum + level;
    }

    private void evaluateByCentre(Points positions, double[] values, Scratch scratch) {
        int count = positions.size;
        Vector origin = origin();
        Points scaled = scratch.borrowPoints(count);
        Points around = scaledCentres(scratch.borrowPoints(centres.length));
        double[] terms = scratch.borrowRow(count);
        scaling.apply(positions, origin, scaled);
        AnisotropyTransform.project(positions, origin, slope, values);
        for (int j = 0; j < centres.length; j++) {
            kernel.addTerm(around.get(j), coefficients[j], scaled, values, terms);
        }
        for (int i = 0; i < count; i++) {
            values[i] += level;
        }
        scratch.giveBack(terms);
        scratch.giveBack(around);
        scratch.giveBack(scaled);
    }

    private Points scaledCentres(Points room) {
        scaling.apply(points, centres, origin(), room);
        return room;
    }

    @Override
    public Jet jetAt(Vector position) {
        Points offsets = new Points(centres.length);
        scaling.apply(points, centres, position, offsets);
        return scaling.pullBack(RadialJet.of(kernel, offsets, coefficients))
                .plus(Jet.linear(level + slope.dot(position.minus(origin())), slope));
    }

    private Vector origin() {
        return points.get(centres[centres.length - 1]);
    }
}
