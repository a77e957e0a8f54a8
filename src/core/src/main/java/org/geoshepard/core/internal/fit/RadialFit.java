package org.geoshepard.core.internal.fit;

import org.geoshepard.core.internal.engine.Nodal;
import org.geoshepard.core.internal.engine.Scratch;
import org.geoshepard.core.internal.space.Jet;
import org.geoshepard.core.internal.space.Points;
import org.geoshepard.core.internal.space.Vector;

/** A plane plus a weighted kernel at each of some samples. It works in offsets from the last of them, to keep digits. */
public final class RadialFit implements Nodal {

    /** Fewer positions than this do not fill a vector, and would teach the JIT that the loops over them are short. */
    private static final int FEW = 8;

    private final Points points;
    private final int[] centres;
    private final double[] coefficients;
    private final Kernel kernel;
    private final Scaling scaling;
    private final double level;
    private final Vector slope;

    public RadialFit(
            Points points,
            int[] centres,
            double[] coefficients,
            Kernel kernel,
            Scaling scaling,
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
            Nodal.super.evaluate(positions, values, scratch);
        } else {
            evaluateByCentre(positions, values, scratch);
        }
    }

    @Override
    public double valueAt(Vector position, Scratch scratch) {
        Vector origin = origin();
        Vector offset = position.minus(origin);
        Vector scaled = scaling.apply(offset);
        double[] terms = scratch.borrowRow(centres.length);
        for (int j = 0; j < centres.length; j++) {
            Vector apart = scaled.minus(scaledCentre(j, origin));
            terms[j] = apart.dot(apart);
        }
        kernel.apply(terms, centres.length);
        double sum = offset.dot(slope);
        for (int j = 0; j < centres.length; j++) {
            sum += coefficients[j] * terms[j];
        }
        scratch.giveBack(terms);
        return sum + level;
    }

    private void evaluateByCentre(Points positions, double[] values, Scratch scratch) {
        int count = positions.size;
        Vector origin = origin();
        Points scaled = scratch.borrowPoints(count);
        double[] terms = scratch.borrowRow(count);
        scaling.apply(positions, origin, scaled);
        Scaling.project(positions, origin, slope, values);
        for (int j = 0; j < centres.length; j++) {
            squaredDistances(scaled, scaledCentre(j, origin), terms);
            kernel.apply(terms, count);
            addMultiple(coefficients[j], terms, values, count);
        }
        for (int i = 0; i < count; i++) {
            values[i] += level;
        }
        scratch.giveBack(terms);
        scratch.giveBack(scaled);
    }

    private Vector scaledCentre(int j, Vector origin) {
        return scaling.apply(points.get(centres[j]).minus(origin));
    }

    private static void squaredDistances(Points positions, Vector centre, double[] squared) {
        int count = positions.size;
        for (int i = 0; i < count; i++) {
            squared[i] = positions.squaredDistance(i, centre);
        }
    }

    private static void addMultiple(double factor, double[] terms, double[] sums, int count) {
        for (int i = 0; i < count; i++) {
            sums[i] += factor * terms[i];
        }
    }

    @Override
    public Jet jetAt(Vector position) {
        Jet sum = Jet.ZERO;
        for (int j = 0; j < centres.length; j++) {
            Vector offset = scaling.apply(position.minus(points.get(centres[j])));
            sum = sum.plus(kernel.of(Jet.squaredLength(offset)).times(coefficients[j]));
        }
        return scaling.pullBack(sum).plus(Jet.linear(level + slope.dot(position.minus(origin())), slope));
    }

    private Vector origin() {
        return points.get(centres[centres.length - 1]);
    }
}
