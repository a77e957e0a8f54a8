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
 * The discrete Leja points among some samples: those on which Gaussian elimination pivots in the matrix of their monomials.
 * Exactly one polynomial passes through them, and it swings less than one through most other choices. Terms that the
 * samples leave undetermined are dropped, each with a point. Immutable.
 */
public final class LejaPoints {
    /** The pivots of well spread samples shrink by less than this factor with each degree. */
    private static final double DECAY = 0.2;

    /** A term is dropped if its pivot is this many times smaller still. */
    private static final double UNDETERMINED = 10;

    private final IndexedSamples cloud;
    private final Monomials monomials;
    private final Chart chart;
    private final int[] nodes;

    /** The monomials that the nodes determine. */
    private final int[] terms;

    /** Chooses among two or more candidates, and always takes the first. */
    public LejaPoints(IndexedSamples cloud, Monomials monomials, int[] candidates) {
        this(cloud, monomials, candidates, leastPivot(monomials) / UNDETERMINED);
    }

    private LejaPoints(IndexedSamples cloud, Monomials monomials, int[] candidates, double negligible) {
        this.cloud = cloud;
        this.monomials = monomials;
        this.chart = Chart.over(cloud, candidates);
        double[][] rows = rowsAt(candidates);
        List<double[]> before = List.of(rows);
        this.terms = GaussianElimination.triangulate(rows, monomials.count(), negligible);
        this.nodes = new int[terms.length];
        Arrays.setAll(nodes, i -> candidates[before.indexOf(rows[i])]);
    }

    /** Whether the samples are spread so well that they determine every term firmly. */
    static boolean areWellSpread(IndexedSamples cloud, Monomials monomials, int[] samples) {
        return samples.length >= monomials.count()
                && new LejaPoints(cloud, monomials, samples, leastPivot(monomials)).nodes.length == monomials.count();
    }

    private static double leastPivot(Monomials monomials) {
        return Math.pow(DECAY, monomials.degree());
    }

    public int[] nodes() {
        return nodes.clone();
    }

    /** The polynomial with given values at the nodes. With 1 at one sample and 0 at the rest, it is a Lagrange polynomial. */
    public NodalFunction through(IntToDoubleFunction valueOfSample) {
        double[][] rows = rowsAt(nodes);
        for (int i = 0; i < nodes.length; i++) {
            rows[i][monomials.count()] = valueOfSample.applyAsDouble(nodes[i]);
        }
        return new Polynomial(monomials, chart, GaussianElimination.solve(rows, leastPivot(monomials) / UNDETERMINED));
    }

    /** What a linear operator makes of the Lagrange polynomial of each node at a position, for the cost of one solve. */
    public double[] lagrangeUnder(ToDoubleFunction<Jet> operator, Vector position) {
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

    /** Each row has room for a right side. */
    private double[][] rowsAt(int[] samples) {
        double[][] rows = new double[samples.length][monomials.count() + 1];
        for (int i = 0; i < samples.length; i++) {
            monomials.at(chart.of(cloud.points().get(samples[i])), rows[i]);
        }
        return rows;
    }
}
