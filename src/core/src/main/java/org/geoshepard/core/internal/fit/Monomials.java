package org.geoshepard.core.internal.fit;

import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Vector;

/** The monomials in two or three coordinates up to a total degree, lowest degree first. Immutable. */
public final class Monomials {
    private final int degree;

    /** Each term after the constant is an earlier term times one coordinate. */
    private final int[] earlier;

    private final int[] axes;

    public Monomials(int dimension, int degree) {
        this.degree = degree;
        this.earlier = new int[count(dimension, degree)];
        this.axes = new int[earlier.length];
        int next = 1;
        for (int term = 0; next < earlier.length; term++) {
            // Factors come in ascending order of axis, so that no monomial occurs twice.
            for (int axis = axes[term]; axis < dimension; axis++) {
                earlier[next] = term;
                axes[next++] = axis;
            }
        }
    }

    public static int count(int dimension, int degree) {
        return degree == 0 ? 1 : count(dimension, degree - 1) * (dimension + degree) / degree;
    }

    public int count() {
        return earlier.length;
    }

    int degree() {
        return degree;
    }

    /** Writes the terms to the start of an array. */
    void at(Vector coordinates, double[] terms) {
        terms[0] = 1;
        for (int term = 1; term < earlier.length; term++) {
            terms[term] = terms[earlier[term]] * coordinates.along(axes[term]);
        }
    }

    Jet[] jetsAt(Jet... coordinates) {
        Jet[] terms = new Jet[earlier.length];
        terms[0] = Jet.constant(1);
        for (int term = 1; term < earlier.length; term++) {
            terms[term] = terms[earlier[term]].times(coordinates[axes[term]]);
        }
        return terms;
    }
}
