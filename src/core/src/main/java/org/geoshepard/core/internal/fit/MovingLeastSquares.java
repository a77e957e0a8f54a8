package org.geoshepard.core.internal.fit;

import java.util.Arrays;
import java.util.Collections;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.kernel.ClassicKernel;
import org.geoshepard.core.internal.linalg.NormalEquations;

/**
 * Moving least squares (Lancaster and Šalkauskas 1981; Fasshauer 2007, chapters 22 to 24): the value at a position is
 * that of a polynomial fitted to the nearest samples. Their weights are Wendland's, and reach zero at the nearest
 * excluded sample, so the surface is continuous. On the sphere the polynomial is in all three axes, which makes it a
 * sum of spherical harmonics.
 */
public final class MovingLeastSquares implements ScalarField {
    /**
     * The ridge penalty on every term but the constant, as a fraction of the total weight. It fixes the terms that the
     * samples leave undetermined and, unlike dropping them, causes no discontinuity.
     */
    private static final double DAMPING = 1e-11;

    /** Widens the radius slightly, so that some weight remains where the nearest samples are all equidistant. */
    private static final double MARGIN = 1 + 1e-6;

    private static final ClassicKernel WEIGHT = ClassicKernel.WENDLAND2;

    private final IndexedSamples samples;
    private final Monomials monomials;
    private final int count;

    /** The radius over the distance to the farthest sample found, which needs a weight if no sample is excluded. */
    private final double radiusFactor;

    public MovingLeastSquares(IndexedSamples samples, int degree, int neighbors) {
        this.samples = samples;
        this.monomials = new Monomials(samples.metric().axes(), degree);
        this.count = Math.min(neighbors, samples.size());
        this.radiusFactor = count < samples.size() ? MARGIN : 2;
    }

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        NearestNeighbours nearest = new NearestNeighbours(samples, count + 1);
        NormalEquations equations = new NormalEquations(monomials.count());
        double[] terms = new double[monomials.count()];
        for (int i = 0; i < positions.size; i++) {
            values[i] = valueAt(positions.get(i), nearest, equations, terms);
        }
    }

    private double valueAt(Vector position, NearestNeighbours nearest, NormalEquations equations, double[] terms) {
        nearest.find(position);
        double scale = 1 / (radiusFactor * nearest.distance(nearest.size() - 1));
        double base = samples.value(nearest.sample(0));
        double total = 0;
        equations.clear();
        for (int rank = 0; rank < count; rank++) {
            int sample = nearest.sample(rank);
            double weight = WEIGHT.value(scale * nearest.distance(rank))
                    * samples.columns().weight(sample);
            monomials.at(position.minus(samples.points().get(sample)).times(scale), terms);
            equations.add(terms, samples.value(sample) - base, weight);
            total += weight;
        }
        for (int term = 1; term < terms.length; term++) {
            equations.damp(term, DAMPING * total);
        }
        equations.solve(0, terms);
        return base + terms[0];
    }

    /** The same equations in jets. Each row holds its right-hand side, and then its part of the lower triangle. */
    @Override
    public Jet jetAt(Vector position) {
        NearestNeighbours nearest = new NearestNeighbours(samples, count + 1);
        nearest.find(position);
        Vector toFarthest = position.minus(samples.points().get(nearest.sample(nearest.size() - 1)));
        Jet scale = Jet.squaredLength(toFarthest).pow(-0.5).times(1 / radiusFactor);
        double base = samples.value(nearest.sample(0));
        Jet[][] rows = new Jet[monomials.count()][];
        Arrays.setAll(rows, i -> Collections.nCopies(i + 2, Jet.ZERO).toArray(Jet[]::new));
        for (int rank = 0; rank < count; rank++) {
            int sample = nearest.sample(rank);
            addTo(
                    rows,
                    position.minus(samples.points().get(sample)),
                    scale,
                    samples.value(sample) - base,
                    samples.columns().weight(sample));
        }
        for (int term = 1; term < rows.length; term++) {
            rows[term][term + 1] = rows[term][term + 1].plus(rows[0][1].times(DAMPING));
        }
        return firstUnknown(rows).plus(Jet.constant(base));
    }

    private void addTo(Jet[][] rows, Vector offset, Jet scale, double value, double ownWeight) {
        Jet weight =
                WEIGHT.of(Jet.squaredLength(offset).times(scale).times(scale)).times(ownWeight);
        Jet[] terms = monomials.jetsAt(
                Jet.linear(offset.x(), Vector.X).times(scale),
                Jet.linear(offset.y(), Vector.Y).times(scale),
                Jet.linear(offset.z(), Vector.Z).times(scale));
        for (int i = 0; i < rows.length; i++) {
            Jet factor = weight.times(terms[i]);
            rows[i][0] = rows[i][0].plus(factor.times(value));
            for (int j = 0; j <= i; j++) {
                rows[i][j + 1] = rows[i][j + 1].plus(factor.times(terms[j]));
            }
        }
    }

    /** Eliminates the unknowns from the last one up. */
    private static Jet firstUnknown(Jet[][] rows) {
        for (int last = rows.length - 1; last > 0; last--) {
            for (int i = 0; i < last; i++) {
                Jet factor = rows[last][i + 1].dividedBy(rows[last][last + 1]);
                for (int j = 0; j < rows[i].length; j++) {
                    rows[i][j] = rows[i][j].minus(factor.times(rows[last][j]));
                }
            }
        }
        return rows[0][0].dividedBy(rows[0][1]);
    }
}
