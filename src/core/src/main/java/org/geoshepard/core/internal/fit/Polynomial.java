package org.geoshepard.core.internal.fit;

import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/** A polynomial in the coordinates of a chart. */
final class Polynomial implements NodalFunction {
    private final Monomials monomials;
    private final Chart chart;
    private final double[] coefficients;

    Polynomial(Monomials monomials, Chart chart, double[] coefficients) {
        this.monomials = monomials;
        this.chart = chart;
        this.coefficients = coefficients;
    }

    @Override
    public double valueAt(Vector position, Scratch scratch) {
        double[] terms = scratch.borrowRow(coefficients.length);
        double value = valueAt(position, terms);
        scratch.release(terms);
        return value;
    }

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        double[] terms = scratch.borrowRow(coefficients.length);
        for (int i = 0; i < positions.size; i++) {
            values[i] = valueAt(positions.get(i), terms);
        }
        scratch.release(terms);
    }

    private double valueAt(Vector position, double[] terms) {
        monomials.at(chart.of(position), terms);
        double sum = 0;
        for (int term = coefficients.length - 1; term >= 0; term--) {
            sum += coefficients[term] * terms[term];
        }
        return sum;
    }

    @Override
    public Jet jetAt(Vector position) {
        Jet[] terms = monomials.jetsAt(chart.jetsOf(position));
        Jet sum = Jet.ZERO;
        for (int term = coefficients.length - 1; term >= 0; term--) {
            sum = sum.plus(terms[term].times(coefficients[term]));
        }
        return sum;
    }
}
