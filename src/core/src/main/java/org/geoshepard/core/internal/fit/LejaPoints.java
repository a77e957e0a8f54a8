package org.geoshepard.core.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.linalg.GaussianElimination;

/**
 * The discrete Leja points among some samples (Bos, De Marchi, Sommariva and Vianello 2010): the pivot rows of Gaussian
 * elimination on their Vandermonde matrix. Exactly one polynomial interpolates them, and it oscillates less than one on
 * most other subsets. Terms that the samples leave undetermined are dropped, each with a point. Immutable.
 */
public final class LejaPoints {
    /** Among well-spread samples, the pivots of each degree are at least this fraction of those of the one before. */
    private static final double PIVOT_DECAY = 0.2;

    /** A term is dropped if its pivot is this many times smaller still. */
    private static final double RANK_MARGIN = 10;

    private final IndexedSamples samples;
    private final Monomials monomials;
    private final Chart chart;
    private final int[] nodes;

    /** The monomials that the nodes determine. */
    private final int[] terms;

    /** Chooses among two or more candidates, and always takes the first. */
    public LejaPoints(IndexedSamples samples, Monomials monomials, int[] candidates) {
        this(samples, monomials, candidates, minPivot(monomials) / RANK_MARGIN);
    }

    private LejaPoints(IndexedSamples samples, Monomials monomials, int[] candidates, double pivotTolerance) {
        this.samples = samples;
        this.monomials = monomials;
        this.chart = Chart.over(samples, candidates);
        double[][] rows = rowsAt(candidates);
        List<double[]> before = List.of(rows);
        this.terms = GaussianElimination.triangulate(rows, monomials.count(), pivotTolerance);
        this.nodes = new int[terms.length];
        Arrays.setAll(nodes, i -> candidates[before.indexOf(rows[i])]);
    }

    /** Whether the samples are spread well enough to determine every term stably. */
    static boolean areWellSpread(IndexedSamples samples, Monomials monomials, int[] indices) {
        return indices.length >= monomials.count()
                && new LejaPoints(samples, monomials, indices, minPivot(monomials)).nodes.length == monomials.count();
    }

    private static double minPivot(Monomials monomials) {
        return Math.pow(PIVOT_DECAY, monomials.degree());
    }

    public int[] nodes() {
        return nodes.clone();
    }

    /**
     * The polynomial that interpolates values at the nodes. With 1 at one and 0 at the rest, it is a Lagrange
     * polynomial.
     */
    public NodalFunction interpolate(IntToDoubleFunction valueOfSample) {
        double[][] rows = rowsAt(nodes);
        for (int i = 0; i < nodes.length; i++) {
            rows[i][monomials.count()] = valueOfSample.applyAsDouble(nodes[i]);
        }
        return new Polynomial(monomials, chart, GaussianElimination.solve(rows, minPivot(monomials) / RANK_MARGIN));
    }

    /** A linear operator applied to the Lagrange polynomial of each node, at a position, for the cost of one solve. */
    public double[] applyToLagrangeBasis(ToDoubleFunction<Jet> operator, Vector position) {
        Jet[] jets = monomials.jetsAt(chart.jetsOf(position));
        double[][] rows = rowsAt(nodes);
        double[][] transposed = new double[terms.length][nodes.length + 1];
        for (int k = 0; k < terms.length; k++) {
            for (int i = 0; i < nodes.length; i++) {
                transposed[k][i] = rows[i][terms[k]];
            }
            transposed[k][nodes.length] = operator.applyAsDouble(jets[terms[k]]);
        }
        return GaussianElimination.solve(transposed, 0);
    }

    /** The Vandermonde matrix, with a spare column for a right-hand side. */
    private double[][] rowsAt(int[] indices) {
        double[][] rows = new double[indices.length][monomials.count() + 1];
        for (int i = 0; i < indices.length; i++) {
            monomials.at(chart.of(samples.points().get(indices[i])), rows[i]);
        }
        return rows;
    }
}
