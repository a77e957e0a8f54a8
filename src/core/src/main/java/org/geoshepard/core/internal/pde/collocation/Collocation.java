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

/** Assembles, solves and checks the linear system on one set of nodes. Immutable. */
public final class Collocation {
    /**
     * The limit on the residual, relative to the right-hand side, in the maximum norm. A judgement: near Float32
     * precision.
     */
    private static final double MAX_RESIDUAL = 1e-6;

    /**
     * The minimum relative distance from the squared wave number to an eigenvalue. A judgement: any nearer, and errors
     * are amplified over 1,000-fold.
     */
    private static final double MIN_EIGENVALUE_GAP = 1e-3;

    private final Nodes nodes;
    private final Equation equation;
    private final Scheme.Basis basis;

    /** The mean fixed head. The unknowns are relative to it, as heads are often far larger than their range. */
    private final double datum;

    private final double[] unknowns;
    private final Supplier<ToDoubleFunction<Vector>> field;

    public Collocation(Nodes nodes, Equation equation, Scheme scheme, Job job) {
        this.nodes = nodes;
        this.equation = equation;
        this.datum = IntStream.range(0, nodes.size())
                .filter(i -> nodes.get(i).kind() == Node.Kind.DIRICHLET)
                .mapToDouble(i -> nodes.get(i).prescribed())
                .average()
                .orElse(0);
        this.basis = scheme.discretise(nodes, equation.relativeTo(datum), job.part(0, 0.4));
        List<SparseRow> rows = new ArrayList<>(basis.rows());
        double[] rightHandSide = new double[rows.size()];
        for (int i = 0; i < nodes.size(); i++) {
            rightHandSide[i] = basis.loadAt(i);
            if (nodes.get(i).kind() == Node.Kind.DIRICHLET) {
                rightHandSide[i] = nodes.get(i).prescribed() - datum;
                rows.set(i, SparseRow.of(Map.of(i, 1.0)));
            }
        }
        if (equation.waveNumber() == 0) {
            requireDirichletNodes(rows);
        }
        String factors = String.format(Locale.ROOT, "the factors of %,d equations", rows.size());
        SparseLu lu = new SparseLu(rows, bytes -> job.claim(bytes, factors), job.part(0.4, 0.95));
        if (equation.waveNumber() > 0) {
            rejectResonance(lu, rows.size());
        }
        this.unknowns = solve(rows, lu, rightHandSide);
        this.field = basis.field(unknowns, job.part(0.95, 1));
    }

    /**
     * Fluxes alone determine a field only up to a constant, so every equation must be connected to a Dirichlet node.
     */
    private void requireDirichletNodes(List<SparseRow> rows) {
        BitSet connected = new BitSet();
        IntStream.range(0, nodes.size())
                .filter(i -> nodes.get(i).kind() == Node.Kind.DIRICHLET)
                .forEach(connected::set);
        for (int before = 0; before < connected.cardinality(); ) {
            before = connected.cardinality();
            for (int i = connected.nextClearBit(0); i < nodes.size(); i = connected.nextClearBit(i + 1)) {
                connected.set(i, Arrays.stream(rows.get(i).columns).anyMatch(connected::get));
            }
        }
        if (connected.cardinality() < nodes.size()) {
            throw new BadInputException(
                    "The problem has no unique solution: %,d of %,d nodes lie in a part of the domain that no value line"
                            + " touches, so nothing fixes its head. Give every part a line of kind value, or a smaller"
                            + " spacing if parts are joined by narrow necks.",
                    nodes.size() - connected.cardinality(), nodes.size());
        }
    }

    /**
     * Inverse iteration finds the distance to the nearest eigenvalue, even if the conditions do not excite its mode.
     */
    private void rejectResonance(SparseLu lu, int size) {
        double[] mode = IntStream.range(0, size)
                .mapToDouble(i -> Math.sin((double) i * i))
                .toArray();
        double gain = 0;
        for (int iteration = 0; iteration < 4; iteration++) {
            double[] load = new double[size];
            for (int i = 0; i < nodes.size(); i++) {
                load[i] = nodes.get(i).kind() == Node.Kind.INTERIOR ? mode[i] : 0;
            }
            mode = lu.solve(load);
            gain = maxNorm(Arrays.copyOf(mode, nodes.size())) / maxNorm(load);
        }
        if (!(gain * Math.pow(equation.waveNumber() * nodes.spacing(), 2) < 1 / MIN_EIGENVALUE_GAP)) {
            throw new BadInputException(
                    "The problem has no unique solution: the domain resonates at k=%.6g. Change k by 1 %% or more.",
                    equation.waveNumber());
        }
    }

    /** One step of iterative refinement compensates for pivots that were chosen to keep the factors sparse. */
    private static double[] solve(List<SparseRow> rows, SparseLu lu, double[] rightHandSide) {
        double[] solution = lu.solve(rightHandSide);
        double[] step = lu.solve(residuals(rows, solution, rightHandSide));
        Arrays.setAll(solution, i -> solution[i] + step[i]);
        double residual = maxNorm(residuals(rows, solution, rightHandSide));
        if (!(residual <= MAX_RESIDUAL * maxNorm(rightHandSide))) {
            throw new BadInputException(
                    "The solve failed its residual check: the residual is %.2g of the right-hand side. Give a"
                            + " smaller spacing, or remove slivers from the domain.",
                    residual / maxNorm(rightHandSide));
        }
        return solution;
    }

    private static double[] residuals(List<SparseRow> rows, double[] solution, double[] rightHandSide) {
        return IntStream.range(0, rows.size())
                .mapToDouble(i -> rightHandSide[i] - rows.get(i).times(solution))
                .toArray();
    }

    private static double maxNorm(double[] vector) {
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

    /** Evaluates the field at any position. One per thread. */
    public ToDoubleFunction<Vector> evaluator() {
        ToDoubleFunction<Vector> fromDatum = field.get();
        return position -> datum + fromDatum.applyAsDouble(position);
    }

    /** The intensity factor, which is the coefficient of the first singular function, of each singular point. */
    public Map<Vector, Double> intensities() {
        Map<Vector, Double> intensities = new LinkedHashMap<>();
        basis.singularities().forEach(point -> intensities.put(point.apex(), point.intensity(unknowns)));
        return intensities;
    }
}
