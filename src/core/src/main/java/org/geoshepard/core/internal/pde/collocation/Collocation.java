package org.geoshepard.core.internal.pde.collocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.linalg.SparseLu;
import org.geoshepard.core.internal.linalg.SparseRow;
import org.geoshepard.core.internal.pde.boundary.Node;
import org.geoshepard.core.internal.pde.boundary.Nodes;

/** One solve on one set of nodes. Immutable. */
public final class Collocation {
    /** The equations must hold to this share of their largest right side. */
    private static final double RESIDUAL = 1e-6;

    /** The square of a wave number must be farther than this share of itself from every eigenvalue. */
    private static final double RESONANCE = 1e-3;

    private final Nodes nodes;
    private final Equation equation;
    private final Scheme.Basis basis;

    /** The mean of the given values. The unknowns count from it, as levels are often far larger than their range. */
    private final double datum;

    private final double[] unknowns;
    private final Supplier<ToDoubleFunction<Vector>> field;

    public Collocation(Nodes nodes, Equation equation, Scheme scheme, Job job) {
        this.nodes = nodes;
        this.equation = equation;
        this.datum = IntStream.range(0, nodes.size())
                .filter(i -> nodes.get(i).kind() == Node.Kind.VALUE)
                .mapToDouble(i -> nodes.get(i).given())
                .average()
                .orElse(0);
        this.basis = scheme.on(nodes, equation.above(datum), job.part(0, 0.4));
        List<SparseRow> rows = new ArrayList<>(basis.rows());
        double[] rightSide = new double[rows.size()];
        for (int i = 0; i < nodes.size(); i++) {
            rightSide[i] = basis.loadAt(i);
            if (nodes.get(i).kind() == Node.Kind.VALUE) {
                rightSide[i] = nodes.get(i).given() - datum;
                rows.set(i, SparseRow.of(Map.of(i, 1.0)));
            }
        }
        if (equation.waveNumber() == 0) {
            requireLevels(rows);
        }
        String factors = String.format(Locale.ROOT, "the factors of %,d equations", rows.size());
        SparseLu lu = new SparseLu(rows, bytes -> job.claim(bytes, factors), job.part(0.4, 0.95));
        if (equation.waveNumber() > 0) {
            rejectResonance(lu, rows.size());
        }
        this.unknowns = solve(rows, lu, rightSide);
        this.field = basis.field(unknowns, job.part(0.95, 1));
    }

    /** Fluxes alone fix a field only up to a constant, so every equation must lead through others to a value. */
    private void requireLevels(List<SparseRow> rows) {
        BitSet tied = new BitSet();
        IntStream.range(0, nodes.size())
                .filter(i -> nodes.get(i).kind() == Node.Kind.VALUE)
                .forEach(tied::set);
        for (int before = 0; before < tied.cardinality(); ) {
            before = tied.cardinality();
            for (int i = tied.nextClearBit(0); i < nodes.size(); i = tied.nextClearBit(i + 1)) {
                tied.set(i, Arrays.stream(rows.get(i).columns).anyMatch(tied::get));
            }
        }
        if (tied.cardinality() < nodes.size()) {
            throw new BadInputException(
                    "The problem has no unique solution: %,d of %,d nodes lie in a part of the domain that no value line"
                            + " touches, so nothing fixes its level. Give every part a line of kind value, or a smaller"
                            + " spacing if parts hang together by narrow necks.",
                    nodes.size() - tied.cardinality(), nodes.size());
        }
    }

    /** Inverse iteration finds how near the nearest eigenvalue is, even if the conditions do not happen to excite it. */
    private void rejectResonance(SparseLu lu, int size) {
        double[] mode = IntStream.range(0, size)
                .mapToDouble(i -> Math.sin((double) i * i))
                .toArray();
        double gain = 0;
        for (int round = 0; round < 4; round++) {
            double[] load = new double[size];
            for (int i = 0; i < nodes.size(); i++) {
                load[i] = nodes.get(i).kind() == Node.Kind.INNER ? mode[i] : 0;
            }
            mode = lu.solve(load);
            gain = largest(Arrays.copyOf(mode, nodes.size())) / largest(load);
        }
        if (!(gain * Math.pow(equation.waveNumber() * nodes.spacing(), 2) < 1 / RESONANCE)) {
            throw new BadInputException(
                    "The problem has no unique solution: the domain resonates at k=%.6g. Change k by 1 %% or more.",
                    equation.waveNumber());
        }
    }

    /** One round of refinement makes up for the pivots that were chosen to keep the factors sparse. */
    private static double[] solve(List<SparseRow> rows, SparseLu lu, double[] rightSide) {
        double[] solution = lu.solve(rightSide);
        double[] step = lu.solve(residuals(rows, solution, rightSide));
        Arrays.setAll(solution, i -> solution[i] + step[i]);
        double residual = largest(residuals(rows, solution, rightSide));
        if (!(residual <= RESIDUAL * largest(rightSide))) {
            throw new BadInputException(
                    "The solve failed its residual check: the equations hold only to %.2g of their right side. Give a"
                            + " smaller spacing, or remove slivers from the domain.",
                    residual / largest(rightSide));
        }
        return solution;
    }

    private static double[] residuals(List<SparseRow> rows, double[] solution, double[] rightSide) {
        return IntStream.range(0, rows.size())
                .mapToDouble(i -> rightSide[i] - rows.get(i).times(solution))
                .toArray();
    }

    private static double largest(double[] vector) {
        return Arrays.stream(vector).map(Math::abs).max().orElse(0);
    }

    public Nodes nodes() {
        return nodes;
    }

    public String method() {
        return basis.method();
    }

    public double valueAt(int node) {
        return datum + unknowns[node];
    }

    /** Gives the field at any position. One per thread. */
    public ToDoubleFunction<Vector> evaluator() {
        ToDoubleFunction<Vector> fromDatum = field.get();
        return position -> datum + fromDatum.applyAsDouble(position);
    }

    /** The coefficient of the first singular function at each point that has any, by its position. */
    public Map<Vector, Double> intensities() {
        Map<Vector, Double> intensities = new LinkedHashMap<>();
        basis.singularities().forEach(point -> intensities.put(point.apex(), point.intensity(unknowns)));
        return intensities;
    }
}
