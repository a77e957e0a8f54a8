package org.geoshepard.core.internal.pde.collocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.blend.MultinodeWeights;
import org.geoshepard.core.internal.fit.Monomials;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.linalg.SparseRow;
import org.geoshepard.core.internal.pde.boundary.Node;
import org.geoshepard.core.internal.pde.boundary.Nodes;
import org.geoshepard.core.internal.pde.boundary.Visibility;

/** The cardinal functions of multinode Shepard interpolation, on stencils that cross no boundary. Immutable. */
final class MultinodeBasis implements Scheme.Basis {
    /**
     * The Shepard exponent, as in the paper. Above 2, only the stencils that contain a node affect its second
     * derivatives.
     */
    private static final double POWER = 4;

    /** The nearest nodes whose stencils are blended. In the sensitivity runs, 4 and 16 change errors by under 1 %. */
    private static final int NEIGHBOURS = 8;

    /**
     * Stencils with a smaller fraction of the weight are dropped, which keeps the matrix sparse. In the sensitivity
     * runs, 1e-9 gains nothing, and 1e-3 adds up to 10 % to the error.
     */
    private static final double MIN_WEIGHT = 1e-6;

    /**
     * Nodes within this many spacings of the boundary use a {@link FiniteVolumeEquation}. In the sensitivity runs,
     * neither 1.5 nor 5 is better throughout: the first favours Motz's problem, the second Helmholtz's, and 3 is best
     * on the L shape.
     */
    private static final double FINITE_VOLUME_BAND = 3;

    private final Nodes nodes;
    private final int degree;
    private final List<Singularity> singularities;
    private final Stencil[] stencils;
    private final MultinodeWeights weights;
    private final List<SparseRow> rows;
    private final double[] loads;

    MultinodeBasis(Nodes nodes, int degree, Equation equation, Job job) {
        this.nodes = nodes;
        this.degree = degree;
        StencilSelector selector = new StencilSelector(nodes, degree, job);
        this.singularities = selector.singularities();
        this.stencils = selector.choose(job.part(0, 0.3));
        this.weights = new MultinodeWeights(
                nodes.samples(),
                Arrays.stream(stencils).map(stencil -> stencil.points().nodes()).toArray(int[][]::new),
                POWER,
                NEIGHBOURS);
        SparseRow[] atNodes = new SparseRow[nodes.size()];
        this.loads = new double[nodes.size()];
        job.part(0.3, 1).forEach(nodes.size(), node -> atNodes[node] = assemble(node, equation));
        this.rows = Stream.concat(
                        Arrays.stream(atNodes), singularities.stream().flatMap(point -> point.rows().stream()))
                .toList();
    }

    /** Sets the load of a node, and returns its row. A Dirichlet node needs neither. */
    private SparseRow assemble(int index, Equation equation) {
        Node node = nodes.get(index);
        double band = FINITE_VOLUME_BAND * nodes.spacing();
        if (node.kind() == Node.Kind.DIRICHLET) {
            return SparseRow.of(Map.of());
        }
        if (nodes.visibility().from(node.position(), band).isClear(band)) {
            List<MultinodeWeights.StencilWeight> blended = weights.normalisedAt(node.position()).stream()
                    .filter(each -> each.weight().value() > MIN_WEIGHT)
                    .toList();
            // A stencil of lower degree outweighs the others, and would give two nodes the same second derivatives.
            if (blended.stream().allMatch(each -> stencils[each.stencil()].size() == Monomials.count(2, degree))) {
                loads[index] = equation.loadAt(node, nodes.spacing());
                return rowOf(node, blended, equation.operatorAt(node, nodes.spacing()));
            }
        }
        FiniteVolumeEquation balance = new FiniteVolumeEquation(nodes, index, stencils, equation);
        loads[index] = balance.load();
        return balance.row();
    }

    @Override
    public double loadAt(int node) {
        return loads[node];
    }

    private SparseRow rowOf(Node node, List<MultinodeWeights.StencilWeight> blended, ToDoubleFunction<Jet> operator) {
        Map<Integer, Double> row = new HashMap<>();
        Jet total = blended.stream().map(MultinodeWeights.StencilWeight::weight).reduce(Jet.ZERO, Jet::plus);
        for (MultinodeWeights.StencilWeight each : blended) {
            Jet part = each.weight().dividedBy(total);
            stencils[each.stencil()].addTo(row, jet -> operator.applyAsDouble(part.times(jet)), node.position());
        }
        return SparseRow.of(row);
    }

    @Override
    public List<SparseRow> rows() {
        return rows;
    }

    @Override
    public List<Singularity> singularities() {
        return singularities;
    }

    @Override
    public String method() {
        return "multinode:degree=" + degree;
    }

    @Override
    public Supplier<ToDoubleFunction<Vector>> field(double[] unknowns, Job job) {
        List<ToDoubleBiFunction<Vector, Scratch>> fits = new ArrayList<>();
        for (Stencil stencil : stencils) {
            job.progress((double) fits.size() / stencils.length);
            fits.add(stencil.fit(unknowns));
        }
        return () -> {
            MultinodeWeights.Search search = weights.new Search();
            Scratch scratch = new Scratch();
            return position -> {
                search.find(position);
                return search.coincidentSample() >= 0
                        ? unknowns[search.coincidentSample()]
                        : blend(fits, unknowns, search, position, scratch);
            };
        };
    }

    private double blend(
            List<ToDoubleBiFunction<Vector, Scratch>> fits,
            double[] unknowns,
            MultinodeWeights.Search search,
            Vector position,
            Scratch scratch) {
        double[] allWeights = new double[search.size()];
        search.weigh(allWeights);
        Visibility.View view = nodes.visibility().from(position, degree * nodes.spacing());
        double[] visibleWeights = new double[allWeights.length];
        Arrays.setAll(visibleWeights, k -> view.sees(stencils[search.stencil(k)].viewpoint()) ? allWeights[k] : 0);
        // A position between a curved boundary and its chords sees no stencil, and uses them all.
        double[] used = Arrays.stream(visibleWeights).sum() > MIN_WEIGHT ? visibleWeights : allWeights;
        double minWeight = MIN_WEIGHT * Arrays.stream(used).sum();
        double sum = 0;
        double total = 0;
        DoubleSummaryStatistics nodalRange = new DoubleSummaryStatistics();
        boolean isRough = StencilSelector.isRough(view);
        for (int k = 0; k < used.length; k++) {
            if (used[k] > minWeight) {
                sum += used[k] * fits.get(search.stencil(k)).applyAsDouble(position, scratch);
                total += used[k];
                if (isRough) {
                    Arrays.stream(stencils[search.stencil(k)].points().nodes())
                            .forEach(node -> nodalRange.accept(unknowns[node]));
                }
            }
        }
        // Near a rough boundary, heads may step within a spacing and a fit could overshoot, so clamp to its nodes.
        return isRough ? Math.max(nodalRange.getMin(), Math.min(nodalRange.getMax(), sum / total)) : sum / total;
    }
}
